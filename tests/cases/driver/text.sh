# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Messages, rows, controls and escapes on /dev/hdspN.

one_row() {
	wire hdsp-2112 d=8 a=5 ce=1 rst fl
}

two_rows() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2 rst fl
}

# gives FORMAT ROW...: written to a new file, over an old message
gives() {
	send '\e[LIold text'
	send "$1"
	shows "${@:2}"
}

messages() {
	one_row
	gives 'new\n' new
	gives 'new' new
	gives '\n' ''
	gives 'first\nsecond\n' second
	gives '\e[1m' 'old text'
	: >"$DEV"
	shows 'old text'

	exec 3>"$DEV"
	printf ab >&3
	printf cd >&3
	shows abcd
	printf '\n' >&3
	shows abcd
	printf e >&3
	shows e
}
t messages

rows() {
	two_rows
	gives 'a\nb\n' a b
	gives 'a\n' a
	gives '\nb\n' '' b
	gives 'a\nb\nc\n' c
	gives 'a\r\nb\r\n' a b
	holds "$DEV" a b
	put message x
	shows x
	holds "$SYS/message" x ''
}
t rows

empty_last_lines() {
	two_rows
	gives 'a\nb\n\n' a b
	gives 'a\r\nb\r\n\r\n\e[0m\r\n\r\n' a b
	gives '\n\n\n' ''
	# Those before more text keep their rows.
	gives 'a\nb\n\nc\n' '' c
	gives 'a\nb\n\n\nc\n' c
	gives 'a\nb\n\n\e[2;1Hc' '' c
	gives 'a\nb\n\n\e[Ac' c
	gives 'a\nb\n\n\n\e[Ac' '' c
	gives 'a\nb\n\n\e[Lx2;c' '' '  c'
	gives 'a\nb\n\n\n\e[Lx2;c' '  c'

	# bash makes a write of each line.
	printf 'a\nb\n\n' >"$DEV"
	shows a b
	say
	shows ''
	{ printf 'a\nb\n\n' && pause 1 && printf 'c\nd\n\n'; } >"$DEV"
	shows c d
}
t empty_last_lines

a_later_empty_line_clears() {
	local frame

	one_row
	{ echo text && pause 0.03 && echo; } >"$DEV"
	shows text
	{ echo text && pause 0.1 && echo; } >"$DEV"
	shows ''
	exec 3>"$DEV"
	echo text >&3
	echo >&3
	shows ''
	# Empty lines do not keep the text fresh.
	{ echo text && for frame in {1..5}; do pause 0.03 && echo; done; } >"$DEV"
	same "after $frame empty lines, the message" "$(<"$DEV")" ''
}
t a_later_empty_line_clears

# rewinding PERL ROW...: D is open to read and write, and A to append.
rewinding() {
	two_rows
	perl -e 'open D, "+<", $ARGV[0] and open A, ">>", $ARGV[0] or die;' -e "$1" "$DEV"
	shows "${@:2}"
}
# shellcheck disable=SC2016 # this is Perl
{
	t rewinding 'for (21.55, 21.6) { seek D, 0, 0; print D }' 21.6
	t rewinding 'syswrite D, "a\nb\e[5"; sysseek D, 0, 0; syswrite D, "\xff\xfem\0"' m
	t rewinding 'syswrite D, "a"; sysseek D, sysseek(D, 0, 1), 0; syswrite D, "b"' ab
	t rewinding 'syswrite A, "a"; sysseek A, 0, 2; syswrite A, "b"' ab
	t rewinding 'syswrite D, "ab"; sysread D, $_, 2; syswrite D, $_' abab
}

no_blank_frame() {
	one_row
	say 12345678
	reset_counters
	send '\fxxxxxxxx\n12345670\n'
	counted writes 1
}
t no_blank_frame

controls() {
	one_row
	gives 'abcd\rxy' xycd
	gives 'abcd\rxy\n' xy
	gives 'abcd\r\r\n' abcd
	gives 'abcd\r\e[0m\n' abcd
	gives '\rab' ab
	gives 'abc\b\bx' ax
	gives '\b\ba' a
	gives 'abcd\rxy\b' 'x cd'
	gives 'a\tb' 'a b'
	gives 'abc\fd' d
	gives '\f' ''
	gives 'a\x00\x01\a\v\x1f\x7f\x9db\u0085c' abc
}
t controls

editing() {
	two_rows
	gives '\e[HO' 'Old text'
	gives '\e[Lx4;n' 'old next'
	gives '\e[Lx2y1;hi' 'old text' '  hi'
	gives '\e[Ly1x2;hi\e[Ly0;X' 'old Xext' '  hi'
	gives '\e[Lr\e[Lr\e[LlL' 'oLd text'
	gives '\e[Lx3;\e[K' old
	gives '\e[Lx3;\e[Lk' old
	gives '\r\e[K' ''
	gives 'a\nb\n\e[K' a b
	gives 'a\nb\n\e[Lx1;c' ac b
	gives 'ab\e[2Jc' c
	gives 'ab\ncd\e[Lx1y0;\e[J' a
	gives '\e[H\e[J\e[3Jhi' hi
	gives '\e[Ly99;z' 'old text' z
	gives 'a\e[Lx;b' ab
	gives 'a\e[Lx1!b' 'a!b'
}
t editing

two_editors_share_a_message() {
	one_row
	say --------
	exec 3>"$DEV" 4>"$DEV"
	printf '\e[Lx0;A' >&3
	printf '\e[Lx7;B' >&4
	printf '\e[Lx1;C' >&3
	shows AC-----B
}
t two_editors_share_a_message

two_authors_do_not_mix() {
	two_rows
	exec 3>"$DEV" 4>"$DEV"
	echo A1 >&3
	echo B1 >&4
	echo A2 >&3
	shows A1 A2
	echo B2 >&4
	shows B1 B2
	# A finished message does not come back.
	printf '\e[Hx' >&3
	shows x1 B2
}
t two_authors_do_not_mix

foreign_escapes() {
	one_row
	gives '\e[01;34mdir\e[0m\n' dir
	gives '\e[?25la\e[1;2rb\e[3Jc\e[?2Kd\e[5Se' abcde
	gives '\e]0;title\aa\e]8;;file:///é\e\\b' ab
	gives '\e(Ba\e7b\ePq#0\e\\c' abc
	gives '\e[12\nab' ab
	gives '\e]never ends\nab' ab
	gives '\e[1\e[mab\e[1\x18c' abc
	gives '\e[Lza\e[L+\e[L-\e[L*\e[Lf\e[LF\e[Ln\e[LNb' zab
	gives '\eé' $'\uf08f'
}
t foreign_escapes

flashing_text() {
	one_row
	send 'a\e[5mbc\e[25md\e[1;5me\e[mf\e[5mg\e[0mh'
	holds "$SIM/flash" 01101010
	holds "$SYS/flash" ''
	send '\e[38;5;5ma\e[48;2;5;5;5mb\e[38:5:5mc\e[?5md\e[38;5;0;5me\e[38;5;0mf'
	holds "$SIM/flash" 00001100
	put flash 7
	send 'plain'
	holds "$SIM/flash" 00000001
}
t flashing_text

lcd_modes() {
	one_row
	gives '\e[Ld' ''
	holds "$DEV" 'old text'
	send '\e[LD'
	shows 'old text'
	gives 'ab\e[LC' ab▒
	send 'abc\e[Ll\e[Ll'
	shows a▒c
	send '\e[Lc\e[LB\e[Lx2;'
	holds "$SIM/flash" 00100000
	send '\e[Lb'
	holds "$SIM/flash" 00000000
	gives '\e[LL\e[LL' 'd text'
	gives '\e[LR' ' old tex'
	gives '\e[Ld\e[LC\e[LIa' a
}
t lcd_modes

lcd_glyphs() {
	one_row
	gives '\e[LG2040e1f1f0e04ff00;\x02\x03!' $'\uf082\uf083!'
	holds "$SYS/udc/2" '04 0e 1f 1f 0e 04 1f'
	same 'the chip' "$(sed -n 3p "$SIM/udc")" '04 0e 1f 1f 0e 04 1f'
	gives '\e[LG801020304050607;a' a
	holds "$SYS/udc/8" ''
}
t lcd_glyphs

a_glyph_is_defined_after_its_use() {
	one_row
	{ printf '\e[LI' && printf 'A\1B' && printf '\e[LG11f1f1f1f1f1f1f00;'; } >"$DEV"
	shows $'A\uf081B'
	same 'the chip' "$(sed -n 2p "$SIM/udc")" '1f 1f 1f 1f 1f 1f 1f'
	send '\e[1mA\2\aB'
	shows AB
}
t a_glyph_is_defined_after_its_use

reading() {
	one_row
	say 'a long line, é€😀'
	holds "$DEV" 'a long line, é€😀'
	holds "$SYS/message" 'a long line, é€😀'
	same 'byte by byte' "$(dd if="$DEV" bs=1 status=none)" 'a long line, é€😀'
	send 'caf\xe9'
	holds "$DEV" café

	# What a reader has begun, it gets whole.
	say before
	exec 3<"$DEV"
	dd bs=2 count=1 status=none <&3 >/dev/null
	say AFTER
	same 'the rest' "$(cat <&3)" fore
}
t reading

any_mode() {
	one_row
	echo append >>"$DEV"
	shows append
	echo nonblock | dd of="$DEV" oflag=nonblock conv=notrunc status=none
	shows nonblock
	exec 3<>"$DEV"
	echo both >&3
	same 'the message' "$(cat <&3)" both
}
t any_mode

length_limit() {
	two_rows
	send 'é%04095d' 0
	holds "$DEV" "é$(printf %04095d 0)" ''
	send 'kept\n%04092d' 0
	holds "$DEV" kept "$(printf %04092d 0)"
	send 'kept\n%04093d' 0
	holds "$DEV" kept "$(printf %04091d 0)…"

	# A long row gives way to the next, down to its half of the room.
	send '%05000d\nnext' 0
	holds "$DEV" "$(printf %02047d 0)…" next
	shows 00000000 next
	send '%05000d\n%05000d' 0 0
	holds "$DEV" "$(printf %02047d 0)…" "$(printf %02047d 0)…"
}
t length_limit

the_attribute_refuses_what_would_be_cut() {
	two_rows
	say kept
	fails 'Message too long' put message $'\e[LG01f1f1f1f1f1f1f;lost\e[Lx99999;x'
	shows kept
	holds "$SYS/udc/0" ''
}
t the_attribute_refuses_what_would_be_cut

a_failed_write_does_not_jam() {
	two_rows
	exec 3>"$DEV"
	printf 'half\e]0;a title' >&3
	bad-write >&3
	echo next >&3
	shows next
}
t a_failed_write_does_not_jam

fsync_succeeds() {
	one_row
	echo synced | dd of="$DEV" conv=fsync status=none
	shows synced
}
t fsync_succeeds

# stalled read|write
stalled() {
	one_row
	say before
	stall "$1" &
	trap 'kill -KILL $!; wait' EXIT
	pause 1
	shows before
	say other
	shows other
	holds "$DEV" other
	unbind
	shows ''
	kill -0 $!
}
t stalled write
t stalled read

long_message_in_sysfs() {
	one_row
	say kept
	DEV=$SYS/message fails 'Message too long' send '%04100d' 0
	shows kept
	send "$(printf '€%.0s' {1..4000})"
	same 'whole characters' "$(iconv -f UTF-8 -t UTF-32LE "$SYS/message" | wc -c)" $((1365 * 4))
}
t long_message_in_sysfs

a_megabyte_is_one_frame() {
	one_row
	seq 1000000 1131071 >/dev/shm/lines
	reset_counters
	dd if=/dev/shm/lines of="$DEV" bs=1M status=none
	shows 1131071
	counted writes 7
}
t a_megabyte_is_one_frame

wrapping() {
	wire hdlo-2416 ce=3 rows=3
	say ABCDEFGHI
	shows ABCD
	put wrap 1
	holds "$SYS/wrap" 1
	steady ABCD EFGH I
	holds "$DEV" ABCDEFGHI '' ''
	gives 'ABCD\nEF\n' ABCD EF
	gives 'ABCDE\nF\n' ABCD E F
	gives '\x2d21°C\nA\nB\n' -21℃ A B
	gives 'ABCDE\nF\nG\n' G
	gives 'ABCDEFGHI\nnext\n' next

	# What does not fit scrolls in the last row.
	put wrap 0
	send 'ABCDE\nF\nGHI'
	put wrap 1
	shows ABCD E 'F GH'
	await showing ABCD E ' GHI'
}
t wrapping
