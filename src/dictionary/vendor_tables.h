/* Checking a vendor's rows. */
#ifndef IOP_VENDOR_TABLES_H
#define IOP_VENDOR_TABLES_H

#include "model.h"

/* Checks a chain of tables against the dictionary's blocks, and makes it part of the dictionary. */
iop_status iop_attach_objects(iop_dictionary *dictionary, const iop_object_table *tables,
                              iop_culprit *culprit);

/* Checks one table, and widens the range of indices in which tables are searched. */
iop_status iop_check_table(iop_dictionary *dictionary, const iop_object_table *table,
                           iop_culprit *culprit);

#endif
