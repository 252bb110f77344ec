# SPDX-License-Identifier: GPL-2.0-only
#
# Turn the text files of this folder into the sorted tables of unicode.c.
# Run it with LC_ALL=C. In a word, U+XXXX or U+1XXXX stands for that character.

function fail(why) {
	printf "%s:%d: %s\n", FILENAME, FNR, why >"/dev/stderr"
	failed = 1
	exit 1
}

# Put the code points of a word into chars[], and return how many there are.
function decode(word,    count, size, c, i) {
	for (count = 0; word != ""; word = substr(word, size + 1)) {
		c = byte[substr(word, 1, 1)]
		if (word ~ /^U\+[0-9A-F][0-9A-F][0-9A-F][0-9A-F]/) {
			size = word ~ /^U\+1[0-9A-F][0-9A-F][0-9A-F][0-9A-F]/ ? 7 : 6
			c = 0
			for (i = 3; i <= size; i++)
				c = c * 16 + index("123456789ABCDEF", substr(word, i, 1))
		} else if (c < 128) {
			size = 1
		} else if (c >= 194 && c <= 240) {
			size = c < 224 ? 2 : c < 240 ? 3 : 4
			c -= c < 224 ? 192 : c < 240 ? 224 : 240
			for (i = 2; i <= size; i++)
				c = c * 64 + byte[substr(word, i, 1)] - 128
		} else {
			fail("expected UTF-8 up to U+1FFFF")
		}
		chars[++count] = c
	}
	return count
}

function hex(c) {
	return sprintf("0x%04x", c)
}

function add(table, c, value) {
	if ((table, c) in entries)
		fail(sprintf("U+%04X is listed twice", c))
	entries[table, c] = value
}

# Set "spelling". For a range, also the length of its "run", and which character is
# the "counter".
function read_spelling(word,    count, size, n) {
	spelling = ""
	size = 0
	run = 1
	count = decode(word)
	for (n = 1; n <= count; n++) {
		if (chars[n] != byte["["] || n + 4 > count) {
			spelling = spelling (size++ ? ", " : "") hex(chars[n])
			continue
		}
		counter = size
		run = chars[n + 3] - chars[n + 1] + 1
		spelling = spelling (size++ ? ", " : "") hex(chars[n + 1])
		n += 4
	}
}

function emit(table,    c) {
	printf "static const struct hdsp_%s hdsp_%ss[] = {\n", table, table
	for (c = 0; c < 131072; c++)
		if ((table, c) in entries)
			printf "\t{ %s, %s },\n", hex(c), entries[table, c]
	print "};\n"
}

BEGIN {
	for (i = 1; i < 256; i++)
		byte[sprintf("%c", i)] = i
}

/^#/ || !NF {
	next
}

FILENAME ~ /accents.txt$/ {
	decode($1)
	mark = chars[1] - 768
	if (mark < 0 || mark > 63)
		fail("expected a mark from U+0300 to U+033F")
	for (i = 2; i <= NF; i++) {
		if (decode($i) != 2 || chars[1] >= 8192 || chars[2] >= 8192)
			fail("expected a pair below U+2000: " $i)
		add("accent", chars[2], hex(chars[1]) ", " hex(mark))
	}
}

FILENAME ~ /shapes.txt$/ {
	for (i = 1; i <= NF; i++)
		for (n = decode($i); n > 1; n--)
			add("shape", chars[n], hex(chars[1]))
}

FILENAME ~ /(forms|spellings).txt$/ {
	if (NF % 2)
		fail("expected pairs of words")
	for (i = 1; i < NF; i += 2) {
		read_spelling($i)
		for (n = decode($(i + 1)); n; n--) {
			for (c = chars[n]; c < chars[n] + run; c++)
				add("listed", c, "")
			if (run > 1)
				add("run", chars[n], "{ " spelling " }, " run ", " counter)
			else
				add("spelling", chars[n], "{ " spelling " }")
		}
	}
}

FILENAME ~ /font.txt$/ && $1 != "|" {
	if (rows_due)
		fail("expected seven rows")
	rows_due = 7
	glyphs = NF
	for (i = 1; i <= glyphs; i++) {
		if (decode($i) != 1)
			fail("expected one character: " $i)
		glyph[i] = chars[1]
		rows[i] = ""
	}
}

FILENAME ~ /font.txt$/ && $1 == "|" {
	if (!rows_due-- || NF != glyphs + 1)
		fail("expected seven rows for each character above")
	for (i = 1; i <= glyphs; i++) {
		if ($(i + 1) !~ /^[.#][.#][.#][.#][.#]$/)
			fail("expected five of . and #: " $(i + 1))
		row = 0
		for (n = 1; n <= 5; n++)
			row = row * 2 + (substr($(i + 1), n, 1) == "#")
		rows[i] = rows[i] sprintf("0x%02x, ", row)
		if (!rows_due)
			add("glyph", glyph[i], "{ " rows[i] "}")
	}
}

END {
	if (failed)
		exit 1
	if (rows_due)
		fail("expected seven rows")
	emit("accent")
	emit("shape")
	emit("glyph")
	emit("spelling")
	emit("run")
}
