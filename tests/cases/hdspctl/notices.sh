# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Notices from a stream, and hdspctl show --page.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

PAGES=/run/hdsp/pages

one_row() {
	wire hdsp-2112 d=8 a=5 ce=1 rst fl
	say Before
}

# frames_of SECONDS FRAMES: while the job in the background runs, and afterwards
frames_of() {
	record_frames "$1"
	wait $!
	same 'the frames' "${got#Before|}" "$2"
}

each_line_is_a_notice() {
	one_row
	{ echo Doorbell && pause 6 && echo Post && pause 5; } | hdspctl show "$@" &
	frames_of 12 'Doorbell|Before|Post|Before'
}
t each_line_is_a_notice --for 2
t each_line_is_a_notice --notice
t each_line_is_a_notice --notice --delay 1

empty_lines_are_no_notice() {
	one_row
	{ true | hdspctl show "$@" && printf '\n\n\nHello\n' | hdspctl show "$@"; } &
	frames_of 3 'Hello|Before'
}
t empty_lines_are_no_notice --notice
t empty_lines_are_no_notice --notice --delay 2

# a_notice_need_not_fill_the_rows OPTION...
a_notice_need_not_fill_the_rows() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2
	say Before
	{ echo Doorbell && pause 5; } | hdspctl show "$@" &
	pause 0.5
	shows Doorbell
	pause 3
	shows Before
	wait $!
}
t a_notice_need_not_fill_the_rows --notice
t a_notice_need_not_fill_the_rows --notice --delay 1

one_that_comes_meanwhile_waits() {
	one_row
	{ printf 'One\n\nTwo\n\n' && pause 0.5 && echo Three; } | hdspctl show --for 2 &
	pause 5
	shows Three
	pause 1.5
	shows Before
	wait $!
}
t one_that_comes_meanwhile_waits

each_burst_is_a_notice_on_two_rows() {
	wire hdsp-2112 d=8 a=5 ce=2 rst fl rows=2
	say Before
	{ printf 'a\nb\n' && pause 0.3 && echo c && pause 0.3 && printf 'd\ne\nf\n'; } |
		hdspctl show --for 1 &
	frames_of 6 $'a\nb|c|d\ne|f|Before'
}
t each_burst_is_a_notice_on_two_rows

the_backlog_is_bounded() {
	one_row
	seq 10000 | hdspctl show --for 1 2>/dev/shm/warnings &
	pause 32.5
	shows 10000
	pause 2
	shows Before
	wait $!
	holds /dev/shm/warnings 'hdspctl: more than 32 notices were waiting, so the oldest 9967 were dropped'
}
t the_backlog_is_bounded

the_status_display_goes_on_in_between() {
	one_row
	hdspctl clear
	hostname pi
	start_status 'pages = hostname'
	await showing pi
	{ echo Doorbell && pause 30; } | hdspctl show --for 2 &
	await showing Doorbell
	await showing pi
	hostname other
	await showing other
	hostname pi
}
t the_status_display_goes_on_in_between

the_longer_time_holds() {
	one_row
	hdspctl show --for 4 --wait Doorbell &
	pause 3.5
	shows Doorbell
	pause 1
	shows Before
}
t the_longer_time_holds

no_pages() {
	rm -rf /run/hdsp
	trap 'kill $(jobs -p) 2>/dev/null || :; wait; rm -rf /run/hdsp' EXIT
}

a_page_needs_no_display() {
	no_pages
	umask 077
	ctl 0 show --page door Door shut
	holds $PAGES/door 'Door shut'
	same 'the modes' "$(stat -c %a /run/hdsp $PAGES $PAGES/door | xargs)" '755 755 644'
	ctl 0 show --page door --flash $'Door\nopen'
	holds $PAGES/door $'\e[5mDoor' $'\e[5mopen'
	ctl 0 show --page door --flash ' '
	holds $PAGES/door ''

	printf 'K\366ln\r\n\r\n\033[2J21 C\r\n' >/dev/shm/file
	ctl 0 show --page door --file /dev/shm/file
	holds $PAGES/door Köln '21 C'
	seq 9 >/dev/shm/file
	ctl 0 show --page door </dev/shm/file
	has 'standard input:9: a page has only 8 lines'
	holds $PAGES/door {1..8}
	fails_with 1 'more lines than the 8 of a page' show --page door "$(seq 9)"
	mkdir $PAGES/folder
	fails_with 1 "cannot write $PAGES/folder: Is a directory" show --page folder text
	same 'the files' "$(ls -A $PAGES)" $'door\nfolder'
}
t a_page_needs_no_display

a_page_keeps_the_newest_of_a_pipe() {
	local old pipe

	no_pages
	one_row
	hdspctl clear
	start_status 'pages = temp' 2>/dev/null
	exec {pipe}> >(exec hdspctl show --page temp)
	trap 'kill $! $(jobs -p) 2>/dev/null || :; wait' EXIT
	seq 20 >&$pipe
	await showing 20
	holds $PAGES/temp 20
	exec {old}<$PAGES/temp
	printf '21.5 C\n\n' >&$pipe
	await showing '21.5 C'
	steady '21.5 C'
	same 'what an earlier reader gets' "$(cat <&$old)" 20
	exec {pipe}>&-
}
t a_page_keeps_the_newest_of_a_pipe

a_failed_job_leaves_its_page_to_age() {
	no_pages
	echo 12G | hdspctl show --page space
	touch -d @1000000000 $PAGES/space
	false | hdspctl show --page space || :
	holds $PAGES/space 12G
	same 'its time' "$(stat -c %Y $PAGES/space)" 1000000000
	echo | hdspctl show --page space
	holds $PAGES/space ''
}
t a_failed_job_leaves_its_page_to_age

a_name_stays_in_the_folder() {
	local name

	no_pages
	for name in ../escaped /dev/shm/escaped a/b '' . .. .hidden door.tmp "$(printf %064d 0)"; do
		fails_with 2 '--page is' show --page "$name" text
	done
	fails_with 2 '--page goes only with' show --page door --for 2 text
	[[ ! -e /run/hdsp && ! -e /dev/shm/escaped ]]
}
t a_name_stays_in_the_folder

root_follows_no_link() {
	no_pages
	mkdir -p $PAGES /dev/shm/elsewhere
	echo precious >/dev/shm/precious
	ln -s /dev/shm/precious $PAGES/door
	ctl 0 show --page door text
	holds $PAGES/door text

	rm -r $PAGES
	ln -s /dev/shm/elsewhere $PAGES
	fails_with 1 "cannot use the folder $PAGES" show --page door text
	[[ ! -e /dev/shm/elsewhere/door ]]

	# Nor for the day's brightness
	one_row
	echo '  3   1' >/dev/shm/precious
	ln -s /dev/shm/precious /run/hdsp/hdsp0.day-brightness
	ctl 0 brightness 5
	start_status 'pages = hostname' 'night = 00:00-24:00'
	await is "$SYS/brightness" 1
	holds /dev/shm/precious '  3   1'
}
t root_follows_no_link

a_page_without_permission() {
	no_pages
	mkdir -p $PAGES
	fails "no permission for $PAGES" setpriv --reuid 1000 hdspctl show --page door text
}
t a_page_without_permission

# As the manual spells it, for a file, a pipe and Python alike
one_way_to_write_a_glyph() {
	local seen=$'A\uf080\uf081B'

	one_row
	printf 'A\357\202\200\357\202\201B\n' >/dev/shm/file
	put udc/0 '00 0a 1f 1f 0e 04 00'
	put udc/1 '04 0e 1f 04 04 04 04'
	ctl 0 show --file /dev/shm/file --delay 0
	shows "$seen"
	say Before
	ctl 0 show < <(cat /dev/shm/file)
	shows "$seen"
	say Before
	/usr/bin/python3 -I -S -c 'open("/dev/hdsp0", "w", encoding="utf-8").write("A\uf080\uf081B\n")'
	shows "$seen"
}
t one_way_to_write_a_glyph

a_failed_first_write_keeps_the_rows_in_step() {
	local display

	wire hdlo-2416 ce=2 rows=2 on=own-mcp23017
	exec {display}>"$DEV"
	sim nak=1
	fails 'write error' eval "echo top >&$display"
	echo low >&$display
	shows top low
	echo TOP >&$display
	echo LOW >&$display
	shows TOP LOW
	logged_only '*'
}
t a_failed_first_write_keeps_the_rows_in_step

another_display_is_no_delay() {
	local start

	one_row
	wire hdlo-2416 unit=1 'label = "desk";'
	put self_test 1
	unbind &
	pause 0.5
	start=$SECONDS
	ctl 0 -d 1 show one
	SIM=${SIM}1 shows one
	ctl 0 -d desk show two
	SIM=${SIM}1 shows two
	((SECONDS - start < 2)) || fail 'it has waited for hdsp0'
	ctl 0 list
	has hdsp1
	wait
}
t another_display_is_no_delay

# ticker FORMAT: a line a second for 12 s, with the second in it
ticker() {
	local second

	for second in {10..21}; do
		# shellcheck disable=SC2059
		printf "$1" "$second"
		pause 1
	done
}

# the_same_title_ends_no_notice ROWS COMMAND...
the_same_title_ends_no_notice() {
	wire hdsp-2112 d=8 a=5 ce="$1" rows="$1"
	ticker 'Title%.0s\n' | "${@:2}" >"$DEV" &
	pause 2.5
	hdspctl show --for 5 Doorbell &
	pause 4.9
	shows Doorbell
	pause 0.2
	read_leds
	has Title
	wait
}
t the_same_title_ends_no_notice 1 cat
t the_same_title_ends_no_notice 1 hdspctl show
t the_same_title_ends_no_notice 2 hdspctl show --row 0

clear_ends_a_notice_over_nothing() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2
	hdspctl show --row 1 --for 5 Doorbell &
	await showing '' Doorbell
	say
	shows '' Doorbell
	ctl 0 clear
	shows ''
	holds "$DEV" '' ''
	wait
}
t clear_ends_a_notice_over_nothing

# on_top SECONDS COMMAND
on_top() {
	one_row
	ticker 'Song %s\n' >"$DEV" &
	pause 0.5
	eval "$2" &
	await showing Doorbell
	hdspctl show --for 1 Other
	ctl 0 clear
	record_frames "$1"
	wait
	same 'the frames' "${got:0:16}" "Doorbell|Song $((10 + $1))"
}
t on_top 5 'hdspctl show --on-top --for 5 Doorbell'
t on_top 2 'hdspctl show --on-top Doorbell'
t on_top 2 'echo Doorbell | hdspctl show --on-top'
t on_top 3 'echo Doorbell | hdspctl show --on-top --delay 3'

a_notice_on_top_scrolls_to_its_end() {
	one_row
	hdspctl show --on-top 'Somebody is at the door' &
	await showing Somebody
	for _ in {1..5}; do
		hdspctl show --for 1 Other
	done 2>/dev/shm/warnings &
	record_frames 8
	wait
	has '|the door|'
	holds /dev/shm/warnings ''
	fails_with 2 '--page goes only with' show --page door --on-top text
}
t a_notice_on_top_scrolls_to_its_end

the_same_text_rewinds_no_notice() {
	one_row
	echo Before >/dev/shm/title
	hdspctl show --file /dev/shm/title --loop --delay 2 &
	local loop=$!
	pause 0.5
	hdspctl show --notice 'Somebody is at the door' &
	record_frames 8
	kill $loop
	wait
	has '|the door|'
}
t the_same_text_rewinds_no_notice

# what_waits_gets_its_turn OPTION
what_waits_gets_its_turn() {
	one_row
	hdspctl show --on-top --for 9 Ring &
	await showing Ring
	{ hdspctl show "$1" 'A first message' && hdspctl show Second; } &
	record_frames 16
	wait
	has 'Ring|A first' '| message|' '|Second'
}
t what_waits_gets_its_turn --wait
t what_waits_gets_its_turn --notice

twenty_lines_take_their_turns() {
	local line

	one_row
	for line in {1..20}; do
		echo "$line"
		pause 0.5
	done | hdspctl show --notice &
	frames_of 41 "$(seq -s '|' 20)|Before"
}
t twenty_lines_take_their_turns

# endless_chatter_keeps_no_notice FORMAT OPTION...
endless_chatter_keeps_no_notice() {
	one_row
	{
		echo Doorbell
		for _ in {1..130}; do
			# shellcheck disable=SC2059
			pause 0.03 && printf "$1"
		done
	} | hdspctl show "${@:2}" &
	pause 0.9
	shows Doorbell
	pause 0.3
	shows Before
	wait $!
}
t endless_chatter_keeps_no_notice '\n' --notice --delay 1
t endless_chatter_keeps_no_notice '\e[m' --notice --delay 1
t endless_chatter_keeps_no_notice '\n' --for 1

a_page_says_what_is_cut() {
	no_pages
	printf '%0600d\n' {1..8} >/dev/shm/file
	ctl 0 show --page door --file /dev/shm/file
	same 'the warning' "$got" "hdspctl: the page 'door' has 4808 bytes, of which only the first 4096 are read"
	ctl 0 show --page door "$(printf '%0120d\n%0121d' 1 2)"
	same 'the warning' "$got" "hdspctl: line 2 of the page 'door' is cut to 120 characters"
}
t a_page_says_what_is_cut

an_empty_file_leaves_its_page() {
	no_pages
	ctl 0 show --page door Shut
	touch -d @1000000000 $PAGES/door
	: >/dev/shm/file
	ctl 0 show --page door --file /dev/shm/file
	holds $PAGES/door Shut
	same 'its time' "$(stat -c %Y $PAGES/door)" 1000000000
}
t an_empty_file_leaves_its_page
