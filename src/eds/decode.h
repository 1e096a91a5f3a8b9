/* From a file's bytes to text. */
#ifndef IOP_EDS_DECODE_H
#define IOP_EDS_DECODE_H

#include "file.h"

/* UTF-8 in which every line ends with one '\n'. NULL if the file has failed. */
char *iop_eds_decode(eds_file *file, const uint8_t *bytes, size_t size);

#endif
