# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Characters: the ROMs, the built-in font, and spellings.

with_udcs() {
	wire hdsp-2112 d=8 a=5 ce=1 rst
}

# spelled TEXT SEEN
spelled() {
	say "$1"
	shows "$2"
}

# rom PART CODES: each glyph of the chip is reached by its own character.
rom() {
	local code hex character

	wire "$1" ce=1
	for ((code = $2; code <= $3; code++)); do
		printf -v hex %02x $code
		printf '%b\n' "\\uf0$hex" >"$DEV"
		read -r got _ <"$SIM/chars"
		same 'the raw code' "$got" "$hex"
		IFS= read -r character <"$SIM/text"
		say "${character:0:1}"
		IFS= read -r got <"$SIM/text"
		same "code $hex" "$got" "$character"
	done
}
t rom hdsp-2112 0 127
t rom hdsp-2122 0 127
t rom hdlo-2416 0 127
t rom hpdl-2416 32 95

# Each glyph of the font shows as it is drawn. This part's ROM has only the arrow.
font() {
	local first rest line row column characters=() rows=() art drawn glyphs=0

	wire hdsp-2122 d=8 a=5 joined rst
	while read -r first rest; do
		case $first in
		'#'* | '') continue ;;
		'|') rows+=("$rest") ;;
		*) read -r -a characters <<<"$first $rest" && rows=() ;;
		esac
		((${#rows[@]} == 7)) || continue

		for column in "${!characters[@]}"; do
			say "${characters[column]}"
			art='' drawn='' row=0
			while read -r line _; do
				art+="$line " drawn+="${rows[row++]:column*7:5} "
			done <"$SIM/dots"
			same "${characters[column]}" "$art" "$drawn"
			((++glyphs))
		done
	done <kernel/charset/font.txt
	((glyphs > 300))
}
t font

# covered TEXT: each character has a glyph, and is not just spelled.
covered() {
	local i

	with_udcs
	for ((i = 0; i < ${#1}; i++)); do
		say "${1:i:1}"
		read -r got _ <"$SIM/chars"
		((0x$got < 0x20 || 0x$got >= 0x7f)) || [[ $2 == *"${1:i:1}"* ]] ||
			fail "${1:i:1} is shown as code $got"
	done
}
t covered '^°€±×÷←↑→↓▁▂▃▄▅▆▇█▏▎▍▌▋▊▉░▒▓' ↑
t covered ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ ''
t covered ĀāĂăĄąĆćČčĎďĐđĒēĖėĘęĚěĞğĢģĪīĮįİıĶķĹĺĻļĽľŁłŃńŅņŇňŐőŒœŔŕŘřŚśŞşŠšŢţŤťŪūŮůŰűŲųŸŹźŻżŽžȘșȚț ''
t covered ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψωάέήίόύώ ΑΒΕΖΗΙΚΜΝΟΡΤΥΧνο
t covered АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюяЄЇҐєїґ АВЕКМНОРСТХаеорсух

# Without UDCs, every letter still has a spelling.
letters() {
	local point character

	wire "$1" ce=1
	for point in {192..383} {913..929} {931..937} {945..969} {1025..1036} {1038..1119}; do
		printf -v character '\\u%04x' "$point"
		printf '%b\n' "$character" >"$DEV"
		read_leds
		[[ $got && $got != *'?'* ]] || fail "$character is shown as [$got]"
	done
}
t letters hdsp-2112
t letters hdsp-2122
t letters hdlo-2416
t letters hpdl-2416

spellings() {
	wire hdsp-2112 ce=4 rst
	spelled 'déjà Łódź Straße œuf' 'deja Lodz Strasse oeuf'
	spelled $'“a” ‘b’ –—\u00a0\u2009… 5€ ±1 2^3' "\"a\" 'b' --  ... 5EUR +-1 2↑3"
	spelled '21°C 70℉ Köln' "21'C 70'F Köln"
	spelled $'中😀\uf081\uf100 a\u200b\u200d\ufe0fb' '???? ab'
	spelled $'Việt Vie\u0323\u0302t q\u0301' 'Viet Viet q'
}
t spellings

compatibility_forms_and_currencies() {
	wire "$@" sel=6 modules=64 rows=64
	tests/lib/check-unicode "$DEV" "$SIM/text" >/dev/shm/wrong
	holds /dev/shm/wrong ''
}
t compatibility_forms_and_currencies hdlo-2416
t compatibility_forms_and_currencies hdsp-2112 joined rst

symbols_are_spelled() {
	wire hdlo-2416 ce=8
	spelled 'CO₂ PM₂.₅ 𝐋𝐨𝐅𝐢 ㎏ Ⅲ ㎍ 𝛑' 'CO2 PM2.5 LoFi kg III ug p'
	spelled '₿ ₹ ₽ ₩ ₺ ₴' 'BTC INR RUB KRW TRY UAH'
	spelled '⛅️ 🌡️+8°C 🌬️↘4km/h' 'Fair T+8℃ Wind\v4km/h'
	spelled '☀ ☁ ❄ ⚡ ✅ ❌ ⚠ 🌧 🟢 🔴' 'Sun Cld Snow ! OK X ! Rain OK X'
}
t symbols_are_spelled

# Whatever has a glyph on one part has at least a spelling on the others.
weather_and_states() {
	local mark marks='☀☁⛅⛈🌤🌥🌦🌧🌨🌩🌪🌫🌬🌡❄☔⚡💧💨🌙🌑🌓🌕✅❌⚠⛔🔴🟡🟢✔✖↖↗↘↙⬆⬇₿₹₽₩₺₴'

	covered "$marks" ⬆
	pop && pop
	wire hpdl-1414
	for ((mark = 0; mark < ${#marks}; mark++)); do
		say "${marks:mark:1}"
		read_leds
		[[ $got && $got != *'?'* ]] || fail "${marks:mark:1} is shown as [$got]"
	done
}
t weather_and_states

look_alikes() {
	with_udcs
	say $'\u00b5\u03bc\u03a9\u2126\u212b\u0410\u0391\u0424'
	holds "$SIM/chars" '0c 0c 12 12 13 41 41 11'
}
t look_alikes

degrees() {
	wire hdlo-2416 ce=2
	say '21°C 7°F9°'
	holds "$SIM/chars" '32 31 1b 20' '37 1c 39 27'
	holds "$DEV" '21°C 7°F9°'
	steady "21℃ 7℉9'"
}
t degrees

katakana() {
	wire hdsp-2122 ce=2 rst
	spelled 'ｶﾀ カナ がんa1' 'ｶﾀ ｶﾅ ｶﾞﾝA1'
	holds "$SIM/chars" '36 40 20 36 45 20 36 5e' '5d 61 11 20 20 20 20 20'
}
t katakana

the_users_slots_are_kept() {
	local slot

	with_udcs
	say éàé
	holds "$SIM/chars" '8f 8e 8f 20 20 20 20 20'
	reset_counters
	put udc/15 '1 2 3 4 5 6 7'
	holds "$SIM/chars" '8d 8e 8d 20 20 20 20 20'
	counted udc_changes_in_view 0

	for slot in {0..13}; do
		put "udc/$slot" '1 2 3 4 5 6 7'
	done
	shows $'\uf08ea\uf08e'
	put udc/14 '1 2 3 4 5 6 7'
	shows eae
	put udc/3 ''
	shows $'\uf083a\uf083'
}
t the_users_slots_are_kept

# encodings PART WORD...
encodings() {
	local text wanted

	wire "$@"
	put scroll_step_ms 0
	say 'Köln é°Å'
	get "$SIM/chars" && wanted=$got
	for text in '\ufeffKöln é°Å\n' 'Köln é°Å\r\n' 'K\xf6ln \xe9\xb0\xc5\n' 'K\xf6ln \xe9\xb0\xc5' \
		'Ko\u0308ln e\u0301°A\u030a\n'; do
		say
		send "$text"
		holds "$SIM/chars" "$wanted"
		holds "$DEV" 'Köln é°Å'
	done
}
t encodings hdsp-2112 d=8 a=5 joined
t encodings hdsp-2112 joined rst
t encodings hdlo-2416 ce=2

not_utf8() {
	with_udcs
	send '\xc0\xaf\xed\xa0\xa0\xe2\x82x'
	holds "$DEV" $'À¯í\u00a0\u00a0â\uf082x'
}
t not_utf8
