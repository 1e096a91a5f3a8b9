/**
 * @file
 * Process images: a list of entries is resolved once, then packed or unpacked in every cycle.
 */
#ifndef IOPROFILE_MAP_H
#define IOPROFILE_MAP_H

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A resolved mapping. It lives in the caller's memory and is valid as long as its device. */
typedef struct iop_map iop_map;

/** Which way an image travels. */
enum iop_direction {
    IOP_TO_DEVICE = 1,  /**< An RPDO or output image: iop_map_unpack(). */
    IOP_FROM_DEVICE = 2 /**< A TPDO or input image: iop_map_pack(). */
};

/** An entry of a mapping, or an alarm's link: `index << 16 | sub << 8 | bits`. */
#define IOP_LINK(index, sub, bits)                                                                 \
    ((uint32_t)(index) << 16 | (uint32_t)(sub) << 8 | (uint32_t)(bits))

/** As iop_map_size(), for a static buffer. */
#define IOP_MAP_SIZE(entry_count) (((size_t)(entry_count) + 2) * IOP_BY_POINTERS(8, 16))

/** The bytes that a map of so many entries needs, at any alignment. */
IOP_API size_t iop_map_size(size_t entry_count);

/**
 * Checks a mapping without building it.
 *
 * Entries follow each other bit by bit, least significant first. A Boolean or unsigned entry may
 * be mapped with fewer bits than it has, and then saturates; others need their full size.
 * Indices 0 to 7 are gaps of the given length.
 *
 * @param device       The device.
 * @param direction    One of #iop_direction.
 * @param entries      Each made as by IOP_LINK().
 * @param entry_count  How many.
 * @param longest      The most bytes that the image may have: 8 on CAN, or `SIZE_MAX`.
 * @param failed_entry Receives the position of a refused entry, from 0. May be NULL.
 */
IOP_API iop_abort iop_map_check(const iop_device *device, uint8_t direction,
                                const uint32_t *entries, size_t entry_count, size_t longest,
                                size_t *failed_entry);

/**
 * Builds a map in @p memory, with the checks of iop_map_check().
 * iop_map_size() is always enough; entries that one copy can serve count as one.
 * In memory that is aligned for a pointer, the map lies at the very start and needs
 * `sizeof(void *)` bytes less. If it is refused, a map that was built there before is unharmed.
 */
IOP_API iop_abort iop_map_build(void *memory, size_t size, iop_device *device, uint8_t direction,
                                const uint32_t *entries, size_t entry_count, iop_map **map);

/** The length of the image in bytes. */
IOP_API size_t iop_map_length(const iop_map *map);

/**
 * Fills an image for the master. Gaps, spare bits and entries whose callback refuses are 0.
 * Entries that acknowledge their reading do so last: the image still shows what they clear.
 * One that clears itself, as 6422h does, is 0 where the mapping repeats it.
 *
 * @return #IOP_ABORT_TOO_SHORT if @p capacity is less than the length, #IOP_ABORT_WRONG_STATE
 *         for a map of the other direction.
 */
IOP_API iop_abort iop_map_pack(const iop_map *map, void *image, size_t capacity);

/**
 * Applies an image from the master, each entry as by iop_write_cyclic(). A refused value keeps
 * the old one and does not stop the others. Bytes past the length are ignored.
 *
 * @return As iop_map_pack(); then nothing has changed.
 */
IOP_API iop_abort iop_map_unpack(const iop_map *map, const void *image, size_t size);

/**
 * A short mapping that one copy can serve, as most PDOs are. It is smaller and faster than a map,
 * and valid as long as its device.
 */
typedef struct iop_slice {
    uint8_t *memory; /**< NULL if the entries are no slice: they need a map. */
    uint16_t twins;  /**< The library's own. */
    uint8_t kind;    /**< Likewise. */
    uint8_t length;  /**< Of the image in bytes, with or without `memory`. */
} iop_slice;

/**
 * As iop_map_check(), and fills @p slice unless it refuses. Entries are a slice if they are
 * neighbours in one plain array; on a big-endian CPU, in an array of bytes.
 */
IOP_API iop_abort iop_slice_find(const iop_device *device, uint8_t direction,
                                 const uint32_t *entries, size_t entry_count, uint8_t longest,
                                 iop_slice *slice);

/** As iop_map_pack(), for a slice #IOP_FROM_DEVICE that has `memory`. It fills `length` bytes. */
IOP_API void iop_slice_pack(const iop_slice *slice, void *image);

/** As iop_map_unpack(), for a slice #IOP_TO_DEVICE that has `memory`. It reads `length` bytes. */
IOP_API void iop_slice_unpack(iop_device *device, const iop_slice *slice, const void *image);

#ifdef __cplusplus
}
#endif

#endif
