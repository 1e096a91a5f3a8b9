/*
 * The engine's own tables say what a profile defines: a specimen device with every block and one
 * channel is asked about each of the file's objects.
 */
#include "blocks.h"

#include <stdio.h>
#include <string.h>

enum {
    LINES_IN_BANK = 128,
    BANKED_LINES = 8 * LINES_IN_BANK,
    PROFILE_AREA_END = 0xA000,

    /* How well an object fits, in points. */
    FITS_NOT = 0,
    FITS_LOOSELY = 1,
    FITS = 2
};

/* How many channels or lines each block has; 0 leaves it out. */
typedef struct extents {
    uint16_t counts[BLOCK_COUNT];
    uint8_t alarms_per_channel;
} extents;

iop_device *iop_eds_start(eds_file *file, const iop_config *config)
{
    const size_t size = iop_device_size(config);
    void *memory = file->status == IOP_OK ? iop_eds_allocate(file, size, 1) : NULL;
    iop_device *device = NULL;
    iop_culprit culprit = {0};
    if (memory != NULL) {
        iop_eds_accept(file, iop_device_init(memory, size, config, NULL, &device, &culprit),
                       &culprit);
    }
    return device;
}

#define TAKE_BLOCK(member, count_field, count)                                                     \
    if (preset->member != NULL && (count) != 0) {                                                  \
        blocks->member = *preset->member;                                                          \
        blocks->member.count_field = (count);                                                      \
        blocks->config.member = &blocks->member;                                                   \
    }

static void take_blocks(const iop_config *preset, const extents *extent, eds_blocks *blocks)
{
    const uint16_t *counts = extent->counts;
    blocks->config.struct_size = sizeof blocks->config;
    blocks->config.identity = counts[IDENTIFICATION] != 0 ? preset->identity : NULL;
    TAKE_BLOCK(digital_inputs, line_count, counts[DIGITAL_INPUTS])
    TAKE_BLOCK(digital_outputs, line_count, counts[DIGITAL_OUTPUTS])
    TAKE_BLOCK(amplifier, channel_count, counts[ANALOG_INPUTS])
    TAKE_BLOCK(analog_inputs, channel_count, counts[ANALOG_INPUTS])
    TAKE_BLOCK(analog_outputs, channel_count, counts[ANALOG_OUTPUTS])
    TAKE_BLOCK(measuring, channel_count, counts[ANALOG_INPUTS])
    TAKE_BLOCK(actuators, channel_count, counts[ANALOG_OUTPUTS])
    TAKE_BLOCK(controllers, channel_count, counts[CONTROLLERS])
    TAKE_BLOCK(alarms, channel_count, counts[ALARMS])
    TAKE_BLOCK(exchange, channel_count, counts[EXCHANGE])
}

static iop_device *start_specimen(eds_file *file, const eds_profile *profile)
{
    eds_blocks *blocks = iop_eds_allocate(file, 1, sizeof *blocks);
    if (blocks == NULL) {
        return NULL;
    }
    const uint16_t lines = profile->number == 401 ? BANKED_LINES : 1;
    take_blocks(profile->preset, &(extents){.counts = {lines, 1, lines, 1, 1, 1, 1, 1}}, blocks);
    return iop_eds_start(file, &blocks->config);
}

/* Objects */

typedef struct object {
    eds_entry *first;
    eds_entry *last; /* it stands for all */
} object;

static bool next_object(const eds_file *file, object *each)
{
    const size_t at = each->last != NULL ? (size_t)(each->last - file->entries) + 1
                                         : iop_eds_position(file, MANUFACTURER_AREA, 0);
    if (at == file->entry_count || file->entries[at].index >= PROFILE_AREA_END) {
        return false;
    }
    each->first = &file->entries[at];
    each->last = &file->entries[iop_eds_position(file, each->first->index + 1U, 0) - 1];
    return true;
}

/* Our own extensions lie in the manufacturer's area, where only the name tells them from others. */
static bool is_same_name(const iop_device *specimen, const eds_entry *entry)
{
    char name[64];
    return iop_entry_name(specimen, entry->index, 0, name, sizeof name) != 0 &&
           entry->object_name != NULL && strcmp(name, entry->object_name) == 0;
}

/* Devices with one channel may have a single value where the profile has an array. */
static bool is_lone_channel(const iop_device *specimen, const eds_entry *entry, uint16_t source)
{
    iop_entry own = {.struct_size = sizeof own};
    return entry->object_code == IOP_VAR && entry->index >= PROFILE_AREA &&
           iop_find_entry(specimen, source, 1, &own) == IOP_ABORT_NONE &&
           own.object_code == IOP_ARRAY;
}

static unsigned fit_of(const iop_device *specimen, const eds_entry *entry, uint16_t source)
{
    iop_entry own = {.struct_size = sizeof own};
    const bool is_lone = is_lone_channel(specimen, entry, source);
    const bool is_single = entry->object_code == IOP_VAR && !is_lone;
    if (iop_find_entry(specimen, source, is_single ? 0 : 1, &own) != IOP_ABORT_NONE ||
        is_single != (own.object_code == IOP_VAR) ||
        (entry->object_code != IOP_VAR && entry->sub == 0) ||
        (entry->index < PROFILE_AREA && !is_same_name(specimen, entry))) {
        return FITS_NOT;
    }
    if (own.object_code == IOP_RECORD) {
        return FITS;
    }
    if (is_engine_number(entry->type) != is_engine_number(own.type)) {
        return FITS_NOT;
    }
    const bool is_alike = iop_eds_type(entry->type).size == iop_eds_type(own.type).size &&
                          (entry->type == IOP_REAL32) == (own.type == IOP_REAL32);
    return is_alike ? FITS : FITS_LOOSELY;
}

/* Recognition */

typedef struct tally {
    unsigned objects; /* in the profile area */
    unsigned fitting;
    unsigned points;
} tally;

/* Other profiles have single values all over these indices, so those count only if 1000h agrees. */
static tally tally_of(eds_file *file, const eds_profile *profile, bool is_declared)
{
    const iop_device *specimen = start_specimen(file, profile);
    tally sum = {0};
    for (object each = {0}; specimen != NULL && next_object(file, &each);) {
        const uint16_t index = each.last->index;
        const unsigned fit = is_declared || !is_lone_channel(specimen, each.last, index)
                                 ? fit_of(specimen, each.last, index)
                                 : FITS_NOT;
        sum.objects += index >= PROFILE_AREA;
        sum.fitting += fit == FITS;
        sum.points += fit;
    }
    return sum;
}

const eds_profile *iop_eds_profile_named(const char *name)
{
    static const eds_profile *const profiles[] = {&iop_eds_cia401, &iop_eds_cia401_v14,
                                                  &iop_eds_cia404, &iop_eds_euromap75,
                                                  &iop_eds_euromap75_v11};
    for (size_t i = 0; name != NULL && i < COUNT(profiles); i++) {
        if (strcmp(name, profiles[i]->name) == 0) {
            return profiles[i];
        }
    }
    return NULL;
}

/*
 * Without the word of 1000h, a profile must explain half of the objects. The one with more exact
 * fits wins, since a vendor's own objects often fit something loosely. 1000h settles a tie.
 */
static const eds_profile *best_fitting(eds_file *file, unsigned declared)
{
    const eds_profile *candidates[] = {iop_eds_cia401_edition(file), &iop_eds_cia404};
    const eds_profile *best = NULL;
    unsigned most_fitting = 0;
    for (size_t i = 0; i < COUNT(candidates); i++) {
        const bool is_declared = candidates[i]->number == declared;
        const tally sum = tally_of(file, candidates[i], is_declared);
        const bool wins = is_declared ? sum.points != 0 && sum.fitting >= most_fitting
                                      : sum.points >= sum.objects && sum.fitting > most_fitting;
        best = wins ? candidates[i] : best;
        most_fitting = wins ? sum.fitting : most_fitting;
    }
    return best;
}

const eds_profile *iop_eds_recognise(eds_file *file)
{
    const eds_entry *device_type = iop_eds_find(file, DEVICE_TYPE, 0);
    const uint32_t line = device_type != NULL ? device_type->line : 0;
    const unsigned declared = (uint16_t)iop_eds_integer(file, DEVICE_TYPE, 0, 0);
    const eds_profile *profile = iop_eds_euromap75_edition(file);
    profile = profile != NULL ? profile : best_fitting(file, declared);
    char claim[24] = "no profile";
    if (declared != 0) {
        snprintf(claim, sizeof claim, "profile %u", declared);
    }
    if (profile == NULL) {
        iop_eds_warn(file, line,
                     "1000h names %s, and the objects are not those of CiA 401, CiA 404 or "
                     "EUROMAP 75; they are stored values",
                     claim);
    } else if (profile->number != declared) {
        iop_eds_warn(file, line, "1000h names %s, but the objects are those of %s", claim,
                     profile->title);
    }
    return profile;
}

/* Counting */

/* The lines of a digital block lie between what each object needs and what each could show. */
typedef struct line_count {
    unsigned least;
    unsigned most; /* 0 until there is an array */
} line_count;

static unsigned larger(unsigned a, unsigned b)
{
    return a > b ? a : b;
}

static unsigned smaller(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

/* Each digital block has its objects of 8 lines, banks of single lines, of 16 and of 32 lines. */
static void count_lines(const eds_entry *last, unsigned most_subs, line_count *lines)
{
    const unsigned offset = last->index & 0x1FFU;
    const unsigned subs = smaller(last->sub + last->source_sub, most_subs);
    if (offset >= 0x20 && offset < 0x100) {
        const unsigned in_bank = smaller(subs, LINES_IN_BANK);
        lines->least = larger(lines->least, offset % 8 * LINES_IN_BANK + in_bank);
        return;
    }
    const unsigned wide = offset < 0x120 ? 16 : 32;
    const unsigned width = offset < 0x20 ? 8 : wide;
    lines->least = larger(lines->least, (subs - 1) * width + 1);
    lines->most = lines->most != 0 ? smaller(lines->most, subs * width) : subs * width;
}

/* The alarm that an index belongs to, or the highest one that it must have. */
static unsigned alarms_needed(uint16_t index)
{
    const unsigned offset = index & 0xFFFU;
    if (offset < 0x600 || (offset & 0xFU) >= 0xA) {
        return (offset >> 4 & 0xFU) + 1;
    }
    return offset == 0x601 || offset == 0x612 ? 9 : 1;
}

static void count(const eds_profile *profile, const eds_entry *last, line_count *lines,
                  extents *extent)
{
    const unsigned block = profile->block_of(last->source);
    unsigned channels = larger(1, smaller(last->sub, profile->most_channels));
    if (block == DIGITAL_INPUTS || block == DIGITAL_OUTPUTS) {
        line_count *own = &lines[block == DIGITAL_OUTPUTS];
        if (last->sub + last->source_sub != 0) {
            count_lines(last, profile->most_channels, own);
        }
        channels = larger(1, larger(own->least, own->most));
        extent->counts[block] = 0;
    } else if (block == ALARMS) {
        extent->alarms_per_channel =
            (uint8_t)larger(extent->alarms_per_channel, alarms_needed(last->source));
    } else if (block == EXCHANGE && last->source == TRANSMISSION_RATE) {
        channels = 1; /* its sub-indices are PDOs */
    }
    extent->counts[block] = (uint16_t)larger(extent->counts[block], channels);
}

/* 0 if the profile has no such object. */
static uint16_t choose_source(const iop_device *specimen, const eds_profile *profile,
                              const eds_entry *entry)
{
    const uint16_t other = profile->source_of != NULL ? profile->source_of(entry) : entry->index;
    const unsigned own_fit = fit_of(specimen, entry, entry->index);
    if (fit_of(specimen, entry, other) > own_fit) {
        return other;
    }
    return own_fit != FITS_NOT ? entry->index : 0;
}

void iop_eds_configure(eds_file *file, const eds_profile *profile, eds_blocks *blocks)
{
    const iop_device *specimen = start_specimen(file, profile);
    extents extent = {0};
    line_count lines[2] = {{0}};
    for (object each = {0}; specimen != NULL && next_object(file, &each);) {
        const uint16_t source = choose_source(specimen, profile, each.last);
        for (eds_entry *entry = each.first; entry <= each.last; entry++) {
            entry->source = entry->sub != 0 || entry->object_code == IOP_VAR ? source : 0;
        }
        if (source != 0) {
            each.last->source_sub = is_lone_channel(specimen, each.last, source);
            count(profile, each.last, lines, &extent);
        }
    }
    take_blocks(profile->preset, &extent, blocks);
    blocks->alarms.alarms_per_channel = extent.alarms_per_channel;
    if (profile->configure != NULL) {
        profile->configure(file, blocks);
    }
}
