# SPDX-License-Identifier: GPL-2.0
#
# Reads dtc's source form of a tree twice, and prints "NODE:PROPERTY VALUE"
# lines that do not depend on phandle numbers. The overlays' nodes go by their
# role, with their place as the property "path", and the display has no "NODE:".

function decimal(hex,	i, value)
{
	for (i = 3; i <= length(hex); i++)
		value = value * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return sprintf("%.0f", value)
}

function called(node)
{
	return node in role ? role[node] : node
}

function cells(name, text,	cell, count, i, refers, result)
{
	refers = name ~ /-gpios$|^backlight$|^pwms$|,(i2c|spi)-device$|,backlight-chip$/
	count = split(text, cell, " ")
	for (i = 1; i <= count; i++) {
		if (refers && i % (name == "pwms" ? 4 : 3) == 1)
			result = result " " called(owner[cell[i]])
		else
			result = result " " decimal(cell[i])
	}
	return result
}

function emit(name, value)
{
	print (called(path) == "display" ? "" : called(path) ":") name value
}

$NF == "{" {
	path = $1 == "/" ? "" : path "/" $1
	if (NR != FNR && path in role)
		emit("path", " " path)
	next
}

$1 == "};" { sub(/\/[^\/]*$/, "", path); next }

!/^\t.*;$/ { next }

{
	sub(/;$/, "")
	value = $0
	sub(/^[^=]*(= |$)/, "", value)
	is_cells = value ~ /^</
	gsub(/[<>"]/, "", value)
}

NR == FNR {
	if ($1 == "phandle")
		owner[value] = path
	if ($1 == "rs-gpios" || $1 ~ /^lcdbus,(i2c|spi)-device$/)
		role[path] = "display"
	if ($1 == "compatible" && value ~ /^(brcm,bcm2835-(gpio|pwm))$/)
		role[path] = substr(value, length("brcm,bcm2835-") + 1)
	if ($1 == "compatible" && value ~ /^lcdbus,(.*-(backpack|plate|serial)|aip31068|st7032)$/)
		role[path] = "chip"
	if ($1 == "compatible" && value ~ /,(sgm31323|(pca9633|sn3193)-backlight)$/)
		role[path] = "light"
	if ($1 == "compatible" && value == "pwm-backlight")
		role[path] = "dimmer"
	next
}

$1 != "phandle" { emit($1, is_cells ? cells($1, value) : value == "" ? "" : " " value) }
