/* Lets one row stand for the objects that repeat it. */
#ifndef IOP_CLI_OBJECT_FOLDS_H
#define IOP_CLI_OBJECT_FOLDS_H

#include "object_rows.h"

/* CiA 404 shows a value as Real32 at 6xxxh, and as integers at 7xxxh to 9xxxh. True if any does. */
bool fold_types(object_rows *rows);

/* Objects at even steps whose names count up, such as alarms 1 to 8. Fold the types first. */
void fold_families(object_rows *rows);

#endif
