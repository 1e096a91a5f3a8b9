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

static void print_text(FILE *out, const object_rows *rows)
{
    size_t widths[COLUMN_COUNT] = {0};
    widen(widths, &heading);
    for (size_t i = 0; i < rows->count; i++) {
        widen(widths, &rows->items[i]);
    }
    fputc('\n', out);
    print_text_row(out, widths, rows->column_count, &heading);
    for (size_t i = 0; i < rows->count; i++) {
        print_text_row(out, widths, rows->column_count, &rows->items[i]);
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

static void print_section(FILE *out, const char *title, const object_rows *rows, unsigned first,
                          unsigned last)
{
    bool has_begun = false;
    for (size_t i = 0; i < rows->count; i++) {
        const object_row *row = &rows->items[i];
        if (row->is_folded || row->index < first || row->index > last) {
            continue;
        }
        if (!has_begun) {
            has_begun = true;
            fprintf(out, "\n## %s\n\n", title);
            print_markdown_row(out, rows->column_count, &heading);
            for (size_t column = 0; column < rows->column_count; column++) {
                fputs("|---", out);
            }
            fputs("|\n", out);
        }
        print_markdown_row(out, rows->column_count, row);
    }
}

static void print_markdown(FILE *out, object_rows *rows, bool folds)
{
    if (folds) {
        fputs(fold_types(rows) ? "\n" TYPES_NOTE : "", out);
        fold_families(rows);
    }
    print_section(out, "Profile objects", rows, 0x6000, 0xFFFF);
    print_section(out, "Manufacturer objects", rows, 0x2000, 0x5FFF);
    print_section(out, "Communication objects", rows, 0, 0x1FFF);
}

bool print_object_table(FILE *out, const char *title, iop_device *device, const iop_eds *file,
                        bool is_markdown)
{
    object_rows rows;
    const bool is_whole = collect_object_rows(device, file, &rows);
    if (is_whole) {
        fputs(is_markdown ? "# Objects of " : "Objects of ", out);
        print_cell(out, title, is_markdown);
        fputs("\n\n" SUB_INDEX_NOTE, out);
        if (file != NULL) {
            fprintf(out, "\n" FILE_NOTE, iop_eds_profile(file));
        }
        if (is_markdown) {
            /* Folding compares every pair of rows, and a file may have any number of them. */
            print_markdown(out, &rows, file == NULL);
        } else {
            print_text(out, &rows);
        }
    }
    free(rows.items);
    return is_whole;
}
