/**
 * @file
 * Electronic data sheets (CiA 306). This is a hosted library of its own: link
 * `ioprofile::ioprofile_eds`.
 *
 * No call depends on the locale or touches a file.
 */
#ifndef IOPROFILE_EDS_H
#define IOPROFILE_EDS_H

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What an EDS says besides the objects. Texts are UTF-8, and each may be NULL. */
typedef struct iop_eds_info {
    uint32_t struct_size; /**< `sizeof(iop_eds_info)` */
    uint8_t node_id;      /**< The device's present one; with 0, no default uses `$NODEID`. */

    /** Bits 0 to 7 for 10, 20, 50, 125, 250, 500, 800 and 1000 kbit/s; 0 means all. */
    uint8_t bit_rates;

    const char *vendor_name;   /**< Also the file's author. */
    const char *product_name;  /**< Also the file's name; NULL takes it from 1008h. */
    const char *order_code;    /**< The vendor's. */
    const char *creation_date; /**< As "mm-dd-yyyy"; NULL means 01-01-1970. */
} iop_eds_info;

/**
 * Writes the EDS of all that the bus sees of a device, as `snprintf` would.
 * Strings and domains give their present values as defaults, so use a device that has just started.
 *
 * @param device   The device, with its CANopen node if it has one.
 * @param info     What the dictionary does not say.
 * @param out      Receives the text and a terminator. May be NULL if @p capacity is 0.
 * @param capacity The size of @p out.
 * @return The length of the whole text; 0 if `struct_size` is wrong or memory runs out.
 */
IOP_API size_t iop_eds_write(const iop_device *device, const iop_eds_info *info, char *out,
                             size_t capacity);

#ifdef __cplusplus
}
#endif

#endif
