/* A vendor's rows of every kind, fitted to the blocks of a product. */
#ifndef IOP_TESTS_VENDOR_H
#define IOP_TESTS_VENDOR_H

#include "product.h"

enum vendor_index {
    VENDOR_GAUGE = 0x2008, /* Integer32, which the application changes in place */
    VENDOR_VIEW = 0x2100   /* Integer16: all of `viewed`, if that is not 0 */
};

typedef struct vendor_variables {
    uint16_t even;
    int16_t trims[3];
    float gain;
    char label[12];
    uint8_t key[6];
    uint8_t flag;
    int32_t wide;
    uint8_t modes[2][3];
    int32_t gauge;
} vendor_variables;

typedef struct vendor {
    vendor_variables variables;
    iop_object_table table;
    iop_object_table view_table;
    iop_object views[3];
    uint16_t viewed;
} vendor;

const iop_object_table *vendor_start(vendor *self, const product *model);

#endif
