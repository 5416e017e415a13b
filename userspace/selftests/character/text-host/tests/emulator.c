// SPDX-License-Identifier: GPL-2.0
/* Random streams of a terminal's sequences give the screen that libvterm shows. */

#include <locale.h>
#include <vterm.h>

#include "lib/rig.h"
#include "kselftest_harness.h"

#define STREAM_STEPS	60

/* The same step for each, in other words where the manual says that we differ. */
struct step {
	char ours[64];
	char theirs[64];
};

static int below(int limit)
{
	return rand() % limit;
}

#define any_of(...) ({						\
	static const char *const all[] = { __VA_ARGS__ };	\
	all[below(ARRAY_SIZE(all))];				\
})

static const char *any_count(void)
{
	return any_of("", "0", "1", "1", "2", "2", "3", "5", "9", "17", "300", "9999");
}

static bool is_in_region(const struct text_terminal *terminal, int y)
{
	return y >= terminal->top && y < rig.geometry.rows - terminal->rows_below;
}

/* At most seven characters that need a slot, so that all read as themselves. */
static const char *any_character(void)
{
	if (rig.screen->terminal.graphics[rig.screen->terminal.charset])
		return any_of("l", "q", "k", "x", "Z");
	return any_of("a", "b", "c", "1", "2", " ", "ä", "É", "ж", "♪");
}

/* Before version 0.2 libvterm cannot repeat, so it gets the characters. */
static void make_text(struct step *step)
{
	int room = rig.geometry.columns - rig.screen->page.x;
	int more = room > 1 ? below(room < 8 ? room : 8) : 0;
	const char *character = any_character();

	sprintf(step->ours, more ? "%s\033[%db" : "%s", character, more);
	for (int i = 0; i <= more; i++)
		strcat(step->theirs, character);
}

static void make_step(struct step *step)
{
	const struct text_terminal *terminal = &rig.screen->terminal;
	int rows = rig.geometry.rows, first = 1 + below(rows);
	const char *extra = "";
	int kind = below(14);

	/* After a full row, only text and absolute moves mean the same on all terminals. */
	if (rig.screen->page.x == rig.geometry.columns)
		kind = kind % 2;

	switch (kind) {
	case 1:
		sprintf(step->ours, "\033[%s;%s%s", any_count(), any_count(), any_of("H", "f"));
		/* libvterm forgets a full row only if the cursor moves. */
		sprintf(step->theirs, "\033[H\033[C%.40s", step->ours);
		return;
	case 2:
		sprintf(step->ours, "\033[%s%c", any_count(), "ABCDEFGIZ`ade"[below(13)]);
		break;
	case 3:
	case 4:
		/* Unlike xterm, libvterm inserts and deletes only inside the region. */
		sprintf(step->ours, "\033[%s%s", any_count(),
			is_in_region(terminal, rig.screen->page.y) ? any_of("@", "P", "X") : "X");
		break;
	case 5:
		/* ESC[L is charlcd's. xterm goes to the first column, but libvterm does not. */
		sprintf(step->ours, "\033[0%s%s", any_count(), any_of("L", "M"));
		extra = is_in_region(terminal, rig.screen->page.y) ? "\r" : "";
		break;
	case 6:
		sprintf(step->ours, "\033[%s", any_of("K", "1K", "2K", "J", "1J", "S", "2S", "9S",
						      "T", "2T", "9T"));
		break;
	case 7:
		sprintf(step->ours, "\033%s", any_of("7", "8", "D", "E", "M", "[4h", "[4l", "[?7l",
						     "[?7h", "(0", "(B", "[1;31m"));
		break;
	case 8:
		if (first < rows && below(3))
			sprintf(step->ours, "\033[%d;%dr", first, first + 1 + below(rows));
		else
			strcpy(step->ours, "\033[r\033[H");
		extra = "\033[H";
		break;
	case 9:
		strcpy(step->ours, below(8) ? "\r" : "\033c");
		/* libvterm keeps the saved cursor over a reset. */
		extra = *step->ours == '\033' ? "\0337" : "";
		break;
	default:
		make_text(step);
		return;
	}
	sprintf(step->theirs, "%.40s%s", step->ours, extra);
}

static bool agrees_with(VTerm *emulator)
{
	char text[sizeof(rig.seen.text)], *end = text;
	VTermScreenCell cell;
	VTermPos at;

	for (at.row = 0; at.row < rig.geometry.rows; at.row++) {
		for (at.col = 0; at.col < rig.geometry.columns; at.col++) {
			vterm_screen_get_cell(vterm_obtain_screen(emulator), at, &cell);
			end += sprintf(end, "%lc", cell.chars[0] ?: ' ');
		}
		end += sprintf(end, "\n");
	}

	vterm_state_get_cursorpos(vterm_obtain_state(emulator), &at);
	if (!strcmp(text, rig.seen.text) && at.col == rig.seen.frame.cursor_x &&
	    at.row == rig.seen.frame.cursor_y)
		return true;

	fprintf(stderr, "# libvterm is at %d,%d in\n%s# and we are at %d,%d in\n%s", at.col, at.row,
		text, rig.seen.frame.cursor_x, rig.seen.frame.cursor_y, rig.seen.text);
	return false;
}

static bool stream_agrees(void)
{
	VTerm *emulator = vterm_new(rig.geometry.rows, rig.geometry.columns);
	struct step steps[STREAM_STEPS] = {};
	bool agrees = true;
	int count;

	vterm_set_utf8(emulator, true);
	vterm_screen_reset(vterm_obtain_screen(emulator), true);
	rig_start();

	for (count = 0; agrees && count < STREAM_STEPS; count++) {
		make_step(&steps[count]);
		rig_print(steps[count].ours);
		vterm_input_write(emulator, steps[count].theirs, strlen(steps[count].theirs));
		agrees = agrees_with(emulator);
	}

	for (int i = 0; !agrees && i < count; i++)
		fprintf(stderr, "# %s%s\n", *steps[i].ours == '\033' ? "ESC" : "",
			steps[i].ours + (*steps[i].ours == '\033'));
	vterm_free(emulator);
	return agrees;
}

TEST(random_streams_show_as_in_libvterm)
{
	static const u8 sizes[][2] = { { 16, 2 }, { 20, 4 }, { 40, 4 }, { 8, 1 }, { 5, 3 } };
	int streams = getenv("SOAK") ? 5000 : 500;

	setlocale(LC_CTYPE, "C.UTF-8");
	rig.options.wrap = true;
	rig.options.scroll = true;
	for (int seed = 0; seed < streams; seed++) {
		srand(seed);
		rig_resize(sizes[seed % ARRAY_SIZE(sizes)][0], sizes[seed % ARRAY_SIZE(sizes)][1]);
		ASSERT_TRUE(stream_agrees())
			TH_LOG("seed %d", seed);
	}
}
