# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl glyph, and the files that it reads.

wire_every_pin() {
	wire hdsp-2112 d=8 a=5 ce=1 rst
}

# defines ROWS FORMAT [ARGUMENT...]
defines() {
	# shellcheck disable=SC2059
	printf "$2" >/dev/shm/glyph
	put udc/2 '0 0 0 0 0 0 0'
	ctl 0 glyph 2 --file /dev/shm/glyph "${@:3}"
	mapfile -t slots <"$SIM/udc"
	same 'the chip' "${slots[2]}" "$1"
}

# is_refused MESSAGE FORMAT [ARGUMENT...]
is_refused() {
	# shellcheck disable=SC2059
	printf "$2" >/dev/shm/glyph
	fails_with 1 "$1" glyph 2 --file /dev/shm/glyph "${@:3}"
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
	wire_every_pin
	ctl 0 glyph 15 00 0a 1f 1f 0e 04 01
	holds "$SYS/udc/15" "$heart"
	ctl 0 glyph 15
	same 'the art' "$got" "$(printf %b "$art")"
	ctl 0 glyph 3 ..... .#.#. '#####' '#####' .###. ..#.. ....#
	holds "$SYS/udc/3" "$heart"
	ctl 0 glyph --free 15
	holds "$SYS/udc/15" ''
	fails_with 1 'slot 15 is free' glyph 15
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
	wire_every_pin
	put udc/2 "$heart"
	is_refused 'the file is empty' ''
	is_refused 'there are 6 rows; give 7' '1 2 3 4 5 6'
	is_refused 'line 8: the eighth row is lit' "$art#####"
	is_refused 'line 9: there are more than 7 rows' "$art.....\n....."
	is_refused "line 2: '######' is no row" '.....\n######'
	is_refused "line 1: '20' is no row" '20 1 2 3 4 5 6'
	is_refused "'000010' is no row" '000010 1 2 3 4 5 6'
	is_refused 'this is a PNG image; save it as PBM' '\x89PNG\x00\x00'
	is_refused 'is not text' 'ELF\x00\x00'
	is_refused 'the image is 640 x 480; make it 5 x 7' 'P4 640 480\n'
	is_refused 'row 3 of the image is damaged' 'P4 5 7\n\x00\x00'
	is_refused 'greys or colours' 'P5 5 7 255\n'
	is_refused 'choose a character with --char' "$(font '5 7 0 0' '1 1 0 0' 80)"
	is_refused 'the font has no U+0042' "$(font '5 7 0 0' '1 1 0 0' 80)" --char B
	is_refused 'the character is 8 x 1' "$(font '8 8 0 0' '8 1 0 0' FF)" --char ♥
	is_refused 'line 11: expected a row of the bitmap' "$(font '5 7 0 0' '5 2 0 0' 80)" --char ♥
	is_refused 'leave out --char' "$art" --char A
	fails_with 1 'is larger than 16 MiB' glyph 2 --file /dev/zero
	fails_with 2 'give a slot from 0 to 15' glyph 16
	fails_with 2 'there are 2 rows' glyph 2 1 2
	holds "$SYS/udc/2" "$heart"
}
t bad_glyphs

a_grid_with_a_slip() {
	local row='0 1 0 1 0\n'
	local five=$row$row$row$row$row

	wire_every_pin
	is_refused 'line 2: give 5 dots on each line' "${row}1 1 1 1\n$five"
	is_refused 'line 2: give 5 dots on each line' "${row}1,1,1,1,1,1\n$five"
	is_refused 'there are 6 rows; give 7' "$row$five"
	is_refused 'line 8: the eighth row is lit' "$row$row$row$five"
	defines '0a 0a 0a 0a 0a 0a 0a' "[\n$row$row$five]"
	defines '0a 0a 0a 0a 0a 0a 0a' "grid = [\n$(printf '[0, 1, 0, 1, 0],\n%.0s' {1..7})]"

	# These are rows, not dots.
	defines '00 01 00 01 00 01 01' "${row}1 1 0"
	defines '10 11 10 11 10 01 00' '10 11 10 11 10\n01 00'
}
t a_grid_with_a_slip

bell='04 0e 0e 0e 1f 00 04'

as_people_share_them() {
	wire_every_pin
	defines "$bell" 'byte bell[8] = {B00100, B01110, B01110, B01110, B11111, B00000, B00100, B00000};'
	defines "$bell" 'bell = (0b00100, 0b01110, 0b01110, 0b01110, 0b11111, 0b00000, 0b00100, 0)'
	defines "$bell" '{4,14,14,14,31,0,4}'
	defines "$bell" '\xef\xbb\xbf# a bell\r\nbell = bytearray([4, 14, 14, 14, 31, 0, 4, 0])  # ring\r\n'
	defines "$bell" '#define b_width 5\n#define b_height 7\nstatic char b_bits[] = {\n 0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04 };'
	defines '10 18 00 00 00 00 00' '#define l_width 2\n#define l_height 2\nchar l_bits[] = { 0x01, 0x03 };'
	defines "$bell" '#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\nint n = (1);\n/* = {1,2} */
byte c[] = { // top\n B00100, B01110, B01110,\n B01110, B11111, B00000, B00100, B00000\n};\nvoid setup() { lcd.createChar(0, c); }'
	defines "$heart" "# my heart\n${art/'#####'/'##### # widest'}"

	defines "$bell" 'bell = [0x04, 14, 14, 14, 0x1f, 0, 4]'

	# These stay hex.
	defines '04 14 14 14 11 00 04' '[4 14 14 14 11 0 4]'
	defines '04 14 14 14 11 00 04' '4 14 14 14 11 0 4'
	defines '04 14 14 14 11 00 04' '[04, 14, 14, 14, 11, 0, 4]'
	defines '04 14 14 14 1f 00 04' '{4, 14, 14, 14, 1f, 0, 4}'

	is_refused 'the eighth row is lit' 'byte a[8] = {B1, B1, B1, B1, B1, B1, B1, B1};'
	is_refused 'the eighth row is lit' 'P1 1 8 1 1 1 1 1 1 1 1'
	is_refused "'32' is no row; give 0 to 31" '{4,14,14,14,32,0,4}'
	is_refused 'there are several lists' 'a = [1,2,3,4,5,6,7]\nb = [1,2,3,4,5,6,7]'
	is_refused 'there are several lists' 'a = {{1,2,3,4,5,6,7}, {1,2,3,4,5,6,7}};'
	is_refused 'XBM without its size' 'char b_bits[] = {1,2,3,4,5,6,7};'
	is_refused 'the image is 8 x 8' '#define b_width 8\n#define b_height 8\n'
	printf '%070000d\n' 0 | fold >/dev/shm/large
	fails_with 1 'is over 64 KiB' glyph 2 --file /dev/shm/large
}
t as_people_share_them

what_it_prints_goes_back() {
	wire_every_pin
	put udc/1 "$bell"
	put udc/12 "$heart"
	hdspctl glyph >/dev/shm/all
	put udc/1 ''
	put udc/12 ''
	ctl 0 glyph --file /dev/shm/all
	holds "$SYS/udc/1" "$bell"
	holds "$SYS/udc/12" "$heart"
	fails_with 2 'there are 2 glyphs; leave out the slot' glyph 3 --file /dev/shm/all

	printf 'slot 5\n1 2 3 4 5 6 7\nslot 6\n1 2' >/dev/shm/all
	fails_with 1 'there are 2 rows' glyph --file /dev/shm/all
	holds "$SYS/udc/5" ''
}
t what_it_prints_goes_back

# legacy REGISTRY ENCODING: a font whose character e1 is a dot
legacy() {
	printf 'STARTFONT 2.1\\nFONTBOUNDINGBOX 5 7 0 0\\nCHARSET_REGISTRY "%s"\\nCHARSET_ENCODING "%s"\\n' "$@"
	printf 'STARTCHAR x\\nENCODING 225\\nBBX 1 1 0 0\\nBITMAP\\n80\\nENDCHAR\\n'
}

fonts_in_other_character_sets() {
	local dot='00 00 00 00 00 00 10'

	wire_every_pin
	defines "$dot" "$(legacy ISO8859 1)" --char á
	defines "$dot" "$(legacy KOI8 R)" --char А
	defines "$dot" "$(legacy Microsoft CP1251)" --char б
	is_refused 'the font is in KOI8-R, which has no U+00E1' "$(legacy KOI8 R)" --char á
	is_refused 'the font is in Adobe-FontSpecific' "$(legacy Adobe FontSpecific)" --char á
}
t fonts_in_other_character_sets

damaged_files() {
	wire_every_pin
	is_refused 'has no size' 'P1\n'
	is_refused 'line 2: expected four numbers' 'STARTFONT 2.1\nFONTBOUNDINGBOX 5\n' --char A
	is_refused 'expected BBX and BITMAP' "$(font '5 7 0 0' '5 7 0 0')" --char A
	is_refused 'the character is 8 x 8' 'STARTFONT 2.1\nFONTBOUNDINGBOX 8 8 0 0\nSTARTCHAR A\nENCODING 65\nBBX 8 8 0 0\nBITMAP\nFF\nFF\nFF\nFF\nFF\nFF\nFF\nFF\nENDCHAR\n' --char A
}
t damaged_files
