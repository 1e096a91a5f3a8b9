/* From a file's bytes to the configuration of a device, step by step. */
#include "bind.h"
#include "blocks.h"
#include "node.h"
#include "rows.h"

#include <stdlib.h>
#include <string.h>

#define NO_PROFILE "none"

struct iop_eds {
    eds_file file;
    const eds_profile *profile; /* may be NULL */
    eds_blocks blocks;
    iop_canopen_config node;
};

static void configure(iop_eds *self)
{
    eds_file *file = &self->file;
    const char *chosen = file->options.profile;
    self->profile = chosen != NULL ? iop_eds_profile_named(chosen) : iop_eds_recognise(file);
    self->blocks.config.struct_size = sizeof self->blocks.config;
    if (self->profile != NULL) {
        iop_eds_configure(file, self->profile, &self->blocks);
    }
    iop_eds_configure_node(file, &self->node);
    self->node.multiplexing = self->profile == &iop_eds_cia404 ? iop_canopen_multiplexing : NULL;
}

/* The blocks alone say what they define, and what a file may leave unsaid. */
static void bind(iop_eds *self)
{
    eds_file *file = &self->file;
    iop_device *plain = iop_eds_start(file, &self->blocks.config);
    if (plain != NULL) {
        iop_eds_complete_defaults(file, &self->node, plain);
        iop_eds_mark_mapped(file);
        iop_eds_bind(file, self->profile, plain);
    }
}

/* What this device takes, the caller's will take too. */
static void try_out(iop_eds *self)
{
    eds_file *file = &self->file;
    self->blocks.config.listed_only = true;
    self->blocks.config.object_support = iop_object_support;
    self->blocks.config.objects = iop_eds_make_tables(file, true);
    iop_device *trial = iop_eds_start(file, &self->blocks.config);
    if (trial != NULL) {
        iop_eds_try_node(file, &self->node, trial);
        iop_eds_try_defaults(file, self->profile, trial);
    }
}

static void finish(iop_eds *self)
{
    eds_file *file = &self->file;
    self->blocks.config.objects = iop_eds_make_tables(file, false);
    (void)iop_eds_start(file, &self->blocks.config);
    file->options = (iop_eds_options){0};
}

static iop_status check(const void *bytes, size_t size, const iop_eds_options *options)
{
    if (options == NULL || (bytes == NULL && size != 0)) {
        return IOP_ERROR_ARGUMENT;
    }
    if (options->struct_size != sizeof *options) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    if (options->node_id > HIGHEST_NODE_ID) {
        return IOP_ERROR_CANOPEN_NODE_ID;
    }
    const bool is_known = options->profile == NULL || strcmp(options->profile, NO_PROFILE) == 0 ||
                          iop_eds_profile_named(options->profile) != NULL;
    return is_known ? IOP_OK : IOP_ERROR_PROFILE;
}

iop_status iop_eds_read(const void *bytes, size_t size, const iop_eds_options *options,
                        iop_eds **eds)
{
    static void (*const steps[])(iop_eds *) = {configure, bind, try_out, finish};
    if (eds == NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    *eds = NULL;
    iop_status status = check(bytes, size, options);
    iop_eds *self = status == IOP_OK ? calloc(1, sizeof *self) : NULL;
    if (self == NULL) {
        return status != IOP_OK ? status : IOP_ERROR_MEMORY;
    }
    self->file.options = *options;
    iop_eds_parse(&self->file, size != 0 ? bytes : "", size);
    for (size_t step = 0; step < COUNT(steps) && self->file.status == IOP_OK; step++) {
        steps[step](self);
    }
    status = self->file.status;
    if (status == IOP_OK) {
        *eds = self;
    } else {
        iop_eds_free(self);
    }
    return status;
}

void iop_eds_free(iop_eds *eds)
{
    if (eds != NULL) {
        iop_eds_release(&eds->file);
        free(eds);
    }
}

const iop_config *iop_eds_device_config(const iop_eds *eds)
{
    return &eds->blocks.config;
}

const iop_canopen_config *iop_eds_canopen_config(const iop_eds *eds)
{
    return &eds->node;
}

const iop_eds_info *iop_eds_file_info(const iop_eds *eds)
{
    return &eds->file.info;
}

const char *iop_eds_profile(const iop_eds *eds)
{
    return eds->profile != NULL ? eds->profile->name : NO_PROFILE;
}

bool iop_eds_is_bound(const iop_eds *eds, uint16_t index, uint8_t sub)
{
    const eds_entry *entry = iop_eds_find(&eds->file, index, sub);
    return entry != NULL && entry->role != ROLE_STORED;
}

const iop_config *iop_eds_preset(const char *name)
{
    const eds_profile *profile = iop_eds_profile_named(name);
    return profile != NULL ? profile->preset : NULL;
}
