/* The manual's dictionary. The bus sees these rows, those of communication.c, and nothing else. */
#include "parts.h"

/* A block's whole object, or a variable with so many sub-indices. */
#define SHOWS(index)         .source = (index)
#define SOME(count_, member) .sub = 1, .count = (count_), IOP_VARIABLE(elotech, variables.member)
#define ZONES(array)         SOME(IOP_PER_CHANNEL, array[0]) /* NOLINT(bugprone-macro-parentheses) */

/* One value for all zones is an array of one channel, so that sub-index FEh reaches it too. */
static const iop_family one_channel = {.member_count = 1, .step = 1, .channel_count = 1};
#define COMMON(member) SOME(IOP_PER_CHANNEL, member), .family = 1

static iop_abort show_ident(iop_request *request)
{
    const elotech_variant *variant = &((const elotech *)request->context)->variant;
    request->number =
        (variant->is_three_point ? 30000 : 20000) + 100 * variant->series + variant->zone_count;
    return IOP_ABORT_NONE;
}

#define FOLLOWED .write = elotech_mark_zone
#define UNSIGNED WITHIN(0, INT16_MAX)
#define PERCENT  WITHIN(-1000, 1000)
#define BAND     WITHIN(1, INT16_MAX)
#define CYCLE    WITHIN(1, 10000)
#define IN_SPAN  .check = elotech_check_within_span
#define MODE     .read = elotech_show_mode, .check = elotech_take_mode
#define RAMP     .read = elotech_show_ramp, .check = elotech_take_ramp
#define SENSOR   .read = elotech_show_sensor, .check = elotech_take_sensor
#define UNIT     .read = elotech_show_unit, .check = elotech_take_unit

/* clang-format off */
static const iop_object rows[] = {
    /* The second transmit PDO */
    {0x1801, 1, U32, STORED | NODE, .initial = IOP_NODE_ID + 0x280},
    {0x1801, 2, U8,  STORED | NODE, .initial = 255, RULES(WITHIN(254, 255))},
    {0x1801, 3, U16, STORED | NODE, .initial = 300},
    {0x1801, 4, U8,  STORED | NODE, .initial = 3,   RULES(WITHIN(0, 7))},

    {0x1A01, 0, U8,  CONSTANT | NODE, .initial = 5},
    {0x1A01, 1, U32, CONSTANT | NODE, .initial = IOP_MULTIPLEXOR},
    {0x1A01, 2, U32, CONSTANT | NODE, .initial = 0x6410FD10},
    {0x1A01, 3, U32, CONSTANT | NODE, .initial = 0x7400FD10},
    {0x1A01, 4, U32, CONSTANT | NODE, .initial = 0x6425FD08},
    {0x1A01, 5, U32, CONSTANT | NODE, .initial = 0x6600FD08},

    /* ELOTECH's extensions; 2423h is below */
    {0x2000, 1, 1, I16, CONSTANT, RULES(.read = show_ident)},
    {0x2010, U32,  STORED, SOME(4, user_memory[0])},
    {0x2110, I16,  STORED, ZONES(range),              RULES(.check = elotech_check_range, FOLLOWED)},
    {0x2115, I16,  STORED, COMMON(pt100_pairs),       RULES(.check = elotech_check_pt100_pairs,
                                                            .write = elotech_write_pt100_pairs)},
    {0x2400, I16,  RO,     ZONES(heater_current)},
    {0x2401, I16,  RO,     ZONES(leakage)},
    {0x2402, I16,  STORED, ZONES(leakage_limit),      RULES(UNSIGNED, FOLLOWED), .initial = 5},
    {0x2403, I16,  STORED, ZONES(current_interval_s), RULES(UNSIGNED)},
    {0x2408, I16,  RW,     SHOWS(IOP_INDEX_RAMP_UP),   RULES(UNSIGNED, RAMP)},
    {0x2409, I16,  RW,     SHOWS(IOP_INDEX_RAMP_DOWN), RULES(UNSIGNED, RAMP)},
    {0x2421, I16,  STORED, ZONES(manual_mode),        RULES(WITHIN(0, 2),
                                                            .write = elotech_write_manual_mode)},
    {0x2424, I16,  STORED, ZONES(average_limit)},
    {0x2508, I16,  STORED, ZONES(alarms[0].mode),     RULES(WITHIN(0, 9), FOLLOWED)},
    {0x2509, I16,  STORED, ZONES(alarms[0].inverted), RULES(WITHIN(0, 1), FOLLOWED)},
    {0x250A, I16,  STORED, ZONES(alarms[0].delay_s),  RULES(UNSIGNED, FOLLOWED)},
    {0x2518, I16,  STORED, ZONES(alarms[1].mode),     RULES(WITHIN(0, 9), FOLLOWED)},
    {0x2519, I16,  STORED, ZONES(alarms[1].inverted), RULES(WITHIN(0, 1), FOLLOWED)},
    {0x251A, I16,  STORED, ZONES(alarms[1].delay_s),  RULES(UNSIGNED, FOLLOWED)},
    {0x2600, I16,  STORED, ZONES(sensitivity[0])},
    {0x2601, I16,  STORED, ZONES(sensitivity[1])},
    {0x2700, BOOL, RW,     SHOWS(IOP_INDEX_SOFT_START)},
    {0x2701, I16,  RW,     SHOWS(IOP_INDEX_SOFT_START_LIMIT),     RULES(WITHIN(0, 1000))},
    {0x2702, I16,  RW,     SHOWS(IOP_INDEX_SOFT_START_SET_POINT), RULES(IN_SPAN)},
    {0x2703, I16,  RW,     SHOWS(IOP_INDEX_SOFT_START_HOLD)},
    {0x2F10, I16,  STORED, COMMON(panel[0])},
    {0x2F11, I16,  STORED, COMMON(panel[1])},
    {0x2F20, I16,  STORED, COMMON(panel[2])},
    {0x2F21, I16,  STORED, COMMON(panel[3])},
    {0x2F22, I16,  STORED, COMMON(panel[4])},

    /* Digital inputs, analogue inputs and digital outputs */
    {0x6000, U8,   RO,       SHOWS(0x6000), RULES(WITHIN(0, 3))},
    {0x6110, U16,  RO,       SHOWS(0x6110), RULES(SENSOR)},
    {0x6131, U16,  RO,       SHOWS(0x6131), RULES(UNIT)},
    {0x6132, U8,   RO,       SHOWS(0x6132), RULES(WITHIN(0, 9))},
    {0x6200, U8,   RW,       SHOWS(0x6200), RULES(WITHIN(0, 3))},

    /* Controllers */
    {0x6406, U16,  RO,       SHOWS(0x6406), RULES(UNIT)},
    {0x6407, U8,   RO,       SHOWS(0x6407), RULES(WITHIN(0, 15))},
    {0x6410, I16,  RO | PDO, SHOWS(0x6410)},
    {0x6412, I16,  RW,       SHOWS(0x6412), RULES(PERCENT)},
    {0x6413, I16,  RW | IOP_HAS_INITIAL, SHOWS(0x6413), RULES(PERCENT), .initial = -1000},
    {0x6414, I16,  RW,       SHOWS(0x6414), RULES(PERCENT)},
    {0x6420, BOOL, RW,       SHOWS(0x6420)},
    {0x6422, BOOL, RW,       SHOWS(0x6422), RULES(FOLLOWED)},
    {0x6424, BOOL, RW,       SHOWS(0x6424)},
    {0x6425, U8,   RW | PDO | IOP_HAS_INITIAL, SHOWS(0x6425), RULES(FOLLOWED), .initial = 1},
    {0x6458, U16,  RO,       SHOWS(0x6458), RULES(UNIT)},
    {0x6459, U8,   RO,       SHOWS(0x6459), RULES(WITHIN(0, 15))},

    /* Alarms. The manual's eighth, for the heater current, is the block's third. */
    {0x6509, U8,   RW,       SHOWS(0x6509)},
    {0x650D, BOOL, RO | PDO, SHOWS(0x650D)},
    {0x6519, U8,   RW,       SHOWS(0x6519)},
    {0x651D, BOOL, RO | PDO, SHOWS(0x651D)},
    {0x6579, U8,   RW,       SHOWS(0x6529)},
    {0x6600, U8,   RO | PDO, SHOWS(0x6600), RULES(.read = elotech_show_alarm_states)},

    /* The device block */
    {0x6F00, U32,  RW,       SHOWS(0x6F00), RULES(WITHIN(0, 120000))},
    {0x6F01, BOOL, RW,       SHOWS(0x6F01)},

    /* The Integer16 objects of the inputs... */
    {0x7124, I16,  RW,       SHOWS(0x7124)},
    {0x7130, I16,  RO | PDO, SHOWS(0x7130)},
    {0x7148, I16,  RO,       SHOWS(0x7148)},
    {0x7149, I16,  RO,       SHOWS(0x7149)},

    /* ...of the controllers... */
    {0x7400, I16,  RO | PDO, SHOWS(0x7400)},
    {0x7401, I16,  RO,       SHOWS(0x7401)},
    {0x7402, I16,  RW,       SHOWS(0x7402)},
    {0x7403, I16,  RW,       SHOWS(0x7403)},
    {0x7404, I16,  RW,       SHOWS(0x7404), RULES(IN_SPAN)},
    {0x7405, I16,  RW,       SHOWS(0x7405), RULES(IN_SPAN)},
    {0x7440, I16,  RW,       SHOWS(0x7440)},
    {0x7450, I16,  RW,       SHOWS(0x7450), RULES(BAND)},
    {0x7451, I16,  RW,       SHOWS(0x7451), RULES(BAND)},
    {0x7452, I16,  RW,       SHOWS(0x7452)},
    {0x7453, I16,  RW,       SHOWS(0x7453)},
    {0x7454, I16,  RW,       SHOWS(0x7454)},
    {0x7455, I16,  RW,       SHOWS(0x7455)},
    {0x7456, I16,  RW,       SHOWS(0x7456), RULES(CYCLE)},
    {0x7457, I16,  RW,       SHOWS(0x7457), RULES(CYCLE)},

    /* ...and of the alarms */
    {0x750A, I16,  RW | PDO, SHOWS(0x750A), RULES(FOLLOWED)},
    {0x751A, I16,  RW | PDO, SHOWS(0x751A), RULES(FOLLOWED)},
};

static const iop_object two_point_row =
    {0x2423, U8,   RW,       SHOWS(0x6423), RULES(WITHIN(0, 3), MODE)};
static const iop_object three_point_row =
    {0x2423, U8,   RW,       SHOWS(0x6423), RULES(WITHIN(0, 5), MODE)};
/* clang-format on */

void elotech_list_objects(elotech *self)
{
    self->objects.objects = rows;
    self->objects.object_count = COUNT(rows);
    self->objects.families = &one_channel;
    self->objects.family_count = 1;
    self->variant_objects.objects =
        self->variant.is_three_point ? &three_point_row : &two_point_row;
    self->variant_objects.object_count = 1;
}
