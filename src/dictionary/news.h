/* Telling the stack which entries have news. */
#ifndef IOP_NEWS_H
#define IOP_NEWS_H

#include "model.h"

/* Fires the `changed` hook for every mappable entry that shows this element of a field. */
void iop_announce(const iop_block *block, uint8_t field, unsigned element);

#endif
