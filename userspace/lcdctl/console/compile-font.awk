# SPDX-License-Identifier: GPL-2.0
#
# Turns the font's source into C tables (-v output=c), or into a PSF 2 file
# written as escapes for printf(1) (-v output=psf), since awk cannot be relied
# on to print a NUL.

function fail(message)
{
	printf "%s:%d: %s\n", FILENAME, FNR, message > "/dev/stderr"
	failed = 1
	exit 1
}

function code_point(word,    i, value)
{
	if (word !~ /^U\+[0-9A-F][0-9A-F][0-9A-F][0-9A-F]$/)
		fail(word " is not a code point")
	for (i = 3; i <= 6; i++)
		value = value * 16 + index("123456789ABCDEF", substr(word, i, 1))
	return value
}

function map(code, position)
{
	if (position >= GLYPHS || code in position_of)
		fail("too many glyphs, or one given twice")
	position_of[code] = position
	codes[position, code_count[position]++] = code
}

# The kernel takes the left dot from the top bit.
function dots(word,    i, value)
{
	if (length(word) != WIDTH || word ~ /[^.#]/)
		fail(word " is not a row of " WIDTH " dots")
	for (i = 1; i <= 8; i++)
		value = value * 2 + (substr(word, i, 1) == "#")
	return value
}

function byte(value)
{
	printf "\\%03o", value
}

function little_endian(value,    i)
{
	for (i = 0; i < 4; i++) {
		byte(value % 256)
		value = int(value / 256)
	}
}

function utf8(code)
{
	if (code >= 2048) {
		byte(224 + int(code / 4096))
		byte(128 + int(code / 64) % 64)
	} else if (code >= 128) {
		byte(192 + int(code / 64))
	}
	byte(code < 128 ? code : 128 + code % 64)
}

function write_psf(    glyph, i, header)
{
	# version, header size, has a Unicode table, count, glyph size, shape
	split("0 32 1 " GLYPHS " " HEIGHT " " HEIGHT " " WIDTH, header)
	printf "%s", "\\162\\265\\112\\206"
	for (i = 1; i in header; i++)
		little_endian(header[i])
	for (glyph = 0; glyph < GLYPHS; glyph++)
		for (i = 0; i < HEIGHT; i++)
			byte(rows[glyph, i])
	for (glyph = 0; glyph < GLYPHS; glyph++) {
		for (i = 0; i < code_count[glyph]; i++)
			utf8(codes[glyph, i])
		byte(255)
	}
}

function write_c(    glyph, i)
{
	printf "#define FONT_WIDTH %d\n#define FONT_HEIGHT %d\n", WIDTH, HEIGHT
	printf "static const unsigned char font_glyphs[%d][32] = {\n", GLYPHS
	for (glyph = 0; glyph < GLYPHS; glyph++) {
		printf "\t{"
		for (i = 0; i < HEIGHT; i++)
			printf " 0x%02x,", rows[glyph, i]
		print " },"
	}
	print "};\nstatic const struct unipair font_map[] = {"
	for (glyph = 0; glyph < GLYPHS; glyph++)
		for (i = 0; i < code_count[glyph]; i++)
			printf "\t{ 0x%04x, %d },\n", codes[glyph, i], glyph
	print "};"
}

BEGIN {
	WIDTH = 5
	HEIGHT = 8
	GLYPHS = 256
	spare = 128
	row = HEIGHT
}

/^;/ || !NF {
	next
}

$1 == "also" {
	if (!(code_point($2) in position_of))
		fail($2 " has no glyph")
	for (i = 3; i <= NF; i++)
		map(code_point($i), position_of[code_point($2)])
	next
}

# ASCII keeps its places, so that text already on the console stays readable.
row == HEIGHT {
	for (i = 1; i <= NF; i++) {
		block[i] = code_point($i) < 128 ? code_point($i) : spare++
		map(code_point($i), block[i])
	}
	across = NF
	row = 0
	next
}

{
	if (NF != across)
		fail("this block has " across " glyphs")
	for (i = 1; i <= NF; i++)
		rows[block[i], row] = dots($i)
	row++
}

END {
	if (failed)
		exit 1
	if (output == "psf")
		write_psf()
	else
		write_c()
}
