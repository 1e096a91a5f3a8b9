#include "names.h"

/* clang-format off */
#define WIDTHS(by_8, by_1, by_16, by_32, name)                                                     \
    {by_8, 0, name ", 8 lines"},                                                                   \
    {by_1, 0, name ", single lines, bank #"},                                                      \
    {by_16, 0, name ", 16 lines"},                                                                 \
    {by_32, 0, name ", 32 lines"}
/* clang-format on */

const iop_object_name iop_cia401_names[] = {
    WIDTHS(0x6000, 0x6020, 0x6100, 0x6120, "Input state"),
    WIDTHS(0x6002, 0x6030, 0x6102, 0x6122, "Input polarity"),
    WIDTHS(0x6003, 0x6038, 0x6103, 0x6123, "Input filter"),
    {0x6005, 0, "Digital interrupts enabled"},
    WIDTHS(0x6006, 0x6050, 0x6106, 0x6126, "Interrupt on any change"),
    WIDTHS(0x6007, 0x6060, 0x6107, 0x6127, "Interrupt on low to high"),
    WIDTHS(0x6008, 0x6070, 0x6108, 0x6128, "Interrupt on high to low"),

    WIDTHS(0x6200, 0x6220, 0x6300, 0x6320, "Output state"),
    WIDTHS(0x6201, 0x6230, 0x6301, 0x6321, "Output toggle"),
    WIDTHS(0x6202, 0x6240, 0x6302, 0x6322, "Output polarity"),
    WIDTHS(0x6206, 0x6250, 0x6306, 0x6326, "Output error mode"),
    WIDTHS(0x6207, 0x6260, 0x6307, 0x6327, "Output error value"),
    WIDTHS(0x6208, 0x6270, 0x6308, 0x6328, "Output filter mask"),

    {0x6400, 0, "Analogue input, 8 bits"},
    {0x6401, 0, "Analogue input, 16 bits"},
    {0x6402, 0, "Analogue input, 32 bits"},
    {0x6403, 0, "Analogue input, float"},
    {0x6404, 0, "Analogue input, counts"},
    {0x6410, 0, "Analogue output, 8 bits"},
    {0x6411, 0, "Analogue output, 16 bits"},
    {0x6412, 0, "Analogue output, 32 bits"},
    {0x6413, 0, "Analogue output, float"},
    {0x6414, 0, "Analogue output, counts"},
    {0x6420, 0, "Analogue input range"},
    {0x6421, 0, "Analogue interrupt triggers"},
    {0x6422, 0, "Analogue interrupt source"},
    {0x6423, 0, "Analogue interrupts enabled"},
    {0x6424, 0, "Upper limit, integer"},
    {0x6425, 0, "Lower limit, integer"},
    {0x6426, 0, "Delta, integer"},
    {0x6427, 0, "Negative delta, integer"},
    {0x6428, 0, "Positive delta, integer"},
    {0x6429, 0, "Upper limit, float"},
    {0x642A, 0, "Lower limit, float"},
    {0x642B, 0, "Delta, float"},
    {0x642C, 0, "Negative delta, float"},
    {0x642D, 0, "Positive delta, float"},
    {0x642E, 0, "Analogue input offset, float"},
    {0x642F, 0, "Analogue input scale, float"},
    {0x6430, 0, "Analogue input unit"},
    {0x6431, 0, "Analogue input offset, integer"},
    {0x6432, 0, "Analogue input scale, integer"},
    {0x6440, 0, "Analogue output range"},
    {0x6441, 0, "Analogue output offset, float"},
    {0x6442, 0, "Analogue output scale, float"},
    {0x6443, 0, "Analogue error mode"},
    {0x6444, 0, "Analogue error value, integer"},
    {0x6445, 0, "Analogue error value, float"},
    {0x6446, 0, "Analogue output offset, integer"},
    {0x6447, 0, "Analogue output scale, integer"},
    {0x6450, 0, "Analogue output unit"},
    {0, 0, NULL},
};
