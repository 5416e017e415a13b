// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "panel.h"

#define DRIVER_DIR	"/sys/bus/platform/drivers"

int node_bind(const char *driver, const char *node)
{
	return file_write(node, strlen(node), DRIVER_DIR "/%s/bind", driver);
}

void node_unbind(const char *node)
{
	int ret;

	if (!*node)
		return;

	ret = file_write(node, strlen(node), DEVICE_DIR "/%s/driver/unbind", node);
	errno = -ret;
	if (ret && ret != -ENOENT)
		bail("cannot unbind %s", node);
}

void panel_power(struct panel *panel, const char *sim)
{
	static const char *const drivers[] = {
		"lcdbus-hd44780", "lcdbus-ks0108", "lcdbus-lc7981", "lcdbus-st7920",
	};
	char compatible[64];

	*panel = (struct panel) { };
	snprintf(panel->sim, sizeof(panel->sim), "%s", sim);

	/* A test that crashed has left it bound. Its display goes with it. */
	node_unbind(sim);
	file_set(sim, DRIVER_DIR "/lcdbus-sim/bind");

	file_read(compatible, sizeof(compatible), DEVICE_DIR "/%s/of_node/compatible", sim);
	for (size_t i = 0; i < sizeof(drivers) / sizeof(*drivers); i++)
		if (strstr(compatible, strchr(drivers[i], '-')))
			panel->driver = drivers[i];
}

static void find_node(struct panel *panel)
{
	const char *name = file_find(DEVICE_DIR "/%s/misc/*", panel->display);

	/* Mainline's has no parent to be found under. */
	snprintf(panel->text, sizeof(panel->text), "/dev/%s", name ?: "lcd");
	name = file_find(DEVICE_DIR "/%s/{graphics,misc}/*", panel->display);
	snprintf(panel->dev, sizeof(panel->dev), "/dev/%s", name ?: "lcd");
	if (access(panel->dev, F_OK))
		bail("%s has no node %s", panel->display, panel->dev);
}

int panel_bind(struct panel *panel, const char *display)
{
	int ret;

	/* @display may be the panel's own copy. */
	if (display != panel->display)
		snprintf(panel->display, sizeof(panel->display), "%s", display);

	ret = node_bind(panel->driver, display);
	if (!ret)
		find_node(panel);

	return ret;
}

void panel_unbind(struct panel *panel)
{
	node_unbind(panel->display);
}

void panel_open(struct panel *panel, const char *sim, const char *display)
{
	panel_power(panel, sim);
	errno = -panel_bind(panel, display);
	if (errno)
		bail("cannot bind the display %s", display);
}

static bool is_expected(const struct panel *panel, const char *rule)
{
	char word[40];

	snprintf(word, sizeof(word), " %s ", rule);
	return strstr(panel->expected, word);
}

/* Counts the violations of @wanted; or, to @report them, the unexpected ones. */
static int count_violations(const struct panel *panel, const char *wanted, bool report)
{
	char text[2048], rule[32], *rest = text, *line;
	int count, total = 0;

	file_read(text, sizeof(text), SIM_DIR "/%s/violations", panel->sim);
	while ((line = strsep(&rest, "\n")) && sscanf(line, "%31s %d", rule, &count) == 2) {
		if (report ? is_expected(panel, rule) : wanted && strcmp(rule, wanted))
			continue;
		if (report)
			fprintf(stderr, "# %s: violation: %s\n", panel->sim, line);
		total += count;
	}

	return total;
}

int panel_close(struct panel *panel)
{
	int violations;

	panel_unbind(panel);
	violations = sim_unexpected(panel);
	/* Any that are left get logged, which fails the run. */
	if (!violations)
		sim_reset_violations(panel);
	node_unbind(panel->sim);

	return violations;
}

int panel_write(const struct panel *panel, const void *data, size_t size)
{
	return file_write(data, size, "%s", panel->text);
}

int panel_print(const struct panel *panel, const char *text)
{
	return panel_write(panel, text, strlen(text));
}

int panel_set_attribute(const struct panel *panel, const char *name, const char *value)
{
	return file_write(value, strlen(value), DEVICE_DIR "/%s/%s", panel->display, name);
}

void panel_get_attribute(const struct panel *panel, const char *name, char *value,
			 size_t size)
{
	size_t length = file_read(value, size, DEVICE_DIR "/%s/%s", panel->display, name);

	if (length && value[length - 1] == '\n')
		value[length - 1] = '\0';
}

void sim_set(const struct panel *panel, const char *knob, uint32_t value)
{
	char text[16];

	snprintf(text, sizeof(text), "%u", value);
	file_set(text, SIM_DIR "/%s/%s", panel->sim, knob);
}

static int64_t read_figure(const struct panel *panel, const char *file, const char *name)
{
	char text[2048] = "\n", key[40];
	const char *line;

	file_read(text + 1, sizeof(text) - 1, SIM_DIR "/%s/%s", panel->sim, file);
	snprintf(key, sizeof(key), "\n%s ", name);
	line = strstr(text, key);
	errno = 0;
	if (!line)
		bail("%s of %s has no %s", file, panel->sim, name);

	return strtoll(line + strlen(key), NULL, 10);
}

int64_t sim_stat(const struct panel *panel, const char *name)
{
	return read_figure(panel, "stats", name);
}

int64_t sim_state(const struct panel *panel, const char *name)
{
	return read_figure(panel, "state", name);
}

void sim_reset_stats(const struct panel *panel)
{
	file_set("0", SIM_DIR "/%s/stats", panel->sim);
}

int sim_open_i2c(const struct panel *panel, int address)
{
	int fd = file_open(O_RDWR, "/dev/%s", file_find(DEVICE_DIR "/%s/i2c-*", panel->sim));

	if (ioctl(fd, I2C_SLAVE, address))
		bail("cannot use address %#x of %s", address, panel->sim);

	return fd;
}

void sim_fault(const struct panel *panel, const char *format, ...)
{
	char command[64];

	FORMAT(command);
	file_set(command, SIM_DIR "/%s/fault", panel->sim);
}

int sim_violations(const struct panel *panel, const char *rule)
{
	return count_violations(panel, rule, false);
}

int sim_unexpected(const struct panel *panel)
{
	return count_violations(panel, NULL, true);
}

void sim_reset_violations(const struct panel *panel)
{
	file_set("0", SIM_DIR "/%s/violations", panel->sim);
}

void sim_expect(struct panel *panel, const char *rule)
{
	size_t used = strlen(panel->expected);

	snprintf(panel->expected + used, sizeof(panel->expected) - used, " %s ", rule);
}
