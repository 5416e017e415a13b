// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: a report on the system, and why there is no display. */
#include <grp.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <sys/utsname.h>

#include "command.h"
#include "config/boot.h"
#include "display/devicetree.h"
#include "display/display.h"
#include "doctor/doctor.h"
#include "version.h"

#define SYSLOG_ACTION_READ_ALL	3
#define LOG_BYTES		(1 << 20)
#define LOG_LINES		8

static void report_system(void)
{
	struct utsname system;

	uname(&system);
	printf("lcdctl %s, %zu-bit\n", LCDBUS_VERSION, 8 * sizeof(void *));
	printf("Kernel: %s %s, %ld KiB pages\n", system.release, system.machine,
	       sysconf(_SC_PAGESIZE) / 1024);
	printf("Board: %s\n", board_model() ?: "unknown");
	printf("Drivers loaded:");
	for (char **path = find_paths("/sys/bus/platform/drivers/*"); *path; path++)
		if (starts_with(basename(*path), "lcdbus") || equal(basename(*path), "hd44780"))
			printf(" %s", basename(*path));
	putchar('\n');
}

static void report_settings(const struct display *display)
{
	static const char *const attributes[] = {
		"rom", "encoding", "wrap", "scroll", "invert", "threshold", "refresh_hz",
		"repair_interval_ms", "backlight_idle_ms", "contrast",
	};
	const char *backlight = display_backlight(display);

	printf("  settings:");
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++) {
		const char *value = read_attribute(display->sysfs, attributes[i]);

		if (value)
			printf(" %s=%s", attributes[i], value);
	}
	printf(" backlight=%s", !backlight ? "none" : backlight_is_on(backlight) ? "on" : "off");
	for (char **path = find_paths("%s/*", display->node); *path; path++) {
		const char *name = basename(*path);

		/* These refer to another node by a number that means nothing to a reader. */
		if (equal(name, "lcdbus,i2c-device"))
			continue;
		if (equal(name, "lcdbus,spi-device") || equal(name, "lcdbus,backlight-chip"))
			printf(" %s=%s", name, basename(node_reference(display->node, name) ?: ""));
		else if (starts_with(name, "lcdbus,") || equal(name, "rotation") ||
			 equal(name, "internal-buffer-width"))
			printf(" %s=%s", name,
			       string_escape(node_property_text(display->node, name)));
	}
	putchar('\n');
}

static void examine_access(struct findings *findings, const char *path)
{
	const struct group *video = getgrnam("video");
	struct stat file;

	if (stat(path, &file))
		report_problem(findings,
			       "mount devtmpfs on /dev, or pass the device into this container",
			       "%s is missing", path);
	/* "echo > /dev/lcd" as root makes an ordinary file while there is no driver. */
	else if (!S_ISCHR(file.st_mode))
		report_problem(findings, "remove it, and reboot",
			       "%s is an ordinary file, not the device", path);
	else if (access(path, R_OK | W_OK))
		report_problem(findings,
			       video && file.st_gid == video->gr_gid && file.st_mode & 0020 ?
			       "run 'sudo usermod -aG video $USER', and log in again" :
			       "the udev rule 60-lcdbus.rules has not been applied; install lcdbus again, and reboot",
			       "you have no permission to use %s", path);
}

static void report_log(void)
{
	char *log = allocate(LOG_BYTES + 1, 1);
	const char **lines = NULL;
	size_t count = 0;

	if (klogctl(SYSLOG_ACTION_READ_ALL, log, LOG_BYTES) < 0) {
		printf("Kernel log: %s; sudo adds it to this report\n", strerror(errno));
		return;
	}
	for (char *line = strtok(log, "\n"); line; line = strtok(NULL, "\n"))
		if (strstr(line, "lcdbus") || strstr(line, "hd44780") || strstr(line, "pcf857x"))
			*push(lines, count) = line;
	for (size_t i = count > LOG_LINES ? count - LOG_LINES : 0; i < count; i++)
		printf("Kernel log: %s\n", strchr(lines[i], '>') + 1);
}

static void advise(const struct display *displays)
{
	puts("\nThe software is in order. The driver cannot see the screen, so if that is blank:\n"
	     "  1. Contrast: turn the potentiometer on V0 slowly through its whole range.\n"
	     "  2. Supply: measure it between the display's pins 1 and 2. On an SC1602B they\n"
	     "     are the other way round from most displays.\n"
	     "  3. Wiring: R/W goes to ground unless it has a pin. 'lcdctl wiring' tests the rest.\n"
	     "     A display with only four pins is on I2C, and 'sudo lcdctl setup' finds it.");

	for (const struct display *display = displays; display->path; display++) {
		const struct chip *chip = node_backpack(display->node).chip;
		const char *trap = chip ? chip->if_blank : display->controller->if_blank;

		if (trap)
			printf("  %s:\n     %s\n", display->path, trap);
	}
}

static enum status run_doctor(void)
{
	const char *config = option("--config") ?: boot_default_config();
	const struct display *displays;
	struct findings findings = {};

	operands(0, 0);

	report_system();
	printf("Kernel modules:%s\n", examine_loaded_modules(&findings));
	if (config)
		examine_config(&findings, config);

	displays = displays_find();
	for (const struct display *display = displays; display->path; display++) {
		display_describe(display, NULL);
		report_settings(display);
		report_users(display);
		examine_access(&findings, display->path);
		if (display_has_framebuffer(display))
			examine_access(&findings, display->text);
		examine_backpack(&findings, display);
	}
	for (const char **node = display_nodes(); *node; node++)
		examine_node(&findings, *node);
	if (!displays->path && !findings.count)
		report_problem(&findings,
			       "on a Raspberry Pi, run 'sudo lcdctl setup'; elsewhere, install the overlay that 'lcdctl setup --dts MODULE' prints",
			       "the device tree has no display, so its overlay is missing");
	report_log();

	if (!findings.count) {
		advise(displays);
		return STATUS_OK;
	}
	fputs(findings.text.data, stdout);
	return STATUS_FAULT_FOUND;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "Report on the system, and find why there is no display",
	.help = CONFIG_HELP "\nExample:\n  lcdctl doctor > report.txt\n",
	.run = run_doctor,
};
