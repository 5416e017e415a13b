#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC1003 # backslashes are what is tested
#
# The everyday commands, on character displays.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. lib/board.sh

# shows NAME CELLS ARGUMENT...: lcdctl succeeds without a word, and leaves CELLS.
shows()
{
	local name="$1" expected="$2"

	shift 2
	tap_is "$name" "$(outcome lcdctl "$@") $(cells)" "0 $expected"
}

# reads NAME CELLS BYTES ARGUMENT...: the same, with BYTES on standard input.
reads()
{
	local name="$1" expected="$2"

	printf '%b' "$3" > /tmp/input
	shift 3
	shows "$name" "$expected" "$@" < /tmp/input
}

bar_of()
{
	echo "{$1$1$1$1$1$1$1$1}"
}

# What lcdctl says of the backlight after ARGUMENT..., and the level of its pin.
lamp()
{
	lcdctl "$@" && echo "$(lcdctl backlight) $(figure state backlight)"
}

fails 'print with no display' 3 'no display*lcdctl doctor' print a
tap_is 'list with no display' "$(lcdctl list --json | xargs)" '[ ]'

power sim_pi
bind lcdbus-hd44780 auxdisplay

tap_is list "$(lcdctl list)" '/dev/lcd: 16x2 character display, module lcd659, node auxdisplay
  pinctrl-bcm2711: DB4=6 DB5=13 DB6=19 DB7=26 RS=20 E=21 BL=12'

shows 'print arguments' 'Hello, world||' print Hello, world
shows 'print at a position' 'Hello, world|   x|' print -x 3 -y 1 x
shows 'print into a field' 'He  ab world|   x|' print -x 2 -w 4 -a right ab
printf '\033[4h\033(0\033)0\016' > /dev/lcd
shows 'print after a program left its modes on' 'Hey ab world|   x|' print -x 2 -w 1 y
shows 'print centred' '      mid||' print --align center mid
shows 'print wrapped' 'The quick brown|fox jumps|' print --wrap The quick brown fox jumps
shows 'colours are dropped' '              OK||' print -a right "$(printf '\033[32mOK\033[0m')"
fails 'control bytes get a warning' 0 'control characters show as' print "$(printf 'a\033[2Jb\f\b')"
tap_is '... and are not obeyed' "$(cells)" 'ab??||'
tap_is 'characters that cannot be shown are named' "$(outcome lcdctl print '漢é😀?漢') $(cells)" \
	"0 lcdctl: cannot show '漢' '😀' with ROM a00; a ? stands for each ?{02040e111f100e00}???||"
tap_is '... also those that find no slot' "$(outcome lcdctl print ¼ÀÁÂÃÈÉÊË½)" \
	"0 lcdctl: cannot show '½' while all 8 glyph slots are in use; a ? stands for each"
fails '... with escapes too' 0 "cannot show '¾' while all 8" print -e '¼ÀÁÂÃÈÉÊ\nË¾'
fails 'a size needs the other kind' 3 'no graphic display*/dev/lcd is a character one' print --size 16 a
shows 'a voiced kana takes two cells' '             <ca><de><bd>||' print -a right バス
lcdctl print -w 3 -a right ガバ 2> /dev/null
tap_is '... and is cut whole' "$(cells)" '<b6><de>           <ca><de><bd>||'
shows 'escapes when asked' 'ab|  <df>|' print --escapes 'ab\e[Lx2y1;\xdf'
shows 'backslash and tilde' '{0010080402010000}{0000081502000000}||' print '\~'
fails 'a position off the display' 2 'columns 0 to 15 and rows 0 to 1' print -y 2 a
fails 'text that is cut' 0 'cut after 16 columns' print 0123456789abcdefg
tap_is '... shows what fits' "$(cells)" '0123456789abcdef||'
lcdctl print -w 2 abc 2>&-
tap_is '... and no warning, with standard error closed' "$(cells)" 'ab23456789abcdef||'
tap_is 'closed standard input is an error' "$(lcdctl print 2>&1 <&-)" \
	'lcdctl: cannot read standard input: Bad file descriptor'

clean='21<df>C|<ef>l|'
reads 'UTF-8' "$clean" '21°C\nöl\n' print
reads 'UTF-16 with CR LF' "$clean" '\xff\xfe2\x001\x00\xb0\x00C\x00\r\x00\n\x00\xf6\x00l\x00' \
	print -E UTF-16
reads 'named Latin-1 with CR' "$clean" '21\xb0C\r\xf6l\r' print --encoding latin1
fails 'what is not UTF-8' 0 'not valid UTF-8*--encoding' print "$(printf '°\260 Vi\341')"
tap_is '... is not guessed' "$(cells)" '<df>? Vi?||'

echo raw > $DEVICES/auxdisplay/encoding
echo 1 | tee $DEVICES/auxdisplay/wrap > $DEVICES/auxdisplay/scroll
reads "whatever the display's settings" 'top|0123456789abcd<df>C|' 'top\n0123456789abcd°C\n' print

# The guest's clock counts instructions, so these moments are exact.
lcdctl print --passes 1 --step 1000 "$(printf '0123456789abcdefgh\nstill')" &
sleep 2.5
tap_is 'a marquee rolls' "$(cells)" '23456789abcdefgh|still|'
sleep 14
tap_is '... through its gap' "$(cells)" 'gh   0123456789a|still|'
wait $!
tap_is '... and ends where it began' "$? $(cells)" '0 0123456789abcdef|still|'

lcdctl print -y 0 --passes 1 --step 100 0123456789abcdefgh &
printf '\033[Lx0y1;\033[Lka\0337' > /dev/lcd
sleep 0.9
tap_is 'a marquee rests at its start' "$(cells)" '0123456789abcdef|a|'
sleep 0.25
printf 'b\033[Lx5;' > /dev/lcd
sleep 0.2
printf 'd\0338B' > /dev/lcd
wait $!
tap_is "... and leaves another writer's cursors alone" "$(cells)" '0123456789abcdef|aB   d|'

for command in 'print a' 'print -e a' 'bar 0' 'big 1' 'graph' 'run true' clear; do
	printf '\033[Ld' > /dev/lcd
	# shellcheck disable=SC2086 # these are its words
	echo 1 | lcdctl $command
	tap_is "$command switches the screen on" "$(figure glass display)" 1
done

shows clear '||' clear

lcdctl big 12:34
lcdctl clear
lcdctl print 'Жёлтый дом' && tap_is 'big gives its slots back' "$(cells | tr -cd '{')" '{{{{{{{{'
printf '\fone\ntwo' > /dev/lcd
printf 'Ã\302\205sa\n' | lcdctl print -y 0 2> /dev/null
tap_is 'a title that was encoded twice' "$(cells)" '{0d120e111f111100}?sa|two|'
fails 'a title that was cut' 0 'not valid UTF-8' print "$(printf 'Radio K\303')"
tap_is '... shows the rest' "$(cells)" 'Radio K?||'

shows 'a pop-up' 'Backup failed||' print --for 2 Backup failed
shows '... under a newer one' '|<ff><ff>|' bar --for 0.5 -y 1 -w 4 50
echo under > /dev/lcd
sleep 1
tap_is '... comes back' "$(cells)" 'Backup failed||'
sleep 1
tap_is '... and goes' "$(cells)" 'under||'
shows 'a rolling pop-up ends with its time' 'under||' print --for 2 -m 0123456789abcdefgh
shows 'large digits as a pop-up' '  <ff>|  <ff>|' big --for 0.5 1
sleep 0.5
lcdctl print --for 0.5 'Sure?'
shows 'text under a pop-up is not taken to lack slots' 'Sure?||' print ½
sleep 0.5
printf '\fT=21?' > /dev/lcd
shows '... nor is text behind' 'T=21?||' print --behind --escapes '½\n'
shows '... nor are digits' 'T=21?||' big --behind 8
shows 'the screen behind is hidden' 'T=21?||' print --behind status
shows '... until clear' 'status||' clear
lcdctl show --follow > /tmp/mirror &
for text in a a b; do
	sleep 0.2
	lcdctl print --behind $text
done
sleep 0.2
kill $!
tap_is 'show follows each change' "$(wc -l < /tmp/mirror) $(tail -n 7 /tmp/mirror)" "21 $(lcdctl show)"
shows 'the screen behind is removed' '||' clear --behind

# follow ARGUMENT...: starts print --follow, for sends. Closing descriptor 3 ends its input.
follow()
{
	lcdctl print --follow "$@" < /tmp/lines 2> /tmp/warnings &
	exec 3> /tmp/lines
}

# sends NAME CELLS BYTES [SECONDS]
sends()
{
	printf '%b' "$3" >&3
	sleep "${4:-0.2}"
	tap_is "$1" "$(cells)" "$2"
}

mkfifo /tmp/lines
lcdctl print -y 1 below
follow --row 0 --align right --step 1000
sends 'follow shows a line at once' '             one|below|' 'one\ntw'
sends '... and a line in pieces when it is whole' '            two<df>|below|' 'o°\r\n'
sends '... the newest of several' '             60%|below|' '\r50%\r60%\r'
sends '... a marquee' '23456789abcdefgh|below|' '0123456789abcdefgh\n' 2.5
sends '... which the same line does not restart' '3456789abcdefgh|below|' '0123456789abcdefgh\n' 1
sends '... but another does' 'ABCDEFGHIJKLMNOP|below|' 'ABCDEFGHIJKLMNOPQ\n'
sends '... an empty line' '|below|' '\n'
sends '... a line that was cut inside a character' '              <df>?|below|' '°\xc2\n'
sends '... also where that looks like Latin-1' '             Vi?|below|' 'Vi\xe1\n'
printf '°\302\nabcdefghijklmnopq' >&3
exec 3>&-
sends '... a last line, whose marquee goes on' 'cdefghijklmnopq|below|' '' 2.5 3> /dev/null
wait $!
tap_is '... for one round; it warned once' "$? $(cells) $(cut -d , -f 1 /tmp/warnings)" \
	'0 abcdefghijklmnop|below| lcdctl: a line has bytes that are not valid UTF-8'
follow --column 8 --wrap
sends 'follow wraps' 'abcdefghone two|below   three|' 'one two three\n'
sends '... and blanks the rows that it used' 'abcdefghfour|below|' 'four\n'
exec 3>&-
wait $!
lcdctl clear
follow --scroll --wrap
sends 'a log fills the screen' 'one||' 'one\n'
sends '... and moves up' 'three|three|' 'two\nthree\nthree\n'
sends '... by as many rows as a line takes' 'The quick brown|fox|' 'The quick brown fox\n'
sends '... also for an empty one' 'fox||' '\n'
exec 3>&-
wait $!
lcdctl print below
follow --for 1
sends 'follow, with a pop-up for each line' '50||' '50\n' 0.7
sends '... for its whole time' '55||' '55\n' 0.7
sends '... and no longer' 'below||' '' 0.5
exec 3>&-
wait $!
fails 'follow refuses UTF-16' 1 'cannot read UTF-16LE line by line' print --follow -E UTF-16LE

heart='.....\n.#.#.\n#####\n#####\n.###.\n..#..\n'
# The next writer begins at the top left, and not past the padding.
echo -n '#' > /tmp/dot
for command in 'print Hi' 'print -y 1 Hi' 'print --wrap 0123456789 abcdefghij' 'bar -y 1 50' \
	'print --passes 1 --step 1 0123456789abcdefg' 'big -x 4 1' 'glyph -y 1 0 /tmp/dot'; do
	# shellcheck disable=SC2086 # these are its words
	lcdctl $command
	echo hello > /dev/lcd
	tap_is "echo after $command" "$(cells | cut -d '|' -f 1)" hello
done
lcdctl print -e a
lcdctl glyph 0 /tmp/dot
lcdctl backlight on
echo b > /dev/lcd
tap_is '... but --escapes, and what draws nothing, leave the cursor' "$(cells)" 'ab||'

lcdctl clear
reads 'glyph at a position' '| {000a1f1f0e040000}|' "$heart" glyph 2 -x 1 -y 1
reads 'glyph from a generator' '{0411000000000000}| {000a1f1f0e040000}|' \
	'byte a[] = {\r\n  B00100,\r\n  B10001\r\n};' glyph 1 -x 0
shows 'a glyph in text' 'I {000a1f1f0e040000}||' print -e 'I \2'
echo '..#...' > /tmp/wide
fails 'bad art' 1 '/tmp/wide: line 1 has 6 dots' glyph 2 /tmp/wide

lcdctl print -y 1 -e '\2°'
tap_is 'show in the terminal' "$(COLUMNS=99 lcdctl show | sed -n 's/  *│$//p' | sed -n 6,8p)" \
'│ ▄█▄█▄ █▄█
│ ▀███▀
│   ▀'
tap_is 'show in a narrow one' "$(lcdctl show | wc -l)" 7
lcdctl show --png /tmp/lcd.png
tap_is 'show as a PNG' "$(hexdump -n 24 -e '24/1 "%02x"' /tmp/lcd.png)" \
	89504e470d0a1a0a0000000d49484452000003500000012e
fails 'a PNG that cannot be written' 1 'No space left' show --png /dev/full

lcdctl clear
for dots in 1:10 2:18 3:1c 4:1e; do
	shows "a bar of ${dots%:*} dots" "|<ff>$(bar_of "${dots#*:}")|" \
		bar -y 1 $((5 + ${dots%:*}))/80
done
shows 'a full bar' "|<ff>$(bar_of 1e)<ff><ff><ff>|" bar -y 1 -x 2 -w 3 100%
shows 'a bar from a word' "|<ff>$(bar_of 1e)<ff><ff>|" bar -y 1 -x 2 -w 4 '[50,0%]'
shows 'a label, in one pop-up' 'Vol 50%|<ff><ff><ff><ff>|' bar --for 0.2 -w 8 --label 'Vol 50%' 50
sleep 0.3
shows '... or before the bar' '|Vol <ff><ff><ff><ff><ff><ff>|' bar -y 1 --label Vol 50
shows 'a title bar' '|<ff><ff>A b<ff><ff><ff><ff><ff>|' print -y 1 -w 8 -a center --invert A b
shows 'a bar is not inverted' '|<ff><ff>|' bar -y 1 --invert 2/16
shows 'an empty bar' '||' bar -y 1 0
shows 'a track that has run over' '|<ff><ff>|' bar -y 1 -w 2 201/200
shows 'a stream with no length' '||' bar -y 1 0/0

half='{000000001f1f1f1f}' least='{000000000000001f}'
reads 'a graph' "   <ff>$half| $half<ff><ff><ff>|" '0\n 4 \n8.0\r\n1e3\n12%' graph -w 5 --min 0 --max 16
lcdctl clear
reads '... scales itself to what is left' "$least<ff>||" '99\n-7\n-5\n' graph -w 2 -H 1
printf 'r b\n9 0\nr b\n- -\nnan inf\n0 t=1,5\n' > /tmp/input
tap_is '... leaves gaps, and skips other lines' \
	"$(outcome lcdctl graph -w 3 --field 2 < /tmp/input) $(cells)" \
	"0 lcdctl: skipping lines such as 'nan inf', whose field 2 has no number   <ff>|$least <ff>|"
reads '... reads CSV' "  <ff>| $least<ff>|" 'a,b\n1,4\n2,9\n' graph -w 3 --separator , --field 2
fails '... but needs a number' 1 'no number to draw' graph < /dev/null

F='<ff>' U='{1f1f000000000000}' L='{0000000000001f1f}' B='{1f1f000000001f1f}'
shows 'big digits' "  $F $B$B$F<a5>$F$U$F $F$L$F|  $F $F$L$L<a5>$F$L$F   $F|" big 12:04
lcdctl clear && lcdctl big -- -4.5 && digits=$(cells) && lcdctl clear
shows '... from a word' "$digits" big "temp=−4,5'C"
for command in bar big; do
	lcdctl print old
	tap_is "$command with no value leaves no old one" "$(outcome lcdctl $command unknown) $(cells)" \
		"0 lcdctl: 'unknown' stands for no value, so its place is left blank ||"
done
fails 'too many big digits' 2 'needs 23 columns, and there are 16' big 12:34:56

tap_is 'backlight off' "$(lamp backlight off)" 'off 0'
tap_is '... stays off under text' "$(lamp print a)" 'off 0'
tap_is 'backlight on' "$(lamp backlight on)" 'on 1'
echo 4 > /sys/class/backlight/auxdisplay/bl_power
tap_is '... also after sysfs has put it out' "$(lamp backlight on)" 'on 1'
tap_is 'backlight --idle' "$(lamp backlight --idle 1.5; sleep 2; figure state backlight
	lamp print b; lamp backlight -i 0)" "$(printf 'on 1\n0\non 1\non 1')"
fails '... wants seconds' 2 'must be 0 to 86400 seconds' backlight --idle soon

tap_is 'no permission' "$(outcome as_user lcdctl clear)" \
	'1 lcdctl: cannot open /dev/lcd: Permission denied; join the group video, or use sudo'

bind lcdbus-sim sim_strip
bind lcdbus-lc7981 strip
shows 'with both kinds, print takes the character display' 'a||' print a
shows '... also for a title bar' 'a<ff>||' print -w 2 --invert a
shows '... and so does clear' '||' clear
tap_is '... and backlight' "$(lamp backlight off)" 'off 0'
unbind strip sim_strip

power sim_20x4
bind lcdbus-hd44780 lcd_20x4
fails 'two displays' 2 '/dev/lcd, /dev/lcd1*--device' print a
shows 'a display by its node' '||| z|' print -d lcd_20x4 -y 3 ' z'
shows 'a display by its device' 'a||||' print -d /dev/lcd1 a
shows 'options before the command' '| print|||' -d lcd1 -y 1 -e print '\f\n print'
lcdctl big -d lcd1 -H 4 8
tap_is 'big digits on four rows' "$(cells)" "$F$U$F|$F$L$F|$F $F|$F$L$F|"
mkdir /dev/lcdbus
cp -a /dev/lcd1 /dev/lcdbus/kitchen
shows 'a display under another name' '                   a||||' print -d /dev/lcdbus/kitchen -a right a
rm -r /dev/lcdbus
mv /dev/lcd /dev/.lcd
mv /dev/lcd1 /dev/lcd
shows "... or under another's, as in a container" '                   b||||' print -a right b
mv /dev/lcd /dev/lcd1
mv /dev/.lcd /dev/lcd
printf '\033[LG%d1f;' 0 1 2 3 4 5 6 7 > /dev/lcd1
tap_is 'slots that were only defined are lent' "$(outcome lcdctl print -d lcd1 Привет
	head -n 1 /dev/lcd1 | xargs)" '0
Привет'
printf '\033[Lx0y3;\0\1\2\3\4\5\6\7' > /dev/lcd1
fails 'a drawing that finds no slot' 0 'slots are in use' big -d lcd1 -y 0 8:0.
fails 'no such display' 3 'lcd7 is not a display' print -d lcd7 a
fails 'no backlight' 1 'no backlight*pin_bl' backlight -d lcd1 on
tap_is 'show draws both' "$(lcdctl show)" \
	"$(for device in /dev/lcd /dev/lcd1; do echo $device; lcdctl show -d $device; done)"
tap_is 'list as JSON' "$(lcdctl list --json | sed -n '1,3p; 9,11p; $p')" '[
  {"device": "/dev/lcd", "text": "/dev/lcd", "node": "auxdisplay", "kind": "character", "module": "lcd659", "width": 16, "height": 2, "pins": [
    {"signal": "DB4", "chip": "pinctrl-bcm2711", "line": 6, "active_low": false},
    {"signal": "BL", "chip": "pinctrl-bcm2711", "line": 12, "active_low": false}
  ]},
  {"device": "/dev/lcd1", "text": "/dev/lcd1", "node": "lcd_20x4", "kind": "character", "module": "hd44780", "width": 20, "height": 4, "pins": [
]'
unbind auxdisplay sim_pi lcd_20x4

bind leds-gpio lamp
bind led-backlight dimmer
bind lcdbus-hd44780 lcd_dimmed
tap_is 'a backlight that dims' "$(lamp backlight 50%)" '50 1'
tap_is '... goes out' "$(lamp backlight 0)" 'off 0'
tap_is '... and comes back as it was' "$(lamp backlight on)" '50 1'
unbind lcd_dimmed dimmer lamp sim_20x4

power sim_i2c
bind lcdbus-hd44780 lcd_i2c
shows 'a backpack' 'I2C||' print I2C
echo 1000 > "$sim/fail-transfers"
fails '... that stops answering' 1 'cannot reach the display*wiring' print gone
fails '... is an error at the end of a marquee' 1 'going on*cannot reach' print --passes 1 0123456789abcdefg
follow
printf 'one\n' >&3
sleep 0.2
echo 0 > "$sim/fail-transfers"
sends '... but follow goes on' 'two||' 'two\n' 3
exec 3>&-
wait $!
tap_is '... after one warning' "$? $(grep -c 'going on' /tmp/warnings)" '0 1'
unbind lcd_i2c sim_i2c

tap_plan
