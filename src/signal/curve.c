#include "curve.h"

#include "integers.h"

/* A share of a piece counts 2^-24. */
#define SHARE_BITS 24
#define WHOLE      (INT32_C(1) << SHARE_BITS)

/* Each round divides the error by four or more; three leave less than 0.001 K. */
#define ROUNDS 3

static int32_t temperature_at(const iop_curve_point *point)
{
    return point->tenths * INT32_C(100);
}

/* part / whole, a byte at a time: small processors have no 64-bit division. */
static int32_t share_of(int32_t part, int32_t whole)
{
    uint32_t rest = (uint32_t)part;
    uint32_t share = 0;
    for (unsigned bits = 0; bits < SHARE_BITS; bits += 8) {
        rest <<= 8;
        share = share << 8 | rest / (uint32_t)whole;
        rest %= (uint32_t)whole;
    }
    return (int32_t)share;
}

/* That share of an amount, rounded. Neither is negative. */
static int32_t portion(int32_t amount, int32_t share)
{
    return (int32_t)(((uint64_t)(uint32_t)amount * (uint32_t)share + WHOLE / 2) >> SHARE_BITS);
}

/* How far the parabola lies from the straight line, as a share of `steepness`, four bows. */
static int32_t bulge(int32_t steepness, int32_t share)
{
    return portion(steepness, portion(share, WHOLE - share));
}

static int32_t steepness_of(const iop_curve_point *point)
{
    return point->bow * (point->bow < 0 ? INT32_C(-4) : INT32_C(4));
}

static int32_t signal_within(const iop_curve_point *from, int32_t temperature)
{
    const int32_t start = temperature_at(from);
    const int32_t share = share_of(temperature - start, temperature_at(from + 1) - start);
    const int32_t straight = from->signal + portion(from[1].signal - from->signal, share);
    const int32_t off = bulge(steepness_of(from), share);
    return from->bow < 0 ? straight - off : straight + off;
}

/* Starts from the straight line and takes the bulge off again and again: no root is needed. */
static int32_t temperature_within(const iop_curve_point *from, int32_t signal)
{
    const int32_t rise = from[1].signal - from->signal;
    const int32_t straight = share_of(signal - from->signal, rise);
    const int32_t steepness = share_of(steepness_of(from), rise);
    int32_t share = straight;
    for (unsigned round = 0; round < ROUNDS; round++) {
        const int32_t off = bulge(steepness, share);
        share = from->bow < 0 ? straight + off : straight - off;
    }
    const int32_t start = temperature_at(from);
    return start + portion(temperature_at(from + 1) - start, share);
}

/* The piece that holds a signal or a temperature, which lies within the curve. */
static const iop_curve_point *piece_of(const struct iop_curve_table *table, int32_t value,
                                       bool is_signal)
{
    const iop_curve_point *from = table->points;
    for (unsigned count = table->last; count > 1; count -= count / 2) {
        const iop_curve_point *middle = from + count / 2;
        if ((is_signal ? middle->signal : temperature_at(middle)) <= value) {
            from = middle;
        }
    }
    return from;
}

uint8_t iop_curve_temperature(iop_curve *curve, int32_t signal, int32_t *temperature)
{
    const struct iop_curve_table *table = curve();
    const iop_curve_point *first = table->points;
    const iop_curve_point *last = first + table->last;
    if (signal < first->signal) {
        *temperature = temperature_at(first);
        return signal < first->signal - table->margin ? IOP_CURVE_BELOW : IOP_CURVE_WITHIN;
    }
    if (signal > last->signal) {
        *temperature = temperature_at(last);
        return signal > last->signal + table->margin ? IOP_CURVE_ABOVE : IOP_CURVE_WITHIN;
    }
    *temperature = temperature_within(piece_of(table, signal, true), signal);
    return IOP_CURVE_WITHIN;
}

uint8_t iop_curve_signal(iop_curve *curve, int32_t temperature, int32_t *signal)
{
    const struct iop_curve_table *table = curve();
    const iop_curve_point *first = table->points;
    const iop_curve_point *last = first + table->last;
    if (temperature < temperature_at(first)) {
        *signal = first->signal;
        return IOP_CURVE_BELOW;
    }
    if (temperature > temperature_at(last)) {
        *signal = last->signal;
        return IOP_CURVE_ABOVE;
    }
    *signal = signal_within(piece_of(table, temperature, false), temperature);
    return IOP_CURVE_WITHIN;
}

uint8_t iop_thermocouple_temperature(iop_curve *curve, int32_t voltage_nv, int32_t cold_junction,
                                     int32_t *temperature)
{
    int32_t junction_nv = 0;
    const uint8_t junction = iop_curve_signal(curve, cold_junction, &junction_nv);
    const uint8_t tip = iop_curve_temperature(
        curve, iop_saturate32((int64_t)voltage_nv + junction_nv), temperature);
    return junction == IOP_CURVE_WITHIN ? tip : IOP_CURVE_BAD_JUNCTION;
}

uint8_t iop_thermocouple_voltage(iop_curve *curve, int32_t temperature, int32_t cold_junction,
                                 int32_t *voltage_nv)
{
    int32_t junction_nv = 0;
    const uint8_t junction = iop_curve_signal(curve, cold_junction, &junction_nv);
    const uint8_t tip = iop_curve_signal(curve, temperature, voltage_nv);
    *voltage_nv -= junction_nv;
    return junction == IOP_CURVE_WITHIN ? tip : IOP_CURVE_BAD_JUNCTION;
}
