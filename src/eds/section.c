#include "section.h"

#include "../unicode/unicode.h"
#include "spelling.h"

#include <string.h>

enum {
    READ_WRITE = IOP_READ | IOP_WRITE
};

static void doubt(const eds_file *file, const eds_statement *statement, const char *verdict)
{
    iop_eds_warn(file, statement->line, "%s '%.*s' %s", iop_eds_key_names[statement->key],
                 iop_utf8_excerpt(statement->text), statement->text, verdict);
}

/* Process data is not saved with the parameters. */
static uint8_t read_rights(const eds_file *file, const eds_statement *statement,
                           const eds_entry *entry)
{
    static const struct {
        const char *word;
        uint8_t access;
    } words[] = {
        {"const", IOP_READ | IOP_CONSTANT},
        {"rww", READ_WRITE | IOP_MAPPABLE},
        {"rwr", READ_WRITE | IOP_MAPPABLE},
        {"rw", READ_WRITE | IOP_STORED},
        {"r/w", READ_WRITE | IOP_STORED},
        {"ro", IOP_READ},
        {"wo", IOP_WRITE},
        {"r", IOP_READ},
        {"w", IOP_WRITE},
    };
    for (size_t i = 0; statement != NULL && i < COUNT(words); i++) {
        const char *rest = iop_eds_after(statement->text, words[i].word);
        if (rest != NULL && strchr(" \t;#", *rest) != NULL) {
            return words[i].access;
        }
    }
    const bool is_count = entry->sub == 0 && entry->object_code != IOP_VAR;
    if (statement != NULL) {
        doubt(file, statement, is_count ? "is unknown; taken as ro" : "is unknown; taken as rw");
    } else {
        iop_eds_warn(file, entry->line, "AccessType is missing; taken as %s",
                     is_count ? "ro" : "rw");
    }
    return is_count ? IOP_READ : READ_WRITE | IOP_STORED;
}

static uint8_t read_access(const eds_file *file, const eds_section *section, const eds_entry *entry)
{
    const uint8_t rights = read_rights(file, section->keys[KEY_ACCESS], entry);
    const eds_statement *mapping = section->keys[KEY_MAPPING];
    uint32_t is_mappable = rights & IOP_MAPPABLE;
    if (mapping != NULL && !iop_eds_read_count(mapping->text, &is_mappable)) {
        doubt(file, mapping, "is not 0 or 1, and is left out");
    }
    return (uint8_t)((rights & ~IOP_MAPPABLE) | (is_mappable != 0 ? IOP_MAPPABLE : 0));
}

static uint64_t read_limit(const eds_file *file, const eds_statement *statement, uint8_t type,
                           uint64_t otherwise)
{
    if (statement == NULL) {
        return otherwise;
    }
    const eds_value limit = iop_eds_read_value(statement->text, type, file->node_id);
    if (limit.verdict != VALUE_GOOD && type != IOP_BOOLEAN) {
        doubt(file, statement, "is no value of the entry's type, and is left out");
    }
    return limit.verdict == VALUE_GOOD ? limit.value : otherwise;
}

static void read_limits(const eds_file *file, const eds_section *section, eds_entry *entry)
{
    const uint8_t type = entry->type;
    const eds_statement *low = section->keys[KEY_LOW_LIMIT];
    const eds_statement *high = section->keys[KEY_HIGH_LIMIT];
    entry->minimum = iop_eds_lowest(type);
    entry->maximum = iop_eds_highest(type);
    const uint64_t minimum = read_limit(file, low, type, entry->minimum);
    const uint64_t maximum = read_limit(file, high, type, entry->maximum);
    if (high != NULL && iop_eds_is_below(type, maximum, minimum)) {
        doubt(file, high, "is below LowLimit; both are left out");
    } else if (low != NULL && high != NULL && minimum == 0 && maximum == 0) {
        /* Some editors write this for "none". */
        if ((entry->access & IOP_WRITE) != 0) {
            doubt(file, high, "leaves nothing to write; both limits are left out");
        }
    } else {
        entry->is_limited = minimum != entry->minimum || maximum != entry->maximum;
        entry->minimum = minimum;
        entry->maximum = maximum;
    }
}

static void read_bytes(eds_file *file, const eds_statement *statement, eds_entry *entry)
{
    uint8_t *bytes = iop_eds_allocate(file, strlen(statement->text) + 1, 2);
    uint32_t size = 0;
    if (bytes != NULL && iop_eds_read_bytes(statement->text, entry->type, bytes, &size)) {
        entry->bytes = bytes;
        entry->size = size;
        entry->has_value = true;
    } else {
        doubt(file, statement, "is not pairs of hexadecimal digits, and is left out");
    }
}

static void read_number(const eds_file *file, const eds_statement *statement, eds_entry *entry)
{
    const eds_value number = iop_eds_read_value(statement->text, entry->type, file->node_id);
    if (number.verdict == VALUE_UNREADABLE) {
        doubt(file, statement, "is no number of the entry's type, and is left out");
        return;
    }
    if (number.verdict != VALUE_GOOD) {
        doubt(file, statement,
              number.verdict == VALUE_WRAPPED ? "has the wrong sign for its type; its bits are kept"
                                              : "does not fit its type; the nearest value is used");
    }
    entry->value = number.value;
    entry->has_node_id = number.has_node_id;
    entry->has_value = true;
}

void iop_eds_read_default(eds_file *file, const eds_statement *statement, eds_entry *entry)
{
    if (statement != NULL && iop_eds_type(entry->type).size == 0) {
        read_bytes(file, statement, entry);
    } else if (statement != NULL) {
        read_number(file, statement, entry);
    }
}

void iop_eds_read_section(eds_file *file, const eds_section *section, eds_entry *entry)
{
    entry->access = read_access(file, section, entry);
    if (iop_eds_type(entry->type).size != 0) {
        read_limits(file, section, entry);
    }
    if (!is_within_limits(entry, 0)) {
        entry->value =
            iop_eds_is_below(entry->type, 0, entry->minimum) ? entry->minimum : entry->maximum;
    }
    iop_eds_read_default(file, section->keys[KEY_DEFAULT], entry);
    iop_eds_read_default(file, section->keys[KEY_PARAMETER], entry);
    if (entry->has_value && (entry->access & IOP_WRITE) != 0 &&
        !is_within_limits(entry, entry->value)) {
        iop_eds_warn(file, entry->line, "the value of %04X:%02X is outside its limits",
                     entry->index, entry->sub);
    }
}
