// SPDX-License-Identifier: GPL-2.0
/* lcdctl key: wait for a button. */
#include <stdio.h>

#include "key.h"

void key_option(struct keys *keys, struct place *place, int option)
{
	if (option == 'i')
		*push(keys->paths, keys->path_count) = optarg;
	else if (option == 't')
		keys->timeout_ms = parse_milliseconds("--timeout", optarg, false);
	else
		place_option(place, option);
}

static enum status run_key(void)
{
	const struct display *display;
	struct place place = {};
	struct keys keys = {};
	struct press press;
	uint64_t ends_ms;

	for (int option; (option = next_option());)
		key_option(&keys, &place, option);
	operands(0, 0);
	display = place.device ? place_display(&place) : displays_find_usable();

	keys_open(&keys);
	ends_ms = keys.timeout_ms ? clock_ms() + keys.timeout_ms : NEVER;
	for (press = keys_read(&keys); !press.key; press = keys_read(&keys))
		if (!wait_until(ends_ms, keys.fd))
			break;
	handover_offer(&keys, NULL, NULL);
	if (!press.key)
		return STATUS_FAILED;

	for (; display->path; display++) {
		if (!display_restart_idle(display))
			note("cannot wake the backlight of %s: %m", display->path);
		if (place.device)
			break;
	}
	puts(press.name);
	return STATUS_OK;
}

const struct command key_command = {
	.name = "key",
	.summary = "Wait for a key, print its name and wake the backlight",
	.help = "  -d, --device DEVICE   wake only this display\n" KEY_HELP
		"\nExample:\n  [ \"$(lcdctl key --timeout 10)\" = enter ] && echo confirmed\n",
	.options = (const struct option[]) { DEVICE_OPTION, INPUT_OPTION, TIMEOUT_OPTION, {} },
	.run = run_key,
};
