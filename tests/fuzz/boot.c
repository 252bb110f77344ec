// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any bytes as the Raspberry Pi's config.txt, through all that reads it: doctor, the table of who
 * has each line, the parameters, and the edits of setup. Each input is tried on two boot
 * partitions below FUZZ_ROOT, one with overlays and one without.
 */
#include <assert.h>
#include <sanitizer/allocator_interface.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "setup/doctor/entries.h"
#include "setup/file/file.h"
#include "setup/firmware/firmware.h"
#include "setup/fit/clash.h"
#include "setup/install/install.h"
#include "setup/machine/machine.h"

#define MAX_INPUT	1024
#define SLOTS		(1 << 16)

static const char board_file[] =
	"part = HDSP-2111\ndata = GPIO20-GPIO27\naddress = GPIO9-GPIO13\nwr = GPIO6\n";

static jmp_buf ended;

/* The program leaves its memory to its exit. So this notes what it takes, and frees that. */
static const void *taken[SLOTS];
static size_t taken_count;
static _Thread_local bool noting;

static void note_malloc(const volatile void *memory, size_t size)
{
	if (noting && taken_count < SLOTS)
		taken[taken_count++] = (const void *)memory;
}

static void note_free(const volatile void *memory)
{
	for (size_t i = noting ? taken_count : 0; i; i--) {
		if (taken[i - 1] == memory) {
			taken[i - 1] = taken[--taken_count];
			return;
		}
	}
}

/* The program is compiled to call this in place of exit(). */
void fuzz_exit(int status)
{
	longjmp(ended, 1);
}

/* Once the line has been added, taking it out has something to do. */
static void edit(void)
{
	char *text = copy_text(board_file);
	struct board *board = board_parse("desk.conf", text, strlen(text));
	struct change *changes = NULL;

	clash_check(board, displays_like(board), "again");
	edit_require(firmware_config());
	edit_add(&changes, &(struct request) { (char *)"desk", .board = board,
		 .former = displays_like(board) });
	for (const struct change *change = changes; change; change = change->next)
		assert(strlen(change->after.bytes) == change->after.size);
	edit_remove(&changes, "desk");
}

static void run(const char *partition, const unsigned char *data, size_t size)
{
	static char *installed[2] = { (char *)"desk", NULL };
	char *root = format_text("%s/%s", getenv("FUZZ_ROOT"), partition), *blob;
	FILE *file = fopen(format_text("%s/boot/firmware/config.txt", root), "w");
	struct wish wish = { 0 };
	size_t blob_size;

	if (fwrite(data, 1, size, must(file)) != size)
		abort();
	fclose(file);
	blob = file_read(format_text("%s/../tree.dtb", root), 1 << 16, &blob_size);
	machine = (struct machine) {
		.root = root,
		.tree = node_read_blob(blob, blob_size),
		.installed = installed,
	};

	if (setjmp(ended))
		return;
	entries_report();
	entries_explain_absence();
	clash_mark_taken(&wish, NULL);
	firmware_places();
	edit();
}

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
	/* The C library keeps some memory from its first use, which must not be freed. */
	run("with", (const unsigned char *)"dtoverlay=hdsp-gpio", strlen("dtoverlay=hdsp-gpio"));
	return !__sanitizer_install_malloc_and_free_hooks(note_malloc, note_free);
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	if (size > MAX_INPUT)
		return -1;

	noting = true;
	run("with", data, size);
	run("without", data, size);
	noting = false;
	while (taken_count)
		free((void *)taken[--taken_count]);

	return 0;
}
