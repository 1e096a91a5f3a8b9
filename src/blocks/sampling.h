/* Ordering conversions from the driver, for every block that measures. */
#ifndef IOP_SAMPLING_H
#define IOP_SAMPLING_H

#include "../dictionary/model.h"

#include <ioprofile/device.h>

/*
 * Fires `start_sampling` once for each run of neighbours that have an order. Unless `all` have one,
 * `take_order` is asked once for each channel. This is inline so that asking costs no call.
 */
static inline void iop_start_sampling(iop_block *block, bool all,
                                      bool (*take_order)(iop_block *block, unsigned n))
{
    const iop_hooks *hooks = &block->dictionary->hooks;
    const unsigned count = block->channel_count;
    for (unsigned n = 0; n < count; n++) {
        const unsigned first = n;
        n = all ? count : n;
        while (n < count && take_order(block, n)) {
            n++;
        }
        if (n > first && hooks->start_sampling != NULL) {
            hooks->start_sampling(hooks->context, (uint16_t)(first + 1), (uint16_t)(n - first));
        }
    }
}

#endif
