/**
 * @file
 * The analogue inputs and outputs of CiA 401: their configuration, and what their driver exchanges.
 *
 * Values are counts: signed numbers of the block's width, with a narrower converter's bits at the
 * top. Samples and faults go in through iop_set_analog_inputs() and iop_report_input_fault().
 */
#ifndef IOPROFILE_ANALOG_H
#define IOPROFILE_ANALOG_H

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** @name Input ranges of 6420h. Each ends at the count 7FFFh.
 * @{ */
#define IOP_AI_0_TO_10_V     0x0001U /**< From the count 0. */
#define IOP_AI_BIPOLAR_10_V  0x0002U /**< From −10 V, the count 8000h. */
#define IOP_AI_0_TO_500_MV   0x0004U /**< From the count 0; for Pt100. */
#define IOP_AI_THERMO_50_MV  0x0008U /**< From −10 mV, the count E667h. */
#define IOP_AI_THERMO_100_MV 0x0010U /**< From −10 mV, the count F334h. */
#define IOP_AI_0_TO_20_MA    0x0020U /**< From the count 0. */
#define IOP_AI_4_TO_20_MA    0x0040U /**< From the count 0. */
#define IOP_AI_TEMPERATURE   0x0080U /**< Tenths of °C, from −273 °C. */
#define IOP_AI_RESISTANCE    0x0100U /**< Tenths of Ω, from 0. */
/** @} */

/** @name Output ranges of 6440h. Each ends at the count 7FFFh.
 * @{ */
#define IOP_AO_0_TO_10_V    0x0001U /**< From the count 0. */
#define IOP_AO_BIPOLAR_10_V 0x0002U /**< From −10 V, the count 8000h. */
#define IOP_AO_0_TO_5_V     0x0004U /**< From the count 0. */
#define IOP_AO_BIPOLAR_5_V  0x0008U /**< From −5 V, the count 8000h. */
#define IOP_AO_0_TO_20_MA   0x0010U /**< From the count 0. */
#define IOP_AO_4_TO_20_MA   0x0020U /**< From 4 mA, the count 1999h. */
#define IOP_AO_TEMPERATURE  0x0080U /**< Tenths of °C, from −273 °C. */
#define IOP_AO_RESISTANCE   0x0100U /**< Tenths of Ω, from 0. */
/** @} */

/** What one channel's hardware is. Each version ignores the other's members. */
typedef struct iop_analog_channel {
    uint32_t struct_size; /**< `sizeof(iop_analog_channel)` */
    uint32_t unit;        /**< v3.0: the default of 6430h or 6450h, coded as in CiA 303-2. */
    uint16_t ranges; /**< v1.4: `IOP_AI_` or `IOP_AO_` bits; 0 on all leaves 6420h or 6440h out. */
    uint16_t range;  /**< v1.4: the default, which is one of those bits. */
} iop_analog_channel;

/** Bits of iop_analog_inputs_config::options. */
enum iop_analog_option {
    IOP_NO_INTERRUPT_WARNING = 0x01, /**< Never send #IOP_EMCY_INTERRUPTS_OFF. */
    IOP_INTERRUPTS_START_ON = 0x02   /**< 6423h starts as TRUE, for a module that hides it. */
};

/** The analogue inputs. */
typedef struct iop_analog_inputs_config {
    uint32_t struct_size;              /**< `sizeof(iop_analog_inputs_config)` */
    iop_profile *profile;              /**< Such as iop_cia401_analog_inputs(). */
    uint16_t channel_count;            /**< 1 to 254; in v1.4, to 255. */
    uint16_t pattern_count;            /**< 0 if there is no pattern. */
    const iop_analog_channel *pattern; /**< The first channels; the others repeat them. */
    uint8_t width;                     /**< The bits of a count: 16 or 32. 0 means 16. */
    uint8_t options;                   /**< Bits of #iop_analog_option. */
} iop_analog_inputs_config;

/** The analogue outputs. */
typedef struct iop_analog_outputs_config {
    uint32_t struct_size;              /**< `sizeof(iop_analog_outputs_config)` */
    iop_profile *profile;              /**< Such as iop_cia401_analog_outputs(). */
    uint16_t channel_count;            /**< 1 to 254; in v1.4, to 255. */
    uint16_t pattern_count;            /**< 0 if there is no pattern. */
    const iop_analog_channel *pattern; /**< The first channels; the others repeat them. */
    uint8_t width;                     /**< The bits of a count: 16 or 32. 0 means 16. */
} iop_analog_outputs_config;

/** The inputs' share of IOP_DEVICE_SIZE(), in either version. */
#define IOP_ANALOG_INPUTS_SIZE(channel_count)                                                      \
    (74 + 13 * sizeof(void *) + 72 * (size_t)(channel_count))

/** The outputs' share of IOP_DEVICE_SIZE(), in either version. */
#define IOP_ANALOG_OUTPUTS_SIZE(channel_count)                                                     \
    (56 + 13 * sizeof(void *) + 47 * (size_t)(channel_count))

/**
 * Gets the counts that the last cycle has set on consecutive channels, for a driver that polls in
 * place of iop_hooks::analog_output.
 *
 * @return #IOP_ERROR_TOO_EARLY before the first cycle.
 */
IOP_API iop_status iop_get_analog_outputs(const iop_device *device, uint16_t first_channel,
                                          uint16_t count, int32_t *values);

#ifdef __cplusplus
}
#endif

#endif
