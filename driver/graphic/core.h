/* SPDX-License-Identifier: GPL-2.0 */
/* What lcdbus-graphic.ko offers to the kernel module of a controller. */
#ifndef LCDBUS_GRAPHIC_CORE_H
#define LCDBUS_GRAPHIC_CORE_H

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "compat.h"
#include "panel.h"
#include "version.h"

int lcdbus_graphic_probe(struct device *dev, const struct graphic_controller *controller,
			 const struct graphic_geometry *geometry);
extern const struct attribute_group *lcdbus_graphic_groups[];

/*
 * Makes a kernel module with the driver lcdbus-@chip, of @chip_of_match and
 * @chip_probe(). The probe is synchronous, because loading the DRM front end
 * would wait for ever for an asynchronous one.
 */
#define module_lcdbus_graphic_driver(chip, description)		\
	static struct platform_driver chip##_driver = {			\
		.driver = {						\
			.name = "lcdbus-" #chip,			\
			.of_match_table = chip##_of_match,		\
			.dev_groups = lcdbus_graphic_groups,		\
			.probe_type = PROBE_FORCE_SYNCHRONOUS,		\
			.pm = pm_sleep_ptr(&lcdbus_worker_pm_ops),	\
		},							\
		.probe = chip##_probe,					\
	};								\
	module_platform_driver(chip##_driver);				\
	MODULE_AUTHOR("The lcdbus project");				\
	MODULE_DESCRIPTION(description);				\
	MODULE_IMPORT_NS(LCDBUS_NAMESPACE);				\
	MODULE_LICENSE("GPL");						\
	MODULE_VERSION(LCDBUS_VERSION)

#endif
