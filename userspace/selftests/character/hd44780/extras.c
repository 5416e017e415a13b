// SPDX-License-Identifier: GPL-2.0
/* What some I2C displays have besides text: colours, buttons and a contrast setting. */

#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>

#include "fixture.h"
#include "klog.h"
#include "scene.h"

#define SETTLE_NS	(60 * NS_PER_MS)

static int set_class_file(const struct panel *panel, const char *format, const char *value)
{
	char name[128];

	snprintf(name, sizeof(name), format, panel->display);
	return panel_set_attribute(panel, name, value);
}

/* The LED class passes a colour on in the background. */
static int set_colour(const struct panel *panel, const char *colour)
{
	int ret = set_class_file(panel, "leds/%s:rgb:backlight/multi_intensity", colour);

	sleep_ns(SETTLE_NS);
	return ret;
}

static int colour_of(const struct panel *panel)
{
	return sim_state(panel, "red") << 16 | sim_state(panel, "green") << 8 |
	       sim_state(panel, "blue");
}

static int number_in(const struct panel *panel, const char *attribute)
{
	char value[16];

	panel_get_attribute(panel, attribute, value, sizeof(value));
	return atoi(value);
}

PANEL_FIXTURE(colour)

FIXTURE_VARIANT(colour) {
	const char *sim;
	const char *display;
	int orange;		/* what #ff8000 gives; 0 if it has one colour */
	int dimmed;		/* the red at a quarter; 0 if it has no chip of its own */
};

FIXTURE_VARIANT_ADD(colour, pca9633) { "pca", "on_pca", 0xff8000, 64 };
FIXTURE_VARIANT_ADD(colour, sgm31323) { "sgm", "on_sgm", 0xff7f00, 63 };
FIXTURE_VARIANT_ADD(colour, sn3193) { "sn", "on_sn", 0, 64 };
FIXTURE_VARIANT_ADD(colour, plate) { "plate_100", "on_plate_100", 0xffff00 };
FIXTURE_VARIANT_ADD(colour, one_colour_plate) { "plate_100", "one_colour_plate" };

TEST_F(colour, outlasts_switching_and_loss_of_power)
{
	struct panel *panel = &self->panel;
	int colour = variant->orange ?: 0xffffff;

	panel_open(panel, variant->sim, variant->display);
	ASSERT_EQ(0, panel_print(panel, "text"));
	EXPECT_EQ(0xffffff, colour_of(panel));

	EXPECT_EQ(variant->orange ? 0 : -ENOENT, set_colour(panel, "0 0 255"));
	EXPECT_EQ(variant->orange ? 0x0000ff : colour, colour_of(panel));

	ASSERT_EQ(0, panel_print(panel, "\033[L-"));
	set_colour(panel, "255 128 0");
	EXPECT_EQ(0, colour_of(panel));
	ASSERT_EQ(0, panel_print(panel, "\033[L+"));
	EXPECT_EQ(colour, colour_of(panel));

	ASSERT_EQ(0, panel_set_attribute(panel, "backlight_idle_ms", "1000"));
	sleep_ns(1100 * NS_PER_MS);
	EXPECT_EQ(0, colour_of(panel));
	ASSERT_EQ(0, panel_print(panel, "!"));
	EXPECT_EQ(colour, colour_of(panel));
	ASSERT_EQ(0, panel_set_attribute(panel, "backlight_idle_ms", "0"));

	sim_set(panel, "unplugged", 1);
	sim_set(panel, "unplugged", 0);
	sleep_ns(10000 * NS_PER_MS);
	EXPECT_EQ(colour, colour_of(panel));
	EXPECT_TRUE(glass_shows(panel, "text!"));

	if (variant->dimmed) {
		ASSERT_EQ(0, set_class_file(panel, "backlight/%s/brightness", "64"));
		EXPECT_EQ(variant->dimmed, sim_state(panel, "red"));
	}

	panel_unbind(panel);
	EXPECT_EQ(0, colour_of(panel));
}

PANEL_FIXTURE(chip)

FIXTURE_VARIANT(chip) {
	const char *sim;
	const char *display;
};

FIXTURE_VARIANT_ADD(chip, pca9633) { "late_pca", "on_late_pca" };
FIXTURE_VARIANT_ADD(chip, sgm31323) { "sgm", "on_sgm" };
FIXTURE_VARIANT_ADD(chip, sn3193) { "sn", "on_sn" };

TEST_F_TIMEOUT(chip, that_is_missing_costs_no_text_and_lights_when_it_comes, 200)
{
	struct panel *panel = &self->panel;
	char state[1024];
	struct klog log;

	panel_power(panel, variant->sim);
	sim_set(panel, "light-unplugged", 1);
	klog_open(&log);
	ASSERT_EQ(0, panel_bind(panel, variant->display));
	ASSERT_EQ(0, panel_set_attribute(panel, "repair_interval_ms", "0"));
	EXPECT_EQ(0, panel_print(panel, "text\033[L-\033[L+"));
	EXPECT_TRUE(glass_shows(panel, "text"));
	EXPECT_EQ(0, number_in(panel, "backlight_answers"));
	sleep_ns(60000 * NS_PER_MS);
	EXPECT_EQ(1, klog_read(&log, "the backlight stays dark"));

	sim_set(panel, "light-unplugged", 0);
	sleep_ns(35000 * NS_PER_MS);
	EXPECT_EQ(0xffffff, colour_of(panel));
	EXPECT_EQ(1, number_in(panel, "backlight_answers"));

	/* One transfer is lost. */
	sim_set(panel, "fail-transfers", 1);
	EXPECT_EQ(0, panel_print(panel, "\033[L-"));
	sleep_ns(500 * NS_PER_MS);
	EXPECT_EQ(0, colour_of(panel));

	file_read(state, sizeof(state), SIM_DIR "/%s/state", panel->sim);
	EXPECT_EQ(NULL, strstr(strstr(state, "read-from"), " 3e"));
}

PANEL_FIXTURE(extras)

#define NXP_DRIVER	"/sys/bus/i2c/drivers/leds-pca963x"

TEST_F(extras, pca9633_with_the_kernels_binding_works_with_and_without_that_driver)
{
	struct panel *panel = &self->panel;
	char chip[32];

	panel_open(panel, "nxp", "on_nxp");
	ASSERT_EQ(0, panel_print(panel, "text"));
	snprintf(chip, sizeof(chip), "%s", file_find(NXP_DRIVER "/*-0062"));
	ASSERT_EQ(0, file_write(chip, strlen(chip), NXP_DRIVER "/unbind"));
	ASSERT_EQ(0, set_colour(panel, "255 128 0"));
	ASSERT_EQ(0, panel_set_attribute(panel, "repair", "1"));
	EXPECT_EQ(0x0080ff, colour_of(panel));
	EXPECT_EQ(-ENODEV, file_write(chip, strlen(chip), NXP_DRIVER "/unbind"));

	ASSERT_EQ(0, file_write(chip, strlen(chip), NXP_DRIVER "/bind"));
	sleep_ns(100 * NS_PER_MS);
	EXPECT_EQ(0x0080ff, colour_of(panel));
}

static int open_buttons(const struct panel *panel)
{
	char path[128];
	glob_t found;

	snprintf(path, sizeof(path), DEVICE_DIR "/%s/input/input*/event*", panel->display);
	if (glob(path, 0, NULL, &found))
		bail("%s has no input device", panel->display);
	snprintf(path, sizeof(path), "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	return open(path, O_RDONLY | O_NONBLOCK);
}

/* A key's code if it went down, minus its code if it came up, or 0 if none has. */
static int next_key(int fd)
{
	struct input_event event;

	while (read(fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY && event.value != 2)
			return event.value ? event.code : -event.code;

	return 0;
}

static void hold(const struct panel *panel, int buttons)
{
	sim_set(panel, "buttons", buttons);
	sleep_ns(SETTLE_NS);
}

TEST_F(extras, buttons_are_polled_only_while_open_and_disturb_no_write)
{
	static const int keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	struct panel *panel = &self->panel;
	int fd;

	panel_open(panel, "plate_100", "on_plate_100");
	ASSERT_EQ(0, panel_print(panel, ""));
	fd = open_buttons(panel);
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		hold(panel, 1 << i);
		hold(panel, 0);
		EXPECT_EQ(keys[i], next_key(fd));
		EXPECT_EQ(-keys[i], next_key(fd));
	}

	hold(panel, 4);
	EXPECT_TRUE(scenes_work(panel));
	ASSERT_EQ(0, panel_set_attribute(panel, "repair", "1"));
	EXPECT_EQ(KEY_DOWN, next_key(fd));
	EXPECT_EQ(0, next_key(fd));
	hold(panel, 0);
	EXPECT_EQ(-KEY_DOWN, next_key(fd));

	close(fd);
	sim_reset_stats(panel);
	sleep_ns(1000 * NS_PER_MS);
	EXPECT_EQ(0, sim_stat(panel, "transfers"));
}

TEST_F(extras, plate_that_loses_power_presses_no_button)
{
	struct panel *panel = &self->panel;
	char state[1024];
	int fd;

	panel_open(panel, "plate_100", "on_plate_100");
	fd = open_buttons(panel);
	ASSERT_EQ(0, panel_print(panel, "text"));
	sim_set(panel, "unplugged", 1);
	sleep_ns(SETTLE_NS);
	sim_set(panel, "unplugged", 0);
	sleep_ns(10000 * NS_PER_MS);
	EXPECT_EQ(0, next_key(fd));
	hold(panel, 1);
	EXPECT_EQ(KEY_ENTER, next_key(fd));

	/* It is left with IOCON as after power-up, for other programs. */
	panel_unbind(panel);
	EXPECT_EQ(ENODEV, read(fd, state, sizeof(state)) < 0 ? errno : 0);
	file_read(state, sizeof(state), SIM_DIR "/%s/state", panel->sim);
	EXPECT_NE(NULL, strstr(state, "registers 000000000000"));
	close(fd);
}

TEST_F(extras, contrast_is_set_and_repaired)
{
	static const char *const refused[] = { "64", "-1", "dark", "256", "\n" };
	struct panel *panel = &self->panel;

	panel_open(panel, "st_100", "on_st_100");
	ASSERT_EQ(0, panel_print(panel, "\033[LFtext"));
	EXPECT_EQ(32, sim_state(panel, "contrast"));

	ASSERT_EQ(0, panel_set_attribute(panel, "contrast", "27"));
	EXPECT_EQ(27, sim_state(panel, "contrast"));
	for (size_t i = 0; i < ARRAY_SIZE(refused); i++)
		EXPECT_EQ(-EINVAL, panel_set_attribute(panel, "contrast", refused[i]));
	EXPECT_EQ(27, number_in(panel, "contrast"));

	sim_fault(panel, "power-cycle");
	sim_fault(panel, "none");
	sleep_ns(10300 * NS_PER_MS);
	EXPECT_EQ(27, sim_state(panel, "contrast"));
	EXPECT_TRUE(glass_shows(panel, "text"));

	sim_set(panel, "unplugged", 1);
	EXPECT_EQ(-ENXIO, panel_set_attribute(panel, "contrast", "63"));
	sim_set(panel, "unplugged", 0);
	ASSERT_EQ(0, panel_print(panel, "!"));
	EXPECT_EQ(63, sim_state(panel, "contrast"));
	EXPECT_EQ(0, panel_close(panel));

	panel_open(panel, "st_5v", "on_st_5v");
	ASSERT_EQ(0, panel_print(panel, "text"));
	EXPECT_EQ(9, sim_state(panel, "contrast"));
	EXPECT_TRUE(glass_shows(panel, "text"));
	EXPECT_EQ(0, panel_close(panel));

	panel_open(panel, "aip_100", "on_aip_100");
	EXPECT_GT(0, panel_set_attribute(panel, "contrast", "27"));
}

TEST_HARNESS_MAIN
