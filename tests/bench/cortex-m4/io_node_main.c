/* The I/O node's main loop. */
#include "../products/io_node.h"

int main(void)
{
    if (!node_start()) {
        return 1;
    }
    for (;;) {
        node_poll();
    }
}
