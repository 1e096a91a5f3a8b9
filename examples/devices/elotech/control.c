/* The controller's extensions: its modes (2423h), ramps (2408h, 2409h) and manual mode (2421h). */
#include "parts.h"

enum {
    MODE = 0x2423,
    MANUAL = 0x6421,
    BLOCK_MODE = 0x6423,
    RAMP_SCALE = 100 /* from tenths of a degree to the block's thousandths */
};

enum manual_mode {
    HAND_OFF,
    HAND_ON_SENSOR_FAULT,
    HAND_ON
};

/* By their codes in 2423h. Both lists end with "display only". */
static const uint8_t two_point_modes[] = {
    IOP_MODE_TWO_POINT_HEATING,
    IOP_MODE_TWO_POINT_COOLING,
    IOP_MODE_TWO_POINT_COOLING_PROGRESSIVE,
    IOP_MODE_DISPLAY_ONLY,
};

static const uint8_t three_point_modes[] = {
    IOP_MODE_TWO_POINT_HEATING,
    IOP_MODE_TWO_POINT_COOLING,
    IOP_MODE_TWO_POINT_COOLING_PROGRESSIVE,
    IOP_MODE_THREE_POINT,
    IOP_MODE_THREE_POINT_PROGRESSIVE,
    IOP_MODE_DISPLAY_ONLY,
};

static const uint8_t *modes_of(const elotech *self)
{
    return self->variant.is_three_point ? three_point_modes : two_point_modes;
}

iop_abort elotech_show_mode(iop_request *request)
{
    const uint8_t *modes = modes_of(request->context);
    unsigned code = 0;
    while (modes[code] != request->number && modes[code] != IOP_MODE_DISPLAY_ONLY) {
        code++;
    }
    request->number = code;
    return IOP_ABORT_NONE;
}

iop_abort elotech_take_mode(iop_request *request)
{
    request->number = modes_of(request->context)[request->number];
    return IOP_ABORT_NONE;
}

/* A load goes past 2423h, so it can bring a two-point model the mode of a three-point one. */
void elotech_drop_foreign_mode(elotech *self, unsigned zone)
{
    if (elotech_get(self, BLOCK_MODE, zone) != modes_of(self)[elotech_get(self, MODE, zone)]) {
        elotech_set(self, BLOCK_MODE, zone, self->controllers.mode);
        elotech_report_unloaded(self, MODE, zone);
    }
}

iop_abort elotech_show_ramp(iop_request *request)
{
    request->number = (int32_t)request->number / RAMP_SCALE;
    return IOP_ABORT_NONE;
}

iop_abort elotech_take_ramp(iop_request *request)
{
    request->number *= RAMP_SCALE;
    return IOP_ABORT_NONE;
}

/* A load commands nothing: the block has saved whether it is in manual mode. */
void elotech_write_manual_mode(const iop_request *request)
{
    elotech *self = request->context;
    self->zones[request->sub - 1].has_new_manual_mode = request->origin != IOP_ORIGIN_LOAD;
    elotech_mark_zone(request);
}

/* Bit 2 of the control byte switches manual mode too, and 2421h shows that. */
void elotech_follow_manual_mode(elotech *self, unsigned zone)
{
    int16_t *mode = &self->variables.manual_mode[zone - 1];
    if (self->zones[zone - 1].has_new_manual_mode) {
        self->zones[zone - 1].has_new_manual_mode = false;
        elotech_set(self, MANUAL, zone, *mode == HAND_ON);
    } else if (*mode != HAND_ON_SENSOR_FAULT) {
        *mode = elotech_get(self, MANUAL, zone) != 0 ? HAND_ON : HAND_OFF;
    }
    elotech_set(self, IOP_INDEX_MANUAL_ON_FAULT, zone, *mode == HAND_ON_SENSOR_FAULT);
}
