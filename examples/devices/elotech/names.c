/* Names for descriptions, with the label on the device's display. Other views have their source's.
 */
#include "parts.h"

static const iop_object_name names[] = {
    {0x1801, 0, "TPDO 2 communication parameter"},
    {0x1801, 1, "COB-ID"},
    {0x1801, 2, "Transmission type"},
    {0x1801, 3, "Inhibit time"},
    {0x1801, 4, "CMS priority group"},
    {0x1A01, 0, "TPDO 2 mapping parameter"},
    {0x1A01, 1, "Zone number"},
    {0x1A01, 2, "Controller output"},
    {0x1A01, 3, "Actual value"},
    {0x1A01, 4, "Control byte"},
    {0x1A01, 5, "Alarm states"},
    {0x2000, 0, "Ident object"},
    {0x2010, 0, "User memory"},
    {0x2110, 0, "Measuring range (SEn)"},
    {0x2115, 0, "Pairs of Pt100 zones (P tc)"},
    {0x2400, 0, "Heater current (Cur)"},
    {0x2401, 0, "Leakage current (c.)"},
    {0x2402, 0, "Leakage current limit (c.)"},
    {0x2403, 0, "Current detection interval (Cu.Cy)"},
    {0x2421, 0, "Manual mode configuration (Hand)"},
    {0x2423, 0, "Controller mode (ConF)"},
    {0x2424, 0, "Temperature limit for the average"},
    {0x2508, 0, "Alarm 1 mode (Co.A1)"},
    {0x2509, 0, "Alarm 1 inverted (rE.A1)"},
    {0x250A, 0, "Alarm 1 delay (dL.A1)"},
    {0x2518, 0, "Alarm 2 mode (Co.A2)"},
    {0x2519, 0, "Alarm 2 inverted (rE.A2)"},
    {0x251A, 0, "Alarm 2 delay (dL.A2)"},
    {0x2600, 0, "Control sensitivity, heating (1 Sd)"},
    {0x2601, 0, "Control sensitivity, cooling (2 Sd)"},
    {0x2700, 0, "Soft start on (So.St)"},
    {0x2701, 0, "Soft start output limit (So.Y)"},
    {0x2702, 0, "Soft start set point (So.SP)"},
    {0x2703, 0, "Soft start hold time (So.ti)"},
    {0x2F10, 0, "Function of the key F1 (Co.F1)"},
    {0x2F11, 0, "Keyboard lock (LOC)"},
    {0x2F20, 0, "Start zone (Zo.St)"},
    {0x2F21, 0, "Zone offset (Zo.OF)"},
    {0x2F22, 0, "Sample time of the recorder"},
    {0x6579, 0, "Current alarm action"},
    {0, 0, NULL},
};

void elotech_name_objects(elotech *self)
{
    self->objects.names = self->variant_objects.names = names;
    self->communication_objects.names = iop_canopen_names();
}
