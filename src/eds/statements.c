#include "statements.h"

#include "../unicode/unicode.h"
#include "spelling.h"

#include <string.h>

const char *const iop_eds_key_names[KEY_SECTION] = {
    "ParameterName", "ObjectType",   "SubNumber",      "CompactSubObj", "DataType",  "AccessType",
    "PDOMapping",    "DefaultValue", "ParameterValue", "LowLimit",      "HighLimit",
};

/* Keys of CiA 306 and of common tools that say nothing about behaviour. */
static const char *const idle_keys[] = {"ObjFlags",     "Denotation", "UploadFile",
                                        "DownloadFile", "ParamRefd",  "StorageLocation",
                                        "Factor",       "Unit",       "Description"};

typedef enum section_kind {
    NO_SECTION,
    IGNORED,
    OBJECT,
    BY_SUB_INDEX, /* the names or values of a compact object */
    OBJECT_LIST,
    GENERAL
} section_kind;

typedef struct scanner {
    eds_file *file;
    eds_statements *statements;
    uint32_t line;
    section_kind kind;
    eds_statement subject;   /* of the open section */
    const char *unknown_key; /* the latest */

    eds_statement stated_count; /* of an open list of objects */
    uint32_t count;
} scanner;

void iop_eds_add_statement(eds_file *file, eds_statements *statements, eds_statement statement)
{
    eds_statement *items =
        iop_eds_make_room(file, statements->items, statements->count, sizeof statement);
    if (items != NULL) {
        items[statements->count++] = statement;
        statements->items = items;
    }
}

/* To whole characters. A name is looked at for each of its object's entries. */
static void shorten(char *name)
{
    size_t length = 0;
    uint32_t unused = 0;
    while (name[length] != '\0' &&
           length + iop_utf8_decode(name + length, &unused) <= LONGEST_NAME) {
        length += iop_utf8_decode(name + length, &unused);
    }
    name[length] = '\0';
}

static void add(scanner *self, uint16_t part, uint8_t key, const char *text)
{
    iop_eds_add_statement(self->file, self->statements,
                          (eds_statement){text, self->line, self->subject.index, part, key});
}

static size_t blank_at(const char *text)
{
    if (strncmp(text, UTF8_NO_BREAK_SPACE, 2) == 0) {
        return 2;
    }
    return *text != '\0' && strchr(" \t\f\v", *text) != NULL;
}

static char *trim(char *text)
{
    while (blank_at(text) != 0) {
        text += blank_at(text);
    }
    char *end = text;
    for (char *at = text; *at != '\0';) {
        const size_t blank = blank_at(at);
        at += blank != 0 ? blank : 1;
        end = blank != 0 ? end : at;
    }
    *end = '\0';
    return text;
}

/* Headings */

static void close_list(scanner *self)
{
    uint32_t stated = self->count;
    if (iop_eds_read_count(self->stated_count.text, &stated) && stated != self->count) {
        iop_eds_warn(self->file, self->stated_count.line,
                     "SupportedObjects is %lu, but the list has %lu", (unsigned long)stated,
                     (unsigned long)self->count);
    }
    self->stated_count.text = NULL;
    self->count = 0;
}

static const char *after_hexadecimal(const char *text, size_t most_digits, uint64_t *number)
{
    text += strspn(text, " \t");
    text += iop_eds_after(text, "0x") != NULL ? 2 : 0;
    text = iop_eds_digits(text, 16, most_digits, number);
    return text != NULL ? text + strspn(text, " \t") : NULL;
}

/* NO_SECTION if the name is none of an object's sections. */
static section_kind open_object(scanner *self, const char *name)
{
    uint64_t index = 0;
    uint64_t sub = 0;
    const char *rest = after_hexadecimal(name, 4, &index);
    if (rest == NULL) {
        return NO_SECTION;
    }
    self->subject = (eds_statement){.index = (uint16_t)index, .part = WHOLE_OBJECT};
    if (iop_eds_is_word(rest, "name") || iop_eds_is_word(rest, "value")) {
        self->subject.key = iop_eds_is_word(rest, "name") ? KEY_NAME : KEY_PARAMETER;
        return BY_SUB_INDEX;
    }
    if (iop_eds_is_word(rest, "denotation") || iop_eds_is_word(rest, "objectlinks")) {
        return IGNORED;
    }
    if (iop_eds_after(rest, "sub") != NULL) {
        rest = after_hexadecimal(rest + 3, 4, &sub);
        self->subject.part = (uint16_t)(sub + 1);
    }
    if (rest == NULL || *rest != '\0' || sub > UINT8_MAX) {
        return NO_SECTION;
    }
    add_index(&self->statements->described, self->subject.index);
    add(self, self->subject.part, KEY_SECTION, name);
    return OBJECT;
}

static section_kind open_named(scanner *self, const char *name)
{
    if (iop_eds_is_word(name, "mandatoryobjects") || iop_eds_is_word(name, "optionalobjects") ||
        iop_eds_is_word(name, "manufacturerobjects")) {
        self->statements->has_lists = true;
        return OBJECT_LIST;
    }
    /* CiA 306 spells "comissioning" so, and tools differ. */
    if (iop_eds_is_word(name, "deviceinfo") || iop_eds_is_word(name, "fileinfo") ||
        iop_eds_after(name, "devicecom") != NULL) {
        return GENERAL;
    }
    if (iop_eds_is_word(name, "supportedmodules")) {
        iop_eds_warn(self->file, self->line, "modules are left out; a DCF lists their objects");
    } else if (*name >= '0' && *name <= '9') {
        iop_eds_warn(self->file, self->line, "[%.*s] names no index or sub-index, and is left out",
                     iop_utf8_excerpt(name), name);
    }
    return IGNORED;
}

static void open_section(scanner *self, char *heading)
{
    char *end = heading + strcspn(heading, "]");
    close_list(self);
    if (*end == '\0') {
        iop_eds_warn(self->file, self->line, "the heading lacks its ']'");
    }
    *end = '\0';
    const char *name = trim(heading + 1);
    self->kind = open_object(self, name);
    self->kind = self->kind != NO_SECTION ? self->kind : open_named(self, name);
}

/* Keys */

static void take_general_key(scanner *self, const char *key, const char *value)
{
    static const char *const rates[] = {"10", "20", "50", "125", "250", "500", "800", "1000"};
    const eds_statement statement = {value, .line = self->line};
    eds_statements *all = self->statements;
    iop_eds_info *info = &self->file->info;
    const struct {
        const char *key;
        const char **text;
        eds_statement *statement;
    } keys[] = {
        {"vendorname", &info->vendor_name, NULL},
        {"productname", &info->product_name, NULL},
        {"ordercode", &info->order_code, NULL},
        {"creationdate", &info->creation_date, NULL},
        {"nodeid", NULL, &all->node_id},
        {"compactpdo", NULL, &all->compact_pdo},
        {"nrofrxpdo", NULL, &all->rpdo_count},
        {"nroftxpdo", NULL, &all->tpdo_count},
        {"vendornumber", NULL, &all->identity[0]},
        {"productnumber", NULL, &all->identity[1]},
        {"revisionnumber", NULL, &all->identity[2]},
    };
    for (size_t i = 0; i < COUNT(keys); i++) {
        if (iop_eds_is_word(key, keys[i].key) && keys[i].text != NULL) {
            *keys[i].text = value;
        } else if (iop_eds_is_word(key, keys[i].key) && keys[i].statement != NULL) {
            *keys[i].statement = statement;
        }
    }
    const char *rate = iop_eds_after(key, "baudrate_");
    uint32_t is_supported = 0;
    for (size_t bit = 0; rate != NULL && bit < COUNT(rates); bit++) {
        if (strcmp(rate, rates[bit]) == 0 && iop_eds_read_count(value, &is_supported)) {
            info->bit_rates |= (uint8_t)(is_supported != 0 ? 1U << bit : 0);
        }
    }
}

static void take_listed(scanner *self, const char *key, const char *value)
{
    uint32_t index = 0;
    if (iop_eds_is_word(key, "supportedobjects")) {
        self->stated_count = (eds_statement){value, .line = self->line};
    } else if (iop_eds_read_count(value, &index) && index <= UINT16_MAX) {
        self->subject.index = (uint16_t)index;
        self->count++;
        add(self, WHOLE_OBJECT, KEY_LISTED, value);
    } else {
        iop_eds_warn(self->file, self->line, "'%.*s' is no index", iop_utf8_excerpt(value), value);
    }
}

static void take_by_sub_index(scanner *self, const char *key, const char *value)
{
    uint32_t sub = 0;
    if (iop_eds_read_count(key, &sub) && sub <= UINT8_MAX) {
        add(self, (uint16_t)(sub + 1), self->subject.key, value);
    } else if (!iop_eds_is_word(key, "nrofentries")) {
        iop_eds_warn(self->file, self->line, "'%.*s' is no sub-index", iop_utf8_excerpt(key), key);
    }
}

static void take_object_key(scanner *self, const char *key, const char *value)
{
    for (unsigned known = 0; known < KEY_SECTION; known++) {
        if (iop_eds_is_word(key, iop_eds_key_names[known])) {
            add(self, self->subject.part, (uint8_t)known, value);
            return;
        }
    }
    for (size_t i = 0; i < COUNT(idle_keys); i++) {
        if (iop_eds_is_word(key, idle_keys[i])) {
            return;
        }
    }
    /* It may be misspelt. If it is a tool's own, it is in every section, and once is enough. */
    if (self->unknown_key == NULL || strcmp(key, self->unknown_key) != 0) {
        iop_eds_warn(self->file, self->line, "the key '%.*s' is unknown, and is left out",
                     iop_utf8_excerpt(key), key);
    }
    self->unknown_key = key;
}

static void take_line(scanner *self, char *line)
{
    static void (*const takers[])(scanner *, const char *, const char *) = {
        [OBJECT] = take_object_key,
        [BY_SUB_INDEX] = take_by_sub_index,
        [OBJECT_LIST] = take_listed,
        [GENERAL] = take_general_key,
    };
    if (*line == '[') {
        open_section(self, line);
        return;
    }
    if (self->kind <= IGNORED || strchr(";#", *line) != NULL || strncmp(line, "//", 2) == 0) {
        return;
    }
    char *equals = strchr(line, '=');
    if (equals == NULL) {
        iop_eds_warn(self->file, self->line, "'%.*s' is not KEY=VALUE, and is left out",
                     iop_utf8_excerpt(line), line);
        return;
    }
    *equals = '\0';
    char *value = trim(equals + 1);
    const char *key = trim(line);
    if (self->kind == BY_SUB_INDEX ? self->subject.key == KEY_NAME
                                   : iop_eds_is_word(key, iop_eds_key_names[KEY_NAME])) {
        shorten(value);
    }
    if (*value != '\0' && *value != ';') {
        takers[self->kind](self, key, value);
    }
}

void iop_eds_scan(eds_file *file, char *text, eds_statements *statements)
{
    scanner self = {file, statements, .line = 1};
    for (; *text != '\0' && file->status == IOP_OK; self.line++) {
        char *end = text + strcspn(text, "\n");
        *end = '\0';
        take_line(&self, trim(text));
        text = end + 1;
    }
    close_list(&self);
}
