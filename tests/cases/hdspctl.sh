# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The commands of hdspctl that show and set things.

full() {
	wire hdsp-2112 d=8 a=5 ce=1 rst fl rd 'avago,read-back;' "$@"
}

usage() {
	local command

	ctl 0 --help
	for command in list show clear brightness flash blink cursor glyph bar self-test doctor pins status; do
		ctl 0 $command --help
		has "Usage: hdspctl [-d DISPLAY] $command"
		grep -qE "^\.B[RI]? .*${command//-/.-}" userspace/hdspctl.1
	done
	objects 2 'a command is missing'
	objects 2 "there is no command 'shwo'" shwo
	objects 2 'there is no option --json here' show --json
	objects 2 'there is no option --what here' list --what
	objects 2 '-d needs a value' list -d
	objects 2 'too many arguments' clear now
	objects 1 'there is no display; run hdspctl doctor' show text
	ctl 0 list --json
	same 'the list' "$got" '[]'
}
t usage

completion() {
	# completes WANTED WORD...
	completes() {
		COMP_WORDS=(hdspctl "${@:2}") COMP_CWORD=$(($# - 1))
		_hdspctl hdspctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
		same 'the completion' "${COMPREPLY[*]}" "$1"
	}
	full on=wide
	# shellcheck source=userspace/hdspctl.bash
	. userspace/hdspctl.bash
	completes 'bar blink brightness' b
	completes '--file --flash' -d 0 show --f
	completes 0 -d ''
	completes center show --align c
}
t completion

choosing_a_display() {
	local name

	full 'label = "left";'
	wire hdlo-2416 ce=2 unit=1 'label = "right one";'
	ctl 0 show first
	shows first
	ln -sf /dev/hdsp1 /dev/shm/link
	for name in 1 hdsp1 /dev/hdsp1 /dev/shm/link /sys/class/misc/hdsp1 'right one'; do
		echo >/dev/hdsp1
		ctl 0 -d "$name" show second
		SIM=${SIM}1 shows second
	done
	shows first
	objects 1 "there is no display '2'; see hdspctl list" show -d 2 text
}
t choosing_a_display

listing() {
	full 'label = "a\"b\\c\n\x1b[31m\xff\xc3\xa9";'
	wire hdlo-2416 ce=2 rows=2 unit=1
	say 'say "hi"'
	put flash 1-2
	ctl 0 list
	has 'hdsp0: hdsp-2112, 8 x 1, a"b\c??[31m?é' 'hdsp1: hdlo-2416, 4 x 2' 'flash              1-2' \
		'brightness udc self_test flash blink cursor'
	same JSON "$(hdspctl list --json | jq -ac '.[] | [.label, .rows, .features, .brightness, .flash, .message]')" \
		'["a\"b\\c\n\u001b[31m\ufffd\u00e9",1,["brightness","udc","self_test"],5,"1-2","say \"hi\""]
["",2,["self_test","wrap"],null,"","\n"]'
}
t listing

showing_words() {
	full ce=2 rows=2
	ctl 0 show Hello Pi
	shows 'Hello Pi'
	ctl 0 show --align right $'ab\nKöln'
	shows '      ab' '    Köln'
	ctl 0 show --align center --flash -5 C
	holds "$SIM/chars" '20 20 2d 35 20 43 20 20' '20 20 20 20 20 20 20 20'
	holds "$SIM/flash" 00111100 00000000
	ctl 0 show -- --help
	shows --help
	objects 1 'more lines than' show $'a\nb\nc'
	objects 1 'the text is too long' show "$(printf %05000d 0)"
	objects 2 'give left, center or right' show --align middle a
	shows --help
	ctl 0 clear
	shows ''
}
t showing_words

wrapped_rows_are_not_lost() {
	full ce=2 rows=2
	put wrap 1
	ctl 0 show $'first long\nnext'
	shows 'first lo' 'ng next'
}
t wrapped_rows_are_not_lost

paging() {
	full ce=2 rows=2
	printf '%s\n' one two three 'a rather long line' five >/dev/shm/pages
	hdspctl show --file /dev/shm/pages &
	films 10
	wait $!
	[[ $got == *$'one\ntwo|three\na rather|'*$'ong line'*'|five' ]] || fail "the film is [$got]"

	# shellcheck disable=SC2002 # it has to be a pipe
	cat /dev/shm/pages | hdspctl show --delay 0.5 &
	await showing one two
	wait $!
	objects 1 'cannot open /nowhere' show --file /nowhere
	objects 1 'cannot read /dev/shm' show --file /dev/shm
}
t paging

encodings() {
	local form wanted

	full ce=2 rows=2
	printf 'Köln 5€\n“é” –\n' >/dev/shm/plain
	ctl 0 show --file /dev/shm/plain
	get "$SIM/chars" && wanted=$got
	for form in UTF-16 UTF-16LE UTF-16BE WINDOWS-1252 bom crlf cr; do
		case $form in
		bom) sed '1s/^/\xef\xbb\xbf/' ;;
		crlf) sed 's/$/\r/' ;;
		cr) tr '\n' '\r' ;;
		*) iconv -f UTF-8 -t $form ;;
		esac </dev/shm/plain >/dev/shm/other
		say
		ctl 0 show </dev/shm/other
		holds "$SIM/chars" "$wanted"
		holds "$DEV" 'Köln 5€' '“é” –'
	done
}
t encodings

streaming() {
	full ce=2 rows=2
	rm -f /dev/shm/pipe && mkfifo /dev/shm/pipe
	hdspctl show </dev/shm/pipe 2>/dev/shm/warnings &
	exec 3>/dev/shm/pipe
	echo one >&3
	await showing one
	printf '\e[31mtwo\e[Ld\e]0;x\a\n' >&3
	await showing one twod
	printf 'é%.0s' {1..20000} >&3
	printf '\nfour\n' >&3
	exec 3>&-
	wait $!
	holds /dev/shm/warnings 'hdspctl: standard input:3: the line is cut to 2048 characters'
	same 'the characters' "$(tr -d '\n' <"$DEV" | sed 's/é\{2048\}/2048 /')" '2048 four'
}
t streaming

brightness() {
	local step

	full on=wide
	for step in 3:04 +1:03 -2:05 100%:00 +1:00 50%:03 1%:06 0%:07 -1:07; do
		ctl 0 brightness "${step%:*}"
		holds "$SIM/control" "${step#*:}"
	done
	ctl 0 brightness
	same 'the level' "$got" 0
	for step in 8 101% x 1.5 +x ''; do
		objects 2 'give 0 to 7, a percentage' brightness "$step"
	done
}
t brightness

flash_blink_cursor() {
	wire hdlo-2416 cu cue
	say ABCD
	ctl 0 cursor 1,3
	holds "$SIM/cursor" 0101
	ctl 0 cursor
	same cursor "$got" 1,3
	ctl 0 cursor all
	holds "$SIM/cursor" 1111
	ctl 0 cursor none
	holds "$SIM/cursor" 0000
	ctl 0 flash
	same flash "$got" none
	ctl 0 flash 0-1
	holds "$SIM/unblank" 0011
	objects 2 'give a list within 0-3' flash 4
	ctl 0 blink on
	alternates ABCD ''
	ctl 0 blink
	same blink "$got" on
	objects 2 'give on or off' blink 2
}
t flash_blink_cursor

absent_features() {
	wire hdsp-2112 joined rst
	objects 1 'hdsp0 has no brightness control: it needs A3' brightness 1
	objects 1 'hdsp0 has no user glyphs: they need A3, A4 and D7' glyph 0 1 2 3 4 5 6 7
	objects 1 'hdsp0 has no self test: it needs A3' self-test
	wire hdlo-2416 unit=1
	objects 1 'it needs CU or BL to be wired' -d 1 brightness
	objects 1 'only the eight-digit' -d 1 glyph
}
t absent_features

bars() {
	local step

	full on=wide
	put udc/0 '1 2 3 4 5 6 7'
	for step in 0:0 2.5:1 10:4 50%:20 77.5:31 100:40; do
		ctl 0 bar "${step%:*}"
		read -r got <"$SIM/dots"
		got=${got// /} got=${got%%.*}
		same 'the columns that are lit' ${#got} "${step#*:}"
	done
	holds "$SYS/udc/0" '01 02 03 04 05 06 07'
	objects 2 'from 0 to 100' bar 101
	objects 2 'from 0 to 100' bar nan

	wire hdlo-2416 unit=1
	ctl 0 -d 1 bar 70
	SIM=${SIM}1 shows ▒▒▒
}
t bars

self_test() {
	full ce=2
	ctl 0 self-test
	same result "$got" passed
	sim bad-rom=1
	objects 1 'failed: module 1;' self-test
	put self_test 1
	objects 1 'is running its self test' self-test
	wire hdlo-2416 unit=1
	ctl 0 -d 1 self-test
	has unverified
}
t self_test

# defines ROWS FORMAT [ARGUMENT...]
defines() {
	# shellcheck disable=SC2059
	printf "$2" >/dev/shm/glyph
	put udc/2 '0 0 0 0 0 0 0'
	ctl 0 glyph 2 --file /dev/shm/glyph "${@:3}"
	mapfile -t slots <"$SIM/udc"
	same 'the chip' "${slots[2]}" "$1"
}

# spoilt MESSAGE FORMAT [ARGUMENT...]
spoilt() {
	# shellcheck disable=SC2059
	printf "$2" >/dev/shm/glyph
	objects 1 "$1" glyph 2 --file /dev/shm/glyph "${@:3}"
}

heart='00 0a 1f 1f 0e 04 01'
art='.....\n.#.#.\n#####\n#####\n.###.\n..#..\n....#\n'

# font BOX CHARACTER_BOX ROW...
font() {
	printf 'STARTFONT 2.1\\nFONTBOUNDINGBOX %s\\nSTARTCHAR A\\nENCODING 65\\nENDCHAR\\n' "$1"
	printf 'STARTCHAR heart\\nENCODING 9829\\nBBX %s\\nBITMAP\\n' "$2"
	printf '%s\\n' "${@:3}" ENDCHAR ENDFONT
}

glyphs() {
	full on=wide
	ctl 0 glyph 15 00 0a 1f 1f 0e 04 01
	holds "$SYS/udc/15" "$heart"
	ctl 0 glyph 15
	same 'the art' "$got" "$(printf %b "$art")"
	ctl 0 glyph 3 ..... .#.#. '#####' '#####' .###. ..#.. ....#
	holds "$SYS/udc/3" "$heart"
	ctl 0 glyph --free 15
	holds "$SYS/udc/15" ''
	objects 1 'slot 15 is free' glyph 15
	ctl 0 glyph
	has 'slot 3'

	defines "$heart" "$art"
	defines "$heart" "\xef\xbb\xbf\n${art//\\n/ \\r\\n}\r\n"
	defines "$heart" '{ 0x00, 0x0A, 0x1F, 0x1f,\n 0xe, 4, 1 };'
	defines "$heart" 'P1\n# by GIMP\n5 7\n00000 01010\n1 1 1 1 1\n111110111000100\n00001'
	defines "$heart" 'P4 5 7\n\x00\x50\xf8\xf8\x70\x20\x0f'
	defines '18 08 00 00 00 00 00' '\xef\xbb\xbfP1\r\n2 2 1101'
	defines "$heart" "$(font '5 7 0 -1' '5 6 0 -1' 50 F8 F8 70 20 08)" --char ♥
	defines '00 00 00 00 04 0e 00' "$(font '5 7 0 -1' '3 2 1 0' 40 E0)" --char U+2665
	defines '00 00 00 00 00 04 0e' "$(font '6 10 0 -2' '6 4 0 -2' 20 70 00 00)" --char ♥
}
t glyphs

bad_glyphs() {
	full on=wide
	put udc/2 "$heart"
	spoilt 'the file is empty' ''
	spoilt 'there are 6 rows; give 7' '1 2 3 4 5 6'
	spoilt 'line 8: there are more than 7 rows' "$art#####"
	spoilt "line 2: '######' is no row" '.....\n######'
	spoilt "line 1: '20' is no row" '20 1 2 3 4 5 6'
	spoilt "'00010' is no row" '00010 1 2 3 4 5 6'
	spoilt 'is not text' '\x89PNG\x00\x00'
	spoilt 'the image is 640 x 480; make it 5 x 7' 'P4 640 480\n'
	spoilt 'row 3 of the image is damaged' 'P4 5 7\n\x00\x00'
	spoilt 'greys or colours' 'P5 5 7 255\n'
	spoilt 'choose a character with --char' "$(font '5 7 0 0' '1 1 0 0' 80)"
	spoilt 'the font has no U+0042' "$(font '5 7 0 0' '1 1 0 0' 80)" --char B
	spoilt 'the character is 8 x 1' "$(font '8 8 0 0' '8 1 0 0' FF)" --char ♥
	spoilt 'line 11: expected a row of the bitmap' "$(font '5 7 0 0' '5 2 0 0' 80)" --char ♥
	spoilt 'leave out --char' "$art" --char A
	objects 1 'is larger than 16 MiB' glyph 2 --file /dev/zero
	objects 2 'give a slot from 0 to 15' glyph 16
	objects 2 'there are 2 rows' glyph 2 1 2
	holds "$SYS/udc/2" "$heart"
}
t bad_glyphs
