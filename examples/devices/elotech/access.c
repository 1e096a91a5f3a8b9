/* The product's own way to the blocks. It reaches the objects that the bus does not see, too. */
#include "parts.h"

int64_t elotech_get(const elotech *self, unsigned index, unsigned zone)
{
    int64_t value = 0;
    (void)iop_get_integer(self->device, (uint16_t)index, (uint8_t)zone, &value);
    return value;
}

void elotech_set(elotech *self, unsigned index, unsigned zone, int64_t value)
{
    (void)iop_set_integer(self->device, (uint16_t)index, (uint8_t)zone, value);
}

void elotech_mark_zone(const iop_request *request)
{
    elotech *self = request->context;
    self->zones[request->sub - 1].is_stale = true;
}
