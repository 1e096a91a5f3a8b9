/* The objects' names, for an EDS or a manual. The views go by those of the profile. */
#include "ecan7015.h"

static const iop_object_name names[] = {
    {0x1000, 0, "Device type"},
    {0x1001, 0, "Error register"},
    {0x1002, 0, "Manufacturer status register"},
    {0x1003, 0, "Predefined error field"},
    {0x1005, 0, "SYNC COB-ID"},
    {0x1006, 0, "Communication cycle period"},
    {0x1007, 0, "Synchronous window length"},
    {0x1008, 0, "Manufacturer device name"},
    {0x1009, 0, "Manufacturer hardware version"},
    {0x100A, 0, "Manufacturer software version"},
    {0x1010, 0, "Store parameters"},
    {0x1011, 0, "Restore default"},
    {0x1014, 0, "Emergency COB-ID"},
    {0x1015, 0, "Emergency inhibit time"},
    {0x1016, 0, "Consumer heartbeat time"},
    {0x1017, 0, "Producer heartbeat time"},
    {0x1018, 0, "Identity"},
    {0x1018, 1, "Vendor ID"},
    {0x1018, 2, "Product code"},
    {0x1018, 3, "Revision number"},
    {0x1018, 4, "Serial number"},
    {0x1029, 0, "Error behaviour"},
    {0x1200, 0, "Server SDO parameters"},
    {0x1200, 1, "COB-ID client to server"},
    {0x1200, 2, "COB-ID server to client"},
    {0x1801, 0, "TPDO 2 communication parameters"},
    {0x1801, 1, "COB-ID"},
    {0x1801, 2, "Transmission type"},
    {0x1801, 3, "Inhibit timer"},
    {0x1801, 5, "Event timer"},
    {0x1A01, 0, "TPDO 2 mapping parameters"},
    {0x1F80, 0, "NMT startup"},
    {0x2101, 0, "CAN node ID"},
    {0x2102, 0, "CAN bit rate"},
    {0x2107, 0, "Sensor type selection"},
    {0, 0, NULL},
};

void ecan7015_name_objects(ecan7015 *self)
{
    self->objects.names = names;
}
