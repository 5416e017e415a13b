#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The everyday commands, on graphic panels.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. lib/board.sh
# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/pixels.sh
. lib/pixels.sh

# The rows of "lcdctl show", in the form that dots gives.
drawn_dots()
{
	lcdctl show | sed -n 's/^│ \(.*\) │$/\1/p' |
		sed 'h; s/▀\|█/1/g; s/▄\| /0/g; p; g; s/▄\|█/1/g; s/▀\| /0/g' |
		awk '{
			for (x = 1; x < length; x += 4)
				printf "%x", substr($0, x, 1) * 8 + substr($0, x + 1, 1) * 4 + \
					     substr($0, x + 2, 1) * 2 + substr($0, x + 3, 1)
			print ""
		}'
}

# writes TTY: the first bytes of the panel's top eight rows, after text there.
writes()
{
	printf '\033[H\033[2JL┼é' > "/dev/$1"
	sleep 1
	dots 128 | head -n 8 | cut -c 1-4 | xargs
}

# Lets the console's own timer blank it, after the shortest time there is.
blank_console()
{
	echo 0 > $DEVICES/panel/repair_interval_ms
	printf '\033[?25l\033[9;1]' > /dev/tty1
	# The kernel lets a long timer fire up to an eighth late.
	sleep 68
}

# run_unit KEY: runs that line of the systemd unit, in its environment.
run_unit()
{
	env "$(sed -n 's/^Environment="\(.*\)"/\1/p' /console.service)" \
		sh -c "$(sed -n "s|^$1=-\?@PREFIX@|/usr/local|p" /console.service)"
}

power sim_panel
bind lcdbus-lc7981 panel

text=/dev/$(ls $DEVICES/panel/misc)

# A field report: programs assume fb0 or fb1.
tap_is 'the panel is found as fb8' "$(lcdctl list)" \
	'/dev/fb8: 128x128 graphic display, module rg128128b, node panel, text device '"$text"'
  sim_panel: DB0=0 DB1=1 DB2=2 DB3=3 DB4=4 DB5=5 DB6=6 DB7=7 RS=8 E=10 /RES=14 BL=12
  text: 21x16 cells of 6x8 pixels'
fails 'another framebuffer is not taken for it' 3 '/dev/fb0 is not a display' clear -d /dev/fb0
paints 'escapes, by the name of the text device' 0 7 1-4 '6 7c00 1 0400 1 fc00' \
	print -d "$text" -e '\e[7mL'

check_drawing
check_parts '32 bits'
check_pop_ups
check_digit_cost
lcdctl show --follow > /tmp/mirror &
sleep 0.3
lcdctl print b
sleep 0.3
kill $!
wait
tap_is 'show follows a change' "$(wc -l < /tmp/mirror)" $((2 * $(lcdctl show | wc -l)))

corner="64 $LIT$DARK 64 $DARK$DARK"
draws 'a PBM, enlarged' "$corner" image /pictures/corner.pbm
draws 'what is transparent' "128 $LIT$LIT" image --background white /pictures/clear.png
draws 'a PNG, reduced' "$corner" image - < /pictures/corner.png
draws clear "128 $DARK$DARK" clear
draws 'a JPEG' "$corner" image /pictures/corner.jpg
echo 'P4 20000 20000 ' > /tmp/huge.pbm
fails 'a huge picture' 1 'over the limit of 16384' image /tmp/huge.pbm
tap_is '... leaves the old one' "$(bands)" "$corner"

draws 'a picture, inverted' "64 $DARK$LIT 64 $LIT$LIT" image --invert /pictures/corner.pbm
echo 'not a picture' > /tmp/other
fails 'another format' 1 'convert /tmp/other png:- | lcdctl image -' image /tmp/other

# A GIF of 2x1 transparent pixels, on which each frame draws one.
gif='GIF89a\x02\0\x01\0\x80\0\0\0\0\0\xff\xff\xff' black='\x44' white='\x4c'
# frame COLUMN COLOUR: it is shown for a second.
frame()
{
	printf '%b' "!\xf9\x04\x08\x64\0\0\0,\x0$1\0\0\0\x01\0\x01\0\0\x02\x02$2\x01\0"
}
{ printf '%b' "$gif"; frame 0 "$black"; } > /tmp/icon.gif
{ printf '%b' "$gif!\xff\x0bNETSCAPE2.0\x03\x01\0\0\0"; frame 0 "$white"; frame 1 "$white"; } \
	> /tmp/blink.gif
left="32 $DARK$DARK 64 $LIT$DARK 32 $DARK$DARK" right="32 $DARK$DARK 64 $DARK$LIT 32 $DARK$DARK"

fails 'a black icon gets a hint' 0 'all dark; try --invert' image /tmp/icon.gif
draws '... that works' "$left" image --invert /tmp/icon.gif
lcdctl image /tmp/blink.gif &
sleep 0.5
for frame in "$left" "$right" "$left"; do
	tap_is 'an animation plays on' "$(bands)" "$frame"
	sleep 1
done
kill $!
wait
draws '... or as often as it is told' "$right" image --passes 1 /tmp/blink.gif

lcdctl image /pictures/grey.png
tap_is 'a wide picture has borders' "$(dots 128 | sed '33,96d' | uniq)" $DARK$DARK
lit=$(dots 128 | sed 's/[1248]/x/g; s/[3569ac]/xx/g; s/[7bde]/xxx/g; s/f/xxxx/g' | tr -cd x | wc -c)
tap_is 'a quarter grey lights a quarter of the dots' $(((lit * 100 + 4096) / 8192)) 25

lcdctl backlight off
tap_is 'backlight off' "$(lcdctl clear; lcdctl backlight) $(figure state backlight)" 'off 0'
tap_is 'backlight on' "$(lcdctl backlight on; figure state backlight)" 1

echo 1 > /sys/class/graphics/fb8/blank
draws 'a picture wakes a blanked panel' "$corner" image /pictures/corner.pbm
lcdctl backlight off
lcdctl image /pictures/corner.pbm
tap_is '... but not a backlight that was switched off' "$(figure state backlight)" 0
echo 1 > /sys/class/graphics/fb8/blank
lcdctl image /pictures/corner.pbm
tap_is '... also if that was before the blanking' "$(figure state backlight)" 0

# lit_after SECONDS ARGUMENT...
lit_after()
{
	local seconds=$1

	shift
	lcdctl "$@" && sleep "$seconds" && figure state backlight
}

lcdctl backlight --idle 2
tap_is 'idle: dark after its time' "$(lit_after 3 backlight on)" 0
tap_is '... and the same picture is no change' "$(lit_after 0 image /pictures/corner.pbm)" 0
tap_is '... but "on" lights it for that time' "$(lit_after 1 backlight on)" 1
sleep 2
tap_is '... and so does another picture' "$(lit_after 1 clear)" 1
sleep 2
lcdctl backlight off
tap_is '... unless it was switched off while idle' "$(lit_after 0 image /pictures/corner.pbm)" 0
lcdctl backlight --idle 0 on

echo 1 > /sys/class/graphics/fb8/blank
small='8108 8110 8118 87e4 813c 8120 f11c 0100'
tap_is 'console on' "$(lcdctl console --vt 2)" 'tty2 is on /dev/fb8, with 25x16 characters'
tap_is '... shows its text in the small font' "$(writes tty2)" "$small"
draws '... gives way to a picture' "$corner" image /pictures/corner.pbm
tap_is '... and stays away' "$(writes tty2 > /dev/null; bands)" "$corner"
lcdctl print --behind status
tap_is '... until it is asked back' "$(lcdctl console --vt 2 > /dev/null; writes tty2)" "$small"
tap_is '... can be run twice' "$(lcdctl console --vt 2 on > /dev/null; stty -F /dev/tty2 size)" '16 25'
tap_is 'console off' "$(lcdctl console --vt 2 off)" 'tty2 has left /dev/fb8'
tap_is '... gives back the monitor and the font' "$(stty -F /dev/tty2 size)" \
	"$(stty -F /dev/tty3 size)"
tap_is '... and leaves a blank screen' "$(writes tty2 > /dev/null; bands)" "128 $DARK$DARK"
tap_is '... can be run twice' "$(lcdctl console --vt 2 off)" 'tty2 is not on /dev/fb8'
tap_exit 'console with the font of print' 0 'with 21x16' lcdctl console --vt 2 --wide
text='Жук ▂▇♪▶ ｱ┼─'
printf '\033[H\033[2J%s' "$text" > /dev/tty2
console_dots=$(sleep 1; dots 128)
lcdctl console --vt 2 off > /dev/null
tap_is '... has the same dots' "$console_dots" "$(lcdctl print "$text"; dots 128)"
tap_exit 'console with the font that it has' 0 'with 16x' lcdctl console --vt 2 --keep-font
setfont -C /dev/tty2 /small.psf
tap_is '... into which the PSF file loads' "$(writes tty2)" "$small"
lcdctl console --vt 2 off > /dev/null

ln -s fb8 /dev/lcdbus-fb
tap_is "the unit's start" "$(run_unit ExecStart)" 'tty1 is on /dev/fb8, with 25x16 characters'
tap_is "the unit's stop" "$(run_unit ExecStop)" 'tty1 has left /dev/fb8'
unbind panel

bind lcdbus-lc7981 panel_mono
draws 'a picture at 1 bit a pixel' "$corner" image /pictures/corner.pbm
check_parts '1 bit'
unbind panel_mono
bind lcdbus-lc7981 panel_turned
draws '... and at 16, upside down' "64 $DARK$DARK 64 $DARK$LIT" image /pictures/corner.pbm
lcdctl clear
paints '... and text' 120 127 31-32 '1 00 1 1f 6 01' print L
unbind panel_turned

# As on a headless Pi, where the kernel puts the console on the panel by itself.
for monitor in "$DRIVERS"/simple-framebuffer/*monitor*; do
	unbind "${monitor##*/}"
done
bind lcdbus-lc7981 panel
tap_is 'the only framebuffer' "$(lcdctl console)" 'tty1 is on /dev/fb0, with 25x16 characters'
tap_is '... shows the console' "$(writes tty1)" "$small"
lcdctl console off > /dev/null
tap_is '... is taken back, and left blank' "$(writes tty1 > /dev/null; bands)" "128 $DARK$DARK"
lcdctl console > /dev/null
tap_is '... and given again' "$(writes tty1)" "$small"

blank_console
tap_is 'the console blanks the panel' "$(bands) $(figure state backlight)" "128 $DARK$DARK 0"
lcdctl console > /dev/null
tap_is '... and "console" wakes it' "$(writes tty1) $(figure state backlight)" "$small 1"
blank_console
lcdctl console off > /dev/null
draws '... as does a picture after "console off"' "$corner" image /pictures/corner.pbm
tap_is '... with its backlight' "$(figure state backlight)" 1
unbind panel sim_panel

# check_console CONTROLLER SIM HEIGHT
check_console()
{
	power "$2"
	bind "lcdbus-$1" "$1"
	tap_is "$1: console" "$(lcdctl console) $(writes tty1)" \
		"tty1 is on /dev/fb0, with 25x$(($3 / 8)) characters $small"
	tap_is "$1: console off" "$(lcdctl console off) $(bands)" \
		"tty1 has left /dev/fb0 $3 $DARK$DARK"
	unbind "$1" "$2"
}

check_console st7920 sim_st7920 32
check_console ks0108 sim_high 64

power sim_strip
bind lcdbus-lc7981 strip
lcdctl console off > /dev/null
# Any bytes are colours, which the driver has to dither.
head -c 1024 /pictures/corner.jpg > /dev/fb0
echo 1 > $DEVICES/strip/invert
sleep 1
tap_is 'show agrees with the glass' "$(drawn_dots)" "$(dots 32)"
tap_ok '... which is not plain' test "$(dots 32 | sort -u | wc -l)" -gt 4
lcdctl show --png /tmp/strip.png
tap_is 'show as a PNG' "$(hexdump -s 12 -n 12 -e '12/1 "%02x"' /tmp/strip.png)" \
	4948445200000137000000d7
unbind strip sim_strip

tap_plan
