/* The application's gets and sets of numbers. */
#include "../signal/real32.h"
#include "value.h"

_Static_assert(sizeof(float) == sizeof(uint32_t), "float is IEEE 754 single precision");

static iop_abort locate_number(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                               iop_place *place)
{
    const iop_abort refusal = iop_locate_locally(dictionary, index, sub, place);
    return refusal == IOP_ABORT_NONE && !iop_type_is_number(place->type) ? IOP_ABORT_TYPE : refusal;
}

static iop_abort get_as(uint8_t type, const iop_device *device, uint16_t index, uint8_t sub,
                        int64_t *value)
{
    iop_place place;
    const iop_abort refusal = locate_number(iop_const_dictionary_of(device), index, sub, &place);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    return (place.access & (IOP_READ | IOP_CONSTANT | IOP_STORED)) != 0
               ? iop_value_get_as(&place, type, value)
               : IOP_ABORT_WRITE_ONLY;
}

static iop_abort set_as(uint8_t type, iop_device *device, uint16_t index, uint8_t sub,
                        int64_t value)
{
    iop_dictionary *dictionary = iop_dictionary_of(device);
    iop_place place;
    const iop_abort refusal = locate_number(dictionary, index, sub, &place);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if ((place.access & (IOP_WRITE | IOP_STORED)) == 0) {
        return IOP_ABORT_READ_ONLY;
    }
    if (type == IOP_REAL32 && !iop_real32_is_finite((uint32_t)value)) {
        return IOP_ABORT_INVALID;
    }
    dictionary->pending = true;
    return iop_value_put(&place, IOP_ORIGIN_LOCAL, iop_type_convert(value, type, place.type));
}

iop_abort iop_get_integer(const iop_device *device, uint16_t index, uint8_t sub, int64_t *value)
{
    return get_as(IOP_INTEGER64, device, index, sub, value);
}

iop_abort iop_set_integer(iop_device *device, uint16_t index, uint8_t sub, int64_t value)
{
    return set_as(IOP_INTEGER64, device, index, sub, value);
}

iop_abort iop_get_real(const iop_device *device, uint16_t index, uint8_t sub, float *value)
{
    int64_t bits = 0;
    const iop_abort refusal = get_as(IOP_REAL32, device, index, sub, &bits);
    if (refusal == IOP_ABORT_NONE) {
        iop_type_store(IOP_REAL32, value, bits);
    }
    return refusal;
}

iop_abort iop_set_real(iop_device *device, uint16_t index, uint8_t sub, float value)
{
    return set_as(IOP_REAL32, device, index, sub, iop_type_load(IOP_REAL32, &value));
}
