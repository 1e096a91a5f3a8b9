/* What the data types are: size, range, and conversion between them. */
#ifndef IOP_TYPES_H
#define IOP_TYPES_H

#include <ioprofile/dictionary.h>

/* Below, IOP_INTEGER64 is a number in a block's own storage. No place has that type. */

enum iop_trait {
    IOP_TRAIT_SIZE = 0x0F,
    IOP_TRAIT_SIGNED = 0x10,
    IOP_TRAIT_BYTES = 0x20
};

extern const uint8_t iop_type_traits[IOP_UNSIGNED24 + 1];

static inline bool iop_type_is_public(uint8_t type)
{
    return type < sizeof iop_type_traits && iop_type_traits[type] != 0 && type != IOP_INTEGER64;
}

/* The type that a vendor's row is served as. */
static inline uint8_t iop_type_served(uint8_t type)
{
    const uint32_t opaque_types = UINT32_C(0x0F3E3800); /* a bit for each of enum iop_opaque_type */
    return type > IOP_OCTET_STRING && type <= IOP_UNSIGNED64 && (opaque_types >> type & 1U) != 0
               ? IOP_OCTET_STRING
               : type;
}

/* Bytes on the bus; 0 for strings and domains. */
static inline size_t iop_type_size(uint8_t type)
{
    return iop_type_traits[type] & IOP_TRAIT_SIZE;
}

static inline bool iop_type_is_number(uint8_t type)
{
    return iop_type_size(type) != 0;
}

static inline bool iop_type_is_signed(uint8_t type)
{
    return (iop_type_traits[type] & IOP_TRAIT_SIGNED) != 0;
}

static inline size_t iop_type_size_in_memory(uint8_t type)
{
    return iop_type_size(type) == 3 ? 4 : iop_type_size(type);
}

/* The nearest number that a public type holds. A Boolean is TRUE for anything but 0. */
int64_t iop_type_saturate(uint8_t type, int64_t number);

/* Refuses a number that a public type does not hold. It makes a Boolean 0 or 1. */
iop_abort iop_type_fit(uint8_t type, int64_t *number);

/* Between Real32 and the integers. It does not saturate. */
int64_t iop_type_convert(int64_t number, uint8_t from, uint8_t to);

/* The number that the bits of a type of up to four bytes stand for. */
int64_t iop_type_extend(uint8_t type, uint32_t bits);

/* The same from the type's bytes on the bus. */
int64_t iop_type_decode(uint8_t type, const uint8_t *bytes);

/* A variable of the type's C type. */
int64_t iop_type_load(uint8_t type, const void *variable);
void iop_type_store(uint8_t type, void *variable, int64_t number);

#endif
