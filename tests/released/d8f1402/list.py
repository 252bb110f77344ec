lock = [14, 17, 17, 31, 27, 27, 31]  # decimal
