/* What CiA 301 and CiA 306 say of indices. */
#ifndef IOP_EDS_COMMUNICATION_H
#define IOP_EDS_COMMUNICATION_H

#include <ioprofile/base.h>

/* With its key, it fills the longest line that CiA 306 allows. */
#define LONGEST_NAME 241U

enum {
    DEVICE_TYPE = 0x1000,
    ERROR_REGISTER = 0x1001,
    ERROR_HISTORY = 0x1003,
    DEVICE_NAME = 0x1008,
    IDENTITY = 0x1018,
    RPDO_PARAMETERS = 0x1400,
    RPDO_MAPPINGS = 0x1600,
    TPDO_PARAMETERS = 0x1800,
    TPDO_MAPPINGS = 0x1A00,
    MOST_PDOS = 0x200,
    HIGHEST_NODE_ID = 127,
    MANUFACTURER_AREA = 0x2000,
    PROFILE_AREA = 0x6000,
    TRANSMISSION_RATE = 0x6F00 /* of CiA 404, for each TPDO */
};

/* `first` is one of the four areas of PDO objects. */
static inline bool is_in_area(unsigned index, unsigned first)
{
    return index >= first && index < first + MOST_PDOS;
}

static inline bool is_mapping(unsigned index)
{
    return is_in_area(index, RPDO_MAPPINGS) || is_in_area(index, TPDO_MAPPINGS);
}

static inline bool is_mandatory(unsigned index)
{
    return index == DEVICE_TYPE || index == ERROR_REGISTER || index == IDENTITY;
}

typedef struct index_set {
    uint8_t bits[(UINT16_MAX + 1L) / 8];
} index_set;

static inline void add_index(index_set *set, uint16_t index)
{
    set->bits[index / 8] |= (uint8_t)(1U << index % 8);
}

static inline bool has_index(const index_set *set, uint16_t index)
{
    return (set->bits[index / 8] & 1U << index % 8) != 0;
}

#endif
