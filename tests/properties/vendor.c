#include "vendor.h"

#define PLAIN        (IOP_READ | IOP_WRITE | IOP_MAPPABLE)
#define KEPT         (IOP_READ | IOP_WRITE | IOP_STORED)
#define HELD(member) IOP_VARIABLE(vendor_variables, member)

static iop_abort check_even(iop_request *request)
{
    return request->number % 2 == 0 ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
}

static const iop_object_rules even = {sizeof even, true, 2, 5000, .check = check_even};
static const iop_family pair = {.member_count = 2, .step = 0x10};

static const iop_object rows[] = {
    {0x2000, .type = IOP_UNSIGNED16, .access = KEPT | IOP_MAPPABLE, .initial = 500, .rules = &even,
     HELD(even)},
    {0x2001, 1, IOP_PER_CHANNEL, IOP_INTEGER16, PLAIN, HELD(trims[0])},
    {0x2002, .type = IOP_REAL32, .access = KEPT | IOP_MAPPABLE, HELD(gain)},
    {0x2003, .type = IOP_VISIBLE_STRING, .access = KEPT, .data = "none", HELD(label)},
    {0x2004, .type = IOP_OCTET_STRING, .access = KEPT, HELD(key)},
    {0x2005, 1, .type = IOP_BOOLEAN, .access = PLAIN, HELD(flag)},
    {0x2005, 2, .type = IOP_INTEGER24, .access = KEPT | IOP_MAPPABLE, .initial = -5, HELD(wide)},
    {VENDOR_GAUGE, .type = IOP_INTEGER32, .access = IOP_READ | IOP_MAPPABLE, HELD(gauge)},
    {0x2010, 1, IOP_PER_CHANNEL, IOP_UNSIGNED8, KEPT, .family = 1, HELD(modes[0][0])},
};

/* A view of the inputs, a view of a setting with another default, and that setting hidden. */
static uint16_t fit_views(vendor *self, const iop_config *config)
{
    uint16_t setting = 0;
    if (config->amplifier != NULL || config->measuring != NULL) {
        self->viewed = 0x9130;
        setting = config->amplifier != NULL ? 0x61E3 : 0x61A1;
    } else if (config->analog_inputs != NULL) {
        self->viewed = 0x6404;
        setting = 0x6421;
    } else {
        return 0;
    }
    self->views[0] = (iop_object){VENDOR_VIEW, .type = IOP_INTEGER16,
                                  .access = IOP_READ | IOP_MAPPABLE, .source = self->viewed};
    self->views[1] =
        (iop_object){VENDOR_VIEW + 1, .type = IOP_UNSIGNED32, .access = PLAIN | IOP_HAS_INITIAL,
                     .source = setting, .initial = 1};
    self->views[2] = (iop_object){.index = setting};
    return COUNT(self->views);
}

const iop_object_table *vendor_start(vendor *self, const product *model)
{
    *self = (vendor){.table = {sizeof self->table, COUNT(rows), 3, rows, &self->variables,
                               sizeof self->variables, .families = &pair, .family_count = 1}};
    self->view_table = (iop_object_table){sizeof self->view_table, fit_views(self, &model->config),
                                          .objects = self->views};
    self->table.next = self->viewed != 0 ? &self->view_table : NULL;
    return &self->table;
}
