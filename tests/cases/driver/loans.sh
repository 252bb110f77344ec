# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Rows on loan. The files 3 and 4 are borrowers.

two_borrowers() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2 rst fl
	send 'top\n\e[5mbottom'
	exec 3>"$DEV" 4>"$DEV"
	ioctl borrow >&3
	ioctl borrow >&4
}

# row NUMBER TEXT
row() {
	printf '\e[%dH\e[K%s\n' $(($1 + 1)) "$2"
}

each_row_comes_back_by_itself() {
	two_borrowers
	row 0 DOOR >&3
	row 1 backup >&4
	shows DOOR backup
	holds "$SIM/flash" 00000000 00000000
	exec 3>&-
	shows top backup
	exec 4>&-
	holds "$DEV" top bottom
	holds "$SIM/flash" 00000000 11111100
}
t each_row_comes_back_by_itself

only_text_in_its_row_ends_a_loan() {
	two_borrowers
	row 1 NOTE >&3
	row 0 new >"$DEV"
	shows new NOTE
	send '\e[1;4H!'
	shows new! NOTE
	exec 3>&-
	holds "$DEV" new! bottom

	row 1 NOTE >&4
	send '\e[2;1HB'
	shows new! Bottom
	exec 4>&-
	shows new! Bottom
}
t only_text_in_its_row_ends_a_loan

# ends_every_loan FORMAT ROW...
ends_every_loan() {
	two_borrowers
	row 0 one >&3
	row 1 two >&4
	send "$1"
	holds "$DEV" "${@:2}"
	exec 3>&- 4>&-
	holds "$DEV" "${@:2}"
}
t ends_every_loan 'new\n' new ''
t ends_every_loan '\e[1;3H\e[J' to ''

a_message_on_loan_covers_every_row() {
	two_borrowers
	echo ALL >&3
	shows ALL
	row 1 new >"$DEV"
	shows ALL new
	row 0 over >&4
	exec 3>&-
	shows over new
	exec 4>&-
	shows top new
}
t a_message_on_loan_covers_every_row

each_row_shows_its_newest_loan() {
	local writes

	two_borrowers
	row 1 a1 >&3
	row 1 b1 >&4
	row 0 b0 >&4
	row 0 a0 >&3
	shows a0 b1
	exec 4>&-
	shows a0 a1

	# A loan that is out of view ends unnoticed.
	exec 4>"$DEV"
	ioctl borrow >&4
	echo over >&4
	get "$SYS/writes" && writes=$got
	exec 3>&-
	holds "$SYS/writes" "$writes"
	exec 4>&-
	holds "$SYS/writes" $((writes + 1))
	holds "$DEV" top bottom
}
t each_row_shows_its_newest_loan

a_replaced_author_takes_every_row() {
	two_borrowers
	exec 5>"$DEV"
	echo A1 >&5
	say B1
	row 0 NOTE >&3
	echo A2 >&5
	shows A1 A2
}
t a_replaced_author_takes_every_row

a_borrowers_shift_outlasts_text_in_another_row() {
	two_borrowers
	printf 'NOTE\e[LL' >&3
	row 1 new >"$DEV"
	shows OTE ew
}
t a_borrowers_shift_outlasts_text_in_another_row

long_rows_share_the_room() {
	two_borrowers
	send '%04000d' 0
	row 1 "$(printf %03000d 0)" >&3
	holds "$DEV" "$(printf %02047d 0)…" "$(printf %02047d 0)…"
	exec 3>&-
	holds "$DEV" "$(printf %04000d 0)" ''
}
t long_rows_share_the_room

settings_are_not_on_loan() {
	two_borrowers
	printf 'NOTE\e[Ld' >&3
	exec 3>&-
	holds "$SYS/enabled" 0
	holds "$DEV" top bottom
}
t settings_are_not_on_loan

withdrawing() {
	local mine

	two_borrowers
	send 'page\nof mine\n'
	get "$SYS/writes" && mine=$got
	row 1 NOTE >&3
	ioctl withdraw "$mine" >"$DEV"
	shows '' NOTE
	exec 3>&-
	shows ''

	say page
	get "$SYS/writes" && mine=$got
	fails 'Bad file descriptor' eval "ioctl withdraw $mine 1<$DEV"
	ioctl withdraw $((mine + 1)) >"$DEV"
	shows page
	row 1 theirs >"$DEV"
	ioctl withdraw "$mine" >"$DEV"
	shows page theirs

	# A message that is still being written comes back whole.
	exec 5>"$DEV"
	echo A1 >&5
	ioctl withdraw "$(<"$SYS/writes")" >"$DEV"
	echo A2 >&5
	shows A1 A2
}
t withdrawing

# Were the borrower the author, the writer beneath would count as replaced, and take every row.
a_borrower_is_not_the_author() {
	two_borrowers
	exec 5>"$DEV"
	echo A1 >&5
	echo NOTE >&3
	echo A2 >&5
	shows NOTE A2
	exec 3>&-
	shows A1 A2
}
t a_borrower_is_not_the_author

a_borrower_edits_what_is_shown() {
	two_borrowers
	row 0 NOTE >&3
	printf '\e[1;5H!' >&4
	shows 'NOTE!' bottom
}
t a_borrower_edits_what_is_shown

a_borrower_keeps_one_loan_a_row() {
	local count

	two_borrowers
	for ((count = 0; count < 500; count++)); do
		printf '\f%04000d\n' $count >&3
	done
	got=$(awk '/^Slab:/ { print $2 }' /proc/meminfo)
	exec 3>&-
	same 'the growth that a close gives back, in MB' \
		$(((got - $(awk '/^Slab:/ { print $2 }' /proc/meminfo)) / 2048)) 0
}
t a_borrower_keeps_one_loan_a_row

rewinding_needs_a_file_that_is_open_for_writing() {
	two_borrowers
	fails 'Bad file descriptor' eval "ioctl rewind 0 1<$DEV"
}
t rewinding_needs_a_file_that_is_open_for_writing

# the_same_text_ends_no_loan FORMAT...: each is a write to the same file.
the_same_text_ends_no_loan() {
	local format

	two_borrowers
	echo NOTE >&3
	reset_counters
	for _ in 1 2; do
		for format; do
			# shellcheck disable=SC2059
			printf "$format"
		done >"$DEV"
	done
	counted writes 0
	shows NOTE
	exec 3>&-
	shows top bottom
	holds "$SIM/flash" 00000000 11111100
}
t the_same_text_ends_no_loan 'top\n' '\e[5mbottom\n'
t the_same_text_ends_no_loan '\f' t 'op  \r\n\e[5mbot' tom
t the_same_text_ends_no_loan '\e[H\e[K' top
t the_same_text_ends_no_loan '\e[1;2Ho'

the_same_text_in_sysfs_ends_no_loan() {
	two_borrowers
	put message top
	echo NOTE >&3
	put message top
	shows NOTE
	put message to
	shows to
}
t the_same_text_in_sysfs_ends_no_loan

# a_change_ends_the_whole_notice FORMAT ROW...
a_change_ends_the_whole_notice() {
	two_borrowers
	echo NOTE >&3
	# shellcheck disable=SC2059
	printf "$1" >"$DEV"
	shows "${@:2}"
}
t a_change_ends_the_whole_notice 'top\nother\n' top other
t a_change_ends_the_whole_notice 'top\nbottom\n' top bottom
t a_change_ends_the_whole_notice 'top\n' top
t a_change_ends_the_whole_notice '\f' ''
t a_change_ends_the_whole_notice '\e[LL' op ottom

a_finished_row_counts_at_once() {
	two_borrowers
	echo NOTE >&3
	exec 5>"$DEV"
	printf to >&5
	# A reader's close finishes nothing.
	holds "$DEV" NOTE ''
	shows NOTE
	echo >&5
	shows to
}
t a_finished_row_counts_at_once

a_change_in_another_row_ends_no_loan() {
	two_borrowers
	row 0 NOTE >&3
	send 'top\nother\n'
	shows NOTE other

	# Nor does it end a row that was written earlier with the same text.
	printf '\fNOTE\n' >&3
	row 0 top >"$DEV"
	row 1 new >"$DEV"
	shows NOTE new
}
t a_change_in_another_row_ends_no_loan

nothing_ends_a_loan_on_top() {
	two_borrowers
	ioctl on-top >&3
	row 1 TOP >&3
	echo $'over\nover' >&4
	shows over TOP
	say one
	send 'new\ntext\n'
	shows new TOP
	row 1 NOTE >&4
	exec 3>&-
	shows new NOTE
	exec 4>&-
	shows new text
}
t nothing_ends_a_loan_on_top

# taken WHAT: the filler, which is the file 4, asks.
taken() {
	same 'what was taken' "$(ioctl fill 2>&1 >&4)" "$1"
}

a_filler_is_told_what_others_write() {
	two_borrowers
	taken ''
	row 0 fill >&4
	taken ''
	row 1 bottom >"$DEV"
	taken 'written 2 edited 2 lent 0'
	row 1 edit >"$DEV"
	say message
	row 0 edit >"$DEV"
	row 1 NOTE >&3
	taken 'written 3 edited 1 lent 2'
	taken ''
}
t a_filler_is_told_what_others_write

a_filler_gives_way() {
	two_borrowers
	exec 4<>"$DEV"
	taken ''
	row 0 NOTE >&3
	row 0 12:00 >&4
	row 1 12:00 >&4
	shows NOTE 12:00
	exec 3>&-
	shows 12:00 12:00

	# An edit finds neither its text nor what that has replaced.
	send '\e[1;7H48'
	row 0 12:01 >&4
	row 1 12:01 >&4
	shows '      48' 12:01
	same 'what it reads' "$(perl -e 'sysseek STDIN, 0, 0; print <STDIN>' <&4)" '      48'
	exec 4>&-
	shows '      48'
}
t a_filler_gives_way

a_filler_leaves_a_position_in_another_row() {
	two_borrowers
	taken ''
	printf '\e[1;4H' >"$DEV"
	row 1 fill >&4
	printf ! >"$DEV"
	shows top! fill
}
t a_filler_leaves_a_position_in_another_row
