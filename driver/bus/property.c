// SPDX-License-Identifier: GPL-2.0
/* Device properties, with one message that names the property if it is bad. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "compat.h"
#include "property.h"

/**
 * lcdbus_property_u32() - read a number
 * @dev: the device
 * @name: the property
 * @min: the lowest valid value
 * @max: the highest
 * @value: holds the default. One outside the range makes the property required
 *
 * Return: 0, or -EINVAL after logging what is wrong.
 */
int lcdbus_property_u32(struct device *dev, const char *name, u32 min, u32 max,
			u32 *value)
{
	bool present = device_property_present(dev, name);

	if (present && (device_property_count_u32(dev, name) != 1 ||
			device_property_read_u32(dev, name, value)))
		return dev_err_probe(dev, -EINVAL, "%s must be one number\n",
				     name);

	if (*value >= min && *value <= max)
		return 0;

	if (!present)
		return dev_err_probe(dev, -EINVAL, "%s is missing\n", name);
	if (min == max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be %u\n",
				     name, *value, min);

	return dev_err_probe(dev, -EINVAL, "%s is %u, but must be %u to %u\n",
			     name, *value, min, max);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_property_u32, LCDBUS_NAMESPACE);

/**
 * lcdbus_property_listed() - read one of several numbers
 * @dev: the device
 * @name: the property
 * @value: holds the default
 * @valid: the valid numbers
 * @count: how many there are
 *
 * Return: 0, or -EINVAL after logging the valid numbers.
 */
int lcdbus_property_listed(struct device *dev, const char *name, u32 *value, const u32 *valid,
			   unsigned int count)
{
	char allowed[64] = "";
	size_t length = 0;
	unsigned int i;
	int ret;

	ret = lcdbus_property_u32(dev, name, 0, U32_MAX, value);
	if (ret)
		return ret;

	for (i = 0; i < count; i++) {
		if (*value == valid[i])
			return 0;
		length += scnprintf(allowed + length, sizeof(allowed) - length, "%s%u",
				    !i ? "" : i + 1 < count ? ", " : " or ", valid[i]);
	}

	return dev_err_probe(dev, -EINVAL, "%s is %u, but must be %s\n", name, *value, allowed);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_property_listed, LCDBUS_NAMESPACE);

/**
 * lcdbus_property_refuse() - check that a property is absent
 * @dev: the device
 * @name: the property
 * @what: what it does not suit, such as "an ST7920"
 *
 * Return: 0, or -EINVAL after logging that it is there.
 */
int lcdbus_property_refuse(struct device *dev, const char *name, const char *what)
{
	if (!device_property_present(dev, name))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s is not for %s\n", name, what);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_property_refuse, LCDBUS_NAMESPACE);

/* Leaves @value alone if the property is missing, and makes it "" if that has no value. */
int lcdbus_property_string(struct device *dev, const char *name,
			   const char **value)
{
	if (!device_property_present(dev, name))
		return 0;

	*value = "";
	if (device_property_count_u8(dev, name) > 0 &&
	    (device_property_string_array_count(dev, name) != 1 ||
	     device_property_read_string(dev, name, value)))
		return dev_err_probe(dev, -EINVAL, "%s must be one string\n", name);

	return 0;
}

/* Finds the string in @choices, in any letter case. @index holds the default. */
int lcdbus_property_choice(struct device *dev, const char *name,
			   const char *const *choices, unsigned int count,
			   unsigned int *index)
{
	const char *value = NULL;
	size_t length = 0;
	char allowed[96];
	unsigned int i;
	int ret;

	ret = lcdbus_property_string(dev, name, &value);
	if (ret || !value)
		return ret;

	for (i = 0; i < count; i++) {
		if (!strcasecmp(value, choices[i])) {
			*index = i;
			return 0;
		}
		length += scnprintf(allowed + length, sizeof(allowed) - length,
				    "%s\"%s\"", i ? " or " : "", choices[i]);
	}

	return dev_err_probe(dev, -EINVAL, "%s is \"%s\", but must be %.*s\n",
			     name, value, (int)length, allowed);
}

/*
 * gpiolib hides two mistakes from us. For a number beyond the chip's lines it
 * defers the probe, so the message goes to debugfs's devices_deferred. And Linux
 * 7.3 puts a proxy in front of a line that two enabled nodes name, which leaves
 * the display unbound without -EBUSY.
 */
struct gpio_desc *lcdbus_property_gpio(struct device *dev, const char *signal,
				       unsigned int index,
				       enum gpiod_flags flags)
{
	struct gpio_desc *gpio = devm_gpiod_get_index_optional(dev, signal, index, flags);
	struct fwnode_reference_args line;
	int error = PTR_ERR_OR_ZERO(gpio);
	char name[32];

	if (!error)
		return gpio;

	snprintf(name, sizeof(name), "%s-gpios", signal);
	if (fwnode_property_get_reference_args(dev_fwnode(dev), name, "#gpio-cells", 0, index,
					       &line))
		return ERR_PTR(dev_err_probe(dev, error, "%s[%u] is not a GPIO\n", name, index));

	dev_err_probe(dev, error, "%s[%u]: line %llu of %pfwP %s\n", name, index,
		      line.nargs ? line.args[0] : 0, line.fwnode,
		      error == -EBUSY ? "is in use" : "cannot be claimed");
	fwnode_handle_put(line.fwnode);

	return gpio;
}
