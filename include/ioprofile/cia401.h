/**
 * @file
 * CiA 401, versions 3.0 and 1.4: its blocks. A device has any mix of them.
 */
#ifndef IOPROFILE_CIA401_H
#define IOPROFILE_CIA401_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** @name Version 3.0 @{ */

/** Up to 8128 lines, for iop_digital_inputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_digital_inputs(void);

/** Up to 8128 lines, for iop_digital_outputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_digital_outputs(void);

/** @} */

/** @name Version 1.4 @{ */

/** Up to 8160 lines, for iop_digital_inputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_v14_digital_inputs(void);

/** Up to 8160 lines, for iop_digital_outputs_config::profile. */
IOP_API const struct iop_table *iop_cia401_v14_digital_outputs(void);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
