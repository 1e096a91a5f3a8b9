/* The device block of CiA 404. It has no cycle: it keeps what links and the stack read. */
#include "exchange_block.h"

#include "../signal/fixed.h"
#include "measuring_block.h"

#include <ioprofile/device.h>
#include <ioprofile/exchange.h>

/* A channel receives two values: EXCHANGE_VALUE and EXCHANGE_ALTERNATE. */
enum {
    SIDES = 2
};

typedef struct receiver {
    bool has_value[SIDES];
    uint8_t receptions; /* it wraps */
} receiver;

typedef struct exchange {
    iop_block block;
    int32_t *health; /* all channels of one side, and then those of the other */
    int64_t *value[SIDES];
    uint8_t *status[SIDES];
    uint8_t *channel_enable;
    receiver *receivers;
    uint32_t rate[EXCHANGE_MOST_PDOS];
    uint8_t transmission_enable;
    uint8_t digits;
} exchange;

#define EACH(member, type) IOP_FIELD(exchange, member, IOP_EACH_CHANNEL, type)
#define RECEIVED           (IOP_WATCHED | IOP_MEASURED)

static const iop_field fields[EXCHANGE_FIELD_COUNT] = {
    [EXCHANGE_VALUE] = {EACH(value[0], IOP_INTEGER64), .flags = RECEIVED},
    [EXCHANGE_ALTERNATE] = {EACH(value[1], IOP_INTEGER64), .flags = RECEIVED | IOP_SECOND_HEALTH},
    [EXCHANGE_STATUS] = {EACH(status[0], IOP_UNSIGNED8), .flags = IOP_WATCHED},
    [EXCHANGE_ALTERNATE_STATUS] = {EACH(status[1], IOP_UNSIGNED8),
                                   .flags = IOP_WATCHED | IOP_SECOND_HEALTH},
    [EXCHANGE_LIFE_COUNTER] = {.flags = IOP_COMPUTED},
    [EXCHANGE_RATE] = {.type = IOP_UNSIGNED32, .flags = IOP_COMPUTED},
    [EXCHANGE_CHANNEL_ENABLE] = {EACH(channel_enable, IOP_BOOLEAN)},
    [EXCHANGE_TRANSMISSION_ENABLE] = {IOP_SINGLE_FIELD(exchange, transmission_enable, IOP_BOOLEAN)},
    [EXCHANGE_HEALTH] = {offsetof(exchange, health), IOP_EACH_CHANNEL,
                         .size = SIDES * sizeof(int32_t)},
    [EXCHANGE_CHANNELS] = {EACH(receivers, 0)},
};

static exchange *exchange_of(iop_block *block)
{
    return (exchange *)(void *)block;
}

static const exchange *const_exchange_of(const iop_block *block)
{
    return (const exchange *)(const void *)block;
}

static iop_status configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_exchange_config *wanted = config;
    (void)culprit;
    if (wanted->channel_count == 0 || wanted->channel_count > shape->table->most_channels) {
        return IOP_ERROR_EXCHANGE_CHANNEL_COUNT;
    }
    if (wanted->tpdo_count > EXCHANGE_MOST_PDOS) {
        return IOP_ERROR_EXCHANGE_PDO_COUNT;
    }
    shape->channel_count = wanted->channel_count;
    shape->member_count = wanted->tpdo_count;
    return wanted->digits <= IOP_FIXED_DIGITS ? IOP_OK : IOP_ERROR_EXCHANGE_DIGITS;
}

static void start(iop_block *block, const void *config)
{
    exchange_of(block)->digits = ((const iop_exchange_config *)config)->digits;
}

static bool offers(const iop_block *block, uint8_t field)
{
    return field != EXCHANGE_RATE || block->member_count != 0;
}

/* NULL unless the channel has an analogue input. */
static const iop_measuring *inputs_of(const iop_block *block, unsigned n)
{
    const iop_block *inputs = block->dictionary->blocks[IOP_KIND_MEASURING];
    return inputs != NULL && n < inputs->channel_count ? iop_const_measuring_of(inputs) : NULL;
}

unsigned iop_exchange_digits(const iop_block *block, unsigned n)
{
    const iop_measuring *measuring = inputs_of(block, n);
    return measuring != NULL ? measuring->digits[n] : const_exchange_of(block)->digits;
}

static int64_t get(const iop_block *block, uint8_t field, unsigned n)
{
    const exchange *self = const_exchange_of(block);
    if (field == EXCHANGE_RATE) {
        return self->rate[n];
    }
    const iop_measuring *measuring = inputs_of(block, n);
    return measuring != NULL ? measuring->inputs[n].conversions : self->receivers[n].receptions;
}

/* The status is the sender's 6150h. */
static void judge(exchange *self, unsigned side, unsigned n)
{
    const unsigned status = self->status[side][n];
    int32_t health = self->receivers[n].has_value[side] ? IOP_HEALTH_GOOD : IOP_HEALTH_INVALID;
    if ((status & (MEASURING_OVERLOAD | MEASURING_UNDERLOAD)) != 0) {
        health = health == IOP_HEALTH_GOOD ? IOP_HEALTH_OUT_OF_SPAN : health;
    } else if ((status & MEASURING_INVALID) != 0) {
        health = IOP_HEALTH_FAULTY;
    }
    self->health[side * self->block.channel_count + n] = health;
}

static void set(iop_block *block, uint8_t field, unsigned n, int64_t value, uint8_t origin)
{
    exchange *self = exchange_of(block);
    const unsigned side = (fields[field].flags & IOP_SECOND_HEALTH) != 0 ? 1 : 0;
    (void)origin;
    if (field == EXCHANGE_RATE) {
        self->rate[n] = (uint32_t)value;
        return;
    }
    if (field == EXCHANGE_VALUE || field == EXCHANGE_ALTERNATE) {
        self->value[side][n] = value;
        self->receivers[n].has_value[side] = true;
        if (field == EXCHANGE_VALUE) {
            self->receivers[n].receptions++;
        }
    } else {
        self->status[side][n] = (uint8_t)value;
    }
    judge(self, side, n);
}

/* Where no more values can arrive, the last one must not pass for a present one. */
static void notify(iop_block *block, uint8_t event)
{
    exchange *self = exchange_of(block);
    if (event != IOP_BUS_RESET && event != IOP_BUS_LINK_LOST && event != IOP_BUS_STOPPED) {
        return;
    }
    for (unsigned n = 0; n < block->channel_count; n++) {
        for (unsigned side = 0; side < SIDES; side++) {
            if (event == IOP_BUS_RESET) {
                self->value[side][n] = 0;
                self->status[side][n] = 0;
                self->receivers[n].receptions = 0;
            }
            self->receivers[n].has_value[side] = false;
            judge(self, side, n);
        }
    }
}

const iop_block_class iop_exchange_class = {
    .fields = fields,
    .field_count = EXCHANGE_FIELD_COUNT,
    .kind = IOP_KIND_EXCHANGE,
    .health_offset = offsetof(exchange, health),
    .config_size = sizeof(iop_exchange_config),
    .state_size = sizeof(exchange),
    .configure = configure,
    .start = start,
    .offers = offers,
    .get = get,
    .set = set,
    .notify = notify,
};
