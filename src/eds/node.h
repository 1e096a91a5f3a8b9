/* The communication objects of a file, and the node that gives them their behaviour. */
#ifndef IOP_EDS_NODE_H
#define IOP_EDS_NODE_H

#include "file.h"

/* Fills a zeroed configuration, and marks the entries that the node keeps. */
void iop_eds_configure_node(eds_file *file, iop_canopen_config *node);

/* Gives each communication entry without a value the one that our own node has on `plain`. */
void iop_eds_complete_defaults(eds_file *file, const iop_canopen_config *node, iop_device *plain);

/* Whatever a default PDO holds is mappable, even where the file denies it. */
void iop_eds_mark_mapped(eds_file *file);

/* Starts the node on a device with the file's rows, and checks the default PDOs. */
void iop_eds_try_node(eds_file *file, const iop_canopen_config *node, iop_device *trial);

#endif
