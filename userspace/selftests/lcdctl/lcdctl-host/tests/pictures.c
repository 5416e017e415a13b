// SPDX-License-Identifier: GPL-2.0
/* Picture files of each kind, their limits, fitting and dithering. */
#include <png.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <jpeglib.h>

#include "picture/draw.h"
#include "picture/formats.h"
#include "kselftest_harness.h"

#define BYTES(literal)	((struct bytes){ (literal), sizeof(literal) - 1 })
#define SIDE		16

static struct refusal refusal;

/* A row of the fitted picture after another: # light, . dark, ? between. */
static const char *fitted(const struct picture *original, int width, int height)
{
	const struct picture picture = picture_fit(original, width, height);
	struct bytes text = {};

	for (int i = 0; i < width * height; i++)
		append_format(&text, "%s%c", i && i % width == 0 ? "/" : "",
			      picture.grey[i] > 220 ? '#' : picture.grey[i] < 35 ? '.' : '?');
	return text.data;
}

/* The same for a file, or the reason for its refusal. */
static const char *shades(struct bytes file, uint8_t background, int width, int height)
{
	struct picture picture;

	if (!picture_decode(file, background, &picture, &refusal))
		return refusal.reason;
	return fitted(&picture, width, height);
}

/* Netpbm's programs write the formats, so that no mistake of ours can cancel out. */
static struct bytes output_of(const char *command)
{
	FILE *pipe = popen(format("{ %s; } 2> /dev/null", command), "r");
	struct bytes output = read_input(format("/dev/fd/%d", fileno(pipe)), PICTURE_MAX_BYTES);

	if (pclose(pipe))
		die(STATUS_FAILED, "this failed: %s", command);
	return output;
}

/* Odd sizes, so that rows need padding and some passes of interlacing are short. */
#define NOISE		"pgmnoise -randomseed=1 19 13"
#define FEW_GREYS	NOISE " | pamdepth 15 | pamdepth 255"
#define TWO_GREYS	NOISE " | pamdepth 1 | pamdepth 255"
#define COLOURS		NOISE " | pgmtoppm rgb:20/ff/00-rgb:ff/00/80"
#define TO_PBM		"pamthreshold -simple | pamtopnm"

TEST(each_format_gives_the_same_shades)
{
	static const struct {
		const char *source;
		const char *writer;
	} files[] = {
		{ TWO_GREYS, TO_PBM },
		{ TWO_GREYS, TO_PBM " -plain" },
		{ TWO_GREYS, TO_PBM " | pbmtoxbm" },
		{ TWO_GREYS, "ppmtobmp -bpp=1" },
		{ TWO_GREYS, "pnmtopng -interlace" },
		{ FEW_GREYS, "pamdepth 15" },
		{ FEW_GREYS, "ppmtobmp -bpp=4" },
		{ NOISE, "pamtopnm -plain" },
		{ NOISE, "pamdepth 65535" },
		{ NOISE, "pamdepth 65535 | pamtopng -interlace" },
		{ COLOURS, "cat" },
		{ COLOURS, "pamdepth 1000 | pamtopnm -plain" },
		{ COLOURS, "pnmtopng" },
		{ COLOURS, "pamtopng -interlace" },
		{ COLOURS, "pamdepth 65535 | pamtopng -interlace" },
		{ COLOURS, "pamtogif" },
		{ COLOURS, "pamtogif -interlace" },
		{ COLOURS, "ppmtobmp -bpp=8" },
		{ COLOURS, "ppmtobmp -bpp=8 -os2" },
		{ COLOURS, "ppmtobmp -bpp=24" },
	};
	const size_t pixels = 19 * 13;

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		const struct bytes greys = output_of(format("%s | ppmtopgm", files[i].source));
		struct bytes file = output_of(format("%s | %s", files[i].source, files[i].writer));
		const uint8_t *expected = (uint8_t *)greys.data + greys.size - pixels;
		struct picture picture;
		size_t wrong = 0;

		ASSERT_TRUE(picture_decode(file, 0, &picture, &refusal))
			TH_LOG("%s: %s", files[i].writer, refusal.reason);
		ASSERT_EQ(pixels, picture.width * picture.height);
		for (size_t at = 0; at < pixels; at++)
			wrong += abs(picture.grey[at] - expected[at]) > 1;
		EXPECT_EQ(0, wrong)
			TH_LOG("%s", files[i].writer);

		file.size = file.size * 3 / 4;
		file.data[file.size] = '\0';
		EXPECT_FALSE(picture_decode(file, 0, &picture, &refusal))
			TH_LOG("%s, cut short", files[i].writer);
	}
}

static void collect(png_structp png, png_bytep data, size_t size)
{
	append(png_get_io_ptr(png), data, size);
}

/* One row; with no @row, only the start of the file. */
static struct bytes make_png(unsigned int width, unsigned int height, int depth, int type,
			     const char *row)
{
	static const png_color palette[] = { { 0, 0, 0 }, { 255, 255, 255 }, { 0, 255, 0 }, {} };
	png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
	png_infop info = png_create_info_struct(png);
	struct bytes file = {};

	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_set_write_fn(png, &file, collect, NULL);
	png_set_IHDR(png, info, width, height, depth, type, PNG_INTERLACE_ADAM7, 0, 0);
	if (type == PNG_COLOR_TYPE_PALETTE) {
		png_set_PLTE(png, info, palette, ARRAY_SIZE(palette));
		png_set_tRNS(png, info, (png_byte[]) { 255, 255, 255, 0 }, 4, NULL);
	}
	png_write_info(png, info);
	if (row)
		png_write_image(png, (png_bytep[]) { (png_bytep)row });
	png_write_chunk(png, (png_const_bytep)(row ? "IEND" : "IDAT"), NULL, 0);
	return file;
}

TEST(png)
{
	struct bytes bits = make_png(4, 1, 1, PNG_COLOR_TYPE_GRAY, "\xa0");
	struct bytes palette = make_png(4, 1, 2, PNG_COLOR_TYPE_PALETTE, "\x1b");
	struct bytes alpha = make_png(3, 1, 8, PNG_COLOR_TYPE_RGBA,
				      "\xff\xff\xff\xff\xff\xff\xff\0\xff\xff\xff\x40");
	struct bytes deep = make_png(3, 1, 16, PNG_COLOR_TYPE_GRAY, "\0\xff\x80\0\xff\0");
	struct bytes deep_alpha = make_png(2, 1, 16, PNG_COLOR_TYPE_RGBA,
					   "\xff\xff\xff\xff\xff\xff\xff\xff"
					   "\xff\xff\xff\xff\xff\xff\0\0");
	struct picture picture;

	EXPECT_STREQ("#.#.", shades(bits, 0, 4, 1));
	EXPECT_STREQ(".#?.", shades(palette, 0, 4, 1));
	EXPECT_STREQ(".#?#", shades(palette, WHITE, 4, 1));
	EXPECT_STREQ("#.?", shades(alpha, 0, 3, 1));
	EXPECT_STREQ("#.", shades(deep_alpha, 0, 2, 1));
	EXPECT_STREQ(".?#", shades(deep, 0, 3, 1));
	ASSERT_TRUE(picture_decode(deep, 0, &picture, &refusal));
	EXPECT_LE(abs(picture.grey[1] - 128), 1);
	deep.size -= 20;
	EXPECT_STREQ("the PNG file is damaged: it is cut short", shades(deep, 0, 3, 1));
}

/* Black, but for the top left quarter. */
static struct bytes make_jpeg(J_COLOR_SPACE space, int components, char orientation)
{
	char exif[] = "Exif\0\0MM\0*\0\0\0\x08\0\1\x01\x12\0\3\0\0\0\1\0?\0\0";
	struct jpeg_compress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct bytes file = {};
	uint8_t *data = NULL;
	unsigned long size;

	jpeg.err = jpeg_std_error(&errors);
	jpeg_create_compress(&jpeg);
	jpeg_mem_dest(&jpeg, &data, &size);
	jpeg.image_width = SIDE;
	jpeg.image_height = SIDE;
	jpeg.in_color_space = space;
	jpeg.input_components = components;
	jpeg_set_defaults(&jpeg);
	if (space == JCS_RGB)
		jpeg_simple_progression(&jpeg);
	jpeg_start_compress(&jpeg, TRUE);
	*(char *)memchr(exif, '?', sizeof(exif)) = orientation;
	jpeg_write_marker(&jpeg, JPEG_APP0 + 1, (uint8_t *)exif, sizeof(exif));

	for (int y = 0; y < SIDE; y++) {
		uint8_t row[SIDE * 4] = {};

		memset(row, y < SIDE / 2 ? WHITE : 0, SIDE / 2 * components);
		jpeg_write_scanlines(&jpeg, (JSAMPROW[]) { row }, 1);
	}
	jpeg_finish_compress(&jpeg);
	append(&file, data, size);
	return file;
}

TEST(jpeg)
{
	static const char *const corners[] = { "#./..", ".#/..", "../.#", "../#." };
	struct bytes file = make_jpeg(JCS_GRAYSCALE, 1, 1);

	EXPECT_STREQ("#./..", shades(file, 0, 2, 2));
	EXPECT_STREQ("#./..", shades(make_jpeg(JCS_CMYK, 4, 1), 0, 2, 2));
	for (int way = 1; way <= 8; way++)
		EXPECT_STREQ(corners[(way - 1) % 4], shades(make_jpeg(JCS_RGB, 3, way), 0, 2, 2));

	file.size -= 4;
	EXPECT_STREQ("cannot read the JPEG file: Premature end of JPEG file",
		     shades(file, 0, 2, 2));
}

#define SCANS(script)	"-scans=/dev/fd/3 3<<EOF\n" script "\nEOF\n:"

TEST(jpeg_may_lack_its_end_marker_and_nothing_else)
{
	static const char *const options[] = {
		"", "-restart=1", "-progressive", SCANS("0; 1; 2;"),
	};
	struct picture expected, picture;

	for (size_t i = 0; i < ARRAY_SIZE(options); i++) {
		struct bytes file = output_of(format(COLOURS " | pnmtojpeg %s", options[i]));
		const size_t whole = file.size;

		ASSERT_TRUE(picture_decode(file, 0, &expected, &refusal));
		while (--file.size) {
			const bool decoded = picture_decode(file, 0, &picture, &refusal);

			ASSERT_EQ(file.size >= whole - 2, decoded)
				TH_LOG("%s: %zu of %zu bytes", options[i], file.size, whole);
			ASSERT_TRUE(!decoded || !memcmp(expected.grey, picture.grey, 19 * 13));
		}
	}
}

/* A baseline file is read straight through, so it shows what the others must give. */
TEST(large_jpeg_is_the_same_however_it_is_scanned)
{
	static const char *const options[] = {
		"-progressive",
		"-progressive -restart=1",
		SCANS("0; 1; 2;"),
		SCANS("1:0 0 0 0; 1:1 63 0 0; 0:0 0 0 1; 0:1 63 0 1; 2:0 0 0 0; 0:0 0 1 0;"),
	};
	const char *writer = COLOURS " | pamscale -width=2601 -height=1933 -nomix | pnmtojpeg";
	struct picture expected, picture;

	ASSERT_TRUE(picture_decode(output_of(writer), 0, &expected, &refusal));
	ASSERT_EQ((2601 + 7) / 8, expected.width);
	for (size_t i = 0; i < ARRAY_SIZE(options); i++) {
		struct bytes file = output_of(format("%s %s", writer, options[i]));

		ASSERT_TRUE(picture_decode(file, 0, &picture, &refusal))
			TH_LOG("%s", refusal.reason);
		EXPECT_EQ(0, memcmp(expected.grey, picture.grey, picture.width * picture.height))
			TH_LOG("%s", options[i]);
		file.size -= 100;
		EXPECT_FALSE(picture_decode(file, 0, &picture, &refusal));
	}
}

static long peak_kib(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);
	return usage.ru_maxrss;
}

/* Of a progressive file, libjpeg keeps two bytes for each sample: 122 MiB of this grey one. */
TEST(phone_photograph_takes_the_memory_that_the_manual_says)
{
	const char *writer = "echo 'P1 4 3 0111 1111 1110' | pamenlarge 2312 | pnmtojpeg";
	const struct bytes baseline = output_of(writer);
	const struct bytes progressive = output_of(format("%s -progressive", writer));
	const long before_kib = peak_kib();

	EXPECT_STREQ("#.../..../...#", shades(baseline, 0, 4, 3));
	EXPECT_LT(peak_kib() - before_kib, 24 << 10);
	EXPECT_STREQ("#.../..../...#", shades(progressive, 0, 4, 3));
	EXPECT_LT(peak_kib() - before_kib, (122 + 40) << 10);
}

TEST(pbm_and_xbm_as_people_write_them)
{
	EXPECT_STREQ(".#./#..", shades(BYTES("P1\r\n# a\r\n3 2\r\n1 0 1\r\n011"), 0, 3, 2));
	EXPECT_STREQ("##.#/.###", shades(BYTES("P4 4 2\n\x20\x80"), 0, 4, 2));
	EXPECT_STREQ("the PBM file is damaged: it does not hold 9x2 pixels",
		     shades(BYTES("P4 9 2\nabc"), 0, 1, 1));
	EXPECT_STREQ("the PGM file is damaged: it does not hold 1x1 pixels",
		     shades(BYTES("P2 1 1 15 16"), 0, 1, 1));
	EXPECT_STREQ("the PPM file is damaged: its brightest value must be 1 to 65535",
		     shades(BYTES("P3 1 1 0 0 0 0"), 0, 1, 1));
	EXPECT_STREQ("the picture has no pixels", shades(BYTES("P1 0 5 "), 0, 1, 1));

	EXPECT_STREQ(".##/#..", shades(BYTES("\ufeff/* logo */\r\n#define LOGO_WIDTH 3\r\n"
					     "#define LOGO_HEIGHT\t2\r\n"
					     "static const uint8_t logo[] PROGMEM = {\r\n"
					     "\t0x01, // top\r\n\t6, };\r\n"), 0, 3, 2));
	EXPECT_STREQ("the XBM file is damaged: 3x1 pixels need an array of 1 bytes",
		     shades(BYTES("#define a_width 3\n#define a_height 1\n{ 1, 2 }"), 0, 1, 1));
}

/* The kinds that Netpbm does not write. @rest is the masks or palette, and then the pixels. */
static struct bytes make_bmp(int32_t width, int32_t height, uint32_t depth, uint32_t compression,
			     uint32_t header_size, uint32_t before_pixels, struct bytes rest)
{
	const uint32_t header[13] = { 0, 0, 54 + before_pixels, header_size, width, height,
				      depth << 16 | 1, compression };
	struct bytes file = {};

	append(&file, "BM", 2);
	append(&file, header, sizeof(header));
	append(&file, rest.data, rest.size);
	return file;
}

#define BLACK_WHITE	"\0\0\0\0\xff\xff\xff\0"

TEST(bmp)
{
	const struct bytes rgb555 = make_bmp(2, -2, 16, 0, 40, 0, BYTES("\xff\x7f\0\0\0\0\xe0\3"));
	const struct bytes rgb565 = make_bmp(2, 1, 16, 3, 40, 12,
					     BYTES("\0\xf8\0\0\xe0\7\0\0\x1f\0\0\0"
						   "\xff\xff\x1f\0"));
	const struct bytes unused_alpha = make_bmp(1, 1, 32, 0, 40, 0, BYTES("\xff\xff\xff\0"));
	const struct bytes alpha = make_bmp(2, 1, 32, 3, 56, 16,
					    BYTES("\0\0\xff\0\0\xff\0\0\xff\0\0\0\0\0\0\xff"
						  "\0\0\0\xff\0\0\0\0"));
	struct bytes rle8 = make_bmp(4, 3, 8, 1, 40, 8,
				     BYTES(BLACK_WHITE "\0\3\1\0\1\0\1\1\0\0\0\2\2\1\2\1\0\1"));
	const struct bytes rle4 = make_bmp(8, 1, 4, 2, 40, 8,
					   BYTES(BLACK_WHITE "\0\5\x11\0\x10\0\3\x01\0\1"));

	EXPECT_STREQ("#./.?", shades(rgb555, 0, 2, 2));
	EXPECT_STREQ("#.", shades(rgb565, 0, 2, 1));
	EXPECT_STREQ("#", shades(unused_alpha, 0, 1, 1));
	EXPECT_STREQ(".#", shades(alpha, WHITE, 2, 1));
	EXPECT_STREQ("..##/..../#.##", shades(rle8, 0, 4, 3));
	EXPECT_STREQ("##..#.#.", shades(rle4, 0, 8, 1));

	rle8.size -= 8;
	EXPECT_STREQ("the BMP file is damaged: it does not hold 4x3 pixels", shades(rle8, 0, 1, 1));
	EXPECT_NE(NULL, strstr(shades(make_bmp(1, 1, 0, 4, 40, 0, BYTES("")), 0, 1, 1),
			       "0 bits a pixel with compression 4; save it as a PNG"));
}

/* Three pixels in a row, with a palette of black and white. */
#define GIF_START		"GIF89a\3\0\1\0\x80\0\0\0\0\0\xff\xff\xff"
#define GIF_REPEATS(count)	"!\xff\x0bNETSCAPE2.0\3\1" count "\0\0"
/* One pixel. Of the flags, 1 makes white transparent, 8 clears it later, and 12 undoes it. */
#define GIF_FRAME(flags, centiseconds, x, pixel) \
	"!\xf9\4" flags centiseconds "\0\1\0," x "\0\0\0\1\0\1\0\0\2\2" pixel "\1\0"
#define GIF_BLACK		"\x44"
#define GIF_WHITE		"\x4c"

TEST(gif_frames_build_on_each_other)
{
	static const char *const frames[] = { "#.. 500", "##. 100", "#.. 20", "... 20", "#.# 20" };
	const struct bytes file = BYTES(GIF_START GIF_REPEATS("\2")
					GIF_FRAME("\0", "\x32", "\0", GIF_WHITE)
					GIF_FRAME("\x08", "\0", "\1", GIF_WHITE)
					GIF_FRAME("\1", "\2", "\2", GIF_WHITE)
					GIF_FRAME("\x0c", "\2", "\0", GIF_BLACK)
					GIF_FRAME("\0", "\2", "\2", GIF_WHITE) ";");
	struct picture picture;

	ASSERT_TRUE(picture_decode(file, 0, &picture, &refusal));
	ASSERT_NE(NULL, picture.animation);
	EXPECT_EQ(3, picture.passes);
	for (size_t i = 0; i < 2 * ARRAY_SIZE(frames); i++) {
		EXPECT_STREQ(frames[i % 5], format("%s %u", fitted(&picture, 3, 1),
						   picture.delay_ms));
		EXPECT_EQ(i % 5 == 4, picture.is_last_frame);
		ASSERT_TRUE(animation_advance(&picture, &refusal));
	}
}

TEST(gif_plays_as_often_as_it_says)
{
#define FRAME	GIF_FRAME("\0", "\2", "\0", GIF_BLACK)
	struct picture picture;

	ASSERT_TRUE(picture_decode(BYTES(GIF_START FRAME FRAME), 0, &picture, &refusal));
	EXPECT_EQ(1, picture.passes);
	ASSERT_TRUE(picture_decode(BYTES(GIF_START GIF_REPEATS("\0") FRAME FRAME ";"), 0, &picture,
				   &refusal));
	EXPECT_EQ(0, picture.passes);
	ASSERT_TRUE(picture_decode(BYTES(GIF_START GIF_REPEATS("\0") FRAME ";"), WHITE, &picture,
				   &refusal));
	EXPECT_EQ(NULL, picture.animation);
	EXPECT_STREQ(".##", fitted(&picture, 3, 1));
	EXPECT_STREQ("the GIF file holds no picture", shades(BYTES(GIF_START ";"), 0, 1, 1));
}

TEST(limits)
{
	const struct bytes large = make_png(9000, 9000, 8, PNG_COLOR_TYPE_GRAY, NULL);
	const struct bytes wide = make_png(0x7f000000, 1, 1, PNG_COLOR_TYPE_GRAY, NULL);
	struct bytes jpeg = make_jpeg(JCS_GRAYSCALE, 1, 1), scans = {};
	struct picture picture = {};
	char *scan;

	memcpy((char *)memmem(jpeg.data, jpeg.size, "\xff\xc0", 2) + 5, "\xea\x60\xea\x60", 4);
	EXPECT_STREQ("60000x60000 is over the limit of 16384 pixels a side; scale it down first",
		     shades(jpeg, 0, 1, 1));
	EXPECT_TRUE(starts_with(shades(large, 0, 1, 1), "9000x9000 is over the limit of 65 mega"));
	EXPECT_TRUE(starts_with(shades(wide, 0, 1, 1), "2130706432x1 is over the limit"));
	EXPECT_TRUE(starts_with(shades(BYTES("P4 65536 65536 "), 0, 1, 1), "65536x65536 is over"));
	EXPECT_TRUE(picture_allocate(&picture, 10000, 6500, &refusal));
	EXPECT_FALSE(picture_allocate(&picture, 10000, 6501, &refusal));
	EXPECT_TRUE(picture_allocate(&picture, 16384, 1, &refusal));
	EXPECT_FALSE(picture_allocate(&picture, 1, 16385, &refusal));

	jpeg = make_jpeg(JCS_RGB, 3, 1);
	scan = memmem(jpeg.data, jpeg.size, "\xff\xda", 2);
	append(&scans, jpeg.data, scan - jpeg.data);
	for (int i = 0; i < 20; i++)
		append(&scans, scan, jpeg.data + jpeg.size - 2 - scan);
	EXPECT_NE(NULL, strstr(shades(scans, 0, 2, 2), "limit of 100 scans"));
}

static const char *converter(struct bytes file, const char *path)
{
	struct picture picture;

	picture_decode(file, 0, &picture, &refusal);
	return picture_converter(file, &picture, path);
}

TEST(a_progressive_jpeg_is_refused_if_it_needs_too_much_memory)
{
	const struct bytes jpeg = make_jpeg(JCS_RGB, 3, 1);
	char *size = (char *)memmem(jpeg.data, jpeg.size, "\xff\xc2", 2) + 5;

	/* 8192x8192, at three bytes for each pixel. */
	memcpy(size, "\x20\0\x20\0", 4);
	EXPECT_STREQ("this progressive JPEG needs over 200 MiB of memory", shades(jpeg, 0, 1, 1));
	EXPECT_TRUE(starts_with(converter(jpeg, "a"), "jpegtran -copy all a > plain.jpg    #"));
	/* 9248x6936, from a camera of 64 megapixels. */
	memcpy(size, "\x1b\x18\x24\x20", 4);
	EXPECT_EQ(NULL, converter(jpeg, "a"));
}

/* libpng skips a chunk that it does not need, so its checksum may be wrong. */
static struct bytes with_chunk(struct bytes png, size_t at, struct bytes name_and_data)
{
	struct bytes file = {};

	append(&file, png.data, at);
	append(&file, (char[]) { 0, 0, 0, name_and_data.size - 4 }, 4);
	append(&file, name_and_data.data, name_and_data.size);
	append(&file, "sum.", 4);
	append(&file, png.data + at, png.size - at);
	return file;
}

TEST(png_is_turned_upright_and_its_animation_is_noticed)
{
	const struct bytes png = make_png(3, 1, 1, PNG_COLOR_TYPE_GRAY, "\x80");
	const struct bytes left = BYTES("eXIfII*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0\x08\0\0\0");
	const size_t start = 33, end = png.size - 12;

	EXPECT_STREQ("././#", shades(with_chunk(png, start, left), 0, 1, 3));
	EXPECT_STREQ("././#", shades(with_chunk(png, end, left), 0, 1, 3));
	EXPECT_STREQ("#..", shades(with_chunk(png, end, BYTES("eXIfII*\0\xff")), 0, 3, 1));

	EXPECT_EQ(NULL, converter(with_chunk(png, start, BYTES("acTL\0\0\0\1\0\0\0\0")), "a"));
	EXPECT_STREQ("ffmpeg -v error -i a -f gif - | lcdctl image -    # needs the package ffmpeg",
		     converter(with_chunk(png, start, BYTES("acTL\0\0\0\2\0\0\0\0")), "a"));
}

TEST(other_formats_get_a_converter)
{
	const struct bytes webp = BYTES("RIFF\0\0\0\0WEBPVP8 ");
	const struct {
		struct bytes file;
		const char *command;
	} others[] = {
		{ BYTES("RIFF....WEBPVP8X..............ANIM"), "convert a -coalesce gif:- |" },
		{ BYTES("\0\0\0\030ftypheic"), "convert a -resize" },
		{ BYTES("\0\0\0\030ftypisom"), "ffmpeg" },
		{ BYTES("RIFF....AVI LIST"), "ffmpeg" },
		{ BYTES("\x1a\x45\xdf\xa3"), "ffmpeg" },
		{ BYTES("<?xml?>\n<svg>"), "rsvg-convert" },
		{ BYTES("other"), "convert a png:- |" },
	};

	EXPECT_STREQ("not a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM file", shades(webp, 0, 1, 1));
	EXPECT_STREQ("dwebp -quiet 'a'\\''b' -o - | lcdctl image -    # needs the package webp",
		     converter(webp, "a'b"));
	for (size_t i = 0; i < ARRAY_SIZE(others); i++) {
		EXPECT_TRUE(starts_with(converter(others[i].file, "a"), others[i].command))
			TH_LOG("%s", others[i].command);
	}
	EXPECT_EQ(NULL, converter(BYTES("GIF89a"), "a"));
}

TEST(fitting)
{
	EXPECT_STREQ("..../##../##../....", shades(BYTES("P1 2 1 01"), 0, 4, 4));
	EXPECT_STREQ("#.#/#.#", shades(BYTES("P1 1 2 11"), WHITE, 3, 2));
	/* Reduced by the mean, and never to no row at all. */
	EXPECT_STREQ("?#", shades(BYTES("P1 4 2 0100 1000"), 0, 2, 1));
	EXPECT_STREQ("##/..", shades(BYTES("P1 9 1 000000000"), 0, 2, 2));
	/* Only greys are enlarged by a fraction. */
	EXPECT_STREQ(".#.#./.....", shades(BYTES("P1 3 1 010"), 0, 5, 2));
	EXPECT_STREQ("##??#/##??#", shades(BYTES("P2 3 1 2 2 1 2"), 0, 5, 2));
	/* Too large, but made of squares. */
	EXPECT_STREQ("#.#./....", shades(BYTES("P1 6 2 001100 001100"), 0, 4, 2));
}

#define SHORT_URL	"http://pi.local"
#define LONG_URL	"https://example.org/a/path/that/is/long/enough?for=a&larger=code#" \
			"0123456789abcdefghijklmnopqrstuvwxyz"

/* With qrencode's three pixels to a square, the codes have 87 and 135 pixels a side. */
TEST(qr_code_is_sharp_and_can_be_read)
{
	static const struct {
		const char *url;
		unsigned int width, height, square;
	} codes[] = {
		{ SHORT_URL, 128, 128, 3 }, { SHORT_URL, 240, 200, 6 }, { SHORT_URL, 128, 64, 2 },
		{ LONG_URL, 128, 128, 2 }, { LONG_URL, 192, 64, 1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(codes); i++) {
		const char *writer = format("qrencode -o - '%s'", codes[i].url);
		const size_t size = codes[i].width * codes[i].height;
		const int fd = memfd_create("screen", 0);
		const char *reader =
			format("pamenlarge 4 /dev/fd/%d | zbarimg -q1 --raw --nodbus -", fd);
		size_t lit = 0, lit_squares = 0;
		struct picture code, screen;

		ASSERT_TRUE(picture_decode(output_of(writer), 0, &code, &refusal));
		screen = picture_fit(&code, codes[i].width, codes[i].height);
		picture_dither(&screen);
		for (size_t at = 0; at < size; at++)
			lit += screen.grey[at] == WHITE;
		for (size_t at = 0; at < code.width * code.height; at++)
			lit_squares += code.grey[at] == WHITE;
		EXPECT_EQ(lit_squares / 9 * codes[i].square * codes[i].square, lit);

		/* A camera sees several pixels for each dot. */
		dprintf(fd, "P5 %u %u 255\n", screen.width, screen.height);
		write_all(fd, screen.grey, size);
		EXPECT_STREQ(codes[i].url, output_of(reader).data);
	}
}

TEST(each_shade_lights_its_share_of_dots)
{
	for (int shade = 0; shade <= WHITE; shade += 51) {
		struct picture flat = { .background = shade };
		int lit = 0, grey = 0;

		picture_allocate(&flat, 100, 100, &refusal);
		picture_dither(&flat);
		for (int i = 0; i < 100 * 100; i++) {
			lit += flat.grey[i] == WHITE;
			grey += flat.grey[i] % WHITE;
		}
		EXPECT_EQ(0, grey);
		EXPECT_LE(abs(lit - shade * 100 * 100 / WHITE), shade % WHITE ? 100 : 0);
	}
}

static struct picture drawn(const struct screen_dots *screen)
{
	struct picture picture = {};
	struct bytes file;
	FILE *out = open_memstream(&file.data, &file.size);

	if (draw_png(screen, 1, out))
		picture_decode(file, 0, &picture, &refusal);
	return picture;
}

/* The square of pixels that changes when one dot goes on, and which way. */
static const char *dot_in_png(bool cells, unsigned int x, unsigned int y)
{
	uint8_t dots[2 * CELL_HEIGHT][2 * CELL_WIDTH] = {};
	const struct screen_dots screen = { 2 * CELL_WIDTH, 2 * CELL_HEIGHT, *dots, cells, true };
	struct picture off = drawn(&screen), on;
	unsigned int first = 0, count = 0;

	dots[y][x] = 1;
	on = drawn(&screen);
	for (unsigned int i = 0; i < on.width * on.height; i++)
		if (on.grey[i] != off.grey[i] && !count++)
			first = i;
	return format("%u %s at %u,%u", count, on.grey[first] > off.grey[first] ? "light" : "dark",
		      first % on.width, first / on.width);
}

TEST(dots_are_drawn_in_their_places)
{
	EXPECT_STREQ("36 dark at 92,92", dot_in_png(true, 0, 0));
	EXPECT_STREQ("36 dark at 134,155", dot_in_png(true, 5, 8));
	EXPECT_STREQ("9 light at 112,124", dot_in_png(false, 5, 8));
}

TEST_HARNESS_MAIN
