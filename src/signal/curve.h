/*
 * A sensor curve is a chain of parabolas. Each runs from one point to the next, and its middle lies
 * `bow` above the straight line between them. One table serves both directions.
 */
#ifndef IOP_CURVE_H
#define IOP_CURVE_H

#include <ioprofile/curves.h>

/* The arithmetic needs a piece to rise by less than 2^24, and by 13 times its bow or more. */
typedef struct iop_curve_point {
    int32_t signal;
    int16_t tenths; /* of a degree Celsius */
    int16_t bow;    /* in units of the signal */
} iop_curve_point;

struct iop_curve_table {
    const iop_curve_point *points;
    uint8_t last;
    bool is_thermocouple; /* or else a resistance */
    /* A printed table may round its end values outwards. This far out still reads as the end. */
    int16_t margin;
};

/* The start of a table's initialiser. Thermocouples are printed in whole microvolts. */
#define IOP_CURVE(array)              .points = (array), .last = sizeof(array) / sizeof((array)[0]) - 1
#define IOP_THERMOCOUPLE_CURVE(array) IOP_CURVE(array), .is_thermocouple = true, .margin = 500

#endif
