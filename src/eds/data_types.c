#include "data_types.h"

#include <float.h>
#include <string.h>

static const eds_type types[] = {
    [IOP_BOOLEAN] = {KIND_UNSIGNED, 1},
    [IOP_UNSIGNED8] = {KIND_UNSIGNED, 1},
    [IOP_UNSIGNED16] = {KIND_UNSIGNED, 2},
    [IOP_UNSIGNED24] = {KIND_UNSIGNED, 3},
    [IOP_UNSIGNED32] = {KIND_UNSIGNED, 4},
    [IOP_UNSIGNED40] = {KIND_UNSIGNED, 5},
    [IOP_UNSIGNED48] = {KIND_UNSIGNED, 6},
    [IOP_UNSIGNED56] = {KIND_UNSIGNED, 7},
    [IOP_UNSIGNED64] = {KIND_UNSIGNED, 8},
    [IOP_INTEGER8] = {KIND_SIGNED, 1},
    [IOP_INTEGER16] = {KIND_SIGNED, 2},
    [IOP_INTEGER24] = {KIND_SIGNED, 3},
    [IOP_INTEGER32] = {KIND_SIGNED, 4},
    [IOP_INTEGER40] = {KIND_SIGNED, 5},
    [IOP_INTEGER48] = {KIND_SIGNED, 6},
    [IOP_INTEGER56] = {KIND_SIGNED, 7},
    [IOP_INTEGER64] = {KIND_SIGNED, 8},
    [IOP_REAL32] = {KIND_REAL, 4},
    [IOP_REAL64] = {KIND_REAL, 8},
    [IOP_TIME_OF_DAY] = {KIND_UNSIGNED, 6},
    [IOP_TIME_DIFFERENCE] = {KIND_UNSIGNED, 6},
    [IOP_VISIBLE_STRING] = {KIND_TEXT, 0},
    [IOP_UNICODE_STRING] = {KIND_WIDE_TEXT, 0},
    [IOP_OCTET_STRING] = {KIND_BYTES, 0},
    [IOP_DOMAIN] = {KIND_BYTES, 0},
};

eds_type iop_eds_type(uint64_t code)
{
    return types[code < COUNT(types) ? code : 0];
}

static uint64_t all_bits(uint8_t code)
{
    return UINT64_MAX >> (64 - 8 * types[code].size) % 64;
}

uint64_t iop_eds_wrap(uint8_t code, uint64_t value)
{
    const uint64_t sign = types[code].kind == KIND_SIGNED ? all_bits(code) / 2 + 1 : 0;
    return ((value & all_bits(code)) ^ sign) - sign;
}

uint64_t iop_eds_value_of_bytes(uint8_t code, const uint8_t *bytes)
{
    uint64_t value = 0;
    for (size_t i = types[code].size; i > 0; i--) {
        value = value << 8 | bytes[i - 1];
    }
    return iop_eds_wrap(code, value);
}

double iop_eds_real_of(uint8_t code, uint64_t value)
{
    const uint32_t narrow_bits = (uint32_t)value;
    float narrow = 0;
    double wide = 0;
    memcpy(&narrow, &narrow_bits, sizeof narrow);
    memcpy(&wide, &value, sizeof wide);
    return code == IOP_REAL32 ? (double)narrow : wide;
}

uint64_t iop_eds_value_of_real(uint8_t code, double real)
{
    if (code == IOP_REAL32) {
        const float narrow = (float)real;
        uint32_t bits = 0;
        memcpy(&bits, &narrow, sizeof bits);
        return bits;
    }
    uint64_t bits = 0;
    memcpy(&bits, &real, sizeof bits);
    return bits;
}

uint64_t iop_eds_highest(uint8_t code)
{
    if (types[code].kind == KIND_REAL) {
        return iop_eds_value_of_real(code, code == IOP_REAL32 ? (double)FLT_MAX : DBL_MAX);
    }
    if (code == IOP_BOOLEAN) {
        return 1;
    }
    return types[code].kind == KIND_SIGNED ? all_bits(code) / 2 : all_bits(code);
}

uint64_t iop_eds_lowest(uint8_t code)
{
    if (types[code].kind == KIND_REAL) {
        return iop_eds_highest(code) | (all_bits(code) / 2 + 1);
    }
    return types[code].kind == KIND_SIGNED ? ~iop_eds_highest(code) : 0;
}

bool iop_eds_is_below(uint8_t code, uint64_t value, uint64_t other)
{
    if (types[code].kind == KIND_REAL) {
        return iop_eds_real_of(code, value) < iop_eds_real_of(code, other);
    }
    return value - iop_eds_lowest(code) < other - iop_eds_lowest(code);
}
