# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Text, bars and graphs on a 128x128 display, for fbdev and DRM alike. Needs board.sh.

# The last row of an L, at the column's place in the first four digits of a row.
L_AT_0=f800 L_AT_1=03e0

# part FIRST LAST DIGITS: runs of equal rows among these, cut to those hexadecimal digits.
part()
{
	dots 128 | sed -n "$(($1 + 1)),$(($2 + 1))p" | cut -c "$3" | uniq -c | xargs
}

# paints NAME FIRST LAST DIGITS RUNS ARGUMENT...: lcdctl succeeds without a word, and leaves RUNS.
paints()
{
	tap_is "$1" "$(shift 5; outcome lcdctl "$@") $(part "$2" "$3" "$4")" "0 $5"
}

light_all()
{
	echo 'P1 1 1 0' | lcdctl image --background white -
}

# What must hold at each depth: columns are 6 pixels wide, so they share bytes.
check_parts()
{
	light_all
	paints "$1: text changes only its own cells" 7 16 1-4 '1 ffff 6 fe0f 1 ffef 1 fc0f 1 ffff' \
		print -x 1 -y 1 -w 1 L
	lcdctl print --for 1 -x 1 -y 1 -w 1 ' '
	tap_is "$1: a pop-up covers them" "$(part 7 16 1-4)" '1 ffff 8 fc0f 1 ffff'
	lcdctl print -y 1 -w 1 ' '
	tap_is "$1: ... and puts back only those" "$? $(sleep 1.5; part 7 16 1-4)" \
		'0 1 ffff 6 020f 1 03ef 1 000f 1 ffff'
	light_all
	echo 'P1 5 1 01010' > /tmp/input
	paints "$1: so does a picture, at twice its size" 7 16 1-6 \
		'1 ffffff 3 fc003f 2 fd99bf 3 fc003f 1 ffffff' image -x 1 -y 1 -w 2 -H 1 /tmp/input
}

check_digit_cost()
{
	local before

	lcdctl print 18
	before=$(figure stats strobes)
	lcdctl print 11
	tap_ok 'a digit costs at most 64 bus cycles' test $(($(figure stats strobes) - before)) -le 64
}

check_drawing()
{
	light_all
	paints 'print replaces the screen' 0 127 1-4,32 "6 80000 1 ${L_AT_0}0 121 00000" print L
	paints 'a position' 8 15 1-4 "6 0200 1 $L_AT_1 1 0000" print -x 1 -y 1 L
	paints '... leaves the other rows' 0 7 1-4 "6 8000 1 $L_AT_0 1 0000" print -y 1 ''
	paints 'right' 0 7 31-32 '6 20 1 3e 1 00' print -a right L
	paints 'centre' 0 7 16-17 '6 40 1 7c 1 00' print -a center L
	paints 'wrap' 0 15 1-4 "6 8200 1 fbe0 1 0000 6 8000 1 $L_AT_0 1 0000" print -w 3 --wrap LL L
	paints 'a height' 0 15 1-4 "6 8000 1 $L_AT_0 9 0000" print -H 2 L
	paints 'a size' 16 31 1-4 '12 c000 2 ffc0 2 0000' print --size 16 -y 1 L
	fails 'off the grid' 2 'columns 0 to 20 and rows 0 to 15' print -y 16 a
	fails 'a font too large' 2 'too large*is the largest that fits' print --size 256 a
	fails 'a missing character' 0 "cannot show '漢' in the built-in font" print 漢

	lcdctl print -w 2 --step 500 --passes 1 ' L L' &
	sleep 1.3
	tap_is 'a marquee' "$(part 0 7 1-4)" "6 8000 1 $L_AT_0 1 0000"
	wait $!
	tap_is '... ends where it began' "$? $(part 0 7 1-4)" "0 6 0200 1 $L_AT_1 1 0000"
	printf 'a\nL\n' > /tmp/input
	paints follow 0 7 1-4 "6 8000 1 $L_AT_0 1 0000" print --follow < /tmp/input

	paints 'a bar' 8 15 1-6 '1 ffffff 5 fff001 1 ffffff 1 000000' bar -y 1 -w 4 50
	paints '... with a label' 0 15 1-4 "6 8000 1 $L_AT_0 1 0000 1 ffff 5 fff0 1 ffff 1 0000" \
		bar -w 4 --label L 50
	paints 'an inverted row, up to the edge' 0 7 1-2,32 '6 7ff 1 07f 1 fff' print -y 0 --invert L
	printf 'a\nL\n \n' > /tmp/input
	paints 'a log' 0 15 1-4 "6 8000 1 $L_AT_0 9 0000" print --follow --scroll -H 2 < /tmp/input
	paints 'big fills its area' 15 48 1-4 \
		'1 0000 2 fff0 13 c030 2 fff0 13 c030 2 fff0 1 0000' big -y 2 -w 2 -H 4 8
	printf '0\n1\n2\n4\n' > /tmp/input
	paints 'a graph' 95 127 32 '1 0 16 1 8 3 8 7' graph -y 12 --min 0 < /tmp/input
}

check_pop_ups()
{
	local before signal

	lcdctl big 12:34
	before=$(dots 128)
	paints 'a pop-up returns at once' 0 127 1-4 "6 8000 1 $L_AT_0 121 0000" print --for 86400 L
	tap_is '... and can be removed' "$(lcdctl clear --popups; dots 128)" "$before"

	for signal in KILL STOP; do
		lcdctl print --for 2 --marquee "L$(printf %30s .)" &
		sleep 0.5
		kill -$signal $!
		paints "after SIG$signal, others draw" 0 7 1-4 "6 0200 1 $L_AT_1 1 0000" \
			print --for 1 ' L'
		kill -KILL $!
		wait $! 2> /dev/null
		tap_is '... and the pop-up goes' "$(sleep 2; dots 128)" "$before"
	done

	echo 'P1 1 1 0' | lcdctl image --for 1 -
	tap_is 'a picture as a pop-up' "$(bands)" "128 $LIT$LIT"
	lcdctl bar --for 1 10
	lcdctl print --for 1 --size 16 -y 1 20
	tap_is 'pop-ups that overlap leave nothing' "$(sleep 1.5; dots 128)" "$before"

	lcdctl print --for 1 ' '
	paints 'what is drawn under one waits' 0 7 1-4 '8 0000' print -y 0 L
	tap_is '... and follows it' "$(sleep 1.5; part 0 7 1-4)" "6 8000 1 $L_AT_0 1 0000"
}
