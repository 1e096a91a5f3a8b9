/* The names of the profiles' objects. Only iop_entry_name() refers to them. */
#ifndef IOP_NAMES_H
#define IOP_NAMES_H

#include <ioprofile/objects.h>

/* Each list ends with a NULL text. A family is listed once, with '#' for the member's number. */
extern const iop_object_name iop_euromap75_names[];
extern const iop_object_name iop_cia401_names[];
extern const iop_object_name iop_cia404_names[];

#endif
