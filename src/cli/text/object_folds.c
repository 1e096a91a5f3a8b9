#include "object_folds.h"

#include <ioprofile/dictionary.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum {
    TYPE_STEP = 0x1000,
    SMALLEST_FAMILY = 3
};

static bool has_type_of_its_index(const object_row *row)
{
    static const uint8_t by_first_digit[16] = {
        [6] = IOP_REAL32, [7] = IOP_INTEGER16, [8] = IOP_INTEGER24, [9] = IOP_INTEGER32};
    return by_first_digit[row->index / TYPE_STEP] == row->type;
}

/* Range and default are not compared: each type scales them in its own way. */
static bool shows_same_value(const object_row *first, const object_row *other)
{
    return other->index % TYPE_STEP == first->index % TYPE_STEP && has_type_of_its_index(other) &&
           cells_agree(first, other, COLUMN_SUB, COLUMN_NAME) &&
           cells_agree(first, other, COLUMN_ACCESS, COLUMN_STORED);
}

static bool fold_types_into(object_row *first, const object_row *end)
{
    char digits[CELL_SIZE];
    int length = snprintf(digits, sizeof digits, "x = %X", first->index / TYPE_STEP);
    bool has_others = false;
    for (object_row *other = first + 1; other < end; other++) {
        if (shows_same_value(first, other)) {
            length += snprintf(digits + length, sizeof digits - (size_t)length, ", %X",
                               other->index / TYPE_STEP);
            other->is_folded = true;
            has_others = true;
        }
    }
    if (has_others) {
        first->cells[COLUMN_INDEX][0] = 'x';
        memcpy(first->cells[COLUMN_TYPE], digits, sizeof digits);
    }
    return has_others;
}

bool fold_types(object_rows *rows)
{
    bool has_any = false;
    for (size_t i = 0; i < rows->count; i++) {
        object_row *row = &rows->items[i];
        if (!row->is_folded && has_type_of_its_index(row)) {
            has_any |= fold_types_into(row, rows->items + rows->count);
        }
    }
    return has_any;
}

/* A name round one of its numbers. */
typedef struct numbered_name {
    const char *text;
    int start;
    unsigned long number;
    const char *rest;
} numbered_name;

static bool is_later_member(const object_row *first, const numbered_name *name, unsigned distance,
                            const object_row *other)
{
    char expected[2 * CELL_SIZE];
    snprintf(expected, sizeof expected, "%.*s%lu%s", name->start, name->text,
             name->number + distance, name->rest);
    return !other->is_folded && strcmp(other->cells[COLUMN_NAME], expected) == 0 &&
           cells_agree(first, other, COLUMN_SUB, COLUMN_SUB) &&
           cells_agree(first, other, COLUMN_TYPE, COLUMN_DEFAULT);
}

/* Returns how many there are, the first included. */
static unsigned find_members(object_row **members, unsigned most, const numbered_name *name,
                             const object_row *end)
{
    object_row *first = members[0];
    unsigned count = 1;
    for (object_row *other = first + 1; other < end && count < most; other++) {
        const bool is_in_step =
            count == 1 ? other->index > first->index
                       : other->index == first->index + count * (members[1]->index - first->index);
        if (is_in_step && is_later_member(first, name, count, other)) {
            members[count++] = other;
        }
    }
    return count;
}

static bool fold_family_into(object_row *first, const numbered_name *name, const object_row *end)
{
    object_row *members[256] = {first};
    const unsigned count = find_members(members, sizeof members / sizeof members[0], name, end);
    if (count < SMALLEST_FAMILY) {
        return false;
    }
    char text[CELL_SIZE];
    snprintf(text, sizeof text, "%.*s%lu…%lu%s", name->start, name->text, name->number,
             name->number + count - 1, name->rest);
    memcpy(first->cells[COLUMN_NAME], text, sizeof text);
    snprintf(text, sizeof text, "%.4s, %.4s … %.4s", first->cells[COLUMN_INDEX],
             members[1]->cells[COLUMN_INDEX], members[count - 1]->cells[COLUMN_INDEX]);
    memcpy(first->cells[COLUMN_INDEX], text, sizeof text);
    for (unsigned i = 1; i < count; i++) {
        members[i]->is_folded = true;
    }
    return true;
}

/* Any number in the name may be the one that counts. */
static void fold_family(object_row *first, const object_row *end)
{
    const char *text = first->cells[COLUMN_NAME];
    char *rest = NULL;
    for (const char *at = strpbrk(text, DIGITS); at != NULL; at = strpbrk(rest, DIGITS)) {
        const unsigned long number = strtoul(at, &rest, 10);
        if (fold_family_into(first, &(numbered_name){text, (int)(at - text), number, rest}, end)) {
            return;
        }
    }
}

void fold_families(object_rows *rows)
{
    for (size_t i = 0; i < rows->count; i++) {
        if (!rows->items[i].is_folded) {
            fold_family(&rows->items[i], rows->items + rows->count);
        }
    }
}
