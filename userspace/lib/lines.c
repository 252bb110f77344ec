// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one reader of users' text. UTF-16 is told by its first two bytes. Any
 * other line is UTF-8 if it can be, and otherwise Windows-1252. Lines end with
 * LF, CRLF or CR. It never reads further than it must, so it suits streams.
 */
#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "lib/lines.h"
#include "lib/report.h"
#include "lib/utf8.h"

static void lines_detect(struct lines *lines)
{
	int first = getc(lines->file);
	/* An empty first line of a stream must not wait for the second. */
	int second = first == '\n' && ftell(lines->file) < 0 ? EOF : getc(lines->file);

	if ((first == 0xff && second == 0xfe) || (first > 0 && !second))
		lines->encoding = LINES_UTF16LE;
	else if ((first == 0xfe && second == 0xff) || (!first && second > 0))
		lines->encoding = LINES_UTF16BE;
	else
		lines->encoding = LINES_BYTES;

	if (second != EOF)
		lines->ahead[lines->ahead_count++] = second;
	lines->ahead[lines->ahead_count++] = first;
}

static int lines_byte(struct lines *lines)
{
	return lines->ahead_count ? lines->ahead[--lines->ahead_count] : getc(lines->file);
}

static int lines_unit(struct lines *lines)
{
	int first = lines_byte(lines), second;

	if (first == EOF || lines->encoding == LINES_BYTES)
		return first;

	second = lines_byte(lines);
	if (second == EOF)
		return EOF;
	return lines->encoding == LINES_UTF16LE ? first | second << 8 : first << 8 | second;
}

/* With @skip, that many bytes become a ? wherever they are invalid. */
static bool lines_convert(struct lines *lines, const char *encoding, char *in, size_t size,
			  size_t skip)
{
	iconv_t converter = iconv_open("UTF-8", encoding);
	size_t room = sizeof(lines->text) - 1;
	char *out = lines->text;
	bool valid = true;

	if (converter == (iconv_t)-1)
		die("cannot convert from %s; install the C library's gconv modules", encoding);

	while (valid && iconv(converter, &in, &size, &out, &room) == (size_t)-1) {
		/* The cut may have gone through a character. */
		if (errno == EINVAL && lines->cut)
			break;

		valid = skip && room;
		if (valid) {
			in += skip;
			size -= skip;
			*out++ = '?';
			room--;
		}
	}
	*out = '\0';
	iconv_close(converter);

	return valid;
}

/*
 * Bytes 80 to 8f outside UTF-8 are the user's glyphs, or else Windows-1252 such
 * as its euro sign. Take the line as UTF-8 with glyphs unless something speaks
 * for Windows-1252, and return whether that was done.
 */
static bool lines_convert_glyphs(struct lines *lines, const char *raw)
{
	bool utf8 = lines->glyphs == LINES_GLYPHS_LIKELY;
	char *out = lines->text;

	if (lines->glyphs == LINES_GLYPHS_NEVER)
		return false;

	while (*raw) {
		const char *start = raw;
		unsigned char byte = (unsigned char)*raw;

		utf8_next(&raw);
		if (byte < 0x80 || raw - start > 1) {
			utf8 |= byte >= 0x80;
			out = mempcpy(out, start, raw - start);
		} else if (byte < 0x90) {
			out = utf8_put(out, UTF8_RAW + byte);
		} else {
			lines->glyphs = LINES_GLYPHS_POSSIBLE;
			return false;
		}
	}
	*out = '\0';

	return utf8;
}

char *lines_next(struct lines *lines)
{
	char raw[LINES_MAX_BYTES + 1];
	size_t size = 0;
	int unit;

	if (lines->encoding == LINES_UNKNOWN)
		lines_detect(lines);

	unit = lines_unit(lines);
	if (unit == '\n' && lines->after_cr)
		unit = lines_unit(lines);
	if (unit == EOF)
		return NULL;

	lines->cut = false;
	lines->binary = false;
	for (; unit != EOF && unit != '\n' && unit != '\r'; unit = lines_unit(lines)) {
		if (!unit) {
			lines->binary = true;
		} else if (size == LINES_MAX_BYTES) {
			lines->cut = true;
		} else {
			raw[size++] = (char)unit;
			if (lines->encoding != LINES_BYTES)
				raw[size++] = (char)(unit >> 8);
		}
	}
	lines->after_cr = unit == '\r';
	lines->number++;
	raw[size] = '\0';

	if (lines->encoding != LINES_BYTES)
		lines_convert(lines, "UTF-16LE", raw, size, 2);
	else if (!lines_convert(lines, "UTF-8", raw, size, 0) && !lines_convert_glyphs(lines, raw))
		lines_convert(lines, "WINDOWS-1252", raw, size, 1);

	return strncmp(lines->text, "\ufeff", 3) ? lines->text : lines->text + 3;
}

struct lines *lines_open(char *data, size_t size)
{
	struct lines *lines = must(calloc(1, sizeof(*lines)));

	lines->file = must(size ? fmemopen(data, size, "r") : fopen("/dev/null", "re"));
	return lines;
}

void lines_close(struct lines *lines)
{
	fclose(lines->file);
	free(lines);
}

char *lines_trim(char *text)
{
	size_t length;

	text += strspn(text, " \t");
	for (length = strlen(text); length && strchr(" \t", text[length - 1]); length--)
		text[length - 1] = '\0';
	return text;
}
