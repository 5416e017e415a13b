// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: merge [--live] BASE OUTPUT OVERLAY [PARAMETER[=VALUE]]...
 *
 * Does what one dtoverlay= line of config.txt does. fdtoverlay cannot serve:
 * parameters and dormant fragments are the firmware's own extension.
 *
 * With --live, BASE is the running tree, and OUTPUT an overlay for the kernel.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "merge.h"

#define TREE_SIZE	(256 * 1024)

int check(int result, const char *what)
{
	if (result < 0)
		errx(EXIT_FAILURE, "%s: %s", what, fdt_strerror(result));

	return result;
}

static void load(const char *path, void *tree)
{
	FILE *file = fopen(path, "rb");
	size_t size;

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	size = fread(tree, 1, TREE_SIZE, file);
	fclose(file);

	check(fdt_check_full(tree, size), path);
	check(fdt_open_into(tree, tree, TREE_SIZE), path);
}

static void save(const char *path, void *tree)
{
	FILE *file = fopen(path, "wb");

	check(fdt_pack(tree), path);
	if (!file || fwrite(tree, fdt_totalsize(tree), 1, file) != 1 || fclose(file))
		err(EXIT_FAILURE, "%s", path);
}

/* A fragment's body may have a label, which is not meant for its target. */
static void merge_node(void *base, int target, const void *overlay, int node, bool is_body)
{
	int property, child, size;
	const void *value;
	const char *name;

	fdt_for_each_property_offset(property, overlay, node) {
		value = fdt_getprop_by_offset(overlay, property, &name, &size);
		if (!is_body || strcmp(name, "phandle"))
			check(fdt_setprop(base, target, name, value, size), name);
	}

	fdt_for_each_subnode(child, overlay, node) {
		int twin;

		name = fdt_get_name(overlay, child, NULL);
		twin = fdt_subnode_offset(base, target, name);
		if (twin < 0)
			twin = check(fdt_add_subnode(base, target, name), name);
		merge_node(base, twin, overlay, child, false);
	}
}

static void merge_fragments(void *base, const void *overlay)
{
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		const char *name = fdt_get_name(overlay, fragment, NULL);
		const fdt32_t *phandle = fdt_getprop(overlay, fragment, "target", NULL);
		const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
		int target = -FDT_ERR_BADOVERLAY;

		if (body < 0)
			continue;

		if (path)
			target = fdt_path_offset(base, path);
		else if (phandle)
			target = fdt_node_offset_by_phandle(base, fdt32_ld(phandle));
		merge_node(base, check(target, name), overlay, body, true);
	}
}

/* The kernel knows no fragment that targets the overlay itself. It ignores dormant ones. */
static void merge_own_fragments(void *overlay, void *copy)
{
	int fragment;

	memcpy(copy, overlay, TREE_SIZE);
	fdt_for_each_subnode(fragment, copy, 0) {
		int body = fdt_subnode_offset(copy, fragment, "__overlay__");
		const fdt32_t *phandle = fdt_getprop(copy, fragment, "target", NULL);
		int target = phandle ? fdt_node_offset_by_phandle(overlay, fdt32_ld(phandle)) : -1;

		if (body < 0 || target < 0)
			continue;
		merge_node(overlay, target, copy, body, true);
		body = fdt_subnode_offset(overlay, 0, fdt_get_name(copy, fragment, NULL));
		check(fdt_del_node(overlay, body), "a fragment");
	}
}

/* The references are final. The kernel adds @delta to the phandles, as we have already. */
static void leave_to_kernel(void *overlay, uint32_t delta)
{
	static const char *const done[] = { "/__symbols__", "/__fixups__", "/__local_fixups__" };

	for (size_t i = 0; i < sizeof(done) / sizeof(*done); i++)
		check(fdt_del_node(overlay, fdt_path_offset(overlay, done[i])), done[i]);
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			fdt_setprop_inplace_u32(overlay, node, "phandle",
						fdt_get_phandle(overlay, node) - delta);
}

int main(int argc, char **argv)
{
	static _Alignas(8) char base[TREE_SIZE], overlay[TREE_SIZE];
	const bool is_live = argc > 1 && !strcmp(argv[1], "--live");
	uint32_t last;

	argc -= is_live;
	argv += is_live;
	if (argc < 4)
		errx(EXIT_FAILURE, "usage: [--live] BASE OUTPUT OVERLAY [PARAMETER[=VALUE]]...");

	load(argv[1], base);
	load(argv[3], overlay);
	/* The kernel leaves one phandle out. */
	check(fdt_find_max_phandle(base, &last), argv[1]);
	if (is_live)
		check(fdt_setprop_u32(base, 0, "phandle", last + 1), argv[1]);
	resolve_references(base, overlay);

	for (int i = 4; i < argc; i++) {
		char *value = argv[i];
		const char *name = strsep(&value, "=");

		apply_parameter(overlay, name, value ?: "on");
	}

	if (is_live) {
		merge_own_fragments(overlay, base);
		leave_to_kernel(overlay, last + 1);
	} else {
		merge_fragments(base, overlay);
	}
	save(argv[2], is_live ? overlay : base);

	return EXIT_SUCCESS;
}
