// SPDX-License-Identifier: GPL-2.0
/* Parses any config.txt, edits it, and checks what "lcdctl setup" promises. */
#include <assert.h>
#include <sanitizer/lsan_interface.h>
#include <stdlib.h>
#include <string.h>

#include "allocator-hooks.h"
#include "config/request.h"

static struct {
	char *words[2];
	struct request request;
} cases[] = {
	{ { "hd44780,pin_rs=12,pin_bl=,boot_message=Hi, #1" }, {} },
	{ { "sc1602b,addr=0x3f,node=second" }, { .filters = "[pi4]" } },
	{ { "lc7981,160x80" }, { .filters = "" } },
	{ { "hd44780" }, { .remove = true } },
};

/* lcdctl edits one file and exits, so it frees nothing. Here each input's memory is freed. */
static void *blocks[1 << 18];
static size_t block_count;
static __thread bool recording;

static void add_block(const volatile void *block, size_t size __attribute__((unused)))
{
	assert(block_count < ARRAY_SIZE(blocks));
	if (recording)
		blocks[block_count++] = (void *)block;
}

static void drop_block(const volatile void *block)
{
	for (size_t i = block_count; recording && i--;) {
		if (blocks[i] == block) {
			blocks[i] = blocks[--block_count];
			return;
		}
	}
}

static void free_blocks(void)
{
	recording = false;
	while (block_count)
		free(blocks[--block_count]);
}

static bool is_ours(const struct line *line)
{
	return line->kind == LINE_PARAMETERS ||
	       (line->kind == LINE_OVERLAY && overlay_find(line->name));
}

/* Every other line is still there, in order and under the same filters. */
static void check_kept(const struct config *before, const struct config *after)
{
	size_t j = 0;

	for (size_t i = 0; i < before->count; i++) {
		const struct line *line = &before->lines[i];

		if (is_ours(line) || !*line->text)
			continue;
		while (j < after->count && !equal(after->lines[j].text, line->text))
			j++;
		assert(j < after->count);
		assert(equal(after->lines[j++].filters, line->filters));
	}
}

/* The firmware would see the display once, and with all that was asked for. */
static void check_entry(const struct config *after, const struct request *request,
			const char *filters)
{
	struct entries entries = entries_find(after);
	size_t matches = 0;

	for (size_t n = 0; n < entries.count; n++) {
		const struct entry *entry = &entries.each[n];

		if (!equal(entry_node(entry), request->node) ||
		    entry->overlay->controller != request->module->controller ||
		    !equal(entry->line->filters, filters))
			continue;
		matches++;
		assert(strlen(entry->line->text) < CONFIG_LINE_LIMIT);
		for (size_t i = 0; i < request->settings.count; i++) {
			const struct setting *asked = &request->settings.each[i];

			assert(equal(settings_text(&entry->settings, asked->name), asked->value));
		}
		for (size_t i = 0; i < request->unset.count; i++)
			assert(!settings_find(&entry->settings, request->unset.each[i].name));
	}
	assert(matches == !request->remove);
}

static void try_request(const struct config *before, const struct request *request)
{
	struct edit edit, again;
	struct refusal refusal;
	struct config after;

	if (!config_edit(before, request, &edit, &refusal))
		return;
	assert(config_parse(edit.file, &after, &refusal));
	check_kept(before, &after);
	check_entry(&after, request, edit.filters);

	assert(config_edit(&after, request, &again, &refusal));
	assert(equal(again.file.data, edit.file.data));
}

int LLVMFuzzerInitialize(int *argc __attribute__((unused)), char ***argv __attribute__((unused)))
{
	struct refusal refusal;

	/* lcdctl reads its command line once, and frees none of it. */
	__lsan_disable();
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		assert(request_parse(&cases[i].request, cases[i].words, &refusal));
	__lsan_enable();
	__sanitizer_install_malloc_and_free_hooks(add_block, drop_block);
	return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct bytes file = {};
	struct refusal refusal;
	struct config config;

	/* A byte-order mark further on would change its meaning by moving up. */
	if (size && memmem(data + 1, size - 1, "\xef\xbb\xbf", 3))
		return 0;

	recording = true;
	append(&file, data, size);
	if (config_parse(file, &config, &refusal))
		for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
			try_request(&config, &cases[i].request);
	free_blocks();
	return 0;
}
