#include "bind.h"

#include <string.h>

static bool has_same_bytes(const iop_device *plain, const eds_entry *entry, const iop_entry *source)
{
    uint8_t piece[64];
    bool is_same = entry->size == source->size;
    for (size_t at = 0; is_same && at < entry->size; at += sizeof piece) {
        const size_t size = entry->size - at < sizeof piece ? entry->size - at : sizeof piece;
        is_same = iop_peek(plain, source->index, source->sub, at, piece, size, NULL) == 0 &&
                  memcmp(piece, entry->bytes + at, size) == 0;
    }
    return is_same;
}

/* What never changes has no behaviour, so where the file differs, a stored value serves better. */
static bool can_show(const iop_device *plain, const eds_entry *entry, const iop_entry *source)
{
    const bool is_writable = (entry->access & IOP_WRITE) != 0;
    if (!is_engine_number(source->type)) {
        return iop_eds_type(entry->type).size == 0 && !is_writable &&
               (entry->access & IOP_MAPPABLE) == 0 &&
               (!entry->has_value || has_same_bytes(plain, entry, source));
    }
    const bool is_fixed = (source->access & (IOP_WRITE | IOP_HAS_INITIAL)) == IOP_HAS_INITIAL;
    const bool differs =
        is_writable || (entry->has_value && (int64_t)entry->value != source->initial);
    return is_engine_number(entry->type) && !(is_fixed && differs);
}

void iop_eds_bind(eds_file *file, const eds_profile *profile, const iop_device *plain)
{
    uint16_t warned_of = 0;
    for (eds_entry *entry = file->entries; entry < file->entries + file->entry_count; entry++) {
        iop_entry source = {.struct_size = sizeof source};
        if (entry->source == 0) {
            continue;
        }
        if (iop_find_entry(plain, entry->source, (uint8_t)(entry->sub + entry->source_sub),
                           &source) != IOP_ABORT_NONE) {
            if (warned_of != entry->index) {
                iop_eds_warn(file, entry->line,
                             "%s ends %04X before %02X; the rest are stored values", profile->title,
                             entry->index, entry->sub);
            }
            warned_of = entry->index;
        } else if (can_show(plain, entry, &source)) {
            entry->role = ROLE_PROFILE;
            entry->source_type = source.type;
            entry->source_access = source.access;
            entry->is_signed = iop_eds_type(source.type).kind == KIND_SIGNED ||
                               (profile->is_signed != NULL && profile->is_signed(entry->source));
        }
    }
}

/*
 * One value may have several views, such as a float and an integer. A view that already shows the
 * file's value is left alone: written back, a saturated or rounded number would spoil the others.
 */
static bool needs_default(const iop_device *trial, const eds_entry *entry)
{
    iop_entry described = {.struct_size = sizeof described};
    uint8_t now[sizeof(uint32_t)];
    return iop_find_entry(trial, entry->index, entry->sub, &described) != IOP_ABORT_NONE ||
           iop_peek(trial, entry->index, entry->sub, 0, now, sizeof now, NULL) != IOP_ABORT_NONE ||
           described.initial != (int64_t)entry->value ||
           iop_eds_value_of_bytes(entry->type, now) != entry->value;
}

static void try_default(eds_file *file, const eds_profile *profile, iop_device *trial,
                        eds_entry *entry)
{
    uint8_t bytes[sizeof(uint32_t)];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)(entry->value >> 8 * i);
    }
    const iop_abort refusal =
        iop_write(trial, entry->index, entry->sub, bytes, iop_eds_type(entry->type).size);
    entry->gives_default = refusal == IOP_ABORT_NONE;
    if (refusal == IOP_ABORT_NONE) {
        return;
    }
    /* Editors fill in 0 where the vendor gave nothing, and a master's later choice must still act.
     */
    uint8_t own[sizeof(uint32_t)];
    entry->is_placeholder =
        (entry->access & IOP_WRITE) != 0 && entry->type == entry->source_type &&
        iop_peek(trial, entry->index, entry->sub, 0, own, sizeof own, NULL) == IOP_ABORT_NONE;
    if (entry->is_placeholder) {
        entry->own_default = (uint32_t)iop_eds_value_of_bytes(entry->type, own);
    } else {
        entry->role = ROLE_STORED;
    }
    iop_eds_warn(file, entry->line, "%s refuses the value of %04X:%02X (%s), so %s", profile->title,
                 entry->index, entry->sub, iop_abort_text(refusal),
                 entry->is_placeholder ? "it acts as the preset's until it is written"
                                       : "it is a stored value");
}

/* In the engine's order: the parameters first. A command takes no default. */
void iop_eds_try_defaults(eds_file *file, const eds_profile *profile, iop_device *trial)
{
    static const uint8_t kinds[] = {IOP_READ | IOP_WRITE | IOP_STORED, IOP_READ | IOP_WRITE};
    for (size_t kind = 0; kind < COUNT(kinds); kind++) {
        for (eds_entry *entry = file->entries; entry < file->entries + file->entry_count; entry++) {
            if (entry->role == ROLE_PROFILE && entry->has_value &&
                (entry->source_access & kinds[0]) == kinds[kind] && needs_default(trial, entry)) {
                try_default(file, profile, trial, entry);
            }
        }
    }
}
