/**
 * @file
 * The controllers of CiA 404: a PID loop for each channel, with self-tuning.
 *
 * A controller works on the process value of the analogue input with its own number or, where
 * there is none, on the received value xF50h. It starts switched off, and is set up through the
 * dictionary. Its output Y is 6410h, in tenths of a percent: positive heats, negative cools.
 */
#ifndef IOPROFILE_CONTROLLERS_H
#define IOPROFILE_CONTROLLERS_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Controller modes (6423h). Those that both heat and cool have Xp2, Tn2, Tv2 and T2 for cooling,
 * and a neutral zone. The others use Xp1, Tn1, Tv1 and T1 alone.
 */
enum iop_controller_mode {
    IOP_MODE_CONTINUOUS = 0,                    /**< Y goes from Ymin to Ymax; nothing switches. */
    IOP_MODE_TWO_POINT_HEATING = 1,             /**< Y ≥ 0 pulses the heating output. */
    IOP_MODE_TWO_POINT_COOLING = 2,             /**< Y ≤ 0 pulses the cooling output. */
    IOP_MODE_TWO_POINT_COOLING_PROGRESSIVE = 3, /**< Likewise, with pulses that follow Y². */
    IOP_MODE_THREE_POINT = 4,                   /**< Heats and cools, with both outputs. */
    IOP_MODE_THREE_POINT_PROGRESSIVE = 5,       /**< Likewise; cooling pulses follow Y². */
    IOP_MODE_CONTINUOUS_SPLIT = 6,              /**< Heats and cools; nothing switches. */
    IOP_MODE_DISPLAY_ONLY = 7                   /**< Y stays 0. */
};

/** Bits of the status word (6427h). Its low byte is the control byte (6425h). */
enum iop_controller_bit {
    IOP_CONTROLLER_OFF = 0x0001,              /**< Writable, as 6422h. */
    IOP_CONTROLLER_TUNE = 0x0002,             /**< Writable, as 6424h. It clears itself. */
    IOP_CONTROLLER_MANUAL = 0x0004,           /**< Writable, as 6421h. */
    IOP_CONTROLLER_SECOND_SET_POINT = 0x0008, /**< Writable, as 6420h. */
    IOP_CONTROLLER_TUNING_FAILED = 0x0010,    /**< Until 6424h is written. */
    IOP_CONTROLLER_RAMPING = 0x0020,          /**< The set point is on its way. */
    IOP_CONTROLLER_SENSOR_FAULT = 0x0040,     /**< A break, a fault, or outside the span. */
    IOP_CONTROLLER_DEVICE_FAULT = 0x0080,     /**< See iop_report_device_fault(). */
    IOP_CONTROLLER_SOFT_START = 0x0100        /**< The soft start is under way. */
};

/** Why tuning failed: bits 12 to 14 of 6427h, and the second extra byte of its emergency. */
enum iop_tuning_failure {
    IOP_TUNING_NO_ROOM = 1,     /**< With no output, the value stays at or past the set point. */
    IOP_TUNING_NO_RESPONSE = 2, /**< The value does not answer the full output. */
    IOP_TUNING_TIME_OUT = 3,    /**< It answered, and then stopped following. */
    IOP_TUNING_NO_MODEL = 4,    /**< Its answer is too disturbed to be explained. */
    IOP_TUNING_FAULT = 5        /**< The sensor or the device failed. */
};

/**
 * The indices of what CiA 404 has no object for: arrays with a sub-index for each channel.
 * A vendor's rows can hide them or show them elsewhere.
 */
enum iop_controller_index {
    IOP_INDEX_HEATING = 0x5400,      /**< Boolean: the heating output. */
    IOP_INDEX_COOLING = 0x5401,      /**< Boolean: the cooling output. */
    IOP_INDEX_HEATING_BYTE = 0x5402, /**< Unsigned8: that of this and the next seven channels. */
    IOP_INDEX_COOLING_BYTE = 0x5403, /**< Unsigned8: likewise. */

    IOP_INDEX_RAMP_UP = 0x5408,   /**< Integer32: thousandths of a unit per minute; 0 is none. */
    IOP_INDEX_RAMP_DOWN = 0x5409, /**< Integer32: likewise. */

    /** Unsigned8: the percent of a set-point step that reaches Y at once. Tuning writes it. */
    IOP_INDEX_SET_POINT_WEIGHT = 0x540A,

    /** Boolean: a sensor fault switches to manual mode, with the output that held the value. */
    IOP_INDEX_MANUAL_ON_FAULT = 0x540B,

    IOP_INDEX_SOFT_START = 0x5410,           /**< Boolean: a cold start is soft. */
    IOP_INDEX_SOFT_START_LIMIT = 0x5411,     /**< Integer16: its Ymax, in tenths of a percent. */
    IOP_INDEX_SOFT_START_SET_POINT = 0x5412, /**< Integer32: with the digits of 6407h. */
    IOP_INDEX_SOFT_START_HOLD = 0x5413       /**< Unsigned16: the seconds for which it stays. */
};

/** Self-tuning, for iop_controllers_config::self_tuning. Unless it is named, it is not linked. */
IOP_API const struct iop_tuning_method *iop_controller_self_tuning(void);

/** The controller block. */
typedef struct iop_controllers_config {
    uint32_t struct_size;   /**< `sizeof(iop_controllers_config)` */
    iop_profile *profile;   /**< iop_cia404_controllers() */
    uint16_t channel_count; /**< 1 to 199. */
    uint8_t mode;           /**< The default of 6423h: one of #iop_controller_mode. */

    /** iop_controller_self_tuning(), which doubles a channel's memory; NULL leaves 6424h out. */
    const struct iop_tuning_method *(*self_tuning)(void);
} iop_controllers_config;

/** This block's share of IOP_DEVICE_SIZE(); @p self_tuning is true or false. */
#define IOP_CONTROLLERS_SIZE(channel_count, self_tuning)                                           \
    (400 + 45 * sizeof(void *) +                                                                   \
     (size_t)(channel_count) * (((self_tuning) ? 884 : 412) + 2 * sizeof(void *)))

/** Bits from iop_controller_switches(). */
enum iop_switch {
    IOP_SWITCH_HEATING = 0x01, /**< The heating output is on. */
    IOP_SWITCH_COOLING = 0x02  /**< The cooling output is on. */
};

/**
 * The switching outputs as the last iop_process() left them, which also says when they next change.
 *
 * @return One of #iop_switch, or 0 if neither is on or there is no such controller.
 */
IOP_API uint8_t iop_controller_switches(const iop_device *device, uint16_t channel);

#ifdef __cplusplus
}
#endif

#endif
