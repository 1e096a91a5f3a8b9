#include "identity_block.h"

#include "../signal/text.h"

#include <ioprofile/euromap75.h>

enum {
    LONGEST_TEXT = 20,
    MAC_SIZE = 6
};

typedef struct identity {
    iop_block block;
    const iop_identity_config *config;
    uint32_t ip_address;
    uint32_t subnet_mask;
} identity;

static const iop_field fields[IDENTITY_FIELD_COUNT] = {
    [IDENTITY_IP_ADDRESS] = {IOP_SINGLE_FIELD(identity, ip_address, IOP_UNSIGNED32),
                             .flags = IOP_CONFIGURED},
    [IDENTITY_SUBNET_MASK] = {IOP_SINGLE_FIELD(identity, subnet_mask, IOP_UNSIGNED32),
                              .flags = IOP_CONFIGURED},
};

static const iop_identity_config *config_of(const iop_block *block)
{
    return ((const identity *)(const void *)block)->config;
}

static const char *text_of(const iop_identity_config *config, unsigned field)
{
    const char *const texts[] = {
        config->manufacturer,
        config->category,
        config->serial_number,
        config->device_name,
        config->hardware_version,
        config->software_version,
        config->calibration_date != NULL ? config->calibration_date : "          ",
    };
    return texts[field];
}

static iop_status configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_identity_config *plate = config;
    (void)culprit;
    for (unsigned field = 0; field < IDENTITY_CALIBRATION_DATE; field++) {
        const char *text = text_of(plate, field);
        const size_t length = text != NULL ? iop_text_length(text, LONGEST_TEXT + 1) : 0;
        const bool left_out = text == NULL && field == IDENTITY_SOFTWARE_VERSION;
        if (!left_out && (length == 0 || length > LONGEST_TEXT || !iop_text_is_utf8(text))) {
            return (iop_status)(IOP_ERROR_IDENTITY_MANUFACTURER + field);
        }
    }
    if (plate->calibration_date != NULL && !iop_text_is_date(plate->calibration_date)) {
        return IOP_ERROR_IDENTITY_CALIBRATION_DATE;
    }
    shape->channel_count = 1;
    return IOP_OK;
}

static void start(iop_block *block, const void *config)
{
    ((identity *)(void *)block)->config = config;
}

static bool offers(const iop_block *block, uint8_t field)
{
    if (field == IDENTITY_MAC_ADDRESS) {
        return config_of(block)->mac_address != NULL;
    }
    return field != IDENTITY_SOFTWARE_VERSION || config_of(block)->software_version != NULL;
}

static void get_bytes(const iop_block *block, uint8_t field, unsigned element, iop_window *window)
{
    (void)element;
    if (field == IDENTITY_MAC_ADDRESS) {
        iop_window_append(window, config_of(block)->mac_address, MAC_SIZE);
    } else {
        const char *text = text_of(config_of(block), field);
        iop_window_append(window, text, iop_text_length(text, LONGEST_TEXT));
    }
}

static int64_t initial(const iop_block *block, uint8_t field, unsigned element)
{
    (void)element;
    return field == IDENTITY_IP_ADDRESS ? config_of(block)->ip_address
                                        : config_of(block)->subnet_mask;
}

const iop_block_class iop_identity_class = {
    .fields = fields,
    .field_count = IDENTITY_FIELD_COUNT,
    .kind = IOP_KIND_IDENTITY,
    .config_size = sizeof(iop_identity_config),
    .state_size = sizeof(identity),
    .configure = configure,
    .start = start,
    .offers = offers,
    .get_bytes = get_bytes,
    .initial = initial,
};
