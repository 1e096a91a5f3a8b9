/**
 * @file
 * The object dictionary: bytes for the bus, numbers for the application, and descriptions.
 *
 * Every read and write is short and bounded, fires no hook, and may be made from a hook.
 * A refused write changes nothing. What a write sets in motion shows after iop_process().
 */
#ifndef IOPROFILE_DICTIONARY_H
#define IOPROFILE_DICTIONARY_H

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Data types, with their CiA 301 codes. */
enum iop_type {
    IOP_BOOLEAN = 0x01,        /**< One byte. Anything but 0 is TRUE and reads back as 1. */
    IOP_INTEGER8 = 0x02,       /**< `int8_t` */
    IOP_INTEGER16 = 0x03,      /**< `int16_t` */
    IOP_INTEGER32 = 0x04,      /**< `int32_t` */
    IOP_UNSIGNED8 = 0x05,      /**< `uint8_t` */
    IOP_UNSIGNED16 = 0x06,     /**< `uint16_t` */
    IOP_UNSIGNED32 = 0x07,     /**< `uint32_t` */
    IOP_REAL32 = 0x08,         /**< `float`. NaN and infinity are refused. */
    IOP_VISIBLE_STRING = 0x09, /**< Text, without its terminator. */
    IOP_OCTET_STRING = 0x0A,   /**< Bytes. */
    IOP_DOMAIN = 0x0F,         /**< Bytes. */
    IOP_INTEGER24 = 0x10,      /**< Three bytes on the bus, `int32_t` in memory. */
    IOP_UNSIGNED24 = 0x16      /**< Three bytes on the bus, `uint32_t` in memory. */
};

/**
 * The other data types of CiA 301, for a vendor's rows. They are described by their own code, and
 * otherwise treated as #IOP_OCTET_STRING: bytes in the order of the bus, and no numbers.
 */
enum iop_opaque_type {
    IOP_UNICODE_STRING = 0x0B,  /**< Two bytes a character. */
    IOP_TIME_OF_DAY = 0x0C,     /**< Six bytes. */
    IOP_TIME_DIFFERENCE = 0x0D, /**< Six bytes. */
    IOP_REAL64 = 0x11,          /**< Eight bytes. */
    IOP_INTEGER40 = 0x12,       /**< Five bytes. */
    IOP_INTEGER48 = 0x13,       /**< Six bytes. */
    IOP_INTEGER56 = 0x14,       /**< Seven bytes. */
    IOP_INTEGER64 = 0x15,       /**< Eight bytes. */
    IOP_UNSIGNED40 = 0x18,      /**< Five bytes. */
    IOP_UNSIGNED48 = 0x19,      /**< Six bytes. */
    IOP_UNSIGNED56 = 0x1A,      /**< Seven bytes. */
    IOP_UNSIGNED64 = 0x1B       /**< Eight bytes. */
};

/** What may be done with an entry. */
enum iop_access {
    IOP_READ = 0x01,        /**< A master may read it. */
    IOP_WRITE = 0x02,       /**< A master may write it. */
    IOP_CONSTANT = 0x04,    /**< With #IOP_READ: it never changes. */
    IOP_MAPPABLE = 0x08,    /**< It may be part of a process image. */
    IOP_STORED = 0x10,      /**< It is part of the parameter image. */
    IOP_HAS_INITIAL = 0x20, /**< Its `initial` value counts. */
    IOP_IN_STACK = 0x40,    /**< A number that the attached stack keeps and acts on: stack.h. */
    IOP_PLUS_NODE_ID = 0x80 /**< In a description: the default is `initial` plus the node-ID. */
};

/**
 * In CiA 404, a master's write to this sub-index of an array sets every channel, or none if one
 * refuses. It is no entry: it cannot be read or described, and has the type of sub-index 1.
 */
#define IOP_ALL_CHANNELS 0xFEU

/** Kinds of object, with their CiA 301 codes. */
enum iop_object_code {
    IOP_VAR = 7,   /**< One value at sub-index 0. */
    IOP_ARRAY = 8, /**< Values of one meaning, from sub-index 1. */
    IOP_RECORD = 9 /**< Values of several meanings, from sub-index 1. */
};

/** @name Bus side
 * Bytes are little-endian. @{ */

/**
 * Reads an entry for a master, whole or in pieces.
 *
 * Some entries acknowledge something when they are read. That happens in the call that delivers
 * the last byte.
 *
 * @param device   The device.
 * @param index    The object.
 * @param sub      Its sub-index.
 * @param offset   The first byte wanted. At or past the end, nothing is copied.
 * @param out      Receives at most @p capacity bytes. May be NULL if that is 0.
 * @param capacity The size of @p out.
 * @param total    Receives the entry's whole size. May be NULL.
 */
IOP_API iop_abort iop_read(iop_device *device, uint16_t index, uint8_t sub, size_t offset,
                           void *out, size_t capacity, size_t *total);

/** As iop_read(), but acknowledges nothing: for displays, logs and shadow images. */
IOP_API iop_abort iop_peek(const iop_device *device, uint16_t index, uint8_t sub, size_t offset,
                           void *out, size_t capacity, size_t *total);

/**
 * Reads one entry into a cyclic image, for a stack that puts its images together itself.
 * As in iop_map_pack(), the value counts as sent, so a delta is measured from it.
 *
 * @param device The device.
 * @param index  The object.
 * @param sub    Its sub-index.
 * @param out    Receives the entry; bytes beyond it are 0, and all are if it is refused.
 * @param size   Its room in the image. With too little, the result is #IOP_ABORT_TOO_SHORT.
 */
IOP_API iop_abort iop_read_cyclic(iop_device *device, uint16_t index, uint8_t sub, void *out,
                                  size_t size);

/** Writes a whole entry for a master. A command acts every time. */
IOP_API iop_abort iop_write(iop_device *device, uint16_t index, uint8_t sub, const void *data,
                            size_t size);

/**
 * Writes one entry of a cyclic image, for a stack that takes its images apart itself.
 * A command acts on its rising edge, and a refused value may show in the block's status.
 */
IOP_API iop_abort iop_write_cyclic(iop_device *device, uint16_t index, uint8_t sub,
                                   const void *data, size_t size);

/** Says what iop_write() would, and changes nothing. */
IOP_API iop_abort iop_check_write(const iop_device *device, uint16_t index, uint8_t sub,
                                  const void *data, size_t size);

/** @} */

/** @name Application side
 * Any entry that is a number, converted as needed: to an integer half away from zero, to a float
 * as a cast does. These calls also reach a profile's objects that are hidden from the bus, and
 * every stored entry both ways. A get acknowledges nothing, and a set is checked like a master's
 * write. None of them uses floating-point arithmetic. @{ */

/** Gets a number as an integer. A Real32 saturates; NaN gives #IOP_ABORT_INVALID. */
IOP_API iop_abort iop_get_integer(const iop_device *device, uint16_t index, uint8_t sub,
                                  int64_t *value);

/** Sets a number from an integer. */
IOP_API iop_abort iop_set_integer(iop_device *device, uint16_t index, uint8_t sub, int64_t value);

/** Gets a number as a float. */
IOP_API iop_abort iop_get_real(const iop_device *device, uint16_t index, uint8_t sub, float *value);

/** Sets a number from a float. */
IOP_API iop_abort iop_set_real(iop_device *device, uint16_t index, uint8_t sub, float value);

/** @} */

/** The description of one sub-index. For a Real32, the numbers are its bit pattern. */
typedef struct iop_entry {
    uint32_t struct_size; /**< `sizeof(iop_entry)`, set by the caller. */
    uint16_t index;       /**< The object. */
    uint8_t sub;          /**< The sub-index. */
    uint8_t highest_sub;  /**< The object's last sub-index. */
    uint8_t object_code;  /**< One of #iop_object_code. */
    uint8_t type;         /**< One of #iop_type or #iop_opaque_type. */
    uint8_t access;       /**< Bits of #iop_access. */
    bool limited;         /**< The entry has limits of its own. */
    uint32_t size;        /**< Bytes on the bus; for a writable string, the most. */
    int64_t initial;      /**< The default of a number, with #IOP_HAS_INITIAL. */
    int64_t minimum;      /**< The lowest value, if `limited`. */
    int64_t maximum;      /**< The highest value, if `limited`. */
    bool fixed_size;      /**< Every value has exactly `size` bytes, as a number has. */
    bool all_channels;    /**< It is one of those that a write to #IOP_ALL_CHANNELS sets. */
} iop_entry;

/**
 * Describes one entry. #IOP_ABORT_TYPE means that `struct_size` is wrong.
 * The time for this and the next two calls grows with the number of the profile's rows.
 */
IOP_API iop_abort iop_find_entry(const iop_device *device, uint16_t index, uint8_t sub,
                                 iop_entry *entry);

/**
 * Steps to the entry after `index` and `sub`, in ascending order. Start with both at 0.
 *
 * @code
 * iop_entry entry = {.struct_size = sizeof entry};
 * while (iop_next_entry(device, &entry)) { ... }
 * @endcode
 *
 * @return false after the last entry, or if `struct_size` is wrong.
 */
IOP_API bool iop_next_entry(const iop_device *device, iop_entry *entry);

/**
 * Writes an object's name (@p sub 0) or a record member's, as `snprintf` would.
 * The names are linked only into programs that call this.
 *
 * @return The length of the whole name; 0 if there is none.
 */
IOP_API size_t iop_entry_name(const iop_device *device, uint16_t index, uint8_t sub, char *out,
                              size_t capacity);

#ifdef __cplusplus
}
#endif

#endif
