// SPDX-License-Identifier: GPL-2.0
/*
 * The DRM front end: one plane, CRTC and connector. A commit copies its damage
 * to the canvas, and leaves the bus to the worker.
 *
 * This is a module of its own, so that only those who ask for DRM load it.
 */

#include <linux/delay.h>
#include <linux/iosys-map.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sched.h>
#include <linux/vmalloc.h>
#include <linux/workqueue.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_crtc_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_format_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "canvas.h"
#include "compat.h"
#include "drm.h"
#include "version.h"

/* A low refresh_hz skips frames. It must not make a program's commits slow too. */
#define MIN_FRAME_HZ	10

#define FRAME_SLACK_US	100

/**
 * struct graphic_drm - exists until the display is unbound and every file is closed
 * @drm: the device
 * @plane: its only plane
 * @crtc: switches the display on and off
 * @encoder: does nothing, but DRM needs one
 * @connector: offers the only mode
 * @canvas: a copy of what the plane shows
 * @update: asks the worker for an update
 * @next_frame: the earliest time at which a program's next commit may complete
 */
struct graphic_drm {
	struct drm_device drm;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct graphic_canvas canvas;
	struct delayed_work update;
	ktime_t next_frame;
};

static struct graphic_drm *to_graphic_drm(struct drm_device *drm)
{
	return container_of(drm, struct graphic_drm, drm);
}

static void graphic_drm_request(struct work_struct *work)
{
	struct graphic_drm *card = container_of(work, struct graphic_drm, update.work);

	lcdbus_worker_request(card->canvas.worker, LCDBUS_UPDATE_CHANGES);
}

/* The console draws one picture with many commits. */
static void graphic_drm_changed(struct graphic_canvas *canvas)
{
	struct graphic_drm *card = container_of(canvas, struct graphic_drm, canvas);
	int index;

	if (drm_dev_enter(&card->drm, &index)) {
		schedule_delayed_work(&card->update, msecs_to_jiffies(GRAPHIC_SETTLE_MS));
		drm_dev_exit(index);
	}
}

/* The wait is outside drm_dev_enter(), which an unbind would have to wait for. */
int graphic_drm_sync(struct drm_device *drm)
{
	struct graphic_drm *card = to_graphic_drm(drm);
	struct lcdbus_worker *worker;
	int index, ret;

	if (!drm_dev_enter(drm, &index))
		return -ENODEV;

	flush_delayed_work(&card->update);
	worker = lcdbus_worker_get(card->canvas.worker);
	drm_dev_exit(index);

	ret = lcdbus_worker_sync(worker);
	lcdbus_worker_put(worker);

	return ret;
}

static u32 graphic_drm_frame_hz(const struct graphic_drm *card)
{
	return max_t(u32, READ_ONCE(card->canvas.refresh_hz), MIN_FRAME_HZ);
}

static struct drm_display_mode graphic_drm_mode(const struct graphic_drm *card)
{
	const struct graphic_format *format = &card->canvas.format;
	struct drm_display_mode mode = { DRM_SIMPLE_MODE(format->width, format->height, 0, 0) };

	/* In kHz. It must not be 0, even for the smallest display. */
	mode.clock = DIV_ROUND_UP(mode.htotal * mode.vtotal * graphic_drm_frame_hz(card), 1000);

	return mode;
}

static int graphic_drm_plane_check(struct drm_plane *plane, COMPAT_DRM_COMMIT *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, state->crtc);

	return drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

static bool graphic_drm_is_emulation(struct drm_device *drm, const struct drm_plane_state *state)
{
	return drm->fb_helper && state->fb == drm->fb_helper->fb;
}

static bool graphic_drm_is_programs(struct drm_device *drm, const struct drm_plane_state *state)
{
	return state->fb && !graphic_drm_is_emulation(drm, state);
}

static void graphic_drm_plane_update(struct drm_plane *plane, COMPAT_DRM_COMMIT *commit)
{
	struct drm_plane_state *old_state = drm_atomic_get_old_plane_state(commit, plane);
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	const struct iosys_map *from = to_drm_shadow_plane_state(state)->data;
	struct graphic_canvas *canvas = &to_graphic_drm(plane->dev)->canvas;
	unsigned int pitch = canvas->format.width * sizeof(u32);
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect shown, damage;

	/* When a program leaves the card, what it covered comes back. */
	if (graphic_drm_is_programs(plane->dev, state))
		atomic64_set(&canvas->picture.drawn_at, ktime_get_ns());
	else if (graphic_drm_is_programs(plane->dev, old_state))
		atomic64_set(&canvas->picture.drawn_at, atomic64_read(&canvas->framebuffer_at));

	if (!state->visible || drm_gem_fb_begin_cpu_access(state->fb, DMA_FROM_DEVICE))
		return;

	/* The framebuffer may be larger than the screen. */
	drm_rect_init(&shown, state->src.x1 >> 16, state->src.y1 >> 16, canvas->format.width,
		      canvas->format.height);

	mutex_lock(&canvas->lock);
	drm_atomic_helper_damage_iter_init(&iter, old_state, state);
	drm_atomic_for_each_plane_damage(&iter, &damage) {
		struct iosys_map to = IOSYS_MAP_INIT_VADDR(canvas->pixels);

		if (!drm_rect_intersect(&damage, &shown))
			continue;

		iosys_map_incr(&to, (damage.y1 - shown.y1) * pitch +
				    (damage.x1 - shown.x1) * sizeof(u32));
		drm_fb_memcpy(&to, &pitch, from, state->fb, &damage);
	}
	mutex_unlock(&canvas->lock);

	drm_gem_fb_end_cpu_access(state->fb, DMA_FROM_DEVICE);
}

static const struct drm_plane_helper_funcs graphic_drm_plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = graphic_drm_plane_check,
	.atomic_update = graphic_drm_plane_update,
};

static const struct drm_plane_funcs graphic_drm_plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

/*
 * The display has no vertical blank, so DRM reports a flip as soon as its commit
 * ends, and a program that waits only for that would spin. So let at most one
 * commit end in each frame. A non-blocking commit sleeps here in DRM's own work.
 */
static void graphic_drm_wait_for_frame(struct graphic_drm *card)
{
	ktime_t now = ktime_get();
	s64 wait_us = ktime_us_delta(card->next_frame, now);

	card->next_frame = max(card->next_frame, now) + NSEC_PER_SEC / graphic_drm_frame_hz(card);
	if (wait_us > 0)
		usleep_range_state(wait_us, wait_us + FRAME_SLACK_US, TASK_IDLE);
}

static void graphic_drm_crtc_flush(struct drm_crtc *crtc, COMPAT_DRM_COMMIT *commit)
{
	struct graphic_drm *card = to_graphic_drm(crtc->dev);
	struct drm_plane_state *plane_state = drm_atomic_get_new_plane_state(commit, &card->plane);
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	int index;

	if (!drm_dev_enter(crtc->dev, &index))
		return;

	/* Text may have woken the display since it was blanked. Drawing does not undo that. */
	if (state->active || state->active_changed || !plane_state || !plane_state->fb_damage_clips)
		WRITE_ONCE(card->canvas.picture.is_blanked, !state->active);
	graphic_drm_changed(&card->canvas);

	/* Writes to /dev/fbN and the console's output must never wait. */
	if (state->active && !(plane_state && graphic_drm_is_emulation(crtc->dev, plane_state)))
		graphic_drm_wait_for_frame(card);

	drm_dev_exit(index);
}

static enum drm_mode_status graphic_drm_crtc_mode_valid(struct drm_crtc *crtc,
							const struct drm_display_mode *mode)
{
	struct drm_display_mode fixed = graphic_drm_mode(to_graphic_drm(crtc->dev));

	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &fixed);
}

static const struct drm_crtc_helper_funcs graphic_drm_crtc_helper_funcs = {
	.mode_valid = graphic_drm_crtc_mode_valid,
	.atomic_check = drm_crtc_helper_atomic_check,
	.atomic_flush = graphic_drm_crtc_flush,
};

static const struct drm_crtc_funcs graphic_drm_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static int graphic_drm_connector_get_modes(struct drm_connector *connector)
{
	struct drm_display_mode mode = graphic_drm_mode(to_graphic_drm(connector->dev));

	return drm_connector_helper_get_modes_fixed(connector, &mode);
}

static const struct drm_connector_helper_funcs graphic_drm_connector_helper_funcs = {
	.get_modes = graphic_drm_connector_get_modes,
};

static const struct drm_connector_funcs graphic_drm_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs graphic_drm_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

DEFINE_DRM_GEM_FOPS(graphic_drm_fops);

static const struct drm_driver graphic_drm_driver = {
	DRM_GEM_SHMEM_DRIVER_OPS,
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &graphic_drm_fops,
	.name = "lcdbus",
	.desc = "Monochrome graphic LCD",
	.major = 1,
	COMPAT_DRM_FBDEV_OPS
};

static int graphic_drm_init_pipeline(struct graphic_drm *card)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888 };
	static const u64 modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };
	struct drm_device *drm = &card->drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.min_width = card->canvas.format.width;
	drm->mode_config.min_height = card->canvas.format.height;
	drm->mode_config.max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	drm->mode_config.max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &graphic_drm_mode_config_funcs;

	ret = drm_universal_plane_init(drm, &card->plane, 0, &graphic_drm_plane_funcs, formats,
				       ARRAY_SIZE(formats), modifiers, DRM_PLANE_TYPE_PRIMARY,
				       NULL) ?:
	      drm_crtc_init_with_planes(drm, &card->crtc, &card->plane, NULL,
					&graphic_drm_crtc_funcs, NULL) ?:
	      drmm_encoder_init(drm, &card->encoder, NULL, DRM_MODE_ENCODER_NONE, NULL) ?:
	      drmm_connector_init(drm, &card->connector, &graphic_drm_connector_funcs,
				  DRM_MODE_CONNECTOR_Unknown, NULL) ?:
	      drm_connector_attach_encoder(&card->connector, &card->encoder);
	if (ret)
		return ret;

	drm_plane_helper_add(&card->plane, &graphic_drm_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&card->plane);
	drm_crtc_helper_add(&card->crtc, &graphic_drm_crtc_helper_funcs);
	card->encoder.possible_crtcs = drm_crtc_mask(&card->crtc);
	drm_connector_helper_add(&card->connector, &graphic_drm_connector_helper_funcs);
	drm_mode_config_reset(drm);

	/* That function does not report a failed allocation. */
	return card->plane.state && card->crtc.state && card->connector.state ? 0 : -ENOMEM;
}

static void graphic_drm_free_pixels(struct drm_device *drm, void *pixels)
{
	vfree(pixels);
}

static struct graphic_canvas *graphic_drm_create(struct device *dev,
						 const struct graphic_format *format)
{
	struct graphic_drm *card;
	int ret;

	card = devm_drm_dev_alloc(dev, &graphic_drm_driver, struct graphic_drm, drm);
	if (IS_ERR(card))
		return ERR_CAST(card);

	INIT_DELAYED_WORK(&card->update, graphic_drm_request);
	card->canvas.format = *format;
	card->canvas.changed = graphic_drm_changed;
	card->canvas.pixels = vzalloc(format->width * format->height * sizeof(u32));
	if (!card->canvas.pixels)
		return ERR_PTR(-ENOMEM);

	ret = drmm_add_action_or_reset(&card->drm, graphic_drm_free_pixels, card->canvas.pixels) ?:
	      drmm_mutex_init(&card->drm, &card->canvas.lock) ?:
	      graphic_drm_init_pipeline(card);

	return ret ? ERR_PTR(ret) : &card->canvas;
}

static void graphic_drm_unplug(void *data)
{
	struct graphic_drm *card = data;

	drm_dev_unplug(&card->drm);
	drm_atomic_helper_shutdown(&card->drm);
	cancel_delayed_work_sync(&card->update);
}

static int graphic_drm_publish(struct device *dev, struct graphic_canvas *canvas)
{
	struct graphic_drm *card = container_of(canvas, struct graphic_drm, canvas);
	int ret;

	ret = drm_dev_register(&card->drm, 0);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the DRM device\n");

	ret = devm_add_action_or_reset(dev, graphic_drm_unplug, card);
	if (ret)
		return ret;

	graphic_drm_changed(canvas);
	if (IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION))
		graphic_drm_emulate_fbdev(&card->drm, canvas);

	return 0;
}

/* core.c finds this with symbol_get(), so that it does not depend on this module. */
const struct graphic_front_end lcdbus_graphic_drm_front_end = {
	.create = graphic_drm_create,
	.publish = graphic_drm_publish,
};
EXPORT_SYMBOL_NS_GPL(lcdbus_graphic_drm_front_end, LCDBUS_NAMESPACE);

MODULE_AUTHOR("The lcdbus project");
MODULE_DESCRIPTION("DRM front end for the graphic LCD drivers");
MODULE_IMPORT_NS(LCDBUS_NAMESPACE);
MODULE_LICENSE("GPL");
MODULE_VERSION(LCDBUS_VERSION);
