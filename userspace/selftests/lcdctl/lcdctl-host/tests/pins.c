// SPDX-License-Identifier: GPL-2.0
/* lcdctl knows the GPIOs of each of Raspberry Pi's overlays, no fewer and no more. */
#include <stdlib.h>
#include <string.h>

#include "config/entry.h"
#include "config/conflict.h"
#include "kselftest_harness.h"

#define ABSENT	NULL

/*
 * The pins in the trees that dtmerge makes from the overlays of June 2026, with no
 * parameters. For a camera or a DSI monitor, 0 and 1 are only the unused side of a
 * multiplexer, so they are not claimed.
 */
static const struct row {
	const char *names;
	const char *on_pi4;
	const char *on_pi5;
	bool has_camera_bus;
} rows[] = {
	{ "act-led", "0", "0", false },
	{ "adafruit-st7735r adafruit18 tinylcd35", "7-11 18 24-25", "7-11 18 24-25", false },
	{ "adau1977-adc audioinjector-ultra", "2-3 5 18-21", "2-3 5 18-21", false },
	{ "adau7002-simple applepi-dac audioinjector-bare-i2s", "18-21", "18-21", false },
	{ "dionaudio-kiwi dionaudio-loco hifiberry-dac", "18-21", "18-21", false },
	{ "hifiberry-dacplusdsp i2s-dac i2s-master-dac pibell", "18-21", "18-21", false },
	{ "pifi-dac-zero spi1-1cs tc358743-audio ugreen-dabboard", "18-21", "18-21", false },
	{ "ads1015 ads1115 apds9960 hd44780-i2c-lcd i2c-fan i2c-mux", "2-3", "2-3", false },
	{ "i2c-pwm-pca9685a i2c-rtc i2c-sensor i2c1 mlx90640 pca953x", "2-3", "2-3", false },
	{ "pcf857x piglow rpi-power-hat-b rpi-power-hat-t ssd1306", "2-3", "2-3", false },
	{ "tpm-slb9673", "2-3", "2-3", false },
	{ "ads7846 fbtft jedec-spi-nor maxtherm mipi-dbi-spi rpi-tv", "7-11", "7-11", false },
	{ "spi-rtc spi0-2cs tpm-slb9670", "7-11", "7-11", false },
	{ "adv7282m adv728x-m arducam-64mp arducam-pivariety edt-ft5406", "0-1", ABSENT, true },
	{ "imx219 imx258 imx283 imx290 imx296 imx327 imx335 imx378 imx415", "0-1", ABSENT, true },
	{ "imx462 imx477 imx500 imx519 imx708 mira220 ov2311 ov5647 ov64a40", "0-1", ABSENT, true },
	{ "ov7251 ov9281 tc358743 tc358743-pi5 vc4-kms-dsi-7inch", "0-1", ABSENT, true },
	{ "vc4-kms-dsi-ili79600-10-1inch vc4-kms-dsi-ili9881-5inch", "0-1", ABSENT, true },
	{ "vc4-kms-dsi-ili9881-7inch vc4-kms-dsi-tdo-panel", "0-1", ABSENT, true },
	{ "vc4-kms-dsi-waveshare-800x480 vc4-kms-dsi-waveshare-panel", "0-1", ABSENT, true },
	{ "vc4-kms-dsi-waveshare-panel-v2 vd55g1 vd56g3 vd65g4 vd66gy", "0-1", ABSENT, true },
	{ "akkordion-iqdacplus allo-katana-dac-audio", "2-3 18-21", "2-3 18-21", false },
	{ "allo-piano-dac-pcm512x-audio", "2-3 18-21", "2-3 18-21", false },
	{ "audioinjector-wm8731-audio dionaudio-loco-v2", "2-3 18-21", "2-3 18-21", false },
	{ "fe-pi-audio hifiberry-adc hifiberry-amp", "2-3 18-21", "2-3 18-21", false },
	{ "hifiberry-dacplus hifiberry-dacplus-pro", "2-3 18-21", "2-3 18-21", false },
	{ "hifiberry-dacplus-std hifiberry-dacplusadc", "2-3 18-21", "2-3 18-21", false },
	{ "hifiberry-dacplusadcpro hifiberry-digi i-sabre-q2m", "2-3 18-21", "2-3 18-21", false },
	{ "iqaudio-codec iqaudio-dac iqaudio-digi-wm8804-audio", "2-3 18-21", "2-3 18-21", false },
	{ "justboom-both justboom-dac justboom-digi mbed-dac", "2-3 18-21", "2-3 18-21", false },
	{ "pifi-dac-hd proto-codec rpi-codeczero rpi-dacplus", "2-3 18-21", "2-3 18-21", false },
	{ "rpi-dacpro rra-digidac1-wm8741-audio", "2-3 18-21", "2-3 18-21", false },
	{ "wm8960-soundcard", "2-3 18-21", "2-3 18-21", false },
	{ "allo-boss-dac-pcm512x-audio", "2-3 6 18-21", "2-3 6 18-21", false },
	{ "allo-boss2-dac-audio hifiberry-digi-pro", "2-3 5-6 18-21", "2-3 5-6 18-21", false },
	{ "allo-digione", "2-3 5-6 17-21", "2-3 5-6 17-21", false },
	{ "allo-piano-dac-plus-pcm512x-audio", "2-3 6 18-21 25", "2-3 6 18-21 25", false },
	{ "at86rf233 pitft28-capacitive pitft28-resistive", "7-11 24-25", "7-11 24-25", false },
	{ "pitft35-resistive sainsmart18 sh1106-spi", "7-11 24-25", "7-11 24-25", false },
	{ "ssd1306-spi ssd1327-spi ssd1331-spi ssd1351-spi", "7-11 24-25", "7-11 24-25", false },
	{ "audioinjector-addons", "2-3 5 18-24 27", "2-3 5 18-24 27", false },
	{ "audioinjector-isolated-soundcard", "2-3 5 17-21", "2-3 5 17-21", false },
	{ "audiosense-pi dacberry400 superaudioboard", "2-3 18-21 26", "2-3 18-21 26", false },
	{ "audremap", "12-13", "12-13", false },
	{ "audremap-pi5 uart4-pi5", ABSENT, "12-13", false },
	{ "camera-mux-2port", "0-1 4", "4", true },
	{ "camera-mux-4port", "0-1 4 17-18", "4 17-18", true },
	{ "cap1106 exc3000 ilitek-ts-i2c ilitek251x iqs550 mcp23017", "2-4", "2-4", false },
	{ "chipcap2 sunfounder-pipower3", "2-3 26", "2-3 26", false },
	{ "chipdip-dac", "4-6 12-13 18-21 24 27", "4-6 12-13 18-21 24 27", false },
	{ "cirrus-wm5102", "2-3 7-11 17-22 27", "2-3 7-11 17-22 27", false },
	{ "cutiepi-panel", "12 20-23 26", ABSENT, false },
	{ "dht11 gpio-charger pwm-gpio w1-gpio ws2812-pio", "4", "4", false },
	{ "dpi18 vc4-kms-dpi-generic vc4-kms-kippah-7inch", "0-21", "0-21", false },
	{ "dpi18cpadhi", "0-9 12-17 20-25", "0-9 12-17 20-25", false },
	{ "dpi24 vc4-kms-dpi-hyperpixel2r vc4-kms-dpi-hyperpixel4", "0-27", "0-27", false },
	{ "vc4-kms-dpi-hyperpixel4sq", "0-27", "0-27", false },
	{ "draws", "2-4 7 13 17-21", "2-4 7 13 17-21", false },
	{ "enc28j60 mcp2515 mcp2515-can0 mcp2515-can1 mcp251xfd", "7-11 25", "7-11 25", false },
	{ "pifacedigital pitft22 w5500", "7-11 25", "7-11 25", false },
	{ "enc28j60-spi2", ABSENT, "1-3", false },
	{ "ezsound-6x8iso", ABSENT, "18-27", false },
	{ "fsm-demo", "6-8 25", "6-8 25", false },
	{ "gc9a01", "7-11 18 25 27", "7-11 18 25 27", false },
	{ "ghost-amp", "2-3 5 18-24", "2-3 5 18-24", false },
	{ "goodix", "2-4 17", "2-4 17", false },
	{ "googlevoicehat-soundcard", "16 18-21", "16 18-21", false },
	{ "gpio-fan", "12", "12", false },
	{ "gpio-ir gpio-ir-tx pps-gpio pps-rp1 pwm pwm-gpio-fan pwm-ir-tx", "18", "18", false },
	{ "gpio-key gpio-shutdown", "3", "3", false },
	{ "gpio-led", "19", "19", false },
	{ "gpio-poweroff", "26", "26", false },
	{ "hd44780-lcd", "6 13 19-21 26", "6 13 19-21 26", false },
	{ "hdmi-backlight-hwhack-gpio wittypi", "17", "17", false },
	{ "hifiberry-adc8x", ABSENT, "18-20 22 24 26", false },
	{ "hifiberry-amp100", "2-4 17-21", "2-4 17-21", false },
	{ "hifiberry-amp3", "2-3 17-21 23", "2-3 17-21 23", false },
	{ "hifiberry-amp4pro", "2-4 18-21", "2-4 18-21", false },
	{ "hifiberry-dac8x", ABSENT, "5 18-27", false },
	{ "hifiberry-dacplushd", "2-3 16 18-21", "2-3 16 18-21", false },
	{ "hifiberry-studio-dac8x hifiberry-studio-dac8x-pro", "2-3 18-27", "2-3 18-27", false },
	{ "hy28a hy28b hy28b-2017", "7-11 17-18 25", "7-11 17-18 25", false },
	{ "i2c-gpio i2c-rtc-gpio", "23-24", "23-24", false },
	{ "i2c0", "0-1", "0-1", false },
	{ "i2c0-pi5 uart1-pi5", ABSENT, "0-1", false },
	{ "i2c1-pi5", ABSENT, "2-3", false },
	{ "i2c2-pi5 uart2-pi5 w1-gpio-pullup-pi5", ABSENT, "4-5", false },
	{ "i2c3", "4-5", "6-7", false },
	{ "i2c3-pi5", ABSENT, "6-7", false },
	{ "i2c4", "8-9", ABSENT, false },
	{ "i2c5 uart5", "12-13", ABSENT, false },
	{ "i2c6", "22-23", ABSENT, false },
	{ "interludeaudio-analog", "2-3 18-21 24", "2-3 18-21 24", false },
	{ "interludeaudio-digital", "2-3 6 12-13 18-23 27", "2-3 6 12-13 18-23 27", false },
	{ "iqaudio-dacplus rpi-digiampplus", "2-3 18-22", "2-3 18-22", false },
	{ "irs1125", "0-1 5", "5", true },
	{ "max98357a", "4 18-21", "4 18-21", false },
	{ "media-center", "7-12 23-25", "7-12 23-25", false },
	{ "merus-amp", "2-3 8 14-15 17-21 23", "2-3 8 14-15 17-21 23", false },
	{ "midi-uart0 midi-uart0-pi5 uart0-pi5", ABSENT, "14-15", false },
	{ "minipitft13", "7-11 25-26", "7-11 25-26", false },
	{ "mz61581", "4 7-11 15 18 25", "4 7-11 15 18 25", false },
	{ "papirus", "2-3 7-11 14-15 23-25", "2-3 7-11 14-15 23-25", false },
	{ "pifi-40", "2-3 18-21 23", "2-3 18-21 23", false },
	{ "pifi-mini-210", "2-3 18-21 23-24", "2-3 18-21 23-24", false },
	{ "pimidi", "2-3 22-23", "2-3 22-23", false },
	{ "piscreen piscreen2r", "7-11 17 22 24-25", "7-11 17 22 24-25", false },
	{ "pisound", "7-13 16-21 24-26", "7-13 16-21 24-26", false },
	{ "pisound-micro", "2-3 16 18-21 26", "2-3 16 18-21 26", false },
	{ "pisound-pi5", ABSENT, "7-13 16-21 24-26", false },
	{ "pwm-2chan", "18-19", "18-19", false },
	{ "pwm-pio w1-gpio-pi5", ABSENT, "4", false },
	{ "qca7000", "7-11 23", "7-11 23", false },
	{ "qca7000-uart0 uart0", "14-15", "14-15", false },
	{ "rootmaster", "4 7-11 25", "4 7-11 25", false },
	{ "rotary-encoder", "4 17", "4 17", false },
	{ "rpi-fw-uart", "20-21", "20-21", false },
	{ "rpi-sense rpi-sense-v2", "2-3 23", "2-3 23", false },
	{ "sc16is750-i2c sc16is752-i2c", "2-3 24", "2-3 24", false },
	{ "sc16is75x-spi", "7-11 24", "7-11 24", false },
	{ "sdio", "22-27", "22-27", false },
	{ "sdio-pi5", ABSENT, "22-27", false },
	{ "seeed-can-fd-hat-v1", "7-11 18-21 24-25", "7-11 18-21 24-25", false },
	{ "seeed-can-fd-hat-v2", "2-3 7-11 24-25", "2-3 7-11 24-25", false },
	{ "si446x-spi0", "7-11 17 27", "7-11 17 27", false },
	{ "smi", "2-25", ABSENT, false },
	{ "smi-nand", "0-15", ABSENT, false },
	{ "spi-gpio40-45", ABSENT, "7-11", false },
	{ "spi0-0cs", "9-11", "7-11", false },
	{ "spi0-1cs spi0-1cs-inverted", "8-11", "7-11", false },
	{ "spi1-2cs", "17-21", "17-21", false },
	{ "spi1-3cs", "16-21", "16-21", false },
	{ "spi2-1cs spi2-1cs-pi5", ABSENT, "0-3", false },
	{ "spi2-2cs spi2-2cs-pi5", ABSENT, "0-3 24", false },
	{ "spi3-1cs", "0-3", "4-7", false },
	{ "spi3-1cs-pi5", ABSENT, "4-7", false },
	{ "spi3-2cs", "0-3 24", "4-7 25", false },
	{ "spi3-2cs-pi5", ABSENT, "4-7 25", false },
	{ "spi4-1cs", "4-7", ABSENT, false },
	{ "spi4-2cs", "4-7 25", ABSENT, false },
	{ "spi5-1cs", "12-15", "12-15", false },
	{ "spi5-1cs-pi5", ABSENT, "12-15", false },
	{ "spi5-2cs", "12-15 26", "12-15 26", false },
	{ "spi5-2cs-pi5", ABSENT, "12-15 26", false },
	{ "spi6-1cs", "18-21", ABSENT, false },
	{ "spi6-2cs", "18-21 27", ABSENT, false },
	{ "sunfounder-pironman5", "2-3 7-11 13", "2-3 7-11 13", false },
	{ "uart1", "14-15", "0-1", false },
	{ "uart2", "0-1", "4-5", false },
	{ "uart3", "4-5", "8-9", false },
	{ "uart3-pi5", ABSENT, "8-9", false },
	{ "uart4", "8-9", "12-13", false },
	{ "udrc", "2-4 13 18-21", "2-4 13 18-21", false },
	{ "vc4-kms-dsi-lt070me05000", "4-5 17", "4-5 17", false },
	{ "vc4-kms-vga666 vga666", "2-21", "2-21", false },
	{ "w1-gpio-pullup", "4-5", "4-5", false },
	{ "watterott-display", "7-11 18 23-25", "7-11 18 23-25", false },
	{ "waveshare-can-fd-hat-mode-a", "7-11 16 19-21 25-26", "7-11 16 19-21 25-26", false },
	{ "waveshare-can-fd-hat-mode-b", "7-11 16 25", "7-11 16 25", false },
};

static uint32_t parse_gpios(const char *text)
{
	uint32_t gpios = 0;

	for (char *end; *text; text = end) {
		const unsigned int first = strtoul(text, &end, 10);

		gpios |= GPIOS(first, *end == '-' ? strtoul(end + 1, &end, 10) : first);
	}
	return gpios;
}

/* The stock overlays for an HD44780 are displays, whose pins come from their plan. */
static uint32_t claimed(const char *name, const char *model)
{
	struct bytes file = {};
	struct config config;
	uint32_t gpios = 0;
	struct plan plan;

	append_format(&file, "dtoverlay=%s\n", name);
	config_parse(file, &config, NULL);
	if (!overlay_find(name))
		return pin_users_find(&config, model, NULL)->claim.gpios;

	entry_plan(entries_find(&config).each, &plan, NULL);
	for (enum signal i = 0; i < SIGNALS; i++)
		gpios |= plan.pins[i].wired ? GPIO(plan.pins[i].line) : 0;
	return plan.chip ? I2C_GPIOS : gpios;
}

static void check(struct __test_metadata *_metadata, const struct row *row, const char *model,
		  const char *gpios)
{
	const uint32_t unused = row->has_camera_bus ? GPIOS(0, 1) : 0;

	for (char *names = format("%s", row->names); gpios && names;) {
		const char *name = strsep(&names, " ");

		EXPECT_EQ(parse_gpios(gpios) & ~unused, claimed(name, model))
			TH_LOG("%s on %s has %s, not %#x", name, model, gpios,
			       claimed(name, model));
	}
}

TEST(every_overlay_has_its_real_pins)
{
	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		check(_metadata, &rows[i], "[pi4]", rows[i].on_pi4);
		check(_metadata, &rows[i], "[pi5]", rows[i].on_pi5);
	}
}

TEST_HARNESS_MAIN
