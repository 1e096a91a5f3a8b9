#include "object_table.h"

#include "entry_value.h"

#include <inttypes.h>
#include <string.h>

enum {
    ENTRY,
    NAME,
    TYPE,
    ACCESS,
    PDO,
    STORED,
    RANGE,
    DEFAULT,
    COLUMN_COUNT
};

#define CELL_SIZE      256
#define DEFAULTS_SHOWN 4
#define LONGEST_SHOWN  32

typedef struct row {
    char cells[COLUMN_COUNT][CELL_SIZE];
} row;

typedef struct table {
    FILE *out; /* NULL while the columns are measured */
    bool is_markdown;
    size_t widths[COLUMN_COUNT];
} table;

static const row heading = {
    {"Entry", "Name", "Type", "Access", "PDO", "Stored", "Range", "Default"}};

static size_t width_of(const char *text)
{
    size_t width = 0;
    for (; *text != '\0'; text++) {
        width += ((unsigned char)*text & 0xC0) != 0x80;
    }
    return width;
}

static void print_cell(const table *self, const char *text)
{
    for (; *text != '\0'; text++) {
        if (self->is_markdown && strchr("\\`*_[]<>|&~", *text) != NULL) {
            fputc('\\', self->out);
        }
        fputc((unsigned char)*text < ' ' ? ' ' : *text, self->out);
    }
}

static void put_row(table *self, const row *line)
{
    size_t padding = 0;
    for (size_t column = 0; column < COLUMN_COUNT; column++) {
        const char *text = line->cells[column];
        const size_t width = width_of(text);
        if (self->out == NULL) {
            self->widths[column] = width > self->widths[column] ? width : self->widths[column];
        } else if (self->is_markdown) {
            fputs("| ", self->out);
            print_cell(self, text);
            fputs(column + 1 < COLUMN_COUNT ? " " : " |\n", self->out);
        } else {
            if (width > 0) {
                fprintf(self->out, "%*s", (int)padding, "");
                print_cell(self, text);
                padding = 0;
            }
            padding += self->widths[column] + 2 - width;
            fputs(column + 1 < COLUMN_COUNT ? "" : "\n", self->out);
        }
    }
}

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
    if (entry->type == IOP_UNSIGNED32 && number > 0xFFFF && number % 1000 != 0) {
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

static void spell_name(const iop_device *device, const iop_entry *entry, char *text)
{
    iop_entry_name(device, entry->index, 0, text, CELL_SIZE / 2);
    char member[CELL_SIZE / 2 - 2];
    if (entry->object_code == IOP_RECORD &&
        iop_entry_name(device, entry->index, entry->sub, member, sizeof member) > 0) {
        const size_t used = strlen(text);
        snprintf(text + used, CELL_SIZE - used, ": %s", member);
    }
}

static void spell_entry(iop_device *device, const iop_entry *entry, row *line)
{
    *line = (row){0};
    snprintf(line->cells[ENTRY], CELL_SIZE, "%04X:%02X", entry->index, entry->sub);
    spell_name(device, entry, line->cells[NAME]);
    snprintf(line->cells[TYPE], CELL_SIZE, "%s", type_name(entry->type));
    snprintf(line->cells[ACCESS], CELL_SIZE, "%s", access_name(entry->access));
    snprintf(line->cells[PDO], CELL_SIZE, "%s", (entry->access & IOP_MAPPABLE) != 0 ? "yes" : "");
    snprintf(line->cells[STORED], CELL_SIZE, "%s", (entry->access & IOP_STORED) != 0 ? "yes" : "");
    if (entry->limited) {
        snprintf(line->cells[RANGE], CELL_SIZE, "%s to %s",
                 entry_number_text(entry->type, entry->minimum).text,
                 entry_number_text(entry->type, entry->maximum).text);
    }
    spell_default(device, entry, line->cells[DEFAULT]);
}

static bool is_alike(const row *a, const row *b)
{
    for (size_t column = NAME; column < DEFAULT; column++) {
        if (strcmp(a->cells[column], b->cells[column]) != 0) {
            return false;
        }
    }
    return true;
}

/* Takes the entry and the like ones after it into a row. False if they were the last. */
static bool take_row(iop_device *device, iop_entry *entry, row *line)
{
    const iop_entry first = *entry;
    spell_entry(device, entry, line);
    char defaults[CELL_SIZE];
    bool defaults_differ = false;
    snprintf(defaults, sizeof defaults, "%s", line->cells[DEFAULT]);
    bool has_more = iop_next_entry(device, entry);
    for (unsigned count = 1; has_more; count++, has_more = iop_next_entry(device, entry)) {
        row next;
        spell_entry(device, entry, &next);
        if (entry->index != first.index || entry->sub != first.sub + count ||
            !is_alike(line, &next)) {
            break;
        }
        snprintf(line->cells[ENTRY], CELL_SIZE, "%04X:%02X-%02X", first.index, first.sub,
                 entry->sub);
        defaults_differ |= strcmp(line->cells[DEFAULT], next.cells[DEFAULT]) != 0;
        const size_t used = strlen(defaults);
        if (count <= DEFAULTS_SHOWN) {
            snprintf(defaults + used, sizeof defaults - used, ", %.60s",
                     count < DEFAULTS_SHOWN ? next.cells[DEFAULT] : "...");
        }
    }
    if (defaults_differ) {
        memcpy(line->cells[DEFAULT], defaults, sizeof defaults);
    }
    return has_more;
}

static void put_rows(table *self, iop_device *device)
{
    iop_entry entry = {.struct_size = sizeof entry};
    for (bool has_more = iop_next_entry(device, &entry); has_more;) {
        if (entry.object_code != IOP_VAR && entry.sub == 0 && (entry.access & IOP_WRITE) == 0) {
            has_more = iop_next_entry(device, &entry);
            continue;
        }
        row line;
        has_more = take_row(device, &entry, &line);
        put_row(self, &line);
    }
}

void print_object_table(FILE *out, const char *title, iop_device *device, bool is_markdown)
{
    table self = {.is_markdown = is_markdown};
    put_row(&self, &heading);
    put_rows(&self, device);

    self.out = out;
    fputs(is_markdown ? "# Objects of " : "Objects of ", out);
    print_cell(&self, title);
    fputs(
        "\n\nEntries are hexadecimal. Sub-index 00 of an array or a record, where it is not "
        "listed, gives the highest one.\n\n",
        out);
    put_row(&self, &heading);
    if (is_markdown) {
        fputs("|---|---|---|---|---|---|---|---|\n", out);
    }
    put_rows(&self, device);
}
