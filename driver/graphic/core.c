// SPDX-License-Identifier: GPL-2.0
/* What every graphic display has in common: binding it, and updating it. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/kmod.h>
#include <linux/property.h>

#include "bus/property.h"
#include "canvas.h"
#include "core.h"
#include "ranges.h"

#define DRM_MODULE	"lcdbus-graphic-drm"

static void graphic_read_picture(void *data, u8 *dots)
{
	struct graphic_canvas *canvas = data;
	const struct graphic_format format = data_race(canvas->format);	/* see canvas.h */

	mutex_lock(&canvas->lock);
	graphic_convert(&format, canvas->pixels, dots);
	mutex_unlock(&canvas->lock);
}

static void graphic_show(void *data, const struct text_frame *frame, enum lcdbus_update kind)
{
	struct graphic_canvas *canvas = data;
	const struct graphic_format format = data_race(canvas->format);	/* see canvas.h */
	bool on = kind != LCDBUS_UPDATE_SUSPEND && frame->modes.display;
	struct graphic_panel *panel = canvas->panel;

	panel->busy_ns = panel->exec_ns;
	if (kind != LCDBUS_UPDATE_CHANGES && kind != LCDBUS_UPDATE_SUSPEND)
		graphic_panel_prepare(panel, kind);

	/* While the display is off, its RAM need not be up to date. */
	if (on) {
		graphic_turn(&format, frame->dots, panel->picture);
		graphic_panel_flush(panel);
	}
	graphic_panel_switch(panel, on);
}

static void graphic_put_drm(void *unused)
{
	symbol_put(lcdbus_graphic_drm_front_end);
}

/* Loads the module of the DRM front end, and holds it until @dev is unbound. */
static const struct graphic_front_end *graphic_get_drm(struct device *dev)
{
	const struct graphic_front_end *front_end;
	int ret;

	front_end = try_then_request_module(symbol_get(lcdbus_graphic_drm_front_end), DRM_MODULE);
	if (!front_end)
		return ERR_PTR(dev_err_probe(dev, -ENODEV,
					     "lcdbus,drm needs the module %s, which needs Linux 6.12 or later with DRM\n",
					     DRM_MODULE));

	ret = devm_add_action_or_reset(dev, graphic_put_drm, NULL);

	return ret ? ERR_PTR(ret) : front_end;
}

static const struct graphic_front_end *graphic_choose_front_end(struct device *dev)
{
	if (device_property_read_bool(dev, "lcdbus,drm"))
		return graphic_get_drm(dev);
	if (IS_ENABLED(CONFIG_LCDBUS_GRAPHIC_FBDEV))
		return &graphic_fbdev_front_end;

	return ERR_PTR(dev_err_probe(dev, -ENODEV,
				     "this kernel has no fbdev support: set lcdbus,drm\n"));
}

static int graphic_read_format(struct device *dev, const struct graphic_geometry *geometry,
			       struct graphic_format *format)
{
	int ret;

	*format = (struct graphic_format){
		.width = geometry->width,
		.height = geometry->height,
		.depth = 32,
		.invert = device_property_read_bool(dev, "lcdbus,invert"),
	};

	ret = lcdbus_property_one_of(dev, "lcdbus,bits-per-pixel", &format->depth, 32, 16, 1) ?:
	      lcdbus_property_one_of(dev, "rotation", &format->rotation, 0, 90, 180, 270);
	if (ret)
		return ret;

	if (format->depth != 32 && device_property_read_bool(dev, "lcdbus,drm"))
		return dev_err_probe(dev, -EINVAL,
				     "lcdbus,drm needs lcdbus,bits-per-pixel to be 32\n");

	if (format->rotation % 180)
		swap(format->width, format->height);

	return lcdbus_property_u32(dev, "lcdbus,threshold", 0, U8_MAX, &format->threshold);
}

/* Completes a panel that has its controller and its size, and claims its bus. */
static int graphic_init_panel(struct device *dev, struct graphic_panel *panel)
{
	const struct graphic_controller *controller = panel->controller;
	struct graphic_geometry *geometry = &panel->geometry;
	struct lcdbus_config config = controller->bus;
	size_t size = geometry->height * DIV_ROUND_UP(geometry->width, BITS_PER_BYTE);
	int ret;

	panel->exec_ns = controller->exec_ns;
	ret = lcdbus_property_u32(dev, "lcdbus,exec-time-ns", LCDBUS_MIN_WAIT_NS,
				  LCDBUS_MAX_EXEC_NS, &panel->exec_ns);
	if (ret)
		return ret;

	controller->lay_out(geometry);
	panel->picture = devm_kzalloc(dev, size, GFP_KERNEL);
	panel->image = controller->arrange ? devm_kzalloc(dev, size, GFP_KERNEL) : panel->picture;
	panel->shadow = devm_kcalloc(dev, geometry->chips * geometry->ram_bytes,
				     sizeof(*panel->shadow), GFP_KERNEL);
	if (!panel->picture || !panel->image || !panel->shadow)
		return -ENOMEM;

	config.chips = geometry->chips;
	panel->bus = devm_lcdbus_get(dev, &config);

	return PTR_ERR_OR_ZERO(panel->bus);
}

/**
 * lcdbus_graphic_probe() - bind a graphic display, and make it available to programs
 * @dev: the display
 * @controller: its kind
 * @geometry: what the controller's lay_out() needs, already checked
 *
 * Unbinding @dev undoes this.
 *
 * Return: 0, or an error. A wrong property has been logged.
 */
int lcdbus_graphic_probe(struct device *dev, const struct graphic_controller *controller,
			 const struct graphic_geometry *geometry)
{
	/* At the end it is switched off, so that nobody takes an old picture for a current one. */
	struct lcdbus_text_config text = {
		.show = graphic_show,
		.read_picture = graphic_read_picture,
		.options.rom = TEXT_ROM_NONE,
		.boot_message = "",
		.at_exit = LCDBUS_AT_EXIT_OFF,
	};
	const struct graphic_front_end *front_end;
	u32 refresh_hz = GRAPHIC_REFRESH_AUTO;
	struct lcdbus_worker *worker;
	struct graphic_canvas *canvas;
	struct graphic_format format;
	struct graphic_panel *panel;
	int ret;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->controller = controller;
	panel->geometry = *geometry;

	ret = graphic_read_format(dev, geometry, &format);
	if (!ret && device_property_present(dev, "lcdbus,refresh-hz"))
		ret = lcdbus_property_u32(dev, "lcdbus,refresh-hz", 1, GRAPHIC_MAX_REFRESH_HZ,
					  &refresh_hz);
	ret = ret ?: lcdbus_property_refuse(dev, "lcdbus,rom", "a graphic display") ?:
	      lcdbus_text_read_properties(dev, &text);
	if (ret)
		return ret;

	front_end = graphic_choose_front_end(dev);
	ret = PTR_ERR_OR_ZERO(front_end) ?: graphic_init_panel(dev, panel);
	if (ret)
		return ret;

	canvas = front_end->create(dev, &format);
	if (IS_ERR(canvas))
		return PTR_ERR(canvas);
	canvas->panel = panel;

	text.geometry.width = format.width;
	text.geometry.height = format.height;
	text.bus = panel->bus;
	text.picture = &canvas->picture;
	text.data = canvas;
	worker = devm_lcdbus_text_register(dev, &text);
	if (IS_ERR(worker))
		return PTR_ERR(worker);

	canvas->worker = worker;
	graphic_set_refresh(canvas, refresh_hz);

	return front_end->publish(dev, canvas);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_graphic_probe, LCDBUS_NAMESPACE);

MODULE_AUTHOR("The lcdbus project");
MODULE_DESCRIPTION("The core of the graphic LCD drivers, with fbdev");
MODULE_IMPORT_NS(LCDBUS_NAMESPACE);
MODULE_LICENSE("GPL");
MODULE_VERSION(LCDBUS_VERSION);
