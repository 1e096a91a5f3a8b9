/* From entries to the rows of a vendor's tables. */
#ifndef IOP_EDS_ROWS_H
#define IOP_EDS_ROWS_H

#include "file.h"

/*
 * NULL if the file has failed. For a trial, every view is as writable as its source and gives no
 * default, so that the defaults can be tried one by one.
 */
const iop_object_table *iop_eds_make_tables(eds_file *file, bool is_trial);

#endif
