/* The names of the standard objects, apart so that firmware need not link them. */
#include <ioprofile/canopen.h>

#define MAPPING(index)                                                                             \
    {index, 1, "Mapped object 1"}, {index, 2, "Mapped object 2"}, {index, 3, "Mapped object 3"},   \
        {index, 4, "Mapped object 4"}, {index, 5, "Mapped object 5"},                              \
        {index, 6, "Mapped object 6"}, {index, 7, "Mapped object 7"},                              \
    {                                                                                              \
        index, 8, "Mapped object 8"                                                                \
    }

const iop_object_name *iop_canopen_names(void)
{
    static const iop_object_name names[] = {
        {0x1000, 0, "Device type"},
        {0x1001, 0, "Error register"},
        {0x1003, 0, "Pre-defined error field"},
        {0x1005, 0, "COB-ID SYNC"},
        {0x1006, 0, "Communication cycle period"},
        {0x1007, 0, "Synchronous window length"},
        {0x1008, 0, "Manufacturer device name"},
        {0x1009, 0, "Manufacturer hardware version"},
        {0x100A, 0, "Manufacturer software version"},
        {0x100C, 0, "Guard time"},
        {0x100D, 0, "Life time factor"},
        {0x1010, 0, "Store parameters"},
        {0x1011, 0, "Restore default parameters"},
        {0x1014, 0, "COB-ID EMCY"},
        {0x1015, 0, "Inhibit time EMCY"},
        {0x1016, 0, "Consumer heartbeat time"},
        {0x1017, 0, "Producer heartbeat time"},
        {0x1018, 0, "Identity object"},
        {0x1018, 1, "Vendor-ID"},
        {0x1018, 2, "Product code"},
        {0x1018, 3, "Revision number"},
        {0x1018, 4, "Serial number"},
        {0x1029, 0, "Error behaviour"},
        {0x1200, 0, "SDO server parameter"},
        {0x1200, 1, "COB-ID client to server"},
        {0x1200, 2, "COB-ID server to client"},
        {0x1400, 0, "RPDO # communication parameter"},
        {0x1400, 1, "COB-ID"},
        {0x1400, 2, "Transmission type"},
        {0x1400, 5, "Event timer"},
        {0x1600, 0, "RPDO # mapping parameter"},
        MAPPING(0x1600),
        {0x1800, 0, "TPDO # communication parameter"},
        {0x1800, 1, "COB-ID"},
        {0x1800, 2, "Transmission type"},
        {0x1800, 3, "Inhibit time"},
        {0x1800, 5, "Event timer"},
        {0x1A00, 0, "TPDO # mapping parameter"},
        MAPPING(0x1A00),
        {0x1F80, 0, "NMT start-up"},
        {0, 0, NULL},
    };
    return names;
}
