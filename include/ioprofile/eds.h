/**
 * @file
 * Electronic data sheets (CiA 306): a device's own, and any vendor's as a live device.
 * Link `ioprofile_eds`. It uses the heap, but no call touches a file or depends on the locale.
 *
 * @code
 * iop_eds *eds = NULL;
 * if (iop_eds_read(bytes, size, &(iop_eds_options){sizeof(iop_eds_options)}, &eds) == IOP_OK) {
 *     const iop_config *config = iop_eds_device_config(eds);
 *     const size_t memory_size = iop_device_size(config);
 *     iop_device_init(malloc(memory_size), memory_size, config, &hooks, &device, NULL);
 *     // And iop_canopen_init() with iop_eds_canopen_config(eds).
 * }
 * @endcode
 */
#ifndef IOPROFILE_EDS_H
#define IOPROFILE_EDS_H

#include "canopen.h"
#include "device.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What an EDS says besides the objects. Texts are UTF-8, and each may be NULL. */
typedef struct iop_eds_info {
    uint32_t struct_size; /**< `sizeof(iop_eds_info)` */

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

/** A file that has been read. It holds the stored values of one device, and must outlive it. */
typedef struct iop_eds iop_eds;

/** The largest file that is read: 16 MiB. */
#define IOP_EDS_MOST_BYTES (UINT32_C(16) << 20)

/** How to read a file. All but `struct_size` may be 0. */
typedef struct iop_eds_options {
    uint32_t struct_size; /**< `sizeof(iop_eds_options)` */
    uint8_t node_id;      /**< 1 to 127. With 0 it is the file's, or else 1. */

    /** A name of iop_eds_preset(), or "none" for stored values only. NULL goes by the file. */
    const char *profile;

    void *context; /**< The first argument of `report`. */

    /**
     * Hears of each flaw, during iop_eds_read() only. A fatal one is the last.
     * @p line counts from 1, and is 0 for the file as a whole. @p text is one line of UTF-8.
     */
    void (*report)(void *context, bool is_fatal, uint32_t line, const char *text);
} iop_eds_options;

/**
 * Reads an EDS or a DCF, and makes the configuration of a device that has exactly its objects.
 * Those that its profile or CiA 301 defines behave so; the rest are stored values.
 *
 * @param bytes   The file, in UTF-8, UTF-16 or Windows-1252. It is not kept.
 * @param size    Its size.
 * @param options How to read it.
 * @param eds     Receives the result, for iop_eds_free(), or NULL on an error.
 * @return #IOP_ERROR_EDS for a fatal flaw, #IOP_ERROR_PROFILE for an unknown `profile`,
 *         #IOP_ERROR_MEMORY if the heap runs out.
 */
IOP_API iop_status iop_eds_read(const void *bytes, size_t size, const iop_eds_options *options,
                                iop_eds **eds);

/** Releases all that belongs to a file. @p eds may be NULL. */
IOP_API void iop_eds_free(iop_eds *eds);

/** For iop_device_init(). Its blocks show what hardware to simulate. */
IOP_API const iop_config *iop_eds_device_config(const iop_eds *eds);

/** For iop_canopen_init(). The communication objects work only once the device has its node. */
IOP_API const iop_canopen_config *iop_eds_canopen_config(const iop_eds *eds);

/** What the file says besides its objects. */
IOP_API const iop_eds_info *iop_eds_file_info(const iop_eds *eds);

/** The profile whose behaviour the device has, as a name of iop_eds_preset(), or "none". */
IOP_API const char *iop_eds_profile(const iop_eds *eds);

/** Whether an entry has the behaviour of the profile or the node. If not, it is a stored value. */
IOP_API bool iop_eds_is_bound(const iop_eds *eds, uint16_t index, uint8_t sub);

/**
 * A device with every block of a profile. It supplies what no object of a file expresses.
 *
 * @param name "cia401", "cia401-1.4", "cia404", "euromap75" or "euromap75-1.1".
 * @return NULL for any other name.
 */
IOP_API const iop_config *iop_eds_preset(const char *name);

#ifdef __cplusplus
}
#endif

#endif
