#include "file.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct eds_allocation {
    struct eds_allocation *next;
    max_align_t memory[];
} eds_allocation;

static PRINTF_LIKE(4, 0) void report(const eds_file *file, bool is_fatal, uint32_t line,
                                     const char *format, va_list values)
{
    char text[320];
    if (file->options.report != NULL && file->status == IOP_OK) {
        vsnprintf(text, sizeof text, format, values);
        for (char *c = text; *c != '\0'; c++) {
            *c = (char)((unsigned char)*c < ' ' || *c == 0x7F ? '?' : *c);
        }
        file->options.report(file->options.context, is_fatal, line, text);
    }
}

void iop_eds_warn(const eds_file *file, uint32_t line, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    report(file, false, line, format, values);
    va_end(values);
}

bool iop_eds_fail(eds_file *file, uint32_t line, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    report(file, true, line, format, values);
    va_end(values);
    file->status = file->status != IOP_OK ? file->status : IOP_ERROR_EDS;
    return false;
}

bool iop_eds_accept(eds_file *file, iop_status status, const iop_culprit *culprit)
{
    const eds_entry *entry = iop_eds_find(file, culprit->index, culprit->sub);
    return status == IOP_OK ||
           iop_eds_fail(file, entry != NULL ? entry->line : 0, "%04X:%02X cannot be served: %s",
                        culprit->index, culprit->sub, iop_status_text(status));
}

static void *lack_memory(eds_file *file)
{
    iop_eds_fail(file, 0, "out of memory");
    file->status = IOP_ERROR_MEMORY;
    return NULL;
}

void *iop_eds_allocate(eds_file *file, size_t count, size_t size)
{
    eds_allocation *block =
        count < SIZE_MAX / 2 / size ? calloc(1, sizeof *block + count * size) : NULL;
    if (block == NULL) {
        return lack_memory(file);
    }
    block->next = file->allocations;
    file->allocations = block;
    return block->memory;
}

/* The capacity is always the next power of two. */
void *iop_eds_make_room(eds_file *file, void *items, size_t count, size_t size)
{
    if ((count & (count - 1)) != 0) {
        return items;
    }
    void *more =
        count < SIZE_MAX / 4 / size ? realloc(items, (count != 0 ? 2 * count : 1) * size) : NULL;
    return more != NULL ? more : lack_memory(file);
}

void iop_eds_release(eds_file *file)
{
    while (file->allocations != NULL) {
        eds_allocation *block = file->allocations;
        file->allocations = block->next;
        free(block);
    }
    free(file->entries);
}

size_t iop_eds_position(const eds_file *file, unsigned index, unsigned sub)
{
    size_t low = 0;
    for (size_t high = file->entry_count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        const eds_entry *entry = &file->entries[middle];
        if (entry->index < index || (entry->index == index && entry->sub < sub)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

eds_entry *iop_eds_find(const eds_file *file, unsigned index, unsigned sub)
{
    const size_t at = iop_eds_position(file, index, sub);
    eds_entry *entry = at < file->entry_count ? &file->entries[at] : NULL;
    return entry != NULL && entry->index == index && entry->sub == sub ? entry : NULL;
}

unsigned iop_eds_highest_sub(const eds_file *file, unsigned index)
{
    const size_t end = iop_eds_position(file, index + 1, 0);
    return end != 0 && file->entries[end - 1].index == index ? file->entries[end - 1].sub : 0;
}

unsigned iop_eds_channel_sub(const eds_file *file, unsigned index, unsigned channel)
{
    const eds_entry *first = iop_eds_find(file, index, 0);
    return channel == 1 && first != NULL && first->object_code == IOP_VAR ? 0 : channel;
}

int64_t iop_eds_integer(const eds_file *file, unsigned index, unsigned sub, int64_t otherwise)
{
    const eds_entry *entry = iop_eds_find(file, index, sub);
    return entry != NULL && entry->has_value && is_engine_number(entry->type) &&
                   entry->type != IOP_REAL32
               ? (int64_t)entry->value
               : otherwise;
}
