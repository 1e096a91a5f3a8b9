/**
 * @file
 * Sensor curves: between a temperature and the signal of a thermocouple or a resistance sensor.
 *
 * Temperatures count 0.001 °C, voltages nanovolts and resistances milliohms. The functions need no
 * device, keep no state and use no floating point, so a driver may call them from an interrupt.
 * No pointer may be NULL.
 *
 * @code
 * int32_t temperature;
 * if (iop_thermocouple_temperature(iop_curve_type_k, 11208323, 25000, &temperature) ==
 *     IOP_CURVE_WITHIN) {
 *     // 11.208323 mV against terminals at 25 °C: 300 °C
 * }
 * @endcode
 */
#ifndef IOPROFILE_CURVES_H
#define IOPROFILE_CURVES_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * One sensor's curve, such as iop_curve_pt100().
 * The caller names the function, and the linker drops every curve that is not named.
 */
typedef const struct iop_curve_table *iop_curve(void);

/** Thermocouple J, −210 to 1200 °C (ITS-90). */
IOP_API const struct iop_curve_table *iop_curve_type_j(void);
/** Thermocouple K, −270 to 1372 °C (ITS-90). */
IOP_API const struct iop_curve_table *iop_curve_type_k(void);
/** Thermocouple L, −200 to 900 °C (interpolated between twelve values of DIN 43710). */
IOP_API const struct iop_curve_table *iop_curve_type_l(void);
/** Thermocouple N, −270 to 1300 °C (ITS-90). */
IOP_API const struct iop_curve_table *iop_curve_type_n(void);
/** Thermocouple S, −50 to 1768.1 °C (ITS-90). */
IOP_API const struct iop_curve_table *iop_curve_type_s(void);
/** Pt100, −200 to 850 °C (IEC 60751). */
IOP_API const struct iop_curve_table *iop_curve_pt100(void);
/** Pt1000, −200 to 850 °C (IEC 60751). */
IOP_API const struct iop_curve_table *iop_curve_pt1000(void);
/** KTY81-110, −55 to 150 °C; 1000 Ω at 25 °C. */
IOP_API const struct iop_curve_table *iop_curve_kty81_110(void);
/** KTY81-210, −55 to 150 °C; 2000 Ω at 25 °C. */
IOP_API const struct iop_curve_table *iop_curve_kty81_210(void);
/** KTY84-130, −40 to 300 °C; 1000 Ω at 100 °C. */
IOP_API const struct iop_curve_table *iop_curve_kty84_130(void);

/** What a conversion returns. Nothing is extrapolated: beyond an end, the result is that end's. */
enum iop_curve_result {
    IOP_CURVE_WITHIN = 0,      /**< The result is good. */
    IOP_CURVE_ABOVE = 1,       /**< The input lies above the curve's range. */
    IOP_CURVE_BELOW = 2,       /**< The input lies below it. */
    IOP_CURVE_BAD_JUNCTION = 3 /**< The cold junction lies outside it; its nearer end was used. */
};

/**
 * The temperature at which a sensor gives a signal.
 *
 * @param curve The sensor.
 * @param signal Milliohms, or a thermocouple's nanovolts against 0 °C.
 * @param temperature Receives 0.001 °C.
 * @return One of #iop_curve_result.
 */
IOP_API uint8_t iop_curve_temperature(iop_curve *curve, int32_t signal, int32_t *temperature);

/** The reverse of iop_curve_temperature(). */
IOP_API uint8_t iop_curve_signal(iop_curve *curve, int32_t temperature, int32_t *signal);

/**
 * The temperature of a thermocouple's tip, with cold-junction compensation.
 *
 * @param curve A thermocouple.
 * @param voltage_nv The voltage at the terminals.
 * @param cold_junction The temperature of the terminals, in 0.001 °C.
 * @param temperature Receives 0.001 °C.
 * @return One of #iop_curve_result.
 */
IOP_API uint8_t iop_thermocouple_temperature(iop_curve *curve, int32_t voltage_nv,
                                             int32_t cold_junction, int32_t *temperature);

/** The reverse of iop_thermocouple_temperature(), as a simulator or a calibrator needs it. */
IOP_API uint8_t iop_thermocouple_voltage(iop_curve *curve, int32_t temperature,
                                         int32_t cold_junction, int32_t *voltage_nv);

#ifdef __cplusplus
}
#endif

#endif
