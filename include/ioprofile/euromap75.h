/**
 * @file
 * EUROMAP 75, versions 1.2 and 1.1: its blocks, the identity of v1.1, and the default images.
 */
#ifndef IOPROFILE_EUROMAP75_H
#define IOPROFILE_EUROMAP75_H

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The amplifier of v1.2, for iop_amplifier_config::profile. */
IOP_API const struct iop_table *iop_euromap75_amplifier(void);

/** The amplifier of v1.1, for iop_amplifier_config::profile. */
IOP_API const struct iop_table *iop_euromap75_v11_amplifier(void);

/** The alarms of both versions, for iop_alarms_config::profile. */
IOP_API const struct iop_table *iop_euromap75_alarms(void);

/** The identity objects of v1.1, for iop_identity_config::profile. */
IOP_API const struct iop_table *iop_euromap75_v11_identity(void);

/**
 * The identity objects of v1.1. Leave the block out if the bus system carries them.
 * Each text is valid UTF-8 of 1 to 20 bytes.
 */
typedef struct iop_identity_config {
    uint32_t struct_size;         /**< `sizeof(iop_identity_config)` */
    iop_profile *profile;         /**< iop_euromap75_v11_identity() */
    const char *manufacturer;     /**< 6E01h */
    const char *category;         /**< 6E02h */
    const char *serial_number;    /**< 6E03h */
    const char *device_name;      /**< 6E08h */
    const char *hardware_version; /**< 6E09h */
    const char *software_version; /**< 6E0Ah; NULL leaves it out. */
    const char *calibration_date; /**< 6E04h, as "yyyy-mm-dd"; NULL shows ten spaces. */
    const uint8_t *mac_address;   /**< 6E40h:03, six bytes; NULL leaves all of 6E40h out. */
    uint32_t ip_address;          /**< The default of 6E40h:01; 10.0.0.1 is 0x0A000001. */
    uint32_t subnet_mask;         /**< The default of 6E40h:02. */
} iop_identity_config;

/** This block's share of IOP_DEVICE_SIZE(). */
#define IOP_IDENTITY_SIZE (48 + 5 * sizeof(void *))

/** The length of the default image to the device. */
#define IOP_EUROMAP75_OUTPUT_SIZE(channel_count) (2 + 4 * (size_t)(channel_count))

/** The length of the default image from the device. */
#define IOP_EUROMAP75_INPUT_SIZE(channel_count) (2 + 6 * (size_t)(channel_count))

/**
 * Applies the default image from the machine.
 *
 * | Bytes       | Content                                                        |
 * |-------------|----------------------------------------------------------------|
 * | 1           | The number of channels exchanged, from now on in both images   |
 * | 1           | Bit 0 resets all alarms, bit 1 triggers the snapshot, on edges |
 * | 4 a channel | Control word (2), range, sensor type                           |
 *
 * A bad range or type keeps the old one and sets #IOP_STATUS_MISCONFIGURED until a good one comes.
 *
 * @return An abort code if the number of channels is 0 or too high or does not match @p size,
 *         or if the device has no amplifier. Then nothing has changed.
 */
IOP_API iop_abort iop_euromap75_unpack(iop_device *device, const void *image, size_t size);

/**
 * Fills the default image for the machine.
 *
 * | Bytes       | Content                                               |
 * |-------------|-------------------------------------------------------|
 * | 1           | The number of channels exchanged                      |
 * | 1           | Bit 0 is the alarms' OR state, bit 1 their AND state  |
 * | 6 a channel | Status word (2), process value (4)                    |
 *
 * @return The image's length. If that is more than @p capacity, nothing was written.
 *         0 if the device has no amplifier.
 */
IOP_API size_t iop_euromap75_pack(const iop_device *device, void *image, size_t capacity);

#ifdef __cplusplus
}
#endif

#endif
