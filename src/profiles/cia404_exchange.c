/* The device block of CiA 404, and the two records through which PDOs are multiplexed. */
#include "../blocks/exchange_block.h"
#include "cia404_rows.h"

#include <ioprofile/cia404.h>
#include <ioprofile/exchange.h>
#include <ioprofile/map.h>

enum view {
    RECEIVED = 1,
    ENTRY_OF_CHANNEL,
    ENTRY_OF_DEVICE
};

/* These are not on the bus. A member reads as the mapping entry that it stands for. */
#define MULTIPLEXING(index, member_count)                                                          \
    ROW(IOP_SHAPE_RECORD, index, U8, IOP_CONSTANT, IOP_NO_FIELD, .initial = (member_count))
#define ENTRY(index, bits, view_)                                                                  \
    MEMBER(index, U32, IOP_CONSTANT, IOP_NO_FIELD, .view = (view_), .initial = (bits))
#define CHANNEL_NUMBER    ENTRY(0, 8, ENTRY_OF_DEVICE)
#define EACH(index, bits) ENTRY(index, bits, ENTRY_OF_CHANNEL)
#define X_EACH(index)                                                                              \
    EACH(0x6000 | (index), 32), EACH(0x7000 | (index), 16), EACH(0x8000 | (index), 24),            \
        EACH(0x9000 | (index), 32)

/* clang-format off */
static const iop_row rows[] = {
    /*      index   type  access      value */
    LIST(   0x6F00, U32,  RW | STORE, EXCHANGE_RATE),
    ARRAY(  0x6F01, BOOL, RW | STORE, EXCHANGE_CHANNEL_ENABLE,      .initial = true),
    ARRAY(  0x6F20, U8,   RO | PDO,   EXCHANGE_LIFE_COUNTER),
    X_ARRAY( 0xF50,       RW | PDO,   EXCHANGE_VALUE,               .view = RECEIVED),
    X_ARRAY( 0xF51,       RW | PDO,   EXCHANGE_ALTERNATE,           .view = RECEIVED),
    ARRAY(  0x6F52, U8,   RW | PDO,   EXCHANGE_STATUS),
    ARRAY(  0x6F53, U8,   RW | PDO,   EXCHANGE_ALTERNATE_STATUS),
    VAR(    0x6F60, BOOL, RW | STORE, EXCHANGE_TRANSMISSION_ENABLE, .initial = true),

    MULTIPLEXING(IOP_INFORMATION_RECORD, 25),
    CHANNEL_NUMBER,                    /* 1 */
    EACH(0x6000, 8),                   /* 2 */
    X_EACH(0x100),                     /* 3 to 6 */
    X_EACH(0x130),                     /* 7 to 10 */
    X_EACH(0x140),                     /* 11 to 14 */
    EACH(0x6150, 8),                   /* 15 */
    X_EACH(0x400),                     /* 16 to 19 */
    EACH(0x6410, 16),                  /* 20 */
    EACH(0x6427, 16),                  /* 21 */
    EACH(0x6600, 8),                   /* 22 */
    EACH(0x6601, 8),                   /* 23 */
    ENTRY(0x6603, 8, ENTRY_OF_DEVICE), /* 24 */
    EACH(0x6F20, 8),                   /* 25 */

    MULTIPLEXING(IOP_CONTROL_RECORD, 24),
    CHANNEL_NUMBER,                    /* 1 */
    EACH(0x6160, 8),                   /* 2 */
    EACH(0x6200, 8),                   /* 3 */
    X_EACH(0x402),                     /* 4 to 7 */
    X_EACH(0x403),                     /* 8 to 11 */
    EACH(0x6412, 16),                  /* 12 */
    EACH(0x6425, 8),                   /* 13 */
    EACH(0x6422, 8),                   /* 14 */
    X_EACH(0xF50),                     /* 15 to 18 */
    X_EACH(0xF51),                     /* 19 to 22 */
    EACH(0x6F52, 8),                   /* 23 */
    EACH(0x6F53, 8),                   /* 24 */
};
/* clang-format on */

static unsigned digits(const iop_block *block, const iop_row *row, unsigned element)
{
    (void)row;
    return iop_exchange_digits(block, element);
}

static int64_t show(const iop_block *block, const iop_row *row, unsigned element, int64_t stored)
{
    if (row->view == RECEIVED) {
        return iop_cia404_show_with(row->type, iop_exchange_digits(block, element), stored);
    }
    return IOP_LINK(row->index, row->view == ENTRY_OF_CHANNEL ? IOP_MULTIPLEXED_SUB : 0, stored);
}

static iop_abort take(const iop_block *block, const iop_row *row, unsigned element, int64_t *value)
{
    return iop_cia404_take_with(row->type, iop_exchange_digits(block, element), value);
}

const iop_table *iop_cia404_exchange(void)
{
    static const iop_table table = {
        CIA404_COMMON,
        ROWS(rows),
        .behaviour = &iop_exchange_class,
        .most_channels = CIA404_MOST_CHANNELS,
        .device_type = CIA404_NUMBER,
        .digits = digits,
        .show = show,
        .take = take,
    };
    return &table;
}
