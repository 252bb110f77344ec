# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The commands of hdspctl that show and set things.

wire_every_pin() {
	wire hdsp-2112 d=8 a=5 ce=1 rst fl rd 'avago,read-back;' "$@"
}

usage() {
	local command manual

	get userspace/hdspctl.1 && manual=$got
	ctl 0 --help
	for command in list show clear watch brightness flash blink cursor glyph bar get set reset save \
		restore self-test doctor pins status; do
		ctl 0 $command --help
		has "Usage: hdspctl [-d DISPLAY] $command"
		grep -qE "^\.B[RI]? .*${command//-/.-}" userspace/hdspctl.1
		while [[ $got =~ $'\n  --'([a-z]+)(.*) ]]; do
			got=${BASH_REMATCH[2]}
			[[ $manual == *"\\-\\-${BASH_REMATCH[1]}"* ]] || fail "the man page lacks --${BASH_REMATCH[1]}"
		done
	done
	fails_with 2 'a command is missing'
	fails_with 2 "there is no command 'shwo'" shwo
	fails_with 2 'there is no option --json here' show --json
	fails_with 2 'there is no option --what here' list --what
	fails_with 2 '-d needs a value' list -d
	fails_with 2 'too many arguments' clear now
	fails_with 1 'there is no display; run hdspctl doctor' show text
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
	wire_every_pin on=wide
	# shellcheck source=userspace/hdspctl.bash
	. userspace/hdspctl.bash
	completes 'bar blink board brightness' b
	completes '--file --flash --for' -d 0 show --f
	completes 'scroll_step_ms self_test self_test_ms' get s
	completes 'refresh_ms reset' -d 0 set re
	completes 0 -d ''
	completes center show --align c
}
t completion

choosing_a_display() {
	local name

	wire_every_pin 'label = "left";'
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
	fails_with 1 "there is no display '2'; see hdspctl list" show -d 2 text
}
t choosing_a_display

listing() {
	wire_every_pin 'label = "a\"b\\c\n\x1b[31m\xff\xc3\xa9";'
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
	wire_every_pin ce=2 rows=2
	ctl 0 show Hello Pi
	shows 'Hello Pi'
	ctl 0 show --align right $'ab\nKöln'
	shows '      ab' '    Köln'
	ctl 0 show --align center --flash -5 C
	holds "$SIM/chars" '20 20 2d 35 20 43 20 20' '20 20 20 20 20 20 20 20'
	holds "$SIM/flash" 00111100 00000000
	ctl 0 show -- --help
	shows --help
	fails_with 1 'more lines than' show $'a\nb\nc'
	fails_with 1 'the text is too long' show "$(printf %05000d 0)"
	fails_with 2 'give left, center or right' show --align middle a
	shows --help
	ctl 0 clear
	shows ''
}
t showing_words

wrapped_rows_are_not_lost() {
	wire_every_pin ce=2 rows=2
	put wrap 1
	ctl 0 show $'first long\nnext'
	shows 'first lo' 'ng next'
}
t wrapped_rows_are_not_lost

paging() {
	wire_every_pin ce=2 rows=2
	printf '%s\n' one two three 'a rather long line' five >/dev/shm/pages
	hdspctl show --file /dev/shm/pages &
	record_frames 10
	wait $!
	[[ $got == *$'one\ntwo|three\na rather|'*$'ong line'*'|five' ]] || fail "the frames are [$got]"

	# shellcheck disable=SC2002 # it has to be a pipe
	cat /dev/shm/pages | hdspctl show --delay 0.5 &
	await showing one two
	wait $!
	fails_with 1 'cannot open /nowhere' show --file /nowhere
	fails_with 1 'cannot read /dev/shm' show --file /dev/shm
}
t paging

encodings() {
	local form wanted

	wire_every_pin ce=2 rows=2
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
	wire_every_pin ce=2 rows=2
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

	wire_every_pin on=wide
	for step in 3:04 +1:03 -2:05 100%:00 +1:00 50%:03 1%:06 0%:07 -1:07; do
		ctl 0 brightness "${step%:*}"
		holds "$SIM/control" "${step#*:}"
	done
	ctl 0 brightness
	same 'the level' "$got" 0
	for step in 8 101% x 1.5 +x ''; do
		fails_with 2 'give 0 to 7, a percentage' brightness "$step"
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
	ctl 0 cursor off
	holds "$SIM/cursor" 0000
	ctl 0 flash
	same flash "$got" none
	ctl 0 flash 0-1
	holds "$SIM/unblank" 0011
	fails_with 2 'give a list within 0-3' flash 4
	ctl 0 flash off
	holds "$SIM/unblank" 0000
	ctl 0 blink on
	alternates ABCD ''
	ctl 0 blink
	same blink "$got" on
	fails_with 2 'give on or off' blink 2
}
t flash_blink_cursor

absent_features() {
	wire hdsp-2112 joined rst
	fails_with 1 'hdsp0 has no brightness control: it needs A3' brightness 1
	fails_with 1 'hdsp0 has no user glyphs: they need A3, A4 and D7' glyph 0 1 2 3 4 5 6 7
	fails_with 1 'hdsp0 has no self test: it needs A3' self-test
	wire hdlo-2416 unit=1
	fails_with 1 'it needs CU or BL to be wired' -d 1 brightness
	fails_with 1 'only the eight-digit' -d 1 glyph
}
t absent_features

bars() {
	local step

	wire_every_pin on=wide
	put udc/0 '1 2 3 4 5 6 7'
	for step in 0:0 2.5:1 10:4 50%:20 77.5:31 100:40; do
		ctl 0 bar "${step%:*}"
		read -r got <"$SIM/dots"
		got=${got// /} got=${got%%.*}
		same 'the columns that are lit' ${#got} "${step#*:}"
	done
	holds "$SYS/udc/0" '01 02 03 04 05 06 07'
	fails_with 2 'from 0 to 100' bar 101
	fails_with 2 'from 0 to 100' bar nan

	wire hdlo-2416 unit=1
	ctl 0 -d 1 bar 70
	SIM=${SIM}1 shows ▒▒▒
}
t bars

self_test() {
	wire_every_pin ce=2
	ctl 0 self-test
	same result "$got" passed
	sim bad-rom=1
	fails_with 1 'failed: module 1;' self-test
	put self_test 1
	fails_with 1 'is running its self test' self-test
	wire hdlo-2416 unit=1
	ctl 0 -d 1 self-test
	has unverified
}
t self_test

alignment_counts_cells() {
	wire hdlo-2416 ce=2
	ctl 0 show --align right 9€
	shows '    9EUR'
	ctl 0 show --align right 21°C
	shows '     21℃'
}
t alignment_counts_cells

one_row() {
	wire_every_pin ce=2 rows=2
	send '\e[5mtop\e[m\na long second row'
	ctl 0 show --row 1 --align right new
	holds "$DEV" top '     new'
	holds "$SIM/flash" 11100000 00000000
	ctl 0 show --row 0 ''
	say next
	shows next
	echo piped | hdspctl show --row 1
	shows next piped
	fails_with 2 'rows count from 0, and the last is 1' show --row 2 x
}
t one_row

looping() {
	wire_every_pin on=wide
	printf 'one\ntwo\n' >/dev/shm/pages
	hdspctl show --file /dev/shm/pages --loop --delay 0.5 &
	record_frames 3
	kill $!
	wait
	has 'one|two|one|two|one'

	# The last page has had its time when the command returns.
	got=$EPOCHREALTIME
	hdspctl show --file /dev/shm/pages --delay 3
	((${EPOCHREALTIME/./} - ${got/./} >= 6000000))

	fails_with 2 '--loop is for the pages of a file' show --loop text
	fails_with 2 '--delay is for the pages of a file' show --delay 1 text
	fails_with 2 '--loop needs a regular file' show --loop --file /dev/null
	fails_with 2 '--for takes TEXT or a pipe' show --for 1 --file /dev/shm/pages
	fails_with 2 "--for is 'soon'" show --for soon text
}
t looping

arguments_stay_text() {
	wire_every_pin on=wide
	put udc/1 '1 2 3 4 5 6 7'
	ctl 0 show $'a\e[Ld\e[LG11f;\f\r\e[H'
	holds "$SYS/enabled" 1
	holds "$SYS/udc/1" '01 02 03 04 05 06 07'
	holds "$DEV" 'adG11f;'
	ctl 0 show $'\e[5mb\e[m\x81\x01'
	shows $'b\uf081\uf081'
	holds "$SIM/flash" 10000000

	printf 'ö\x81\n' | hdspctl show
	shows $'ö\uf081'
	printf 'Up \x81\n' | hdspctl show
	shows $'Up \uf081'
	printf 'K\xf6ln\n5\x80\n' | hdspctl show
	holds "$DEV" 5€
}
t arguments_stay_text

get_and_set() {
	wire_every_pin ce=2 rows=2
	ctl 0 set scroll_step_ms 50
	holds "$SYS/scroll_step_ms" 50
	ctl 0 set udc/3 '1 2 3 4 5 6 7'
	ctl 0 set message $'one\ntwo'
	shows one two
	ctl 0 get view
	same view "$got" $'one     \ntwo     '
	ctl 0 get
	has 'udc/3              01 02 03' 'scroll_step_ms     50' 'enabled            1'
	for got in "$SYS"/*; do
		[[ ! -f $got || $got == */@(dev|uevent|check|reset) ]] || hdspctl get "${got##*/}" >/dev/null
	done

	sim dip-modules
	ctl 0 reset
	shows one two
	fails_with 2 "there is no attribute 'uevent'" set uevent remove
	fails_with 2 "there is no attribute '../hdsp0/blink'" get ../hdsp0/blink
	fails_with 2 'rows can only be read' set rows 3
	fails_with 2 'reset can only be set' get reset
	fails_with 2 "blink is '7'" set blink 7
	fails_with 2 'give a NAME and a VALUE' set blink
}
t get_and_set

the_whole_message_in_json() {
	wire_every_pin on=wide
	send "$(printf '€%.0s' {1..4000})"
	same 'its length' "$(hdspctl list --json | jq '.[0].message | length')" 4000
}
t the_whole_message_in_json

watching() {
	local before

	wire_every_pin ce=2 rows=2
	hdspctl watch >/dev/shm/watched 2>&1 &
	pause 0.5
	send 'one\n\x80'
	pause 0.5
	send 'one\n\x80'
	put brightness 1
	before=$(wakeups $!)
	pause 60
	same 'the times that it woke' "$(wakeups $!)" "$before"
	unbind
	wait $! && fail 'it did not notice'
	holds /dev/shm/watched '        |        ' 'one     |□       ' 'hdspctl: /dev/hdsp0 has gone; run hdspctl doctor'
}
t watching

watching_in_a_terminal() {
	wire_every_pin on=wide
	mkdir -p /dev/pts && mount -t devpts devpts /dev/pts
	trap 'umount -l /dev/pts' EXIT
	say one
	script -qfc 'timeout 2 hdspctl watch' /dev/null >/dev/shm/watched &
	pause 1
	say two
	wait
	get /dev/shm/watched
	has $'┌────────┐\r\n│one     │\r\n└────────┘' $'\e[3F' '│two     │'
}
t watching_in_a_terminal

options_that_do_not_go_together() {
	wire_every_pin
	fails_with 2 'either text or --file' show --file /dev/null text
	fails_with 2 'not for --for' show --for 1 --delay 1
	fails_with 2 '--loop needs a --delay above 0' show --loop --delay 0
	fails_with 2 'give a NAME and a VALUE' set brightness
	fails_with 2 'give a slot' glyph --free
	fails_with 2 'give rows, --file or --free' glyph 0 --free --file x
	fails_with 2 'give one character' glyph 0 --file /dev/null --char ab
	fails_with 1 'cannot read /nowhere' glyph 0 --file /nowhere
	fails_with 2 'not both' pins --walk --pattern
	fails_with 2 'not both' board --new HDSP-2111 desk.conf
	fails_with 2 'not both' setup --remove desk "$TOP/README.md"
	fails_with 2 '1 or on, which starts it' set reset 0
	fails 'cannot write the output' eval 'hdspctl list >/dev/full'
}
t options_that_do_not_go_together

rarer_spellings() {
	wire_every_pin
	ctl 0 show --align centre $'a\tb'
	shows '  a b'
	ctl 0 flash all
	holds "$SIM/flash" 11111111
	ctl 0 flash off
	put udc/1 '1 1 1 1 1 1 1'
	ctl 0 set udc/1 none
	holds "$SYS/udc/1" ''
	ctl 0 show < <(:)
	shows ''
}
t rarer_spellings

the_self_test_has_a_bar_on_a_terminal() {
	wire_every_pin
	converse 0 -- hdspctl self-test
	has '[#' '#]' passed
}
t the_self_test_has_a_bar_on_a_terminal
