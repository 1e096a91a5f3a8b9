#include "protocol.h"

#include <string.h>

bool protocol_take(const protocol *self, message_buffer *buffer, peer_mode mode, char byte,
                   request *meaning)
{
    const bool is_end = self->ends != NULL && byte != '\0' && strchr(self->ends, byte) != NULL;
    if (!is_end && buffer->size < sizeof buffer->bytes) {
        buffer->bytes[buffer->size++] = byte;
    }
    if (!is_end && buffer->size != self->record_size) {
        return false;
    }
    *meaning = self->parse(mode, buffer->bytes, buffer->size);
    buffer->size = 0;
    return true;
}
