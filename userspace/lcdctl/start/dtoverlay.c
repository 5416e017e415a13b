// SPDX-License-Identifier: GPL-2.0
/* Changing the running device tree with Raspberry Pi's dtoverlay and dtparam. */
#include <signal.h>

#include "display/devicetree.h"
#include "start.h"

/* A display in dtoverlay's list. An array of them ends with one that has no words. */
struct loaded {
	const char *words;
	const char *node;
	unsigned int index;
};

/* The displays before the first change, or NULL if there is nothing to undo. */
static const struct loaded *original;
static bool has_switched_i2c_on;

const char *dtoverlay_obstacle(void)
{
	const char *output;

	if (geteuid())
		return "only root can start or stop a display";
	return run_tool("dtoverlay -l", &output) ? NULL :
	       format("Raspberry Pi's dtoverlay does not work here (%s)", output);
}

/* A line of the list is "0:  OVERLAY  a=1 b=true". */
static struct loaded *list_displays(void)
{
	struct loaded *displays = NULL;
	const char *output, *node;
	size_t count = 0;

	run_tool("dtoverlay -l", &output);
	for (char *rest = format("%s", output), *line; (line = strsep(&rest, "\n"));) {
		char *name, *parameters = "";
		unsigned int index;

		if (sscanf(line, "%u: %ms %m[^\n]", &index, &name, &parameters) < 2 ||
		    !overlay_find(name))
			continue;
		node = strstr(line, " node=");
		node = node ? node + strlen(" node=") :
			      overlay_node(overlay_find(name), &(struct settings){});
		*push(displays, count) = (struct loaded){
			format("%s %s", name, parameters ?: ""),
			format("%.*s", (int)strcspn(node, " "), node), index,
		};
	}
	push(displays, count);
	return displays;
}

bool dtoverlay_has(const char *node)
{
	const struct loaded *display = list_displays();

	while (display->words && !equal(display->node, node))
		display++;
	return display->words;
}

/*
 * Makes the displays those of @wanted, and returns NULL or else what went wrong.
 * dtoverlay keeps a stack, so all that follow the first difference must go.
 */
static const char *load(const struct loaded *wanted)
{
	const struct loaded *kept = list_displays(), *top;
	const char *output;

	while (kept->words && equal(kept->words, wanted->words)) {
		kept++;
		wanted++;
	}
	for (top = kept; top->words;)
		top++;

	devicetree_has_changed();
	/* dtoverlay is not told if the kernel refuses a removal. */
	while (top-- > kept)
		if (!run_tool(format("dtoverlay -r %u", top->index), &output) ||
		    exists(DEVICETREE, top->node))
			return format("dtoverlay did not remove %s: %s", top->node, output);
	for (; wanted->words; wanted++)
		if (!run_tool(format("dtoverlay %s", wanted->words), &output))
			return format("dtoverlay did not start %s: %s", wanted->node, output);
	return NULL;
}

static void undo(void)
{
	const char *error;

	if (!original)
		return;
	/* The kernel would wait for ever for us to close the file of the bus. */
	closefrom(STDERR_FILENO + 1);
	error = load(original);
	if (error || (has_switched_i2c_on && !run_tool("dtoverlay -r dtparam", &error)))
		note("could not put everything back (%s); a reboot will", error);
}

static void handle_signals(void (*handler)(int))
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		sigaction(numbers[i], &(struct sigaction){ .sa_handler = handler }, NULL);
}

/* No signal may stop us, or dtoverlay, half-way. */
static void begin_change(void)
{
	handle_signals(SIG_IGN);
	if (!original)
		atexit(undo);
	original = original ?: list_displays();
}

bool dtoverlay_set(const char *node, const char *words)
{
	/* Aliases count only at boot, so the display that is to be /dev/lcd must be the first. */
	const bool is_first = equal(node, overlay_node(hd44780.overlays, &(struct settings){}));
	const struct loaded ours = { words, node, 0 };
	struct loaded *wanted = NULL;
	size_t count = 0;
	const char *error;

	if (words && is_first)
		*push(wanted, count) = ours;
	for (const struct loaded *each = list_displays(); each->words; each++) {
		if (equal(each->words, words))
			return false;
		if (!equal(each->node, node))
			*push(wanted, count) = *each;
	}
	if (words && !is_first)
		*push(wanted, count) = ours;
	push(wanted, count);

	begin_change();
	error = load(wanted);
	if (error)
		die(STATUS_FAILED, "%s\nNothing is changed. With --next-boot, setup only saves.",
		    error);
	return true;
}

bool dtoverlay_switch_i2c_on(void)
{
	begin_change();
	has_switched_i2c_on = run_tool("dtparam i2c_arm=on", NULL);
	return has_switched_i2c_on;
}

void dtoverlay_keep(void)
{
	original = NULL;
}

static void interrupt_read(int number __attribute__((unused)))
{
}

bool user_agrees(void)
{
	char answer[64] = "";

	handle_signals(interrupt_read);
	fflush(stdout);
	if (!fgets(answer, sizeof(answer), stdin))
		putchar('\n');
	handle_signals(SIG_IGN);
	return rpmatch(answer) > 0;
}
