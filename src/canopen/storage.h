/* Saved parameters, in areas that 1010h and 1011h can name apart. */
#ifndef IOP_STORAGE_H
#define IOP_STORAGE_H

#include "node.h"

enum iop_area {
    IOP_AREA_COMMUNICATION = 0x01, /* up to 1F7Fh */
    IOP_AREA_STARTUP = 0x02,       /* up to 1FFFh */
    IOP_AREA_MANUFACTURER = 0x04,  /* up to 5FFFh */
    IOP_AREA_APPLICATION = 0x08,
    IOP_COMMUNICATION_AREAS = IOP_AREA_COMMUNICATION | IOP_AREA_STARTUP,
    IOP_ALL_AREAS = 0x0F
};

typedef struct iop_storage {
    struct iop_canopen_service service;
    /* Sets the areas up to an index to what is saved, or else to their defaults. */
    void (*load)(iop_canopen *self, uint16_t last);
    /* Notes what a write to 1010h or 1011h asks for. */
    void (*order)(iop_canopen *self, const iop_request *request);
    /* Makes the save or restore that has been asked for, and confirms it. */
    void (*process)(iop_canopen *self);
} iop_storage;

static inline const iop_storage *iop_storage_of(const iop_canopen *self)
{
    return (const void *)self->driver->storage();
}

static inline void iop_storage_process(iop_canopen *self)
{
    if (self->areas_to_save != 0 || self->areas_to_drop != 0) {
        iop_storage_of(self)->process(self);
    }
}

#endif
