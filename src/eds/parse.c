/* From statements to entries, one object at a time. */
#include "../unicode/unicode.h"
#include "compact_pdos.h"
#include "decode.h"
#include "section.h"
#include "spelling.h"

#include <stdlib.h>
#include <string.h>

enum {
    PART_COUNT = 1 + 256,
    FIRST_OBJECT = 0x1000 /* lower indices define types */
};

/* A line can stand for 254 entries, so what all such lines may cost is bounded. */
#define MOST_COMPACT_ENTRIES UINT32_C(262144)

typedef struct parser {
    eds_file *file;
    eds_statements statements;
    uint32_t compact_cost;
    uint8_t defined_types[FIRST_OBJECT];

    /* The object in hand. */
    uint16_t index;
    uint8_t object_code;
    unsigned part_count;
    eds_section parts[PART_COUNT];
} parser;

static int compare_statements(const void *left, const void *right)
{
    const eds_statement *a = left;
    const eds_statement *b = right;
    if (a->index != b->index) {
        return a->index - b->index;
    }
    return a->line != b->line ? (a->line > b->line) - (a->line < b->line) : a->key - b->key;
}

/* Takes the statements of one index, and returns the next. */
static const eds_statement *gather(parser *self, const eds_statement *next,
                                   const eds_statement *end)
{
    memset(self->parts, 0, self->part_count * sizeof self->parts[0]);
    self->part_count = 1;
    for (self->index = next->index; next < end && next->index == self->index; next++) {
        const eds_statement **keys = self->parts[next->part].keys;
        const eds_statement *before = keys[next->key];
        if (before != NULL && next->key == KEY_SECTION) {
            iop_eds_warn(self->file, next->line, "[%.*s] repeats line %lu; its keys override those",
                         iop_utf8_excerpt(next->text), next->text, (unsigned long)before->line);
        } else if (before != NULL && next->key < KEY_SECTION &&
                   (keys[KEY_SECTION] == NULL || before->line > keys[KEY_SECTION]->line)) {
            iop_eds_warn(self->file, next->line, "%s repeats line %lu, and overrides it",
                         iop_eds_key_names[next->key], (unsigned long)before->line);
        }
        keys[next->key] = next;
        self->part_count = next->part < self->part_count ? self->part_count : next->part + 1U;
    }
    return next;
}

static uint32_t count_in(const eds_section *section, unsigned key)
{
    uint32_t count = 0;
    (void)iop_eds_read_count(text_of(section, key), &count);
    return count;
}

/* 0 unless it is a simple type, or one that the file defines as such. */
static uint8_t simple_type(const parser *self, uint32_t code)
{
    if (iop_eds_type(code).kind != KIND_UNKNOWN) {
        return (uint8_t)code;
    }
    return code < FIRST_OBJECT ? self->defined_types[code] : 0;
}

/* Files that are written by hand have these in place of the number. */
static uint32_t type_named(const char *name)
{
    static const char *const names[] = {
        [IOP_BOOLEAN] = "boolean",
        [IOP_INTEGER8] = "integer8",
        [IOP_INTEGER16] = "integer16",
        [IOP_INTEGER24] = "integer24",
        [IOP_INTEGER32] = "integer32",
        [IOP_UNSIGNED8] = "unsigned8",
        [IOP_UNSIGNED16] = "unsigned16",
        [IOP_UNSIGNED24] = "unsigned24",
        [IOP_UNSIGNED32] = "unsigned32",
        [IOP_REAL32] = "real32",
        [IOP_VISIBLE_STRING] = "visible_string",
        [IOP_OCTET_STRING] = "octet_string",
        [IOP_DOMAIN] = "domain",
    };
    for (uint32_t code = 0; name != NULL && code < COUNT(names); code++) {
        if (names[code] != NULL && iop_eds_is_word(name, names[code])) {
            return code;
        }
    }
    return 0;
}

static uint32_t type_in(const eds_section *section)
{
    const uint32_t code = count_in(section, KEY_DATA_TYPE);
    return code != 0 ? code : type_named(text_of(section, KEY_DATA_TYPE));
}

/* An entry without one has that of its array, or of the element before it. */
static uint8_t implied_type(const parser *self, const eds_entry *entry)
{
    const eds_file *file = self->file;
    const eds_entry *before = file->entry_count != 0 ? &file->entries[file->entry_count - 1] : NULL;
    if (entry->object_code == IOP_VAR) {
        return count_in(self->parts, KEY_OBJECT_TYPE) == 2 ? IOP_DOMAIN : 0;
    }
    if (entry->sub == 0) {
        return IOP_UNSIGNED8;
    }
    const uint8_t type = simple_type(self, type_in(self->parts));
    const bool follows_element = before != NULL && before->index == entry->index &&
                                 before->sub != 0 && entry->object_code == IOP_ARRAY;
    return type == 0 && follows_element ? before->type : type;
}

static bool read_type(parser *self, const eds_section *section, eds_entry *entry)
{
    const eds_statement *stated = section->keys[KEY_DATA_TYPE];
    const uint32_t code = type_in(section);
    const uint32_t line = stated != NULL ? stated->line : entry->line;
    entry->type = code != 0 ? simple_type(self, code) : implied_type(self, entry);
    if (code != 0 && entry->type == 0) {
        entry->type = IOP_DOMAIN;
        iop_eds_warn(self->file, line, "DataType 0x%04lX is no simple type; taken as a domain",
                     (unsigned long)code);
    } else if (code == 0 && entry->type != 0) {
        iop_eds_warn(self->file, line, "%04X:%02X has no DataType; taken as 0x%04X", entry->index,
                     entry->sub, entry->type);
    } else if (code == 0 && stated != NULL) {
        iop_eds_fail(self->file, line, "DataType '%.*s' of %04X:%02X is not the number of a type",
                     iop_utf8_excerpt(stated->text), stated->text, entry->index, entry->sub);
    } else if (code == 0) {
        iop_eds_fail(self->file, line, "%04X:%02X has no DataType", entry->index, entry->sub);
    }
    return entry->type != 0;
}

static void append(parser *self, const eds_entry *entry)
{
    eds_file *file = self->file;
    eds_entry *entries = iop_eds_make_room(file, file->entries, file->entry_count, sizeof *entry);
    if (entries != NULL) {
        entries[file->entry_count++] = *entry;
        file->entries = entries;
    }
}

static bool read_entry(parser *self, eds_section section, unsigned sub, eds_entry *entry)
{
    const eds_section *whole = &self->parts[WHOLE_OBJECT];
    *entry = (eds_entry){
        .name = text_of(&section, KEY_NAME),
        .object_name = text_of(whole, KEY_NAME),
        .line = section.keys[KEY_SECTION]->line,
        .index = self->index,
        .sub = (uint8_t)sub,
        .object_code = self->object_code,
    };
    for (unsigned key = KEY_ACCESS; key <= KEY_MAPPING && sub != 0; key++) {
        section.keys[key] = section.keys[key] != NULL ? section.keys[key] : whole->keys[key];
    }
    if (!read_type(self, &section, entry)) {
        return false;
    }
    iop_eds_read_section(self->file, &section, entry);
    return true;
}

static bool has_section(const parser *self, unsigned sub)
{
    return self->parts[1 + sub].keys[KEY_SECTION] != NULL;
}

/* The object's own section describes every element that has none. */
static bool read_compact_pattern(parser *self, uint32_t count, eds_entry *pattern)
{
    const uint32_t line = self->parts[WHOLE_OBJECT].keys[KEY_COMPACT]->line;
    if (count > UINT8_MAX) {
        return iop_eds_fail(self->file, line, "CompactSubObj is %lu, but the most is 255",
                            (unsigned long)count);
    }
    if (!read_entry(self, self->parts[WHOLE_OBJECT], 1, pattern)) {
        return false;
    }
    self->compact_cost += count * (1 + pattern->size / 64);
    return self->compact_cost <= MOST_COMPACT_ENTRIES ||
           iop_eds_fail(self->file, line, "compact objects stand for more than %lu entries",
                        (unsigned long)MOST_COMPACT_ENTRIES);
}

/* Whether [2000sub10] follows [2000sub9], and sub-index 0 confirms that it is the tenth. */
static bool counts_in_decimal(const parser *self)
{
    const unsigned last = self->part_count - 2;
    for (unsigned sub = 0; sub + 1 < self->part_count; sub++) {
        if (has_section(self, sub) && (sub % 16 > 9 || sub / 16 > 9)) {
            return false;
        }
    }
    return has_section(self, 9) && has_section(self, 0x10) &&
           count_in(&self->parts[1], KEY_DEFAULT) == last / 16 * 10 + last % 16;
}

static void renumber_members(parser *self)
{
    iop_eds_warn(self->file, self->parts[1 + 0x10].keys[KEY_SECTION]->line,
                 "the sub-indices of %04X are taken as decimal, to agree with its count",
                 self->index);
    for (unsigned sub = 0x10; sub + 1 < self->part_count; sub++) {
        if (has_section(self, sub)) {
            self->parts[1 + sub / 16 * 10 + sub % 16] = self->parts[1 + sub];
            self->parts[1 + sub] = (eds_section){0};
        }
    }
}

/* The node needs the count of a mapping as an entry. Any other array shows its own. */
static void add_mapping_count(parser *self, uint32_t line)
{
    append(self, &(eds_entry){.object_name = text_of(self->parts, KEY_NAME),
                              .maximum = UINT8_MAX,
                              .line = line,
                              .index = self->index,
                              .object_code = self->object_code,
                              .type = IOP_UNSIGNED8,
                              .access = IOP_READ | IOP_WRITE | IOP_STORED});
}

static void read_members(parser *self, uint32_t compact_count)
{
    eds_entry pattern = {0};
    if (compact_count != 0 && !read_compact_pattern(self, compact_count, &pattern)) {
        return;
    }
    for (unsigned sub = 0; sub + 1 < self->part_count || sub <= compact_count; sub++) {
        const eds_section *section = &self->parts[1 + sub];
        eds_entry entry = pattern;
        if (has_section(self, sub) && read_entry(self, *section, sub, &entry)) {
            append(self, &entry);
        } else if (sub != 0 && sub <= compact_count) {
            entry.sub = (uint8_t)sub;
            entry.name = text_of(section, KEY_NAME);
            iop_eds_read_default(self->file, section->keys[KEY_PARAMETER], &entry);
            append(self, &entry);
        }
    }
}

/* The entries in use: those before the first without a link. */
static unsigned count_links(const parser *self)
{
    unsigned count = 0;
    while (iop_eds_integer(self->file, self->index, count + 1, 0) != 0) {
        count++;
    }
    return count;
}

/* Sub-index 0 counts the others. Where the file gives it no value, it has the right one. */
static void settle_count(parser *self, uint32_t compact_count)
{
    const unsigned highest = iop_eds_highest_sub(self->file, self->index);
    eds_entry *count = iop_eds_find(self->file, self->index, 0);
    const eds_statement *stated = self->parts[WHOLE_OBJECT].keys[KEY_SUB_NUMBER];
    const size_t found = self->file->entry_count - iop_eds_position(self->file, self->index, 0);
    if (stated != NULL && compact_count == 0 && count_in(self->parts, KEY_SUB_NUMBER) != found) {
        iop_eds_warn(self->file, stated->line, "SubNumber is '%.*s', but %04X has %zu",
                     iop_utf8_excerpt(stated->text), stated->text, self->index, found);
    }
    if (count != NULL && is_mapping(self->index) && !count->has_value) {
        count->value = count_links(self);
        count->has_value = count->value != 0;
    }
    if (count == NULL || (count->access & IOP_WRITE) != 0 || self->index == ERROR_HISTORY ||
        is_mapping(self->index) || iop_eds_type(count->type).kind != KIND_UNSIGNED) {
        return;
    }
    if (!count->has_value) {
        count->value = highest;
        count->has_value = true;
    } else if (count->value < highest) {
        iop_eds_warn(self->file, count->line, "%04X:00 is %u, but the object goes up to %u",
                     self->index, (unsigned)count->value, highest);
    }
}

static void check_listing(const parser *self, const eds_statement *heading)
{
    const eds_statement *listed = self->parts[WHOLE_OBJECT].keys[KEY_LISTED];
    if (heading == NULL && listed != NULL) {
        iop_eds_warn(self->file, listed->line, "%04X is listed, but has no section", self->index);
    } else if (heading != NULL && listed == NULL && self->statements.has_lists) {
        iop_eds_warn(self->file, heading->line, "%04X is in no list of objects", self->index);
    }
    if (heading != NULL && heading->part != WHOLE_OBJECT) {
        iop_eds_warn(self->file, heading->line, "%04X has no section of its own", self->index);
    }
}

static void read_object(parser *self)
{
    const eds_section *whole = &self->parts[WHOLE_OBJECT];
    const eds_statement *heading = NULL;
    unsigned last_part = WHOLE_OBJECT;
    for (unsigned part = 0; part < self->part_count; part++) {
        heading = heading != NULL ? heading : self->parts[part].keys[KEY_SECTION];
        last_part = self->parts[part].keys[KEY_SECTION] != NULL ? part : last_part;
    }
    check_listing(self, heading);
    const uint32_t line = heading != NULL ? heading->line : 0;
    const uint32_t code = count_in(whole, KEY_OBJECT_TYPE);
    const uint32_t compact_count = count_in(whole, KEY_COMPACT);
    const bool is_structured = code == IOP_ARRAY || code == IOP_RECORD;
    eds_entry entry;
    self->object_code = code == IOP_ARRAY || compact_count != 0 ? IOP_ARRAY : IOP_RECORD;
    if (compact_count != 0 || last_part > 1 || (last_part == 1 && is_structured)) {
        if (compact_count == 0 && counts_in_decimal(self)) {
            renumber_members(self);
        }
        if (is_mapping(self->index) && !has_section(self, 0)) {
            add_mapping_count(self, line);
        }
        read_members(self, compact_count);
        settle_count(self, compact_count);
    } else if (heading != NULL && is_structured && whole->keys[KEY_ACCESS] == NULL) {
        iop_eds_warn(self->file, heading->line, "%04X has no entries, and is left out",
                     self->index);
    } else if (heading != NULL) {
        self->object_code = IOP_VAR;
        if (read_entry(self, self->parts[last_part], 0, &entry)) {
            append(self, &entry);
        }
    }
}

static void choose_node_id(const parser *self)
{
    eds_file *file = self->file;
    const eds_statement *stated = &self->statements.node_id;
    uint32_t node_id = file->options.node_id;
    if (node_id == 0 && stated->text != NULL &&
        (!iop_eds_read_count(stated->text, &node_id) || node_id == 0 ||
         node_id > HIGHEST_NODE_ID)) {
        iop_eds_warn(file, stated->line, "NodeID '%.*s' is not 1 to 127; taken as 1",
                     iop_utf8_excerpt(stated->text), stated->text);
        node_id = 0;
    }
    file->node_id = (uint8_t)(node_id != 0 ? node_id : 1);
}

static void read_objects(parser *self)
{
    const eds_statement *next = self->statements.items;
    const eds_statement *end = next + self->statements.count;
    qsort(self->statements.items, self->statements.count, sizeof *next, compare_statements);
    while (next < end && self->file->status == IOP_OK) {
        next = gather(self, next, end);
        if (self->index >= FIRST_OBJECT) {
            read_object(self);
        } else {
            /* CanFestival's editor defines a range of a simple type so. */
            self->defined_types[self->index] =
                simple_type(self, count_in(&self->parts[1 + 1], KEY_DEFAULT));
        }
    }
}

static void check_whole(const parser *self)
{
    eds_file *file = self->file;
    if (file->entry_count == 0) {
        iop_eds_fail(file, 1,
                     "no section such as [1000] describes an object: this is no EDS or DCF");
    }
    /* Where 1018h has no values, those of [DeviceInfo] stand in. */
    for (unsigned sub = 1; sub <= COUNT(self->statements.identity); sub++) {
        eds_entry *entry = iop_eds_find(file, IDENTITY, sub);
        uint32_t number = 0;
        if (entry != NULL && !entry->has_value && entry->type == IOP_UNSIGNED32 &&
            iop_eds_read_count(self->statements.identity[sub - 1].text, &number) && number != 0) {
            entry->value = number;
            entry->has_value = true;
        }
    }
    if (!self->statements.has_lists) {
        iop_eds_warn(file, 1, "the lists of objects, such as [MandatoryObjects], are missing");
    }
}

void iop_eds_parse(eds_file *file, const uint8_t *bytes, size_t size)
{
    if (size > IOP_EDS_MOST_BYTES) {
        iop_eds_fail(file, 0, "the file is larger than 16 MiB");
        return;
    }
    char *text = iop_eds_decode(file, bytes, size);
    parser *self = iop_eds_allocate(file, 1, sizeof *self);
    if (text == NULL || self == NULL) {
        return;
    }
    self->file = file;
    file->info.struct_size = sizeof file->info;
    iop_eds_scan(file, text, &self->statements);
    iop_eds_add_compact_pdos(file, &self->statements);
    choose_node_id(self);
    if (self->statements.count != 0) {
        read_objects(self);
    }
    free(self->statements.items);
    check_whole(self);
}
