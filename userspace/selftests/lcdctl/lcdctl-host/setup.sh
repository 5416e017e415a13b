#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# lcdctl setup, on files of the test's own.

# shellcheck source=userspace/selftests/lcdctl/lcdctl-host/lib/build.bash
. "$(dirname "$0")/lib/build.bash"

config=$scratch/config.txt
ours=dtoverlay=lcdbus-hd44780

setup()
{
	lcdctl setup --config "$config" "$@"
}

holds()
{
	diff <(printf '%b' "$1") "$config"
}

# edits BEFORE AFTER ARGUMENT...: with a backup, and a second run changes nothing.
edits()
{
	printf '%b' "$1" > "$config"
	setup "${@:3}" && holds "$2" && cmp <(printf '%b' "$1") "$config.bak" &&
		setup "${@:3}" | grep 'nothing to change' && holds "$2" &&
		cmp <(printf '%b' "$1") "$config.bak"
}

# refuses BEFORE MESSAGE ARGUMENT...
refuses()
{
	printf '%b' "$1" > "$config"
	fails 1 "$2" setup --config "$config" "${@:3}" && holds "$1"
}

# A field report: the firmware drops what lies beyond 98 characters.
long_lines_are_split()
{
	local wanted=(pin_d{0=0,1=1,2=2,3=3,4=4,5=5,6=6,7=7} pin_{rs=10,rw=11,en=12,en2=13,bl=14}
		display_{width=40,height=4} repair_ms=86400000 timing_scale=100 encoding=raw wrap)
	local IFS=,

	echo "$ours,${wanted[*]}" > "$config"
	setup hd44780 && cat "$config" && ! grep '.\{98\}' "$config" &&
		[ "$(sed 's/^dtparam=//' "$config" | paste -sd ,)" = \
		  "$ours,module=hd44780,${wanted[*]}" ]
}

dry_run_shows_the_change()
{
	printf 'a=1\n%s,pin_rs=5\n' $ours > "$config"
	diff <(setup --dry-run lcd659 pin_rs=7) - <<- END && holds "a=1\n$ours,pin_rs=5\n"
		$config:
		-$ours,pin_rs=5
		+$ours,module=lcd659,pin_rs=7
	END
}

replaces_the_target_of_a_link()
{
	local real=$scratch/real/config.txt

	mkdir "${real%/*}" && echo a=1 > "$real" && chmod 640 "$real" &&
		ln "$real" "$scratch/old" && ln -s "$real" "$scratch/link" &&
		lcdctl setup --config "$scratch/link" lcd659 && [ -L "$scratch/link" ] &&
		grep lcd659 "$real" && [ "$(< "$scratch/old")" = a=1 ] &&
		[ "$(stat -c %a "$real")" = 640 ] &&
		[ "$(echo "${real%/*}"/*)" = "$real $real.bak" ]
}

# The limit lets the backup be written, but not the new file.
a_failed_write_loses_nothing()
{
	printf '#%1022s\n' '' | tee "$scratch/before" > "$config"
	(trap '' XFSZ; ulimit -f 1; fails 1 'it is as it was' setup -c "$config" lcd659) |
		grep 'config.txt: File too large' &&
		cmp "$config" "$scratch/before" && ! compgen -G "$config.??????"
}

runs_at_once_lose_nothing()
{
	local parameters=(wrap scroll rom=a02 at_exit=off pin_bl=12 bl_low repair_ms=0 pin_rs=5) each

	: > "$config"
	for each in "${parameters[@]}"; do
		setup hd44780 "$each" &
	done | grep -c Saved | grep -x ${#parameters[@]} || return
	for each in "${parameters[@]}"; do
		grep -w "$each" "$config" || return
	done
}

# judges CONFIG.TXT INCLUDED STATUS MESSAGE ARGUMENT...: for "setup --config INCLUDED".
judges()
{
	mkdir -p "$scratch/more"
	printf '%b\n' "$1" > "$config"
	printf '%b\n' "$2" > "$scratch/more/lcd.txt"
	(cd "$scratch/more" && fails "$3" "$4" setup -c lcd.txt "${@:5}")
}

# warns BEFORE WARNING ARGUMENT...: it makes the change, with that warning or ('') none.
warns()
{
	printf '%b' "$1" > "$config"
	setup "${@:3}" 2> "$scratch/warnings" | grep Saved || return
	cat "$scratch/warnings"
	if [ "$2" ]; then
		grep -qF -- "$2" "$scratch/warnings"
	else
		[ ! -s "$scratch/warnings" ]
	fi
}

# keeps_whole LINES MODULE: one more parameter changes nothing else on LINES.
keeps_whole()
{
	printf '%b\n' "$1" > "$config"
	setup "$2" exec_ns=90000 && cat "$config" &&
		[ "$(sed 's/^dtparam=//' "$config" | paste -sd ,)" = "${1//\\ndtparam=/,},exec_ns=90000" ]
}

build lcdctl

tap_ok 'adds to an empty file' edits '' "$ours,module=lcd659\n" LCD659
tap_ok 'adds after a last line with no end' edits 'a=1' "a=1\n$ours,module=lcd659\n" lcd659
tap_ok 'keeps CR LF, a mark and Latin-1' edits '\xef\xbb\xbf# \xe9\r\n' \
	"\xef\xbb\xbf# \xe9\r\n$ours,module=lcd659\r\n" lcd659
tap_ok 'keeps mixed line ends' edits "$ours\na=1\r\n$ours\n" "a=1\r\n$ours,module=lcd659\n" lcd659
tap_ok 'leaves a filtered section' edits '[pi4]\na=1\n' \
	"[pi4]\na=1\n[all]\n$ours,module=lcd659\n" lcd659
tap_ok 'adds under a filter' edits "[pi5]\n$ours\n" \
	"[pi5]\n$ours\n[all]\n[pi4]\n$ours,module=lcd659\n[all]\n" --section pi4 lcd659
tap_ok 'changes in place' edits "[pi4]\n$ours,pin_rs=5,pin_bl=7\n# b\ndtparam=wrap\n[all]\n" \
	"[pi4]\n$ours,module=hd44780,pin_rs=12,wrap\n# b\n[all]\n" hd44780 pin_rs=12,pin_bl=
tap_ok 'ignores comments and [none]' edits "#$ours\n[none]\n$ours\n[all]\n" \
	"#$ours\n[none]\n$ours\n[all]\n$ours,module=lcd659\n" lcd659
tap_ok 'converts the stock overlay' edits 'dtoverlay=hd44780-i2c-lcd,addr=0x3f # mine\n' \
	"# mine\n$ours-i2c,module=hd44780,addr=0x3f\n" hd44780
tap_ok 'moves to a backpack' edits "$ours,pin_rs=12,rom=a02\n" \
	"$ours-i2c,module=hd44780,rom=a02,addr=0x27\n" hd44780 addr=0x27
tap_ok 'moves from a backpack' edits "$ours-i2c,addr=0x3f\n" "$ours,module=lcd659\n" lcd659 addr=
tap_ok 'drops the size of the old module' edits "$ours,display_width=20\n" \
	"$ours,module=jhd609\n" jhd609
tap_ok '... and of the old panel' edits \
	'dtoverlay=lcdbus-lc7981,module=lc7981,width=240,height=64,row_bytes=30,duty=64,invert\n' \
	'dtoverlay=lcdbus-lc7981,module=rg128128b,invert\n' rg128128b
tap_ok 'merges a repeated overlay' edits "$ours\na=1\n$ours,wrap\n" \
	"a=1\n$ours,module=lcd659,wrap\n" lcd659
tap_ok 'adds the graphic panel beside' edits "$ours\n" \
	"$ours\ndtoverlay=lcdbus-lc7981,module=rg128128b\n" rg128128b
tap_ok 'adds a second backpack' edits "$ours-i2c\n" \
	"$ours-i2c\n$ours-i2c,module=lcd659,addr=0x26,node=b\n" lcd659 addr=0x26 node=b
tap_ok "removes, but not the board's or the next overlay's parameters" edits \
	"$ours\ndtparam=pin_rs=5,audio=on\ndtoverlay=other\ndtparam=pin_rs=6\n" \
	'dtparam=audio=on\ndtoverlay=other\ndtparam=pin_rs=6\n' --remove hd44780
tap_ok 'stays off the backpack when a parameter of one is taken out' edits \
	"$ours,pin_rs=5\n" "$ours,module=lcd659,pin_rs=5\n" lcd659 i2c-path=
echo '[pi4]' > "$scratch/filter.txt"
tap_ok "leaves an included file's section" edits 'include filter.txt\n' \
	"include filter.txt\n[all]\n$ours,module=lcd659\n" lcd659
tap_exit 'warns of the busy flag' 0 DESTROYS setup lcd659 pin_rw=7 busy_flag
tap_ok 'writes short lines' long_lines_are_split
tap_ok 'shows the change' dry_run_shows_the_change
tap_ok 'replaces the file as a whole' replaces_the_target_of_a_link
tap_ok 'survives a failed write' a_failed_write_loses_nothing
tap_ok 'waits for another run' runs_at_once_lose_nothing

tap_ok 'a pin twice' refuses '' 'pin_rs and pin_en are both GPIO 5;' lcd659 pin_rs=5 pin_en=5
tap_ok 'a default pin' refuses '' 'both GPIO 6, one by default' lcd659 pin_rs=6
tap_ok 'a header number' refuses '' 'pin_rs=38 is impossible' lcd659 pin_rs=38
tap_ok 'a ninth pin of a backpack' refuses '' 'its backpack, from 0 to 7' lcd659 addr=0x27 pin_rs=8
tap_ok 'a leading zero' refuses '' octal lcd659 pin_rs=012
tap_ok "another display's pin" refuses "a=1\n$ours\n" 'line 2 has GPIO 21' rg128128b pin_cs=21
tap_ok "SPI's pin" refuses 'dtparam=spi=on\n' 'spi, switched on in line 1' lcd659 pin_bl=8
tap_ok "another's address" refuses "$ours-i2c\n" 'has addr=0x27' lcd659 addr=39 node=b
tap_ok 'a misspelt parameter' refuses '' 'the nearest is pin_en' lcd659 pin_ne=4
tap_ok 'a line break in a value' refuses '' 'node must be' lcd659 node=$'a\nb=1'
tap_ok 'a size that the module lacks' refuses '' 'lcd659 is 16x2' lcd659 display_width=20
tap_ok 'a 40x4 with one E' refuses '' pin_en2 hd44780 display_width=40 display_height=4
tap_ok 'a path for a node' refuses '' 'not a path' lcd659 node=soc/lcd
tap_ok 'an odd split' refuses '' 'even width' hd44780 display_width=15 display_height=1 split
tap_ok 'rows that overlap' refuses '' 'from 16 to 48' hd44780 display_height=4 buffer_width=8
tap_ok 'odd rows' refuses '' 'must be even' rg128128b row_bytes=21
tap_ok 'too little RAM for the shorter rows' refuses '' ram_bytes=2560 rg128128b ram_bytes=2048
tap_ok 'short rows' refuses '' '16 or more' rg128128b row_bytes=8
tap_ok 'too little RAM' refuses '' ram_bytes=4800 lc7981 width=240 height=160
tap_ok 'two sections' refuses "[pi4]\n$ours\n[pi5]\n$ours\n" --section lcd659
tap_ok 'a section that [all] covers' refuses "$ours\n" 'already sets up' -s pi4 lcd659
tap_ok 'UTF-16' refuses '\xff\xfea\x00\n\x00' UTF-16 lcd659
tap_ok 'quotes' refuses 'dtoverlay="lcdbus-hd44780,wrap"\n' 'line 1 has the overlay in quotes' lcd659
tap_ok 'CR alone' refuses 'a=1\rb=2\r' 'CR alone' lcd659
tap_ok 'the stub in /boot' refuses 'DO NOT EDIT THIS FILE\n' stub lcd659
printf 'include config.txt\n%s\n' $ours > "$scratch/extra.txt"
tap_ok 'an included display' refuses 'include extra.txt\n' "--config $scratch/extra.txt" lcd659
tap_ok "an included display's pin" refuses 'include extra.txt\n' 'GPIO 21' rg128128b pin_cs=21
tap_ok 'an unknown module' fails 2 "no module 'lcd1602'" setup -c "$config" lcd1602
tap_ok 'a missing file' fails 1 'No such file' setup -c "$scratch/none" lcd659

# Only what was asked changes.
tap_ok 'keeps the module' edits "$ours,module=jhd609\n" "$ours,module=jhd609,pin_bl=12\n" \
	hd44780 pin_bl=12
tap_ok '... unless it is taken out' edits "$ours,module=ws0010\n" "$ours,module=hd44780\n" \
	hd44780 module=
tap_ok '... or has another size' edits "$ours,module=jhd609\n" \
	"$ours,module=hd44780,display_width=24,display_height=4,pin_en2=5\n" \
	hd44780 display_height=4 pin_en2=5
tap_ok 'keeps an address that a new chip can have' edits "$ours-i2c,addr=0x21\n" \
	"$ours-i2c,module=hd44780,addr=0x21,chip=mcp23008\n" hd44780 chip=mcp23008
tap_ok '... but not what it cannot have' edits "$ours-i2c,addr=0x27,bl_low,wrap\n" \
	"$ours-i2c,module=hd44780,wrap,chip=aip31068\n" hd44780 chip=aip31068
tap_ok "knows a chip's usual address" refuses "$ours-i2c,chip=mcp23008\n" 'has addr=0x20' \
	hd44780 addr=0x20 node=b
tap_ok 'removes by address' edits "$ours-i2c\n$ours-i2c,addr=0x3f,node=b\n" "$ours-i2c\n" \
	-r hd44780 addr=0x3f node=b
tap_ok '... without the node' warns "$ours-i2c,addr=0x3f,node=b\n$ours-i2c\n" '' \
	-r hd44780 addr=0x3f
tap_ok '... and only that display' holds "$ours-i2c\n"
tap_ok 'removes at the default address' edits "$ours-i2c\n" '' -r hd44780 addr=0x27
for other in addr=0x3f module=jhd609 20x4 pin_en=1 i2c-path=i2c0; do
	tap_ok "does not remove for $other" refuses "$ours-i2c,module=lcd659,addr=0x27\n" \
		'not the one that you describe' -r hd44780 $other
done
tap_ok 'does not remove a wired display for a backpack' refuses "$ours\n" 'not the one' \
	-r hd44780-i2c
tap_ok 'does not remove the display for one parameter' refuses "$ours,pin_bl=12\n" \
	'for only pin_bl' -r hd44780 pin_bl=
tap_ok 'takes out a misspelt parameter' warns "$ours,pin_lb=12\n" '' hd44780 pin_lb=

# One display replaces another, and keeps only what suits it.
while IFS='|' read -r before words after; do
	# shellcheck disable=SC2086 # to be split
	tap_ok "$words after $before" edits "dtoverlay=lcdbus-$before\n" \
		"dtoverlay=lcdbus-$after\n" $words
done <<- 'END'
	lc7981,module=lc7981,width=240,height=64,pin_rs=6,exec_ns=9000,invert|st7920|st7920,invert
	ks0108,cs_low,rotate=180|rg128128b|lc7981,module=rg128128b,rotate=180
	st7920,pin_rs=6,exec_ns=72000|st7920 spi|st7920-spi,exec_ns=72000
	st7920-spi,spi_cs=1|st7920 invert|st7920-spi,spi_cs=1,invert
	st7920-spi,spi_cs=1|st7920 gpio|st7920
	st7920,pin_bl=12,pin_rst=6,pin_rw=7,busy_flag|st7920 spi|st7920-spi,pin_bl=12,pin_rst=6
	st7920-spi,pin_bl=12,bl_low|ks0108|ks0108,pin_bl=12,bl_low
	hd44780,pin_bl=12,bl_low|hd44780 i2c|hd44780-i2c,module=hd44780
	hd44780-i2c,busy_flag|hd44780 gpio|hd44780,module=hd44780
	hd44780-i2c,addr=0x27,pin_rs=3,pin_bl=0|mcp23017|hd44780-i2c,module=hd44780,chip=mcp23017
	hd44780-i2c,addr=0x27,bl_low|pcf8574|hd44780-i2c,module=hd44780,addr=0x27,bl_low,chip=pcf8574
	hd44780-i2c,chip=st7032,addr=0x3e|hd44780 chip=|hd44780-i2c,module=hd44780
	st7920-spi|256x32|st7920-spi,width=256,height=32
	hd44780-i2c,chip=st7032,contrast=9|mcp23017|hd44780-i2c,module=hd44780,chip=mcp23017
	hd44780-i2c,chip=aip31068,bl_chip=pca9633,bl_addr=0x60|hd44780 bl_chip=sn3193|hd44780-i2c,module=hd44780,chip=aip31068,bl_chip=sn3193
	hd44780-i2c,chip=aip31068,bl_chip=pca9633,bl_addr=0x60|hd44780 bl_chip=pca9633|hd44780-i2c,module=hd44780,chip=aip31068,bl_chip=pca9633,bl_addr=0x60
END
serial=dtoverlay=lcdbus-st7920-spi
tap_ok 'does not remove another controller' refuses "$serial\n" 'not the one' -r ks0108
tap_ok 'removes a display on SPI' edits "$serial\n" '' -r st7920
tap_ok "a display's select on SPI" refuses "$serial\n" 'has this spi_cs' st7920 spi node=b
tap_ok '... but the other is free' warns "$serial\n" '' st7920 spi_cs=1 node=b
tap_ok "a display's SPI bus" refuses "$serial\n" 'line 1 has GPIO 10' lcd659 pin_rs=10
tap_ok "a character display's pins" refuses "$ours\n" 'line 1 has GPIO 20' ks0108

# Lines as version 1.0 wrote them.
while read -r module lines; do
	tap_ok "keeps $lines" keeps_whole "dtoverlay=lcdbus-$lines" "$module"
done <<- 'END'
	hd44780 hd44780,module=dmc16128,split,pin_rw=7,busy_flag=yes,read_back=off,bl_low
	hd44780 hd44780,module=ws0010,display_width=20,display_height=4,buffer_width=32
	hd44780 hd44780,module=hd44780,display_width=40,display_height=4,pin_en2=0x10\ndtparam=encoding=raw
	lcd659 hd44780-i2c,module=lcd659,addr=39,i2c-path=/soc/i2c@7e205000,rom=a02
	hd44780 hd44780-i2c,module=hd44780,addr=27
	hd44780 hd44780-i2c,module=hd44780,addr=0x77,repair_ms=0,clear_ns=5000000
	lc7981 lc7981,module=rg128128b,row_bytes=32,duty=160,rotate=180,bl_pwm=0
	lc7981 lc7981,module=lc7981,width=240,height=64,bpp=1,invert,threshold=128
END
tap_ok 'reads spaces after commas' edits 'dtoverlay = hd44780-lcd, pin_rs = 7\n' \
	"$ours,module=hd44780,pin_rs=7,wrap\n" hd44780 wrap
tap_ok "leaves the user's own overlay" warns 'dtoverlay=hd44780-v1.2\n' '' lcd659

# What people type, and the line that it gives.
while IFS='|' read -r words line; do
	# shellcheck disable=SC2086 # to be split
	tap_ok "understands $words" edits '' "dtoverlay=lcdbus-$line\n" $words
done <<- 'END'
	hd44780 20x4|hd44780,module=hd44780,display_width=20,display_height=4
	20×4|hd44780,module=hd44780,display_width=20,display_height=4
	2x16|hd44780,module=hd44780,display_width=16,display_height=2
	lc7981 240X64|lc7981,module=lc7981,width=240,height=64
	lcd659 16x2|hd44780,module=lcd659,display_width=16,display_height=2
	hd44780-i2c|hd44780-i2c,module=hd44780
	lcd659 I2C|hd44780-i2c,module=lcd659
	hd44780 0x3f|hd44780-i2c,module=hd44780,addr=0x3f
	hd44780 addr=63|hd44780-i2c,module=hd44780,addr=0x3f
	hd44780 addr=78|hd44780-i2c,module=hd44780,addr=0x4e
	hd44780 pin_rs=GPIO7 pin_en=bcm8|hd44780,module=hd44780,pin_rs=7,pin_en=8
	dtoverlay=hd44780-lcd,module=jhd609,wrap|hd44780,module=jhd609,wrap
	hd44780 chip=MCP23008|hd44780-i2c,module=hd44780,chip=mcp23008
	hd44780-i2c 40x4 pin_en2=1|hd44780-i2c,module=hd44780,display_width=40,display_height=4,pin_en2=1
	hd44780 aip31068|hd44780-i2c,module=hd44780,chip=aip31068
	lcd659 rom=european|hd44780,module=lcd659,rom=european
	rg128128b drm|lc7981,module=rg128128b,drm
	st7920|st7920
	ST7920 192x32 bl_idle_ms=30000|st7920,width=192,height=32,bl_idle_ms=30000
	st7920 spi|st7920-spi
	st7920 spi_cs=1|st7920-spi,spi_cs=1
	st7920-spi pin_rst=25|st7920-spi,pin_rst=25
	ks0108 192x64 pin_cs3=26 cs_low|ks0108,width=192,height=64,pin_cs3=26,cs_low
	ks0108 width=192 cs_encoded|ks0108,width=192,cs_encoded
	mcp23017 bl_mono|hd44780-i2c,module=hd44780,chip=mcp23017,bl_mono
	hd44780 chip=st7032 contrast=40|hd44780-i2c,module=hd44780,chip=st7032,contrast=40
	aip31068 bl_chip=pca9633 bl_addr=0x60|hd44780-i2c,module=hd44780,chip=aip31068,bl_chip=pca9633,bl_addr=0x60
	lcd659 at_exit=off|hd44780,module=lcd659,at_exit=off
END
while IFS='|' read -r words status reply; do
	# shellcheck disable=SC2086 # to be split
	tap_ok "corrects $words" fails "$status" "$reply" setup -c "$config" $words
done <<- 'END'
	hd44780 addr=27|2|did you mean 0x27?
	hd44780 addr=3f|2|did you mean 0x3f?
	hd44780 27|2|did you mean 0x27?
	hd44780 addr 0x27|2|as in addr=0x27
	hd44780 bl=|1|the nearest is pin_bl
	hd44780 width=|1|the nearest is display_width
	hd44780 addr=0x80|1|from 0x08 to 0x77
	hd44780 --addr 0x27|2|write addr=0x27
	hd44780 address=0x27|1|the nearest is addr
	hd44780 width=20|1|the nearest is display_width
	hd44780 rs=7|1|the nearest is pin_rs
	hd44780 colour=red|1|overlays page
	hd44780 module=rg128128b|2|must be one of lcd659
	hd44780 chip=pca9555|1|one of pcf8574 mcp23008 aip31068 mcp23017 st7032
	hd44780 chip=mcp23008 addr=0x3f|1|cannot have addr=0x3f
	hd44780 chip=mcp23008 pin_rs=2|1|pin_rs and pin_en are both the backpack's pin 2, one by default
	hd44780-i2c 40x4 pin_en2=1 pin_rw=1|1|pin_rw and pin_en2 are both the backpack's pin 1
	hd44780 chip=aip31068 pin_bl=3|1|cannot have pin_bl=3
	hd44780 rom=greek|1|one of a00 a02 ascii european cyrillic
	st7920 192x64|1|width=192 has height=32
	st7920 240x64|1|one of 128 144 160 192 256
	st7920 i2c|2|cannot be on i2c
	st7920 module=lc7981|2|no parameter 'module'
	st7920 spi pin_rs=5|1|no parameter 'pin_rs'
	st7920 spi pin_bl=9|1|SPI has 7 to 11
	st7920 pin_d0=4 pin_bl=17|1|pin_d1 and pin_bl are both GPIO 17
	ks0108 pin_bl=21|1|pin_cs2 and pin_bl are both GPIO 21
	ks0108 192x64|1|needs either pin_cs3, or cs_encoded
	ks0108 192x64 pin_cs3=26 cs_encoded|1|needs either
	ks0108 pin_cs3=26|1|pin_cs3 is for a display with width=192
	hd44780 contrast=40|1|chip=pcf8574 cannot have contrast=40
	st7032 contrast=64|1|from 0 to 63
	st7032 addr=0x3c|1|cannot have addr=0x3c
	mcp23017 bl_low|1|cannot have bl_low
	mcp23017 bl_chip=sn3193|1|cannot have bl_chip
	aip31068 bl_addr=0x60|1|bl_addr needs bl_chip
	aip31068 bl_chip=pca9633 bl_addr=60|2|in hexadecimal
	aip31068 bl_chip=pca9633 bl_addr=0x3e|1|the display's own address
	rg128128b drm bpp=1|1|drm works only with bpp=32
	hd44780 at_exit=dark|1|must be one of message keep off
	hd44780 boot_message=C:\dos|1|cannot read '\dos'
	hd44780 boot_message=a\0|1|cannot read '\0'
	hd44780 boot_message=a\|1|cannot read '\'
END
for line in 'hd44780-lcd pin_rs=7 pin_en=8' 'lcdbus-hd44780,pin_rs=7 pin_en=8' \
	    'lcdbus-hd44780,wrap\tscroll' 'lcdbus-hd44780,boot_message=Good day'; do
	tap_ok "refuses $line" refuses "dtoverlay=$line\n" 'line 1 has a space' hd44780 pin_bl=12
done

tap_ok 'escapes a message' edits '' \
	"$ours,module=lcd659,boot_message="'Hi\\x2c\\x20\\x231\\nÄ=\\n08,wrap\n' \
	lcd659 $'boot_message=Hi, #1\nÄ=\\n08,wrap'
tap_ok 'keeps an empty message' keeps_whole "$ours,module=lcd659,boot_message=" lcd659
tap_ok 'says what no message means' warns '' "give boot_message=' '" lcd659 boot_message=
longest=$(printf %076d 8)
tap_ok 'gives a long message a line' edits '' \
	"$ours,module=lcd659\ndtparam=boot_message=$longest\n" lcd659 "boot_message=$longest"
tap_ok '... but no more' refuses '' 'takes 77 bytes' lcd659 "boot_message=${longest}9"

# Other lines, and the warning that they cause.
echo '# Automatically generated' > "$scratch/generated.txt"
while IFS='|' read -r lines words warning; do
	# shellcheck disable=SC2086 # to be split
	tap_ok "$words beside $lines" warns "$lines\n" "$warning" $words
done <<- 'END'
	dtoverlay=w1-gpio|rg128128b|line 1 (dtoverlay=w1-gpio) also uses the display's GPIO 4 (DB0)
	dtoverlay=w1-gpio|lcd659|
	dtoverlay=w1-gpio,gpiopin=26|rg128128b|
	dtoverlay=w1-gpio\ndtparam=gpiopin=26|lcd659|GPIO 26 (DB7)
	[pi5]\ndtoverlay=w1-gpio|-s pi4 rg128128b|
	#\ndtoverlay=hifiberry-dac|lcd659|line 2 (dtoverlay=hifiberry-dac) also uses the display's GPIO 19 (DB6), GPIO 20 (RS), GPIO 21 (E)
	dtparam=i2s=on|lcd659|GPIO 19
	dtparam=i2s=on\ndtparam=i2s=off|lcd659|
	enable_uart=1|lcd659 pin_bl=14|GPIO 14 (BL)
	dtoverlay=gpio-fan|lcd659 pin_bl=12|GPIO 12 (BL)
	dtoverlay=spi1-1cs|lcd659|GPIO 21 (E)
	dtoverlay=i2c3,pins_4_5|rg128128b|GPIO 5 (RS)
	dtoverlay=unknown,reset_pin=13|lcd659|GPIO 13 (DB5)
	dtoverlay=gpio-shutdown|hd44780-i2c|GPIO 3 (I2C)
	dtparam=i2c_arm=on\ndtoverlay=i2c-rtc,ds3231|hd44780-i2c|
	dtparam=audio=on|lcd659 bl_pwm=0|bl_pwm needs the pwm overlay
	dtoverlay=pwm,pin=12,func=4|lcd659 bl_pwm=0|
	dtoverlay=pwm|rg128128b bl_pwm=0|GPIO 18 (DB2)
	dtoverlay=lcdbus-hd44780-i2c,addr=27|hd44780 wrap|you probably meant addr=0x27
	dtoverlay=hd44780-lcd\n[pi4]\ndtparam=pin_rs=7\n[all]|hd44780 pin_rs=8|line 3 (dtparam=pin_rs=7) under [pi4] overrides pin_rs
	dtoverlay=hd44780-lcd\n[pi4]\ndtparam=pin_rs=7\n[all]|hd44780 pin_en=8 encoding=raw|
	dtoverlay=hd44780-lcd\n[pi4]\ndtparam=display_width=24\n[all]|lcd659|overrides display_width
	[pi4]\ndtoverlay=uart2|-s pi4 rg128128b|
	[pi5]\ndtoverlay=uart2|rg128128b|GPIO 4 (DB0), GPIO 5 (RS)
	dtoverlay=uart3,ctsrts|-s pi4 lcd659|GPIO 6 (DB4)
	dtoverlay=uart3,ctsrts|-s cm5 lcd659|
	dtoverlay=uart4|lcd659|GPIO 13 (DB5)
	dtoverlay=i2c3|-s board-type=0x17 lcd659|GPIO 6 (DB4)
	dtoverlay=i2c3|-s pi400 lcd659|
	a=1|hd44780 i2c-path=i2c3|add the line dtoverlay=i2c3
	dtoverlay=i2c3-pi5|hd44780 i2c-path=i2c3|
	dtoverlay=hd44780-lcd|hd44780|add encoding=raw
	dtoverlay=hd44780-lcd|hd44780 encoding=raw|
	dtparam=spi=on|st7920 spi|
	dtoverlay=mcp2515-can0|st7920 spi|GPIO 8 (SPI)
	dtoverlay=mcp2515-can0|st7920 spi_cs=1|
	dtoverlay=mcp2515-can0|st7920 spi_cs=1 pin_rst=25|GPIO 25 (/RES)
	dtoverlay=w1-gpio,gpiopin=9|st7920 spi|GPIO 9 (SPI)
	dtoverlay=w1-gpio|st7920|
	dtoverlay=hifiberry-dac|ks0108|GPIO 20 (CS1), GPIO 21 (CS2)
	dtoverlay=iqaudio-dacplus,unmute_amp|st7920|GPIO 22 (DB4)
	dtoverlay=iqaudio-dacplus|hd44780-i2c|
	dtoverlay=seeed-can-fd-hat-v2|lcd659|
	dtoverlay=rotary-encoder,rotary0_pin_a=26|lcd659|GPIO 26 (DB7)
	dtoverlay=rotary-encoder,rotary0_pin_a=26,rotary0_pin_b=6|lc7981 64x64|
	dtoverlay=max98357a,no-sdmode|st7920 pin_bl=4|
	dtoverlay=mcp2515,spi0-1|st7920 spi|
	dtoverlay=mcp2515,spi0-1|st7920 spi_cs=1|GPIO 7 (SPI)
	dtoverlay=ads7846,cs=0|st7920 spi|GPIO 8 (SPI)
	dtoverlay=spi0-1cs|st7920 spi|
	dtoverlay=i2c-rtc,i2c_csi_dsi|lcd659 pin_bl=2|
	#\ngpio=26=op,dh|lcd659|line 2 (gpio=26=op,dh) also uses the display's GPIO 26 (DB7)
	gpio=4,18-20,40-999=ip,pu|lcd659|display's GPIO 19 (DB6), GPIO 20 (RS);
	gpio=12=op,dh\ngpio=\ngpio=x-6=op\n[pi5]\ngpio=6=op|-s pi4 lcd659|
	gpio=2,3=pu|hd44780-i2c|
	gpio=2=op,dl|hd44780-i2c|GPIO 2 (I2C)
	upstream_kernel=1|st7920 spi|cannot load on a mainline kernel's device tree
	upstream_kernel=1|st7920|
	a=1|128x64|need st7920 or ks0108
	a=1|hd44780 addr=38|addr=38 means 0x26; did you mean 0x38?
	a=1|hd44780 addr=63|
	# Do not modify this file!\n# Use /etc/default/raspi-firmware-custom.|lcd659|edit /etc/default/raspi-firmware-custom instead
	\n# Please DO NOT modify this file; use\n# "usercfg.txt".\ninclude usercfg.txt\ninclude more.txt|lcd659|/usercfg.txt instead
	# DO NOT EDIT. Use userconfig.txt\ninclude userconfig.txt|lcd659|/userconfig.txt instead
	# Do not edit.\ninclude mine.txt\ninclude generated.txt|lcd659|/mine.txt instead
	a=1\n# Do not edit the next line.|lcd659|
END
echo dtoverlay=w1-gpio > "$scratch/extra.txt"
tap_ok 'a clash in an included file' warns 'include extra.txt\n' 'extra.txt line 1' rg128128b
mkdir "$scratch/elsewhere"
for link in config.txt link; do
	ln -s "$config" "$scratch/elsewhere/$link"
	tap_exit "... also through $link, a link" 0 'extra.txt line 1' \
		lcdctl setup -n -c "$scratch/elsewhere/$link" rg128128b
done

# An included file is judged in its place in config.txt.
include='include more/lcd.txt'
while IFS='|' read -r outer inner words status reply; do
	# shellcheck disable=SC2086 # to be split
	tap_ok "$words in $inner in $outer" judges "$outer" "$inner" "$status" "$reply" $words
done <<- END
	dtparam=spi=on\n$include|$ours|hd44780 pin_rs=10|1|spi, switched on in line 1 of $config
	$include\ndtparam=spi=off|dtparam=spi=on|hd44780 pin_rs=10 boot_message=|0|kernel's version
	dtparam=spi=on\n#$include|$ours|hd44780 pin_rs=10 boot_message=|0|kernel's version
	$ours\n$include|a=1|lcd659|1|add --config $config
	$ours\n$include|a=1|-r lcd659|1|add --config $config
	[pi4]\n$ours\n[pi5]\n$include|dtoverlay=uart4|lcd659|0|GPIO 13 (DB5)
	$include\ndtparam=pin_rs=7|$ours|hd44780 pin_rs=8|0|line 2 (dtparam=pin_rs=7) under [all] overrides
	[pi4]\n$include\na=1|b=1|-s gpio4=1 lcd659|1|(a=1) out of [pi4]
END

# Whether one boot can read both sections. If so, SPI has the pin.
while read -r first second both; do
	if [ "$both" = yes ]; then
		check=(refuses "$first\ndtparam=spi=on\n" 'has GPIO 8')
	else
		check=(warns "$first\ndtparam=spi=on\n" '')
	fi
	tap_ok "$first and $second: $both" "${check[@]}" -s "$second" lcd659 pin_bl=8
done <<- 'END'
	[gpio4=0] gpio4=1 no
	[gpio4=0] gpio17=1 yes
	[gpio4=0]\n[gpio17=1] gpio4=1 yes
	[gpio4=0]\n[pi4] gpio4=1 no
	[0x12345678] 0x1234ABCD no
	[0x1234abcd] 0x1234ABCD yes
	[board-type=0x14] pi4 yes
	[board-type=20] pi400 no
	[board-type=0x1b] cm0 yes
	[cm0] pi02 yes
	[cm0] pi3 no
	[pi5]\n[board-type=0x11] pi4 yes
	[boot_partition=1] boot_partition=2 no
	[boot_count>3] boot_count<4 no
	[boot_count>3] boot_count=4 yes
	[EDID=A] EDID=B yes
	[tryboot] all yes
END
tap_ok "keeps the capitals of a monitor's name" edits '' \
	"[EDID=DEL-U2422H]\n$ours,module=lcd659\n[all]\n" -s EDID=DEL-U2422H lcd659
tap_plan
