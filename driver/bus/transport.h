/* SPDX-License-Identifier: GPL-2.0 */
/* What bus.c needs from each way to reach a controller. Private to lcdbus.ko. */
#ifndef LCDBUS_TRANSPORT_H
#define LCDBUS_TRANSPORT_H

#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "bus.h"
#include "clock.h"

struct gpio_desc;
struct lcdbus_leds;

/**
 * struct lcdbus_ops - a way to reach a controller
 * @write: see lcdbus_write()
 * @strobe: see lcdbus_strobe()
 * @rest: see lcdbus_rest()
 * @reset: see lcdbus_reset(); optional
 * @restore: see lcdbus_restore()
 * @finish: sends what is still queued; optional
 * @set_backlight: switches the bus's own line, if any; for any task, also during an update
 *
 * The times have been multiplied by the timing scale.
 */
struct lcdbus_ops {
	void (*write)(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte, u64 busy_ns);
	void (*strobe)(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte, u64 busy_ns);
	void (*rest)(struct lcdbus *bus, u64 ns);
	void (*reset)(struct lcdbus *bus);
	void (*restore)(struct lcdbus *bus);
	void (*finish)(struct lcdbus *bus);
	int (*set_backlight)(struct lcdbus *bus, bool on);
};

/**
 * struct lcdbus_controls - the lines that take no part in a cycle; each is NULL if it is not wired
 * @select: /CS, which stays asserted
 * @reset: /RES
 * @backlight: the backlight's line
 * @backlight_lock: protects that line and @is_lit
 * @is_lit: what that line was last set to
 */
struct lcdbus_controls {
	struct gpio_desc *select;
	struct gpio_desc *reset;
	struct gpio_desc *backlight;
	struct mutex backlight_lock;	/* see above */
	bool is_lit;
};

/**
 * struct lcdbus - the part of a bus that is the same for GPIO lines, I2C and SPI
 * @dev: the display
 * @config: its needs, with the AC limits multiplied by @scale
 * @scale: multiplies every time
 * @clock: for every wait
 * @error: the first failure of this update; nothing is sent while it is set
 * @cancel_at: the end of lcdbus_limit() in jiffies, or 0
 * @ops: how the controller is reached
 * @width: see lcdbus_width()
 * @controls: /CS, /RES and the backlight's line, except on I2C
 * @has_backlight: the bus has a line or @leds for the backlight
 * @leds: a backlight that is more than one line, or NULL
 * @place: words to follow "bus error" in the log, such as " at I2C address 0x27"
 */
struct lcdbus {
	struct device *dev;
	struct lcdbus_config config;
	u32 scale;
	struct lcdbus_clock clock;
	int error;
	unsigned long cancel_at;

	const struct lcdbus_ops *ops;
	unsigned int width;
	struct lcdbus_controls controls;
	bool has_backlight;
	struct lcdbus_leds *leds;
	char place[sizeof(" at I2C address 0x000")];
};

static inline u64 lcdbus_scaled(const struct lcdbus *bus, u32 ns)
{
	return (u64)ns * bus->scale;
}

/* controls.c. The first claims the lines, and the others are for struct lcdbus_ops. */
int lcdbus_controls_claim(struct lcdbus *bus);
void lcdbus_controls_reset(struct lcdbus *bus);
void lcdbus_controls_restore(struct lcdbus *bus);
int lcdbus_controls_set_backlight(struct lcdbus *bus, bool on);

/* Each makes a bus from a copy of @common, and fills in the members from ops on. */
struct lcdbus *lcdbus_gpio_create(const struct lcdbus *common);

/* An ST7920 in serial mode. Only with CONFIG_SPI_MASTER. */
struct lcdbus *lcdbus_serial_create(const struct lcdbus *common);
int lcdbus_serial_register(void);
void lcdbus_serial_unregister(void);

/* Only with CONFIG_I2C. */
struct lcdbus *lcdbus_i2c_create(const struct lcdbus *common);
int lcdbus_i2c_register(void);
void lcdbus_i2c_unregister(void);

/* link.c, for the probe() and remove() of an I2C or SPI driver. They own its driver data. */
int lcdbus_link_probe(struct device *chip);
void lcdbus_link_remove(struct device *chip);

/*
 * Claims the chip at @node, which @driver must have bound, and keeps it until the display
 * @dev is unbound. A failure is logged with the name of @property, and with @if_absent.
 */
struct device *lcdbus_link_claim(struct device *dev, const char *property, struct device_node *node,
				 const struct device_driver *driver, const char *if_absent);

#endif
