// SPDX-License-Identifier: GPL-2.0
/*
 * Loading a large library takes longer than most commands do. So each file that uses
 * one is built as a plug-in, and the stand-ins here load it at the first call.
 */
#include <dlfcn.h>
#include <libgen.h>

#include "font/face.h"
#include "input/keys.h"
#include "picture/draw.h"
#include "picture/formats.h"

#define BUILT		"lcdctl-plugins"
#define INSTALLED	"../lib/lcdbus/plugins"

static void *load(const char *plugin, const char *name)
{
	const char *folder = dirname(realpath("/proc/self/exe", NULL));
	void *library = dlopen(format("%s/%s/%s.so", folder,
				      exists(folder, BUILT) ? BUILT : INSTALLED, plugin), RTLD_NOW);
	void *function = library ? dlsym(library, name) : NULL;

	if (!function)
		die(STATUS_FAILED, "a part of lcdctl is missing; install it again: %s", dlerror());
	return function;
}

/* The body of a stand-in. */
#define CALL(plugin, name, ...) {			\
	static typeof(name) *real_##name;		\
							\
	if (!real_##name)				\
		real_##name = load(plugin, #name);	\
	return real_##name(__VA_ARGS__);		\
}

unsigned int face_open(struct font *font, unsigned int size)
	CALL("face", face_open, font, size)
bool face_render(const struct font *font, uint32_t character, struct font_glyph *glyph)
	CALL("face", face_render, font, character, glyph)
void face_render_index(const struct font *font, unsigned int index, struct font_glyph *glyph)
	CALL("face", face_render_index, font, index, glyph)
struct span shape_row(const struct font *font, struct span row, unsigned int *widths)
	CALL("shape", shape_row, font, row, widths)
void shape_render(const struct font *font, uint32_t character, struct font_glyph *glyph)
	CALL("shape", shape_render, font, character, glyph)
void join_accents(struct unicode *text)
	CALL("rules", join_accents, text)
char *find_breaks(struct span line)
	CALL("rules", find_breaks, line)
bool runs_right_to_left(struct span line)
	CALL("rules", runs_right_to_left, line)
bool png_decode(struct bytes file, struct picture *picture, struct refusal *refusal)
	CALL("png", png_decode, file, picture, refusal)
bool jpeg_decode(struct bytes file, struct picture *picture, struct refusal *refusal)
	CALL("jpeg", jpeg_decode, file, picture, refusal)
bool gif_decode(struct bytes file, struct picture *picture, struct refusal *refusal)
	CALL("gif", gif_decode, file, picture, refusal)
bool animation_advance(struct picture *picture, struct refusal *refusal)
	CALL("gif", animation_advance, picture, refusal)
void animation_free(struct animation *animation)
	CALL("gif", animation_free, animation)
bool draw_png(const struct screen_dots *screens, size_t count, FILE *out)
	CALL("draw", draw_png, screens, count, out)
unsigned int draw_terminal(const struct screen_dots *screen, FILE *out, unsigned int columns,
			   bool colour)
	CALL("draw", draw_terminal, screen, out, columns, colour)
void keys_open(struct keys *keys, char **paths)
	CALL("keys", keys_open, keys, paths)
struct press keys_read(struct keys *keys)
	CALL("keys", keys_read, keys)
