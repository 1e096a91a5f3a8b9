/*
 * The parameter image; docs/parameters.md gives its format. It is a header, runs of values and a
 * CRC. A run holds consecutive sub-indices of one object and type.
 */
#include <ioprofile/parameters.h>

#include "../signal/fixed.h"
#include "../signal/hints.h"
#include "defaults.h"
#include "field.h"
#include "value.h"

#include <string.h>

enum {
    FORMAT_VERSION = 1,
    VERSION_AT = 4,
    PROFILE_AT = 6,
    LENGTH_AT = 8,
    HEADER_SIZE = 12,
    RUN_HEADER_SIZE = 5,
    SUB_IN_RUN_AT = 2,
    COUNT_IN_RUN_AT = 3,
    TYPE_IN_RUN_AT = 4,
    BYTES_LENGTH_SIZE = 4,
    CRC_SIZE = 4,
    PIECE_SIZE = 32,
    VENDORS = 0x80 /* in a run's type: a vendor's object, which may shadow a profile's */
};

static const uint8_t magic[] = {'I', 'O', 'P', 'S'};

typedef struct run {
    uint16_t index;
    uint8_t sub;
    uint8_t count;
    uint8_t type;
} run;

/* A profile's values are kept as the block stores them, whatever views there are. */
static uint8_t saved_type(const iop_place *place)
{
    return place->row != NULL ? iop_field_type(place->block, place->row)
                              : (uint8_t)(place->type | VENDORS);
}

/* Saving */

/* A vendor's own value, which a callback may refuse. */
static bool append_kept(const iop_place *place, iop_window *image)
{
    int64_t number = 0;
    if (!iop_type_is_number(place->type)) {
        return place->keeper->read_bytes(place, IOP_ORIGIN_LOCAL, image) == IOP_ABORT_NONE;
    }
    if (place->keeper->get_number(place, IOP_ORIGIN_LOCAL, &number) != IOP_ABORT_NONE) {
        return false;
    }
    iop_window_append_number(image, (uint64_t)number, iop_type_size(place->type));
    return true;
}

static bool append_value(const iop_place *place, iop_window *image)
{
    if (place->row == NULL) {
        return append_kept(place, image);
    }
    const int64_t stored = iop_field_saved(place->block, place->row, place->element);
    iop_window_append_number(image, (uint64_t)stored, iop_type_size(saved_type(place)));
    return true;
}

static void fill_in(const iop_window *image, size_t at, size_t number, size_t size)
{
    iop_window there = {image->out, image->capacity, image->offset, at};
    iop_window_append_number(&there, number, size);
}

typedef struct open_run {
    run run;
    size_t at; /* in the image */
} open_run;

static bool continues(const run *open, const iop_place *place)
{
    return open->index == place->index && open->type == saved_type(place) &&
           open->count < UINT8_MAX && open->sub + open->count == place->sub;
}

static size_t length_size(const iop_place *place)
{
    return iop_type_is_number(place->type) ? 0 : BYTES_LENGTH_SIZE;
}

/* Counts the entry from `start` to the image's end into its run, and fills in its length. */
IOP_OUT_OF_LINE static void describe_entry(const iop_place *place, size_t start, open_run *open,
                                           const iop_window *image)
{
    if (!continues(&open->run, place)) {
        *open = (open_run){{place->index, place->sub, 0, saved_type(place)}, start};
        fill_in(image, start, place->index, 2);
        fill_in(image, start + SUB_IN_RUN_AT, place->sub, 1);
        fill_in(image, start + TYPE_IN_RUN_AT, open->run.type, 1);
        start += RUN_HEADER_SIZE;
    }
    fill_in(image, open->at + COUNT_IN_RUN_AT, ++open->run.count, 1);
    fill_in(image, start, image->total - start - length_size(place), length_size(place));
}

/* The value comes first and what describes it later, so that a callback is asked only once. */
static void append_entry(const iop_place *place, open_run *open, iop_window *image)
{
    const size_t start = image->total;
    image->total += (continues(&open->run, place) ? 0 : RUN_HEADER_SIZE) + length_size(place);
    if (append_value(place, image)) {
        describe_entry(place, start, open, image);
    } else {
        image->total = start;
    }
}

/* An object whose runs belong in the image. Start with `locate` at NULL. */
typedef struct cursor {
    const iop_dictionary *dictionary;
    uint16_t first;
    uint16_t last;
    iop_locator *locate;
    iop_place place;
} cursor;

/* The profile's objects come first, and then the vendor's. After the last it starts anew. */
static bool next_object(cursor *at)
{
    at->place.sub = UINT8_MAX;
    while (at->locate == NULL || !iop_next_place(at->dictionary, at->locate, &at->place) ||
           at->place.index > at->last) {
        if (at->locate == iop_locate) {
            at->locate = NULL;
            return false;
        }
        at->locate = at->locate == NULL ? iop_locate_in_profile : iop_locate;
        at->place = (iop_place){.index = at->first != 0 ? (uint16_t)(at->first - 1) : 0};
    }
    return true;
}

/* Moves to a sub-index of the object. False unless that has a value of its own to save. */
static bool finds_parameter(cursor *at, uint8_t sub)
{
    iop_place *place = &at->place;
    if (at->locate(at->dictionary, place->index, sub, place) != IOP_ABORT_NONE) {
        return false;
    }
    const bool is_view = place->row != NULL &&
                         (at->locate == iop_locate || !iop_row_is_home(place->block, place->row));
    return (place->access & IOP_STORED) != 0 && !is_view;
}

static void append_runs(cursor *at, iop_window *image)
{
    const unsigned highest_sub = at->place.highest_sub;
    open_run open = {.at = 0};
    for (unsigned sub = 0; sub <= highest_sub; sub++) {
        if (finds_parameter(at, (uint8_t)sub)) {
            append_entry(&at->place, &open, image);
        }
    }
}

static void append_header(const iop_dictionary *dictionary, size_t length, iop_window *image)
{
    iop_window_append(image, magic, sizeof magic);
    iop_window_append_number(image, FORMAT_VERSION, 2);
    iop_window_append_number(image, dictionary->profile_number, 2);
    iop_window_append_number(image, length, 4);
}

static size_t write_unsealed(cursor *at, void *out, size_t capacity)
{
    iop_window image = {out, capacity, 0, 0};
    append_header(at->dictionary, 0, &image);
    while (next_object(at)) {
        append_runs(at, &image);
    }
    return image.total + CRC_SIZE;
}

iop_status iop_save(const iop_device *device, uint16_t first, uint16_t last, void *image,
                    size_t capacity, size_t *size)
{
    cursor at = {iop_const_dictionary_of(device), first, last, .locate = NULL};
    if (size == NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    *size = write_unsealed(&at, NULL, 0);
    if (image != NULL && *size <= capacity) {
        /* A vendor's callback could answer differently the second time. */
        *size = write_unsealed(&at, image, capacity);
    }
    if (image == NULL || *size > capacity) {
        return IOP_ERROR_MEMORY;
    }
    uint8_t *bytes = image;
    iop_put32(bytes + LENGTH_AT, (uint32_t)*size);
    iop_put32(bytes + *size - CRC_SIZE, iop_crc32(0, bytes, *size - CRC_SIZE));
    return IOP_OK;
}

typedef struct stream {
    iop_sink *sink;
    void *context;
    size_t size;
    uint32_t crc;
    iop_window window;
    uint8_t piece[PIECE_SIZE];
} stream;

/* The window on the first piece of what is appended next. */
static iop_window *rewound(stream *out)
{
    out->window = (iop_window){out->piece, PIECE_SIZE, 0, 0};
    return &out->window;
}

static void emit(stream *out, size_t size)
{
    out->crc = iop_crc32(out->crc, out->piece, size);
    out->size += size;
    out->sink(out->context, out->piece, size);
}

/* An object is made anew for each piece of it. False if it does not keep its length. */
static bool emit_object(cursor *at, stream *out)
{
    iop_window *window = rewound(out);
    append_runs(at, window);
    const size_t total = window->total;
    while (window->total == total && total - window->offset > PIECE_SIZE) {
        emit(out, PIECE_SIZE);
        window->offset += PIECE_SIZE;
        window->total = 0;
        append_runs(at, window);
    }
    if (window->total == total && total != 0) {
        emit(out, total - window->offset);
    }
    return window->total == total;
}

iop_status iop_save_stream(const iop_device *device, uint16_t first, uint16_t last, iop_sink *sink,
                           void *context)
{
    cursor at = {iop_const_dictionary_of(device), first, last, .locate = NULL};
    if (sink == NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    stream out = {sink, context, .size = 0};
    while (next_object(&at)) {
        append_runs(&at, &out.window); /* it has no room yet, so it only counts */
    }
    const size_t length = HEADER_SIZE + out.window.total + CRC_SIZE;
    append_header(at.dictionary, length, rewound(&out));
    emit(&out, HEADER_SIZE);
    while (next_object(&at)) {
        if (!emit_object(&at, &out)) {
            return IOP_ERROR_IMAGE_DAMAGED;
        }
    }
    iop_put32(out.piece, out.crc);
    emit(&out, CRC_SIZE);
    return out.size == length ? IOP_OK : IOP_ERROR_IMAGE_DAMAGED;
}

/* Loading */

typedef struct reader {
    const uint8_t *next;
    const uint8_t *end;
    run open; /* what is left of it */

    /* The value just read. */
    uint8_t sub;
    const uint8_t *bytes;
    size_t size;
} reader;

static const uint8_t *take(reader *self, uint32_t size)
{
    if (size > (size_t)(self->end - self->next)) {
        return NULL;
    }
    self->next += size;
    return self->next - size;
}

/* False if the runs are malformed. */
static bool read_value(reader *self)
{
    if (self->open.count == 0) {
        const uint8_t *header = take(self, RUN_HEADER_SIZE);
        if (header == NULL) {
            return false;
        }
        self->open = (run){iop_get16(header), header[SUB_IN_RUN_AT], header[COUNT_IN_RUN_AT],
                           header[TYPE_IN_RUN_AT]};
    }
    const uint8_t type = self->open.type & (uint8_t)~VENDORS;
    if (self->open.count == 0 || self->open.sub + self->open.count > UINT8_MAX + 1 ||
        !(iop_type_is_public(type) || type == IOP_INTEGER64)) {
        return false;
    }
    uint32_t size = (uint32_t)iop_type_size(type);
    if (size == 0) {
        const uint8_t *length = take(self, BYTES_LENGTH_SIZE);
        if (length == NULL) {
            return false;
        }
        size = iop_get32(length);
    }
    self->sub = self->open.sub++;
    self->open.count--;
    self->size = (size_t)size;
    self->bytes = take(self, size);
    return self->bytes != NULL;
}

static bool has_more(const reader *self)
{
    return self->next != self->end || self->open.count != 0;
}

IOP_OUT_OF_LINE static iop_status open_image(const iop_dictionary *dictionary, const uint8_t *image,
                                             size_t size, reader *result)
{
    if (image == NULL || size < HEADER_SIZE + CRC_SIZE || memcmp(image, magic, sizeof magic) != 0) {
        return IOP_ERROR_IMAGE_DAMAGED;
    }
    const uint32_t length = iop_get32(image + LENGTH_AT);
    if (length < HEADER_SIZE + CRC_SIZE || length > size) {
        return IOP_ERROR_IMAGE_DAMAGED;
    }
    const size_t checked = (size_t)length - CRC_SIZE;
    if (iop_get32(image + checked) != iop_crc32(0, image, checked)) {
        return IOP_ERROR_IMAGE_DAMAGED;
    }
    if (iop_get16(image + VERSION_AT) != FORMAT_VERSION) {
        return IOP_ERROR_IMAGE_VERSION;
    }
    /* A device of vendor's rows alone has the number 0, and may gain or lose blocks. */
    const uint16_t profile_number = iop_get16(image + PROFILE_AT);
    if (profile_number != dictionary->profile_number && profile_number != 0 &&
        dictionary->profile_number != 0) {
        return IOP_ERROR_IMAGE_FOREIGN;
    }
    *result = (reader){.next = image + HEADER_SIZE, .end = image + checked};
    for (reader trial = *result; has_more(&trial);) {
        if (!read_value(&trial)) {
            return IOP_ERROR_IMAGE_DAMAGED;
        }
    }
    return IOP_OK;
}

IOP_OUT_OF_LINE static bool load_value(const iop_dictionary *dictionary, const reader *value)
{
    const bool vendors = (value->open.type & VENDORS) != 0;
    const uint8_t type = value->open.type & (uint8_t)~VENDORS;
    iop_locator *locate = vendors ? iop_locate : iop_locate_in_profile;
    iop_place place;
    if (locate(dictionary, value->open.index, value->sub, &place) != IOP_ABORT_NONE ||
        (place.access & IOP_STORED) == 0 ||
        iop_type_is_number(type) != iop_type_is_number(place.type)) {
        return false;
    }
    if (!iop_type_is_number(type)) {
        return iop_value_write(&place, IOP_ORIGIN_LOAD, value->bytes, value->size) == 0;
    }
    const int64_t number =
        type == IOP_INTEGER64
            ? (int64_t)((uint64_t)iop_get32(value->bytes + 4) << 32 | iop_get32(value->bytes))
            : iop_type_decode(type, value->bytes);
    if (vendors) {
        return iop_value_put(&place, IOP_ORIGIN_LOAD, iop_type_convert(number, type, place.type)) ==
               IOP_ABORT_NONE;
    }
    /* No write could have stored such a fixed value, and sums of it would overflow. */
    if (type != saved_type(&place) || number < -IOP_FIXED_MOST || number > IOP_FIXED_MOST ||
        iop_field_check(place.block, place.row, place.element, number) != IOP_ABORT_NONE) {
        return false;
    }
    iop_field_set(place.block, place.row, place.element, number, IOP_ORIGIN_LOAD);
    return true;
}

iop_status iop_load(iop_device *device, uint16_t first, uint16_t last, const void *image,
                    size_t size, iop_load_report *report)
{
    iop_dictionary *dictionary = iop_dictionary_of(device);
    iop_load_report counts = {.struct_size = sizeof counts};
    if (report != NULL && report->struct_size != sizeof *report) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    reader value = {0};
    const iop_status status = open_image(dictionary, image, size, &value);
    if (status == IOP_OK) {
        (void)iop_default_parameters(dictionary, first, last, NULL);
    }
    while (status == IOP_OK && has_more(&value) && read_value(&value)) {
        if (value.open.index < first || value.open.index > last) {
            continue;
        }
        if (load_value(dictionary, &value)) {
            counts.loaded++;
        } else if (counts.skipped++ == 0) {
            counts.index = value.open.index;
            counts.sub = value.sub;
        }
    }
    if (report != NULL) {
        *report = counts;
    }
    return status;
}
