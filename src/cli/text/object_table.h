/* A dictionary as a table for people. */
#ifndef IOP_CLI_OBJECT_TABLE_H
#define IOP_CLI_OBJECT_TABLE_H

#include <ioprofile/eds.h>

#include <stdio.h>

/*
 * Text names every index, for searching. Markdown is a page for a manual: what repeats is folded,
 * and the communication objects come last. False if memory runs out; then nothing is printed.
 * With a `file`, a last column says which entries are bound to a behaviour.
 */
bool print_object_table(FILE *out, const char *title, iop_device *device, const iop_eds *file,
                        bool is_markdown);

#endif
