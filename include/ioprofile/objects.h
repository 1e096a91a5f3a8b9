/**
 * @file
 * A vendor's own rows: they add objects, hide a profile's, or show them in another way.
 *
 * @code
 * static const iop_object rows[] = {
 *     // A constant.
 *     {0x1008, .type = IOP_VISIBLE_STRING, .access = IOP_READ | IOP_CONSTANT, .data = "CP-4"},
 *     // A parameter, kept in the vendor's struct.
 *     {0x2000, .type = IOP_UNSIGNED16, .access = IOP_READ | IOP_WRITE | IOP_STORED,
 *      .initial = 500, IOP_VARIABLE(struct settings, cutoff_hz)},
 *     // A view: all of 9130h again, as Real32.
 *     {0x2130, .type = IOP_REAL32, .access = IOP_READ | IOP_MAPPABLE, .source = 0x9130},
 *     // Hidden.
 *     {.index = 0x6131},
 * };
 * @endcode
 *
 * A table that lists an index owns all of it. Numbers are `int64_t` here; for a Real32 that is its
 * bit pattern.
 */
#ifndef IOPROFILE_OBJECTS_H
#define IOPROFILE_OBJECTS_H

#include "dictionary.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Who makes an access. */
enum iop_origin {
    IOP_ORIGIN_REQUEST = 0, /**< A master's request. A command acts every time. */
    IOP_ORIGIN_CYCLIC = 1,  /**< A process image. A command should act on its rising edge. */
    IOP_ORIGIN_LOCAL = 2,   /**< The application or the engine. A read must change nothing. */
    IOP_ORIGIN_LOAD = 3     /**< Defaults or saved parameters, one by one in ascending order. */
};

/** One access, as a callback sees it. */
typedef struct iop_request {
    void *context;     /**< iop_object_table::context */
    uint16_t index;    /**< The object. */
    uint8_t sub;       /**< The sub-index. */
    uint8_t origin;    /**< One of #iop_origin. */
    int64_t number;    /**< The value of a number. */
    const void *bytes; /**< The whole value of a string or domain. */
    size_t size;       /**< Its length. */
} iop_request;

/**
 * Limits and callbacks of a row, all optional.
 *
 * Callbacks run inside the access, perhaps in an interrupt. They are short, do not block, and
 * write to no dictionary. Those of a view see only accesses through it, and a load goes straight
 * to the source. A view of a string or domain has no rules.
 */
typedef struct iop_object_rules {
    uint32_t struct_size; /**< `sizeof(iop_object_rules)` */
    bool limited;         /**< Whether the next two count. */
    int64_t minimum;      /**< The lowest value accepted. */
    int64_t maximum;      /**< The highest value accepted. */

    /**
     * May replace the value on its way out, or refuse. A view's number arrives unsaturated.
     * Bytes that it points to must stay until the access returns.
     */
    iop_abort (*read)(iop_request *request);

    /** May refuse a value on its way in, or convert a number. It must change nothing else. */
    iop_abort (*check)(iop_request *request);

    /** Acts on an accepted value, as `check` left it, after the variable or source took it. */
    void (*write)(const iop_request *request);

    /** May replace the default of a number, say by channel. A view needs #IOP_HAS_INITIAL. */
    void (*initial)(iop_request *request);
} iop_object_rules;

/** For iop_object::count: as many as the row's family or else its table has channels. */
#define IOP_PER_CHANNEL 0xFF

/** In a default or constant, the attached stack's node-ID: `.initial = IOP_NODE_ID + 0x180`. */
#define IOP_NODE_ID (INT64_C(1) << 48)

/**
 * How rows repeat, such as once for each alarm or PDO. It can be filled at run time, before the
 * table is in use, while the rows stay const. From its first index to its last is less than 200h.
 *
 * The members' variables follow each other, and the source of a view steps as its index does.
 * Where rows overlap, those that begin at the higher index win. In a name, `#` is the member's
 * number.
 */
typedef struct iop_family {
    uint16_t member_count; /**< The number of indices; with 0, the rows do not exist. */
    uint8_t step;          /**< How far apart they are. */
    uint8_t channel_count; /**< For #IOP_PER_CHANNEL; with 0, the table's. */
} iop_family;

/** Sets iop_object::offset and iop_object::size. For an array, name its first element. */
#define IOP_VARIABLE(context_type, member)                                                         \
    .offset = offsetof(context_type, member), .size = sizeof(((context_type *)0)->member)

/**
 * One row. Its value is that of `source`, of a variable or #IOP_IN_STACK, or else `initial` or
 * `data`. With no type, access and source, it hides the whole index.
 *
 * Where rows start above sub-index 0, that one shows the highest sub-index by itself.
 * A writable variable is set to its default at start and by #IOP_BUS_RESET or, if it is stored,
 * by iop_restore_defaults(). One that is neither writable nor stored is the vendor's alone.
 */
typedef struct iop_object {
    uint16_t index; /**< Rows ascend by index, then sub-index. */
    uint8_t sub;    /**< The first sub-index. */
    uint8_t count;  /**< The elements of an array, or #IOP_PER_CHANNEL; 0 for a single value. */
    uint8_t type;   /**< Of #iop_type or #iop_opaque_type. A view with 0 has its source's. */

    /**
     * Bits of #iop_access. Bytes are mappable only in a variable with no rules. A view is stored
     * if its source is; with #IOP_HAS_INITIAL it gives its source another default. A right that its
     * source lacks needs the `read` or `write` callback, which then stands in for the source.
     */
    uint8_t access;

    uint16_t source;    /**< The profile's index that a view shows; it may be the same index. */
    uint8_t source_sub; /**< The first sub-index shown; with 0, the sub-indices are the source's. */
    uint8_t object_code; /**< In an index's first row: one of #iop_object_code, or 0. */
    uint16_t offset;     /**< Where the variable lies in the context. */

    /**
     * The bytes of one element of the variable, or of `data`; otherwise 0. A string variable is
     * padded with zeros. Octet strings and domains are written at exactly this size.
     */
    uint16_t size;

    uint8_t family; /**< From 1, in iop_object_table::families; the same in an index's rows. */

    int64_t initial;               /**< The default or constant of a number. */
    const void *data;              /**< That of a string (terminated) or of other bytes. */
    const iop_object_rules *rules; /**< May be NULL. */
} iop_object;

/** A name for iop_entry_name(). */
typedef struct iop_object_name {
    uint16_t index;   /**< The object. */
    uint8_t sub;      /**< 0 for the object itself, or a record's member. */
    const char *text; /**< UTF-8. NULL ends a list. */
} iop_object_name;

/** A vendor's rows, with the memory that they work on. */
typedef struct iop_object_table {
    uint32_t struct_size;                /**< `sizeof(iop_object_table)` */
    uint16_t object_count;               /**< The number of rows. */
    uint8_t channel_count;               /**< For #IOP_PER_CHANNEL. */
    const iop_object *objects;           /**< The rows. */
    void *context;                       /**< Holds the variables; callbacks get it. */
    size_t context_size;                 /**< Its size; every variable is checked against it. */
    const iop_object_name *names;        /**< May be NULL. */
    const struct iop_object_table *next; /**< A further table. The first to list an index wins. */
    const iop_family *families;          /**< May be NULL. */
    uint8_t family_count;                /**< The number of `families`. */

    /** If not 0, `names` has so many, ascending, for a quick search. */
    uint32_t sorted_name_count;
} iop_object_table;

/**
 * The code that checks and serves such tables, for iop_config::object_support.
 * A device with no rows of its own leaves it out, and the linker drops it.
 */
IOP_API const struct iop_keeper *iop_object_support(void);

#ifdef __cplusplus
}
#endif

#endif
