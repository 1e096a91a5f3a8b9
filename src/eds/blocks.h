/* Which profile a file has, and which blocks with how many channels. */
#ifndef IOP_EDS_BLOCKS_H
#define IOP_EDS_BLOCKS_H

#include "profile.h"

/* A device that lasts as long as the file. NULL, and the file has failed, if it does not start. */
iop_device *iop_eds_start(eds_file *file, const iop_config *config);

/* NULL if there is none of that name. */
const eds_profile *iop_eds_profile_named(const char *name);

/* NULL for a file of another profile. */
const eds_profile *iop_eds_recognise(eds_file *file);

/* Fills zeroed blocks, and gives a `source` to each entry of an object that the profile defines. */
void iop_eds_configure(eds_file *file, const eds_profile *profile, eds_blocks *blocks);

#endif
