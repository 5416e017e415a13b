#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The wiring pages' tables agree with the overlays and with the Pi's header, and
# their pictures with the tables.

# shellcheck source=userspace/selftests/install/lib/board.sh
. "$ROOT/userspace/selftests/install/lib/board.sh"

PAGES=$ROOT/Documentation/wiring
# The header pin of each GPIO, and the supply on the other pins.
HEADER=(27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13)
SUPPLY='^((1|17) +3\.3 V|(2|4) +5 V|(6|9|14|20|25|30|34|39) +Ground)'

# table PAGE: the rows of its first table.
table()
{
	awk '/^=+ +=/ { rules++; next } rules == 2' "$PAGES/$1.rst"
}

# table_signals PAGE: "SIGNAL GPIO HEADER-PIN" lines.
table_signals()
{
	table "$1" | awk '/^[0-9]+ +[^ ]+ +[0-9]+ +[0-9]+(  |$)/ { print $2, $3, $4 }' | sort
}

# overlay_signals OVERLAY [PARAMETER]...: the same, from the merged tree.
overlay_signals()
{
	local signal gpio

	wired_pins "$@" | while read -r signal gpio; do
		echo "$signal $gpio ${HEADER[gpio]}"
	done | sort
}

while read -r page overlay module; do
	tap_is "$page.rst has the pins of ${module:-$overlay}" "$(table_signals "$page")" \
		"$(overlay_signals "$overlay" ${module:+"module=$module"})"
done <<-EOT
	hd44780 hd44780 hd44780
	hd44780 hd44780 lcd659
	hd44780 hd44780 jhd609
	hd44780 hd44780 dmc16128
	sc1602b hd44780 sc1602b
	rg128128b lc7981 rg128128b
	st7920 st7920
	ks0108 ks0108
EOT

read -r sda scl < <(fdtget "$BOARD" "$(fdtget "$BOARD" /__symbols__ i2c1_gpio2)" brcm,pins)
tap_is 'i2c-backpack.rst has the pins of the I2C bus' "$(table_signals i2c-backpack)" \
	"SCL $scl ${HEADER[scl]}"$'\n'"SDA $sda ${HEADER[sda]}"

read -r ce0 _ mosi sclk < <(fdtget "$BOARD" "$(fdtget "$BOARD" /__symbols__ spi0_gpio7)" brcm,pins |
			    cut -d ' ' -f 2-)
for page in st7920-spi 3d-printer; do
	tap_is "$page.rst has the pins of the SPI bus" "$(table_signals $page)" \
		"$(printf '%s\n' "E $sclk ${HEADER[sclk]}" "R/W $mosi ${HEADER[mosi]}" \
			  "RS $ce0 ${HEADER[ce0]}" | sort)"
done

for file in "$PAGES"/*.rst; do
	page=$(basename "$file" .rst)
	# From the column of the header pin on, in rows that have one and no GPIO.
	supplies=$(table "$page" | sed -En 's/^.{17} {6}([0-9])/\1/p')
	tap_is "$page.rst takes each supply from a pin that has it" \
		"$(grep -vE "$SUPPLY" <<< "${supplies:-none}")" ''
	tap_ok "$page.svg shows the table; scripts/draw-wiring makes it anew" \
		cmp "$PAGES/$page.svg" <("$ROOT/scripts/draw-wiring" "$file")
done

tap_plan
