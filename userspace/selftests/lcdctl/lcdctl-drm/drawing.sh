#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The everyday commands, on a graphic panel in DRM mode.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. /tests/lib/board.sh
# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/pixels.sh
. /tests/lib/pixels.sh

echo 'P1 2 2 0 1 1 1' > /tmp/corner.pbm
corner="64 $LIT$DARK 64 $DARK$DARK"

power sim_panel
bind lcdbus-lc7981 panel

tap_is list "$(lcdctl list | head -n 1)" \
	'/dev/fb0: 128x128 graphic display, module rg128128b, node panel, text device /dev/lcd, DRM card /dev/dri/card0'
tap_exit 'list as JSON' 0 '"device": "/dev/fb0", "text": "/dev/lcd", "card": "/dev/dri/card0"' lcdctl list --json
tap_exit '... with the size that is shown' 0 '"width": 128, "height": 128, "columns": 21, "rows": 16' \
	lcdctl list --json
check_drawing
check_parts DRM
check_pop_ups
check_digit_cost
draws image "$corner" image /tmp/corner.pbm
tap_is show \
	"$(COLUMNS=200 lcdctl show | sed '1d; $d; s/\(█\)\{64\}/L/; s/ \{64\}/D/g' | uniq -c | xargs)" \
	'32 │ LD │ 32 │DD │'
draws 'clear, by the name of the card' "128 $DARK$DARK" clear -d /dev/dri/card0
tap_is 'backlight off' "$(lcdctl backlight off; lcdctl image /tmp/corner.pbm; figure state backlight)" 0
tap_is 'backlight on' "$(lcdctl backlight on; figure state backlight)" 1

lcdctl clear
echo 4 > /sys/class/graphics/fb0/blank
sleep 1
tap_is 'a blanked panel' "$(figure state backlight)" 0
draws '... is woken by a picture' "$corner" image /tmp/corner.pbm
tap_is '... with its backlight' "$(figure state backlight)" 1

# The first program that opens a card becomes its master.
exec 3<> /dev/dri/card0
for command in 'image /tmp/corner.pbm' clear; do
	# shellcheck disable=SC2086 # these are its words
	fails "$command, while a program has the card" 1 'a program is using /dev/dri/card0' $command
done
paints '... but text shows' 0 7 1-4 "6 8000 1 $L_AT_0 1 0000" print L
exec 3>&-
draws '... and when it has gone' "64 $DARK$LIT 64 $LIT$LIT" image --invert /tmp/corner.pbm
unbind panel

bind lcdbus-lc7981 panel_turned
draws 'upside down' "64 $DARK$DARK 64 $DARK$LIT" image /tmp/corner.pbm
unbind panel_turned sim_panel

power sim_st7920
bind lcdbus-st7920 st7920_upright
tap_exit 'an ST7920 on SPI, turned on its side' 0 '64x128 graphic*text: 10x16 cells' lcdctl list
paints '... shows text' 0 63 31-32 '1 7f 4 40 59 00' print L
unbind st7920_upright
bind lcdbus-st7920 st7920_270
paints '... and on its other side, without DRM' 0 63 1-2 '59 00 4 02 1 fe' print L
unbind st7920_270 sim_st7920

power sim_long
bind lcdbus-lc7981 tallest
paints 'the last row of the tallest display' 0 0 1-2 '1 7f' print --row 255 L
unbind tallest sim_long

power sim_ks0108
bind lcdbus-ks0108 ks0108
check_parts 'a KS0108 at 16 bits, without DRM'
unbind ks0108 sim_ks0108

tap_plan
