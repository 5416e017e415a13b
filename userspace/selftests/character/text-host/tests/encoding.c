// SPDX-License-Identifier: GPL-2.0
/* Which bytes are UTF-8, and which are ROM codes. */

#include <iconv.h>

#include "lib/rig.h"
#include "kselftest_harness.h"

static bool has_codes(const char *codes)
{
	size_t length = strlen(codes);

	return !memcmp(rig.seen.frame.codes[0], codes, length) && rig.screen->page.x == length;
}

/* How many of @bytes the C library takes as one character; 1 if none. */
static size_t sequence_length(iconv_t decoder, char *bytes, size_t size)
{
	char output[4], *in = bytes, *out = output;
	size_t room = sizeof(output);

	iconv(decoder, &in, &size, &out, &room);
	return in > bytes ? in - bytes : 1;
}

TEST(exactly_the_well_formed_sequences_are_characters)
{
	iconv_t decoder = iconv_open("UTF-32LE", "UTF-8");

	for (int first = 0x80; first <= 0xff; first++) {
		for (int second = 0x70; second <= 0xc1; second++) {
			char bytes[] = { first, second, 0xb1, 0xb1, '\0' };
			size_t length = sequence_length(decoder, bytes, 4);
			unsigned int cells = strncmp(bytes, "ぱ", 3) ? 1 : 2;

			rig_start();
			rig_write(bytes, length > 1 ? length : 4);
			ASSERT_TRUE(length > 1 ? rig.screen->page.x <= cells : has_codes(bytes))
				TH_LOG("after %x %x", first, second);
		}
	}
}

TEST(cut_off_sequence_is_rom_codes_and_costs_no_other_byte)
{
	rig_start();
	rig_print("\xe2\x82x\xf0\x9f\x98\xc2\xb5\xdf\033[mC\xe4\t");
	EXPECT_TRUE(has_codes("\xe2\x82x\xf0\x9f\x98\xe4\337C\xe4 "));
	EXPECT_TRUE(shows("5\xe4\nb", "5μ\nb"));
}

/* Text that was encoded twice has U+0085, "next line", inside every Å. */
TEST(c1_controls_do_not_move_the_cursor)
{
	EXPECT_TRUE(shows("\nkept\033[HÃ\xc2\x85sa \302\2332J", "Ã?sa ?2J\nkept"));
}

TEST(high_byte_at_the_end_of_a_write_shows_until_more_comes)
{
	rig_start();
	rig_print("a\xe2");
	EXPECT_TRUE(has_codes("a\xe2"));
	rig_print("\x80");
	EXPECT_TRUE(has_codes("a\xe2\x80"));
	rig_print("\x93");
	EXPECT_TRUE(reads("a-"));
}

TEST(split_sequence_leaves_no_trace)
{
	EXPECT_TRUE(shows("abcdef\r€", "€bcdef"));
	EXPECT_TRUE(shows("ab\r\ufeff\n", "ab"));

	rig_resize(4, 2);
	rig.options.wrap = true;
	rig.options.scroll = true;
	EXPECT_TRUE(shows("top\nabc€", "top\nabc€"));
	EXPECT_TRUE(shows("top\nab\n\ufeff", "top\nab"));
}

TEST(split_sequence_never_undoes_another_writer)
{
	rig_start();
	rig_print("a\xc3");
	rig_print_as_another("\fnew");
	rig_print("\xa4");
	EXPECT_TRUE(reads("newä"));

	rig_print("\xdf");
	rig_print_as_another("-");
	rig_print("C");
	EXPECT_TRUE(reads("newä°-C"));
}

TEST(raw_shows_every_byte_as_its_code)
{
	rig.options.encoding = TEXT_ENCODING_RAW;
	rig_start();
	rig_print("\xc3\xb1\xef\xbb\xbf\033[1m\xc4\xb3");
	EXPECT_TRUE(has_codes("\xc3\xb1\xef\xbb\xbf\xc4\xb3"));
}

TEST(one_writer_can_ask_for_utf8_on_a_raw_display)
{
	rig.options.encoding = TEXT_ENCODING_RAW;
	EXPECT_TRUE(shows("\033%Gñ\033%@ñ", "ñﾃｱ"));
	EXPECT_TRUE(shows("\033%G\033[LIñ", "ﾃｱ"));
	EXPECT_TRUE(shows("\033%Gñ", "ñ"));
	rig_print_as_another("ñ");
	EXPECT_TRUE(reads("ñﾃｱ"));
}
