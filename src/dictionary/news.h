/* Telling the stack which entries have news, and of emergencies. */
#ifndef IOP_NEWS_H
#define IOP_NEWS_H

#include "model.h"

#define IOP_SLOTS_PER_BLOCK 0x1000U

/* Whether a `changed` hook exists. */
bool iop_has_listener(const iop_dictionary *dictionary);

/* Fires the `changed` hook for every mappable entry that shows this element of a field. */
void iop_announce(const iop_block *block, uint8_t field, unsigned element);

/* Fires the `emergency` hook. The slot counts within the block; the error class is filled in. */
void iop_announce_emergency(const iop_block *block, iop_emergency emergency);

#endif
