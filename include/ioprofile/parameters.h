/**
 * @file
 * Saving and loading parameters. The library makes and reads the bytes; the caller keeps them.
 *
 * The image is versioned, checksummed and the same on every CPU. Its values are keyed by index and
 * sub-index, so it still loads after an update that adds or removes objects or channels.
 *
 * Each call covers the indices from `first` to `last`; 0 and 0xFFFF cover all. A view counts at
 * the index of its source. The time grows with the dictionary, so keep these out of interrupts.
 */
#ifndef IOPROFILE_PARAMETERS_H
#define IOPROFILE_PARAMETERS_H

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What iop_load() did with the values in the range. */
typedef struct iop_load_report {
    uint32_t struct_size; /**< `sizeof(iop_load_report)`, set by the caller. */
    uint32_t loaded;      /**< Values taken. */
    uint32_t skipped;     /**< Values that this device does not store, or refuses. */
    uint16_t index;       /**< The first one skipped. */
    uint8_t sub;          /**< Its sub-index. */
} iop_load_report;

/**
 * Writes the image of every entry that is #IOP_STORED, unless its callback refuses the read.
 *
 * @param device   The device.
 * @param first    The lowest index.
 * @param last     The highest index.
 * @param image    Receives the image. May be NULL to ask for the size.
 * @param capacity The size of @p image.
 * @param size     Receives the size of the image, also if it does not fit.
 * @return #IOP_ERROR_MEMORY if it does not fit or @p image is NULL; then nothing is written.
 */
IOP_API iop_status iop_save(const iop_device *device, uint16_t first, uint16_t last, void *image,
                            size_t capacity, size_t *size);

/** Takes the next bytes of an image. */
typedef void iop_sink(void *context, const uint8_t *bytes, size_t size);

/**
 * As iop_save(), but hands the image to @p sink in small pieces, so that it needs no buffer.
 *
 * @return #IOP_ERROR_IMAGE_DAMAGED if a callback has changed the length of its value meanwhile.
 */
IOP_API iop_status iop_save_stream(const iop_device *device, uint16_t first, uint16_t last,
                                   iop_sink *sink, void *context);

/**
 * Sets the stored entries to the image's values, and those that it lacks to their defaults.
 * A damaged image is refused whole and changes nothing.
 *
 * @param device The device.
 * @param first  The lowest index.
 * @param last   The highest index.
 * @param image  What iop_save() wrote.
 * @param size   Its size, or more: a whole flash page will do.
 * @param report May be NULL.
 */
IOP_API iop_status iop_load(iop_device *device, uint16_t first, uint16_t last, const void *image,
                            size_t size, iop_load_report *report);

/** Sets the stored entries to their defaults. */
IOP_API void iop_restore_defaults(iop_device *device, uint16_t first, uint16_t last);

#ifdef __cplusplus
}
#endif

#endif
