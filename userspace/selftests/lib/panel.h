/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated panel and the display that is wired to it, for guest tests.
 * Documentation/simulator.rst says where its knobs, files and rules are listed.
 *
 *	FIXTURE_SETUP(x)    { panel_open(&self->panel, "sim_a", "lcd_a"); }
 *	FIXTURE_TEARDOWN(x) { EXPECT_EQ(0, panel_close(&self->panel)); }
 *
 * What returns no error fails the test by itself, with a message.
 */
#ifndef SELFTESTS_PANEL_H
#define SELFTESTS_PANEL_H

#include <stdbool.h>
#include <stdint.h>

#include "system.h"

#define SIM_DIR		"/sys/kernel/debug/lcdbus-sim"
#define DEVICE_DIR	"/sys/bus/platform/devices"

/* How long an HD44780 is deaf after panel_power(). */
#define POWER_ON_NS	(40 * NS_PER_MS)

struct panel {
	char sim[64];		/* the names of the two device-tree nodes */
	char display[64];
	char dev[32];		/* /dev/lcd, /dev/lcd1, /dev/fb0... once bound */
	char text[32];		/* the same, or a graphic display's text device */
	const char *driver;	/* lcdbus's for this kind, unless a test sets it */
	char expected[128];	/* see sim_expect() */
};

/* Any platform device, such as a backlight. Binding returns 0 or -errno. */
int node_bind(const char *driver, const char *node);
void node_unbind(const char *node);

/* Binds the simulator, which makes a freshly powered panel with no display. */
void panel_power(struct panel *panel, const char *sim);

/* Binds a display and finds its node in /dev. Returns 0 or -errno. */
int panel_bind(struct panel *panel, const char *display);

/* Unbinds the display, if it is bound. The panel keeps its power. */
void panel_unbind(struct panel *panel);

/* panel_power(), and a panel_bind() that must succeed. */
void panel_open(struct panel *panel, const char *sim, const char *display);

/* Unbinds both, and returns sim_unexpected(). */
int panel_close(struct panel *panel);

/* One open, write and close of the display's text device. Returns 0 or -errno. */
int panel_write(const struct panel *panel, const void *data, size_t size);
int panel_print(const struct panel *panel, const char *text);

/* The display's sysfs files. Reading drops the last newline. */
int panel_set_attribute(const struct panel *panel, const char *name, const char *value);
void panel_get_attribute(const struct panel *panel, const char *name, char *value,
			 size_t size);

void sim_set(const struct panel *panel, const char *knob, uint32_t value);

/* A figure from the file "stats", or from "state". */
int64_t sim_stat(const struct panel *panel, const char *name);
int64_t sim_state(const struct panel *panel, const char *name);
void sim_reset_stats(const struct panel *panel);

/* Opens the simulator's I2C adapter for @address. The suite must load i2c-dev. */
int sim_open_i2c(const struct panel *panel, int address);

/* Takes "KIND [WITHIN [VALUE]]". */
__printf(2, 3) void sim_fault(const struct panel *panel, const char *format, ...);

/* How often the host has broken @rule; any rule, if that is NULL. */
int sim_violations(const struct panel *panel, const char *rule);
void sim_reset_violations(const struct panel *panel);

/* Lets panel_close() overlook violations of @rule. */
void sim_expect(struct panel *panel, const char *rule);

/* Prints the violations that were not expected, and counts them. */
int sim_unexpected(const struct panel *panel);

#endif
