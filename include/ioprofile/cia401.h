/**
 * @file
 * CiA 401, versions 3.0 and 1.4: its blocks. A device has any mix of them.
 */
#ifndef IOPROFILE_CIA401_H
#define IOPROFILE_CIA401_H

#include "digital.h"

#ifdef __cplusplus
extern "C" {
#endif

/** @name Version 3.0
 * @{ */

/** Up to 8128 lines, for iop_digital_inputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_digital_inputs(void);

/** Up to 8128 lines, for iop_digital_outputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_digital_outputs(void);

/** Up to 254 channels, for iop_analog_inputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_analog_inputs(void);

/** Up to 254 channels, for iop_analog_outputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_analog_outputs(void);

/** @} */

/** @name Version 1.4
 * @{ */

/** Up to 8160 lines, for iop_digital_inputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_v14_digital_inputs(void);

/** Up to 8160 lines, for iop_digital_outputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_v14_digital_outputs(void);

/** Up to 255 channels, for iop_analog_inputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_v14_analog_inputs(void);

/** Up to 255 channels, for iop_analog_outputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_v14_analog_outputs(void);

/** @} */

/** @cond */
/* A size with the padding that may follow it: to 4 bytes with 32-bit pointers, or else to 8. */
#define IOP_PADDING_STEP (8 - (sizeof(void *) & 4))
#define IOP_PADDED(size)                                                                           \
    (((size_t)(size) + IOP_PADDING_STEP - 1) / IOP_PADDING_STEP * IOP_PADDING_STEP)

/* A block's state, its arrays, and its indices in the look-up table, less half a byte at most. */
#define IOP_CIA401_BLOCK_SIZE(count, state, arrays, indices)                                       \
    ((size_t)((count) != 0) * (IOP_PADDED((state) + IOP_BY_POINTERS(40, 80)) +                     \
                               IOP_PADDED(arrays) + 5 * (size_t)(indices) / 2))
/** @endcond */

/**
 * The share of IOP_DEVICE_SIZE() that all blocks of a v3.0 device with 16-bit counts take. It is
 * less than the sum of the blocks' own macros, which hold for every profile and width. A count of 0
 * leaves the block out.
 */
#define IOP_CIA401_SIZE(input_lines, output_lines, input_channels, output_channels)                \
    (2 +                                                                                           \
     IOP_CIA401_BLOCK_SIZE(input_lines, 20, 26 * IOP_GROUP_COUNT(input_lines),                     \
                           25 + 6 * ((input_lines) / 128)) +                                       \
     IOP_CIA401_BLOCK_SIZE(output_lines, 20, 10 * IOP_GROUP_COUNT(output_lines),                   \
                           20 + 5 * ((output_lines) / 128)) +                                      \
     IOP_CIA401_BLOCK_SIZE(input_channels, 4,                                                      \
                           39 * (size_t)(input_channels) + IOP_GROUP_COUNT(input_channels), 23) +  \
     IOP_CIA401_BLOCK_SIZE(output_channels, 4, 27 * (size_t)(output_channels), 13))

/** What to add to IOP_CIA401_SIZE() for those of its channels that have a width of 32. */
#define IOP_CIA401_WIDE_SIZE(input_channels, output_channels)                                      \
    (8 * (size_t)(input_channels) + IOP_PADDED(12 * (size_t)(output_channels)))

#ifdef __cplusplus
}
#endif

#endif
