/* Telling the stack which entries have news, and of emergencies. */
#ifndef IOP_NEWS_H
#define IOP_NEWS_H

#include "model.h"

#define IOP_SLOTS_PER_BLOCK 0x1000U

/* Whether a `changed` hook exists. */
bool iop_has_listener(const iop_dictionary *dictionary);

/* Fires the `changed` hook for every mappable entry that shows this element of a field. */
void iop_announce(const iop_block *block, uint8_t field, unsigned element);

/* The same for a line, without the entries that also hold the line announced `before` it. */
void iop_announce_line(const iop_block *block, uint8_t field, unsigned line, unsigned before);

/* Fires it if the entry shows the row: through the `moved` view or, with NULL, in its own place. */
void iop_tell_if_shown(const iop_dictionary *dictionary, const iop_row *row,
                       const iop_object *moved, uint16_t index, uint8_t sub);

/* For `before`. */
#define IOP_NO_LINE 0xFFFFU

/* Fires the `emergency` hook. The slot counts within the block; with no error class, the table's.
 */
void iop_announce_emergency(const iop_block *block, iop_emergency emergency);

#endif
