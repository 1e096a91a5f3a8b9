#include "compact_pdos.h"

#include "spelling.h"

enum {
    PARAMETER_COUNT = 6
};

typedef struct direction {
    uint16_t parameters;
    uint16_t mappings;
    const char *parameters_name;
    const char *mappings_name;
} direction;

static const direction receive = {RPDO_PARAMETERS, RPDO_MAPPINGS, "RPDO communication parameter",
                                  "RPDO mapping parameter"};

static const direction transmit = {TPDO_PARAMETERS, TPDO_MAPPINGS, "TPDO communication parameter",
                                   "TPDO mapping parameter"};

/* Bit n of CompactPDO says that sub-index n + 1 exists. */
static const struct {
    const char *name;
    const char *type;
} parameters[PARAMETER_COUNT] = {
    {"COB-ID", "7"},   {"Transmission type", "5"}, {"Inhibit time", "6"},
    {"Reserved", "5"}, {"Event timer", "6"},       {"SYNC start value", "5"},
};

typedef struct author {
    eds_file *file;
    eds_statements *statements;
    uint16_t index;
    uint16_t part;
} author;

static void say(const author *self, uint8_t key, const char *text)
{
    iop_eds_add_statement(
        self->file, self->statements,
        (eds_statement){text, self->statements->compact_pdo.line, self->index, self->part, key});
}

static void begin(author *self, unsigned index, unsigned part, const char *name)
{
    self->index = (uint16_t)index;
    self->part = (uint16_t)part;
    say(self, KEY_SECTION, name);
    say(self, KEY_NAME, name);
    if (part == WHOLE_OBJECT) {
        say(self, KEY_OBJECT_TYPE, "9");
        say(self, KEY_LISTED, name);
    }
}

static void add_member(author *self, unsigned sub, const char *name, const char *type)
{
    begin(self, self->index, sub + 1, name);
    say(self, KEY_DATA_TYPE, type);
    say(self, KEY_ACCESS, "rw");
}

static void add_pdo(author *self, const direction *way, unsigned number, uint32_t present)
{
    begin(self, way->parameters + number, WHOLE_OBJECT, way->parameters_name);
    for (unsigned bit = 0; bit < PARAMETER_COUNT; bit++) {
        if ((present >> bit & 1U) != 0) {
            add_member(self, bit + 1, parameters[bit].name, parameters[bit].type);
        }
    }
    if (!has_index(&self->statements->described, (uint16_t)(way->mappings + number))) {
        begin(self, way->mappings + number, WHOLE_OBJECT, way->mappings_name);
        add_member(self, 0, "Number of entries", "5");
        for (unsigned sub = 1; sub <= 8; sub++) {
            add_member(self, sub, "Mapped object", "7");
        }
    }
}

/* The PDOs that the file describes count first; the lowest free numbers make up the rest. */
static void add_pdos(author *self, const direction *way, const char *count_text, uint32_t present)
{
    const index_set *described = &self->statements->described;
    uint32_t missing = 0;
    (void)iop_eds_read_count(count_text, &missing);
    for (unsigned number = 0; number < MOST_PDOS && missing != 0; number++) {
        missing -= has_index(described, (uint16_t)(way->parameters + number));
    }
    for (unsigned number = 0; number < MOST_PDOS && missing != 0; number++) {
        if (!has_index(described, (uint16_t)(way->parameters + number))) {
            add_pdo(self, way, number, present);
            missing--;
        }
    }
}

void iop_eds_add_compact_pdos(eds_file *file, eds_statements *statements)
{
    author self = {file, statements, 0, 0};
    uint32_t present = 0;
    if (iop_eds_read_count(statements->compact_pdo.text, &present) && present != 0) {
        add_pdos(&self, &receive, statements->rpdo_count.text, present);
        add_pdos(&self, &transmit, statements->tpdo_count.text, present);
    }
}
