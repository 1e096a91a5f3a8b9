#include "object_table.h"

#include "object_folds.h"

#include <stdlib.h>
#include <string.h>

#define SUB_INDEX_NOTE                                                                             \
    "Indices and sub-indices are hexadecimal. Sub-index 00 of an array or a record, where it is\n" \
    "not listed, gives the highest one.\n"

#define TYPES_NOTE                                                                                 \
    "One value has several types where an index starts with x: 6 is Real32, 7 Integer16,\n"        \
    "8 Integer24 and 9 Integer32. Its range and default are those of the first type listed.\n"

#define FILE_NOTE                                                                                  \
    "The profile is %s. A bound entry acts as the profile or CiA 301 says; a stored one is only\n" \
    "a value.\n"

static const object_row heading = {.cells = {"Index", "Sub", "Name", "Type", "Access", "PDO",
                                             "Stored", "Range", "Default", "Behaviour"}};

typedef struct table {
    FILE *out;
    iop_device *device;
    const iop_eds *file;
    size_t column_count;
    object_rows folded; /* only a preset's, in Markdown */
} table;

static size_t width_of(const char *text)
{
    size_t width = 0;
    for (; *text != '\0'; text++) {
        width += ((unsigned char)*text & 0xC0) != 0x80;
    }
    return width;
}

static void print_cell(FILE *out, const char *text, bool is_markdown)
{
    for (; *text != '\0'; text++) {
        if (is_markdown && strchr("\\`*_[]<>|&~", *text) != NULL) {
            fputc('\\', out);
        }
        fputc((unsigned char)*text < ' ' ? ' ' : *text, out);
    }
}

static void widen(size_t *widths, const object_row *row)
{
    for (size_t column = 0; column < COLUMN_COUNT; column++) {
        const size_t width = width_of(row->cells[column]);
        widths[column] = width > widths[column] ? width : widths[column];
    }
}

/* The entry is spelt as in a script. */
static void print_text_row(FILE *out, const size_t *widths, size_t column_count,
                           const object_row *row)
{
    fprintf(out, "%s%c", row->cells[COLUMN_INDEX], row == &heading ? ' ' : ':');
    size_t padding = 0;
    for (size_t column = COLUMN_SUB; column < column_count; column++) {
        const char *text = row->cells[column];
        if (*text != '\0') {
            fprintf(out, "%*s", (int)padding, "");
            print_cell(out, text, false);
            padding = 0;
        }
        padding += widths[column] + 2 - width_of(text);
        padding -= column == COLUMN_SUB && row == &heading ? 1 : 0;
    }
    fputc('\n', out);
}

static void print_text(const table *self)
{
    const row_reader start = read_rows_from(self->device, self->file, 1);
    size_t widths[COLUMN_COUNT] = {0};
    object_row row;
    widen(widths, &heading);
    for (row_reader reader = start; next_object_row(&reader, &row);) {
        widen(widths, &row);
    }
    fputc('\n', self->out);
    print_text_row(self->out, widths, self->column_count, &heading);
    for (row_reader reader = start; next_object_row(&reader, &row);) {
        print_text_row(self->out, widths, self->column_count, &row);
    }
}

static void print_markdown_row(FILE *out, size_t column_count, const object_row *row)
{
    for (size_t column = 0; column < column_count; column++) {
        fputs("| ", out);
        print_cell(out, row->cells[column], true);
        fputc(' ', out);
    }
    fputs("|\n", out);
}

/* The first row brings the section's title, and clears it. */
static void print_under(const table *self, const char **title, const object_row *row)
{
    if (*title != NULL) {
        fprintf(self->out, "\n## %s\n\n", *title);
        print_markdown_row(self->out, self->column_count, &heading);
        for (size_t column = 0; column < self->column_count; column++) {
            fputs("|---", self->out);
        }
        fputs("|\n", self->out);
        *title = NULL;
    }
    print_markdown_row(self->out, self->column_count, row);
}

static void print_section(const table *self, const char *title, unsigned first, unsigned last)
{
    if (self->file != NULL) {
        row_reader reader = read_rows_from(self->device, self->file, first);
        for (object_row row; next_object_row(&reader, &row) && row.index <= last;) {
            print_under(self, &title, &row);
        }
    }
    for (size_t i = 0; i < self->folded.count; i++) {
        const object_row *row = &self->folded.items[i];
        if (!row->is_folded && row->index >= first && row->index <= last) {
            print_under(self, &title, row);
        }
    }
}

static void print_markdown(table *self)
{
    fputs(fold_types(&self->folded) ? "\n" TYPES_NOTE : "", self->out);
    fold_families(&self->folded);
    print_section(self, "Profile objects", 0x6000, 0xFFFF);
    print_section(self, "Manufacturer objects", 0x2000, 0x5FFF);
    print_section(self, "Communication objects", 1, 0x1FFF);
}

bool print_object_table(FILE *out, const char *title, iop_device *device, const iop_eds *file,
                        bool is_markdown)
{
    table self = {out, device, file,
                  .column_count = file != NULL ? COLUMN_COUNT : COLUMN_BEHAVIOUR};
    /* Folding compares every pair of rows, and a file may have any number of them. */
    const bool is_whole = !is_markdown || file != NULL || collect_object_rows(device, &self.folded);
    if (is_whole) {
        fputs(is_markdown ? "# Objects of " : "Objects of ", out);
        print_cell(out, title, is_markdown);
        fputs("\n\n" SUB_INDEX_NOTE, out);
        if (file != NULL) {
            fprintf(out, "\n" FILE_NOTE, iop_eds_profile(file));
        }
        if (is_markdown) {
            print_markdown(&self);
        } else {
            print_text(&self);
        }
    }
    free(self.folded.items);
    return is_whole;
}
