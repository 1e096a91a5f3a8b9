/* A vendor's EDS or DCF as a device. */
#ifndef IOP_CLI_EDS_FILE_H
#define IOP_CLI_EDS_FILE_H

#include "presets.h"

/* Prints the file's harmless flaws on standard error. */
model *load_eds_file(const char *path, const model_options *options, problem *why);

#endif
