// SPDX-License-Identifier: GPL-2.0
/* What each backlight chip's registers must hold. lcdctl is built with this file too. */

#include "chips.h"

static struct lcdbus_backlight_writes lcdbus_pca9633_writes(const u8 *levels)
{
	return (struct lcdbus_backlight_writes){ 7, {
		{ 0x00, 0x00 },		/* awake */
		{ 0x01, 0x00 },		/* open-drain outputs */
		{ 0x02, levels[0] }, { 0x03, levels[1] }, { 0x04, levels[2] }, { 0x05, levels[3] },
		{ 0x08, 0xaa },		/* each output follows its own level */
	} };
}

/* The libraries of the displays' makers go up to 255, or only up to 192 steps. */
static u8 lcdbus_sgm31323_current(u8 level)
{
	return level * 191 / 255;
}

static struct lcdbus_backlight_writes lcdbus_sgm31323_writes(const u8 *levels)
{
	return (struct lcdbus_backlight_writes){ 5, {
		{ 0x00, 0x00 },		/* awake */
		{ 0x06, lcdbus_sgm31323_current(levels[0]) },
		{ 0x07, lcdbus_sgm31323_current(levels[1]) },
		{ 0x08, lcdbus_sgm31323_current(levels[2]) },
		/* The lowest current still glows, so switch a dark colour off. */
		{ 0x04, (levels[0] ? 0x01 : 0) | (levels[1] ? 0x04 : 0) | (levels[2] ? 0x10 : 0) },
	} };
}

static struct lcdbus_backlight_writes lcdbus_sn3193_writes(const u8 *levels)
{
	return (struct lcdbus_backlight_writes){ 8, {
		{ 0x00, 0x20 },		/* awake, with the outputs on */
		{ 0x02, 0x00 },		/* steady light */
		{ 0x03, 0x04 },		/* 10 mA: the lower of the two makers' limits */
		{ 0x04, levels[0] }, { 0x05, levels[1] }, { 0x06, levels[2] },
		{ 0x1d, 0x07 },		/* all three channels */
		{ 0x07, 0x00 },		/* apply */
	} };
}

/*
 * I2C also matches a name without its vendor. leds-pca963x would take a "pca9633",
 * and leds-is31fl319x would crash on an "sn3193".
 */
const struct lcdbus_backlight_chip lcdbus_backlight_chips[] = {
	[LCDBUS_PCA9633] = { "pca9633", "lcdbus,pca9633-backlight", { 0x62, 0x60 }, true,
			     { 2, 1, 0 }, lcdbus_pca9633_writes },
	[LCDBUS_SGM31323] = { "sgm31323", "lcdbus,sgm31323", { 0x30 }, true,
			      { 0, 1, 2 }, lcdbus_sgm31323_writes },
	[LCDBUS_SN3193] = { "sn3193", "lcdbus,sn3193-backlight", { 0x6b }, false,
			    { 0, 1, 2 }, lcdbus_sn3193_writes },
};
