/* A dictionary as a table for people. Neighbouring entries of an array share a row. */
#ifndef IOP_CLI_OBJECT_TABLE_H
#define IOP_CLI_OBJECT_TABLE_H

#include <ioprofile/base.h>

#include <stdio.h>

void print_object_table(FILE *out, const char *title, iop_device *device, bool is_markdown);

#endif
