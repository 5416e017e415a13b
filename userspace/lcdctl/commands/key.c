// SPDX-License-Identifier: GPL-2.0
/* lcdctl key: wait for a button. */
#include "input/keys.h"
#include "place.h"

static enum status run_key(void)
{
	const unsigned int timeout_ms = option_milliseconds("--timeout", false);
	const struct place place = read_place();
	const struct display *display;
	struct keys keys = {};
	struct press press;
	uint64_t ends_ms;

	operands(0, 0);
	display = place.device ? place_display(&place) : displays_find_usable();

	keys_open(&keys, option_values("--input"));
	ends_ms = timeout_ms ? clock_ms() + timeout_ms : NEVER;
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
	.run = run_key,
};
