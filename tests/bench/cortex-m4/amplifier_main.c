/* The amplifier's main loop. WITH_STORAGE adds loading and saving its parameters. */
#include "../products/amplifier.h"

static amplifier product;

#ifdef WITH_STORAGE
static uint8_t page[2048];
#endif

int main(void)
{
    if (!amplifier_start(&product)) {
        return 1;
    }
#ifdef WITH_STORAGE
    iop_load(product.device, 0, UINT16_MAX, page, sizeof page, NULL);
#endif
    for (;;) {
#ifdef WITH_STORAGE
        if (product.mailbox.kind == MESSAGE_WRITE && product.mailbox.index == 0x1010) {
            iop_save(product.device, 0, UINT16_MAX, page, sizeof page, &product.mailbox.size);
        }
#endif
        amplifier_serve(&product);
        amplifier_cycle(&product);
    }
}
