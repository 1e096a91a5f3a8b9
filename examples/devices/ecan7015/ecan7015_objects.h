/* The module's dictionary. */
#ifndef ECAN7015_OBJECTS_H
#define ECAN7015_OBJECTS_H

#include "ecan7015.h"

enum {
    ECAN7015_TPDO = 0x1801,
    ECAN7015_TPDO_TYPE_SUB = 2,
    ECAN7015_MEASURES = 0x6401
};

/* The rows, with `self` for their variables. */
iop_object_table ecan7015_objects(ecan7015 *self);

#endif
