/* SPDX-License-Identifier: GPL-2.0 */
/* Device properties, with one message that names the property if it is bad. */
#ifndef LCDBUS_PROPERTY_H
#define LCDBUS_PROPERTY_H

#include <linux/gpio/consumer.h>
#include <linux/types.h>

struct device;

int lcdbus_property_u32(struct device *dev, const char *name, u32 min, u32 max,
			u32 *value);
int lcdbus_property_listed(struct device *dev, const char *name, u32 *value, const u32 *valid,
			   unsigned int count);
int lcdbus_property_refuse(struct device *dev, const char *name, const char *what);
int lcdbus_property_string(struct device *dev, const char *name,
			   const char **value);
int lcdbus_property_choice(struct device *dev, const char *name,
			   const char *const *choices, unsigned int count,
			   unsigned int *index);

/* lcdbus_property_listed(), with the valid numbers as arguments. */
#define lcdbus_property_one_of(dev, name, value, ...)				\
	lcdbus_property_listed(dev, name, value, (const u32[]){ __VA_ARGS__ },	\
			       sizeof((const u32[]){ __VA_ARGS__ }) / sizeof(u32))

/* Claims line @index of "@signal-gpios". Gives NULL if there is none. */
struct gpio_desc *lcdbus_property_gpio(struct device *dev, const char *signal,
				       unsigned int index,
				       enum gpiod_flags flags);

/* Defines what the sysfs file @name shows: one line, from expressions that may use dev. */
#define LCDBUS_SHOW(name, format, ...)								\
	static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf) \
	{											\
		return sysfs_emit(buf, format "\n", __VA_ARGS__);				\
	}

#endif
