#include "object_rows.h"

#include "../../unicode/unicode.h"
#include "entry_value.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_SHOWN = 32, /* bytes of a string */
    DEFAULTS_WIDTH = 32 /* a list of defaults is cut after this */
};

static const char *access_name(unsigned access)
{
    if ((access & IOP_WRITE) != 0) {
        return (access & IOP_READ) != 0 ? "rw" : "wo";
    }
    return (access & IOP_CONSTANT) != 0 ? "const" : "ro";
}

/* A large Unsigned32 that is not round is a code, a link or a set of bits. */
static void spell_number(const iop_entry *entry, int64_t number, char *text)
{
    const bool is_round = number % 1000 == 0 && (number < 0x20000000 || number % 1000000 == 0);
    if (entry->type == IOP_UNSIGNED32 && number > 0xFFFF && !is_round) {
        snprintf(text, CELL_SIZE, "0x%08" PRIX64, (uint64_t)number);
    } else {
        snprintf(text, CELL_SIZE, "%s", entry_number_text(entry->type, number).text);
    }
}

static void spell_default(iop_device *device, const iop_entry *entry, char *text)
{
    text[0] = '\0';
    if (type_is_number(entry->type)) {
        if ((entry->access & IOP_HAS_INITIAL) != 0) {
            spell_number(entry, entry->initial, text);
        }
        if ((entry->access & IOP_PLUS_NODE_ID) != 0) {
            snprintf(text, CELL_SIZE, "ID+0x%" PRIX32, (uint32_t)entry->initial);
        }
        return;
    }
    entry_value value;
    const address at = {entry->index, entry->sub};
    if (entry_value_read(device, at, false, &value) == IOP_ABORT_NONE) {
        snprintf(text, CELL_SIZE, "%zu bytes", value.size);
        FILE *out = value.size <= LONGEST_SHOWN && entry->type != IOP_DOMAIN
                        ? fmemopen(text, CELL_SIZE, "w")
                        : NULL;
        if (out != NULL) {
            entry_value_print(out, &value);
            fclose(out);
        }
    }
    entry_value_free(&value);
}

/* A long name is cut, but not in the middle of a character. */
static size_t get_name(const iop_device *device, uint16_t index, uint8_t sub, char *text,
                       size_t capacity)
{
    size_t length = iop_entry_name(device, index, sub, text, capacity);
    if (length >= capacity) {
        for (length = capacity - 1; !iop_utf8_is_valid(text);) {
            text[--length] = '\0';
        }
    }
    return length;
}

static void spell_name(const iop_device *device, const iop_entry *entry, char *text)
{
    get_name(device, entry->index, 0, text, CELL_SIZE / 2);
    char member[CELL_SIZE / 2 - 2];
    if (entry->object_code == IOP_RECORD &&
        get_name(device, entry->index, entry->sub, member, sizeof member) > 0) {
        const size_t used = strlen(text);
        snprintf(text + used, CELL_SIZE - used, ": %s", member);
    }
}

static void set_cell(object_row *row, size_t column, const char *text)
{
    snprintf(row->cells[column], CELL_SIZE, "%s", text);
}

static void spell_entry(iop_device *device, const iop_eds *file, const iop_entry *entry,
                        object_row *row)
{
    *row = (object_row){entry->index, .type = entry->type};
    snprintf(row->cells[COLUMN_INDEX], CELL_SIZE, "%04X", entry->index);
    snprintf(row->cells[COLUMN_SUB], CELL_SIZE, "%02X", entry->sub);
    spell_name(device, entry, row->cells[COLUMN_NAME]);
    set_cell(row, COLUMN_TYPE, type_name(entry->type));
    set_cell(row, COLUMN_ACCESS, access_name(entry->access));
    set_cell(row, COLUMN_PDO, (entry->access & IOP_MAPPABLE) != 0 ? "yes" : "");
    set_cell(row, COLUMN_STORED, (entry->access & IOP_STORED) != 0 ? "yes" : "");
    if (entry->limited) {
        snprintf(row->cells[COLUMN_RANGE], CELL_SIZE, "%s to %s",
                 entry_number_text(entry->type, entry->minimum).text,
                 entry_number_text(entry->type, entry->maximum).text);
    }
    spell_default(device, entry, row->cells[COLUMN_DEFAULT]);
    if (file != NULL) {
        set_cell(row, COLUMN_BEHAVIOUR,
                 iop_eds_is_bound(file, entry->index, entry->sub) ? "bound" : "stored");
    }
}

bool cells_agree(const object_row *a, const object_row *b, size_t first, size_t last)
{
    for (size_t column = first; column <= last; column++) {
        if (strcmp(a->cells[column], b->cells[column]) != 0) {
            return false;
        }
    }
    return true;
}

static void list_default(char *list, const char *text)
{
    const size_t used = strlen(list);
    if (used < 3 || strcmp(list + used - 3, "...") != 0) {
        snprintf(list + used, CELL_SIZE - used, ", %.32s",
                 used + 2 + strlen(text) <= DEFAULTS_WIDTH ? text : "...");
    }
}

/* Takes the entry and the like ones after it into a row. False if they were the last. */
static bool take_row(iop_device *device, const iop_eds *file, iop_entry *entry, object_row *row)
{
    const iop_entry first = *entry;
    spell_entry(device, file, entry, row);
    char defaults[CELL_SIZE];
    bool defaults_differ = false;
    memcpy(defaults, row->cells[COLUMN_DEFAULT], sizeof defaults);
    bool has_more = iop_next_entry(device, entry);
    for (unsigned count = 1; has_more; count++, has_more = iop_next_entry(device, entry)) {
        object_row next;
        spell_entry(device, file, entry, &next);
        if (entry->index != first.index || entry->sub != first.sub + count ||
            !cells_agree(row, &next, COLUMN_NAME, COLUMN_RANGE) ||
            !cells_agree(row, &next, COLUMN_BEHAVIOUR, COLUMN_BEHAVIOUR)) {
            break;
        }
        snprintf(row->cells[COLUMN_SUB], CELL_SIZE, "%02X-%02X", first.sub, entry->sub);
        defaults_differ |= !cells_agree(row, &next, COLUMN_DEFAULT, COLUMN_DEFAULT);
        list_default(defaults, next.cells[COLUMN_DEFAULT]);
    }
    if (defaults_differ) {
        set_cell(row, COLUMN_DEFAULT, defaults);
    }
    return has_more;
}

row_reader read_rows_from(iop_device *device, const iop_eds *file, unsigned first_index)
{
    row_reader reader = {
        device, file,
        .entry = {sizeof reader.entry, .index = (uint16_t)(first_index - 1), .sub = UINT8_MAX}};
    reader.has_more = iop_next_entry(device, &reader.entry);
    return reader;
}

bool next_object_row(row_reader *reader, object_row *row)
{
    iop_entry *entry = &reader->entry;
    while (reader->has_more && entry->object_code != IOP_VAR && entry->sub == 0 &&
           (entry->access & IOP_WRITE) == 0) {
        reader->has_more = iop_next_entry(reader->device, entry);
    }
    if (!reader->has_more) {
        return false;
    }
    reader->has_more = take_row(reader->device, reader->file, entry, row);
    return true;
}

bool collect_object_rows(iop_device *device, object_rows *rows)
{
    *rows = (object_rows){0};
    size_t capacity = 0;
    object_row row;
    for (row_reader reader = read_rows_from(device, NULL, 1); next_object_row(&reader, &row);) {
        if (rows->count == capacity) {
            capacity = 2 * capacity + 64;
            object_row *items = realloc(rows->items, capacity * sizeof *items);
            if (items == NULL) {
                return false;
            }
            rows->items = items;
        }
        rows->items[rows->count++] = row;
    }
    return true;
}
