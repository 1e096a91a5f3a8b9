#include "types.h"

#include "../signal/integers.h"
#include "../signal/real32.h"

#include <string.h>

const uint8_t iop_type_traits[IOP_UNSIGNED24 + 1] = {
    [IOP_BOOLEAN] = 1,
    [IOP_INTEGER8] = 1 | IOP_TRAIT_SIGNED,
    [IOP_INTEGER16] = 2 | IOP_TRAIT_SIGNED,
    [IOP_INTEGER24] = 3 | IOP_TRAIT_SIGNED,
    [IOP_INTEGER32] = 4 | IOP_TRAIT_SIGNED,
    [IOP_INTEGER64] = 8 | IOP_TRAIT_SIGNED,
    [IOP_UNSIGNED8] = 1,
    [IOP_UNSIGNED16] = 2,
    [IOP_UNSIGNED24] = 3,
    [IOP_UNSIGNED32] = 4,
    [IOP_REAL32] = 4,
    [IOP_VISIBLE_STRING] = IOP_TRAIT_BYTES,
    [IOP_OCTET_STRING] = IOP_TRAIT_BYTES,
    [IOP_DOMAIN] = IOP_TRAIT_BYTES,
};

/* For types of up to four bytes. */
static uint32_t all_bits(uint8_t type)
{
    return UINT32_MAX >> (32 - 8 * iop_type_size(type));
}

int64_t iop_type_extend(uint8_t type, uint32_t bits)
{
    const uint32_t sign = iop_type_is_signed(type) ? all_bits(type) / 2 + 1 : 0;
    return (int64_t)(bits ^ sign) - sign;
}

int64_t iop_type_saturate(uint8_t type, int64_t number)
{
    if (type == IOP_BOOLEAN) {
        return number != 0;
    }
    const bool is_signed = iop_type_is_signed(type);
    const uint32_t highest = is_signed ? all_bits(type) / 2 : all_bits(type);
    return iop_clamp(number, is_signed ? -(int32_t)highest - 1 : 0, highest);
}

iop_abort iop_type_fit(uint8_t type, int64_t *number)
{
    const int64_t wanted = *number;
    *number = iop_type_saturate(type, wanted);
    if (type == IOP_REAL32) {
        return *number == wanted && iop_real32_is_finite((uint32_t)wanted) ? IOP_ABORT_NONE
                                                                           : IOP_ABORT_INVALID;
    }
    if (*number == wanted || type == IOP_BOOLEAN) {
        return IOP_ABORT_NONE;
    }
    return wanted > *number ? IOP_ABORT_TOO_HIGH : IOP_ABORT_TOO_LOW;
}

int64_t iop_type_convert(int64_t number, uint8_t from, uint8_t to)
{
    if (from == IOP_REAL32 && to != IOP_REAL32) {
        return iop_real32_to_integer((uint32_t)number);
    }
    if (to == IOP_REAL32 && from != IOP_REAL32) {
        return iop_real32_from_integer(number);
    }
    return number;
}

int64_t iop_type_decode(uint8_t type, const uint8_t *bytes)
{
    uint32_t bits = 0;
    for (size_t i = iop_type_size(type); i > 0; i--) {
        bits = bits << 8 | bytes[i - 1];
    }
    return iop_type_extend(type, bits);
}

/* memcpy, because a vendor's variable may be a float, or unaligned. */
int64_t iop_type_load(uint8_t type, const void *variable)
{
    switch (type) {
    case IOP_BOOLEAN:
    case IOP_UNSIGNED8:
        return *(const uint8_t *)variable;
    case IOP_INTEGER8:
        return *(const int8_t *)variable;
    case IOP_INTEGER16:
    case IOP_UNSIGNED16: {
        uint16_t bits = 0;
        memcpy(&bits, variable, sizeof bits);
        return type == IOP_INTEGER16 ? (int64_t)(int16_t)bits : (int64_t)bits;
    }
    case IOP_INTEGER64: {
        int64_t number = 0;
        memcpy(&number, variable, sizeof number);
        return number;
    }
    default: {
        uint32_t bits = 0;
        memcpy(&bits, variable, sizeof bits);
        return iop_type_is_signed(type) ? (int64_t)(int32_t)bits : (int64_t)bits;
    }
    }
}

void iop_type_store(uint8_t type, void *variable, int64_t number)
{
    const uint16_t low16 = (uint16_t)number;
    const uint32_t low32 = (uint32_t)number;
    switch (iop_type_size(type)) {
    case 1:
        *(uint8_t *)variable = (uint8_t)number;
        break;
    case 2:
        memcpy(variable, &low16, sizeof low16);
        break;
    case 8:
        memcpy(variable, &number, sizeof number);
        break;
    default:
        memcpy(variable, &low32, sizeof low32);
        break;
    }
}
