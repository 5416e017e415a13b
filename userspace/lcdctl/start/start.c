// SPDX-License-Identifier: GPL-2.0
/* Making a display of config.txt run now, with no reboot. */
#include <fcntl.h>
#include <sys/stat.h>
#include <syslog.h>

#include "config/conflict.h"
#include "display/devicetree.h"
#include "display/display.h"
#include "doctor/doctor.h"
#include "ranges.h"
#include "start.h"
#include "wiring/i2c.h"

#define POLL_US		20000
#define POLLS		250
#define LOG_RECORD_SIZE	8192

#define RULER		"1234567890123456789012345678901234567890"
#define TO_LAST_CELL	"\033[999;999H"
#define GO_LEFT		"\033[%zuD"

/* udev loads the drivers of new devices, and then gives the files their group and links. */
static bool wait_for(bool (*is_there)(const char *node), const char *node)
{
	for (unsigned int i = 0; i < POLLS && !is_there(node); i++)
		usleep(POLL_US);
	run_tool("udevadm settle --timeout=10", NULL);
	return is_there(node);
}

static bool has_adapter(const char *bus)
{
	return bus && node_device(bus, I2C_ADAPTERS);
}

void start_i2c(const struct boot *boot)
{
	const char *bus = node_by_name("i2c_arm");

	for (struct pin_user *user = pin_users_find(&boot->whole, "", board_filters()); user->line;
	     user++)
		if (user->claim.gpios & ~user->claim.bus & I2C_GPIOS)
			return;
	if (bus && !has_adapter(bus) && dtoverlay_switch_i2c_on())
		wait_for(has_adapter, bus);
}

static const struct display *find_display(const char *node)
{
	for (const struct display *display = displays_find(); display->path; display++)
		if (equal(basename(display->node), node))
			return display;
	return NULL;
}

static bool is_bound(const char *node)
{
	return find_display(node);
}

/* "echo > /dev/lcd" as root makes an ordinary file while there is no display. */
static bool is_device(const char *path)
{
	struct stat file;

	return !stat(path, &file) && S_ISCHR(file.st_mode);
}

/* Unlike a writer, a reader leaves the greeting on the screen. */
bool is_working(const char *node)
{
	const struct display *display = find_display(node);
	const int fd = display ? open(display->text, O_RDONLY | O_CLOEXEC) : -1;
	const bool works = fd >= 0 && is_device(display->text) && !fsync(fd);

	close(fd);
	return works;
}

/* Its overlay is NULL if this board has no such display. */
static struct entry find_entry(const struct boot *boot, const char *node)
{
	const struct entries all = entries_find(&boot->whole);
	struct entry found = {};

	for_each_entry(&all) {
		entry_add_board_settings(entry, board_filters());
		if (equal(entry_node(entry), node) &&
		    !filters_exclude(entry->line->filters, board_filters()))
			found = *entry;
	}
	return found;
}

const char *start_obstacle(const struct boot *boot, const char *node)
{
	const struct entry entry = find_entry(boot, node);
	const char *path = format(DEVICETREE "/%s", node);
	struct findings findings = {};
	struct plan plan;

	if (exists(DEVICETREE, node) && !dtoverlay_has(node))
		return "the running display is from the boot, and cannot be taken out";
	if (!entry.overlay)
		return NULL;

	examine_loaded_modules(&findings);
	if (findings.count)
		return "another version of the driver is still loaded";
	if (filters_vary(entry.line->filters))
		return format("%s is tested only at boot", entry.line->filters);
	if (!entry_plan(&entry, &plan, NULL) ||
	    conflicts_warn(boot, &entry, board_filters())->problem)
		return "it would not be safe to start it now; see the warning";
	if (plan.chip && !has_adapter(i2c_bus_node(settings_text(&entry.settings, "i2c-path"))))
		return "its I2C bus is off";
	if (plan.address == AIP31068_ADDRESS && !settings_find(&entry.settings, "chip"))
		return "a Grove or Waveshare display at 0x3e hangs unless you give chip=aip31068";
	if (plan.bus == BUS_SPI && !exists(path, "lcdbus,spi-device") &&
	    node_device(node_by_name("spi0"), "/sys/class/spi_master/*"))
		return "SPI is on already, and its select becomes active-high only when it starts";
	return NULL;
}

/* It reaches the right and the bottom edge only if the size is right. */
static const char *greeting(const struct plan *plan)
{
	const char *size = format("%ux%u", plan->width, plan->height), *text = "Hello!";

	if (plan->module->controller->kind == GRAPHIC)
		return format("%s" TO_LAST_CELL GO_LEFT "%s", text, strlen(size) - 1, size);
	text = plan->width > strlen(text) + strlen(size) ? text : "";
	text = format("%s%*s", text, (int)(plan->width - strlen(text)), size);
	for (unsigned int row = 1; row < plan->height; row++)
		text = format("%s\n%.*s", text, (int)plan->width, RULER);
	return text;
}

/* As a boot message, the greeting goes for good when a program first writes. */
static const char *words_for(const struct entry *entry, const struct plan *plan)
{
	const char *words = entry->overlay->name;

	for_each_setting(&entry->settings)
		words = format("%s %s=%s", words, setting->name, setting->value ?: "true");
	return settings_find(&entry->settings, BOOT_MESSAGE) ? words :
	       format("%s " BOOT_MESSAGE "=%s", words, string_escape(greeting(plan)));
}

/* Each read of @log gives a record: "LEVEL,NUMBER,TIME,FLAGS;TEXT", and more lines. */
static _Noreturn void report_failure(const char *node, int log)
{
	const struct display *display = find_display(node);
	struct findings findings = {};
	char record[LOG_RECORD_SIZE] = "";

	while (read(log, memset(record, 0, sizeof(record)), sizeof(record) - 1) > 0)
		if (strstr(strtok(record, "\n"), "lcdbus") && atoi(record) <= LOG_WARNING)
			note("the driver says: %s", strchr(record, ';') + 1);
	if (display && !is_device(display->text))
		report_problem(&findings, "remove any file of that name, and run this again",
			       "the kernel could not make %s", display->text);
	else if (display)
		examine_backpack(&findings, display);
	else if (node_compatible(format(DEVICETREE "/%s", node)))
		examine_node(&findings, format(DEVICETREE "/%s", node));
	die(STATUS_FAILED, "the display does not start, so nothing is changed.\n%s%s",
	    findings.text.data ?: "", "\nIf it is not wired yet, add --next-boot.");
}

static const char *describe(const struct entry *entry, const struct plan *plan)
{
	const char *other_size = plan->module->controller->kind == GRAPHIC ?
				 (plan->width == 128 ? "192x64" : "128x64") :
				 (plan->width == 16 ? "20x4" : "16x2");
	const char *node = settings_text(&entry->settings, "node");
	const char *trap = plan->chip ? plan->chip->if_blank : plan->module->controller->if_blank;
	struct bytes text = {};

	append_format(&text, "The display is running. Try: echo hello > %s\n",
		      find_display(entry_node(entry))->text);
	if (!plan->module->width && !settings_find(&entry->settings, BOOT_MESSAGE))
		append_format(&text,
			      "Its greeting should have %ux%u at the right edge, and reach the last row.\n"
			      "If not, give the real size, as in: sudo lcdctl setup %s%s%s\n",
			      plan->width, plan->height, other_size,
			      node ? " node=" : "", node ?: "");
	append_format(&text, "If you see no text, adjust the contrast. %s\n",
		      trap ?: "'sudo lcdctl doctor' has more advice.");
	return text.data;
}

const char *start_display(const struct boot *boot, const char *node)
{
	const struct entry entry = find_entry(boot, node);
	const int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct plan plan;
	bool is_new;

	if (!entry.overlay || !entry_plan(&entry, &plan, NULL))
		return dtoverlay_has(node) && dtoverlay_set(node, NULL) ?
		       "The display is stopped.\n" : NULL;

	lseek(log, 0, SEEK_END);
	/* With the driver there first, the displays get their numbers in the order of loading. */
	run_tool(format("modprobe %s", plan.module->controller->overlays->name), NULL);
	is_new = dtoverlay_set(node, words_for(&entry, &plan));
	if (!wait_for(is_bound, node) || !is_working(node))
		report_failure(node, log);
	return is_new ? describe(&entry, &plan) : NULL;
}
