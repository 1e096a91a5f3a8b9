/* Decides which entries show the profile's values, and which give those their defaults. */
#ifndef IOP_EDS_BIND_H
#define IOP_EDS_BIND_H

#include "profile.h"

/* `plain` has the file's blocks and none of its rows. */
void iop_eds_bind(eds_file *file, const eds_profile *profile, const iop_device *plain);

/* A value that the profile refuses becomes a placeholder or stored. See iop_eds_make_tables(). */
void iop_eds_try_defaults(eds_file *file, const eds_profile *profile, iop_device *trial);

#endif
