/**
 * @file
 * Digital inputs and outputs: their configuration, and what their driver exchanges.
 *
 * Lines travel in groups of eight. Group 1 holds lines 1 to 8, with line 1 in bit 0.
 * A level is what the pin has: before an input's polarity, and after an output's.
 */
#ifndef IOPROFILE_DIGITAL_H
#define IOPROFILE_DIGITAL_H

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The longest filter time. */
#define IOP_LONGEST_FILTER_US UINT32_C(65000)

/** The digital inputs. */
typedef struct iop_digital_inputs_config {
    uint32_t struct_size; /**< `sizeof(iop_digital_inputs_config)` */
    iop_profile *profile; /**< Such as iop_cia401_digital_inputs(). */
    uint16_t line_count;  /**< From 1 to what the profile's objects can address. */

    /**
     * How long a new level must last, on the lines that 6003h selects; 0 for no filter.
     * CiA 404 has no such object and filters every line.
     */
    uint32_t filter_us;
} iop_digital_inputs_config;

/** The digital outputs. */
typedef struct iop_digital_outputs_config {
    uint32_t struct_size; /**< `sizeof(iop_digital_outputs_config)` */
    iop_profile *profile; /**< Such as iop_cia401_digital_outputs(). */
    uint16_t line_count;  /**< From 1 to what the profile's objects can address. */
    uint32_t filter_us;   /**< Likewise, by 6208h of CiA 401 v1.4. Other profiles ignore it. */
} iop_digital_outputs_config;

/** The groups that so many lines make. */
#define IOP_GROUP_COUNT(line_count) (((size_t)(line_count) + 7) / 8)

/** The inputs' share of IOP_DEVICE_SIZE(), in any profile. */
#define IOP_DIGITAL_INPUTS_SIZE(line_count)                                                        \
    (94 + 12 * sizeof(void *) + 26 * IOP_GROUP_COUNT(line_count) +                                 \
     15 * ((size_t)(line_count) / 128))

/** The outputs' share of IOP_DEVICE_SIZE(), in any profile. */
#define IOP_DIGITAL_OUTPUTS_SIZE(line_count)                                                       \
    (116 + 16 * sizeof(void *) + 46 * IOP_GROUP_COUNT(line_count))

/**
 * Hands over the levels of consecutive groups. They last until the next call, and each cycle
 * samples them. Bits past the last line are ignored.
 */
IOP_API iop_status iop_set_digital_inputs(iop_device *device, uint16_t first_group, uint16_t count,
                                          const uint8_t *levels);

/**
 * Gets the levels that the last cycle has set, for a driver that polls in place of
 * iop_hooks::digital_output.
 *
 * @return #IOP_ERROR_TOO_EARLY before the first cycle, when a stored polarity may yet be loaded.
 */
IOP_API iop_status iop_get_digital_outputs(const iop_device *device, uint16_t first_group,
                                           uint16_t count, uint8_t *levels);

#ifdef __cplusplus
}
#endif

#endif
