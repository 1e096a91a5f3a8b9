#include "reference.h"

#include "support/rig.h"

#include <math.h>

/* The reference functions of ITS-90 are polynomials in °C that give millivolts. */
static double nanovolts(const double *coefficients, size_t count, double t)
{
    double sum = 0;
    while (count > 0) {
        sum = sum * t + coefficients[--count];
    }
    return sum * 1e6;
}

#define NANOVOLTS(coefficients, t) nanovolts(coefficients, COUNT(coefficients), t)

static double type_j(double t)
{
    static const double low[] = {0,
                                 0.050381187815,
                                 3.04758369300e-05,
                                 -8.56810657200e-08,
                                 1.32281952950e-10,
                                 -1.70529583370e-13,
                                 2.09480906970e-16,
                                 -1.25383953360e-19,
                                 1.56317256970e-23};
    static const double high[] = {296.45625681,       -1.4976127786,     3.17871039240e-03,
                                  -3.18476867010e-06, 1.57208190040e-09, -3.06913690560e-13};
    return t <= 760 ? NANOVOLTS(low, t) : NANOVOLTS(high, t);
}

static double type_k(double t)
{
    static const double low[] = {0,
                                 0.039450128025,
                                 2.36223735980e-05,
                                 -3.28589067840e-07,
                                 -4.99048287770e-09,
                                 -6.75090591730e-11,
                                 -5.74103274280e-13,
                                 -3.10888728940e-15,
                                 -1.04516093650e-17,
                                 -1.98892668780e-20,
                                 -1.63226974860e-23};
    static const double high[] = {-0.017600413686,    0.038921204975,     1.85587700320e-05,
                                  -9.94575928740e-08, 3.18409457190e-10,  -5.60728448890e-13,
                                  5.60750590590e-16,  -3.20207200030e-19, 9.71511471520e-23,
                                  -1.21047212750e-26};
    const double hump = 118597.6 * exp(-1.183432e-4 * (t - 126.9686) * (t - 126.9686));
    return t <= 0 ? NANOVOLTS(low, t) : NANOVOLTS(high, t) + hump;
}

static double type_n(double t)
{
    static const double low[] = {0,
                                 0.026159105962,
                                 1.09574842280e-05,
                                 -9.38411115540e-08,
                                 -4.64120397590e-11,
                                 -2.63033577160e-12,
                                 -2.26534380030e-14,
                                 -7.60893007910e-17,
                                 -9.34196678350e-20};
    static const double high[] = {0,
                                  0.025929394601,
                                  1.57101418800e-05,
                                  4.38256272370e-08,
                                  -2.52611697940e-10,
                                  6.43118193390e-13,
                                  -1.00634715190e-15,
                                  9.97453389920e-19,
                                  -6.08632456070e-22,
                                  2.08492293390e-25,
                                  -3.06821961510e-29};
    return t <= 0 ? NANOVOLTS(low, t) : NANOVOLTS(high, t);
}

static double type_s(double t)
{
    static const double low[] = {0,
                                 5.40313308631e-03,
                                 1.25934289740e-05,
                                 -2.32477968689e-08,
                                 3.22028823036e-11,
                                 -3.31465196389e-14,
                                 2.55744251786e-17,
                                 -1.25068871393e-20,
                                 2.71443176145e-24};
    static const double middle[] = {1.32900444085, 3.34509311344e-03, 6.54805192818e-06,
                                    -1.64856259209e-09, 1.29989605174e-14};
    static const double high[] = {146.628232636, -0.258430516752, 1.63693574641e-04,
                                  -3.30439046987e-08, -9.43223690612e-15};
    if (t <= 1064.18) {
        return NANOVOLTS(low, t);
    }
    return t <= 1664.5 ? NANOVOLTS(middle, t) : NANOVOLTS(high, t);
}

/* IEC 60751 */
static double pt100(double t)
{
    const double c = t < 0 ? -4.183e-12 : 0;
    return 100e3 * (1 + 3.9083e-3 * t - 5.775e-7 * t * t + c * (t - 100) * t * t * t);
}

static double pt1000(double t)
{
    return 10 * pt100(t);
}

const reference references[SENSOR_COUNT] = {
    [TYPE_J] = {"J", iop_curve_type_j, -210, 1200, 0.06, type_j},
    [TYPE_K] = {"K", iop_curve_type_k, -270, 1372, 0.06, type_k},
    [TYPE_N] = {"N", iop_curve_type_n, -270, 1300, 0.06, type_n},
    [TYPE_S] = {"S", iop_curve_type_s, -50, 1768.1, 0.06, type_s},
    [TYPE_L] = {"L", iop_curve_type_l, -200, 900, 0, NULL},
    [PT100] = {"Pt100", iop_curve_pt100, -200, 850, 0.02, pt100},
    [PT1000] = {"Pt1000", iop_curve_pt1000, -200, 850, 0.02, pt1000},
    [KTY81_110] = {"KTY81-110", iop_curve_kty81_110, -55, 150, 0, NULL},
    [KTY81_210] = {"KTY81-210", iop_curve_kty81_210, -55, 150, 0, NULL},
    [KTY84_130] = {"KTY84-130", iop_curve_kty84_130, -40, 300, 0, NULL},
};

double reference_slope(const reference *sensor, double celsius)
{
    return (sensor->signal(celsius + 0.05) - sensor->signal(celsius - 0.05)) / 0.1;
}

double curve_celsius(const reference *sensor, double signal)
{
    int32_t temperature = 0;
    if (iop_curve_temperature(sensor->curve, (int32_t)lround(signal), &temperature) !=
        IOP_CURVE_WITHIN) {
        fail_msg("%s: the signal %.0f is flagged", sensor->name, signal);
    }
    return temperature / 1e3;
}

double curve_signal(const reference *sensor, double celsius)
{
    int32_t signal = 0;
    if (iop_curve_signal(sensor->curve, (int32_t)lround(celsius * 1e3), &signal) !=
        IOP_CURVE_WITHIN) {
        fail_msg("%s: %.3f °C is flagged", sensor->name, celsius);
    }
    return signal;
}
