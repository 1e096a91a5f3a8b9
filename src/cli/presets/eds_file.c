#include "eds_file.h"

#include "../host.h"
#include "../simulator/hardware.h"

#include <ioprofile/eds.h>

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_WARNINGS 200UL

typedef struct eds_model {
    model model;
    char path[];
} eds_model;

typedef struct listener {
    const char *path;
    bool is_quiet;
    unsigned long warning_count;
    problem *why;
} listener;

static void report(void *context, bool is_fatal, uint32_t line, const char *text)
{
    listener *self = context;
    char place[16] = "";
    if (line != 0) {
        snprintf(place, sizeof place, ":%lu", (unsigned long)line);
    }
    if (is_fatal) {
        fail(self->why, "%s%s: %s", self->path, place, text);
    } else if (!self->is_quiet && ++self->warning_count <= MOST_WARNINGS) {
        notice("%s%s: warning: %s", self->path, place, text);
    }
}

/* One byte too many is enough for the reader to refuse a file, however long it is. */
static void *read_bytes(const char *path, size_t *size, problem *why)
{
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        fail(why, "%s: cannot open: %s", path, strerror(errno));
        return NULL;
    }
    void *bytes = malloc(IOP_EDS_MOST_BYTES + 1);
    *size = bytes != NULL ? fread(bytes, 1, IOP_EDS_MOST_BYTES + 1, file) : 0;
    if (bytes == NULL || ferror(file)) {
        fail(why, "%s: cannot read: %s", path, strerror(errno));
        free(bytes);
        bytes = NULL;
    }
    fclose(file);
    return bytes;
}

static iop_eds *read_file(const char *path, const model_options *given, problem *why)
{
    size_t size = 0;
    void *bytes = read_bytes(path, &size, why);
    if (bytes == NULL) {
        return NULL;
    }
    listener heard = {path, given->is_repeated, 0, why};
    const iop_eds_options options = {sizeof options, given->node_id, given->profile, &heard,
                                     report};
    iop_eds *eds = NULL;
    const iop_status status = iop_eds_read(bytes, size, &options, &eds);
    free(bytes);
    if (heard.warning_count > MOST_WARNINGS) {
        notice("%s: %lu more warnings", path, heard.warning_count - MOST_WARNINGS);
    }
    if (status == IOP_ERROR_PROFILE) {
        fail(why,
             "--profile is cia401, cia401-1.4, cia404, euromap75, euromap75-1.1 or none, not '%s'",
             given->profile);
    } else if (status != IOP_OK && status != IOP_ERROR_EDS) {
        fail(why, "%s: out of memory", path);
    }
    return eds;
}

static void release(model *design)
{
    iop_eds_free(design->eds);
    free(design);
}

model *load_eds_file(const char *path, const model_options *options, problem *why)
{
    if (options->channels != 0) {
        fail(why, "--channels is for presets; %s has the channels that it lists", path);
        return NULL;
    }
    iop_eds *eds = read_file(path, options, why);
    if (eds == NULL) {
        return NULL;
    }
    eds_model *self = malloc(sizeof *self + strlen(path) + 1);
    if (self == NULL) {
        iop_eds_free(eds);
        fail(why, "out of memory");
        return NULL;
    }
    self->model = (model){memcpy(self->path, path, strlen(path) + 1), *iop_eds_device_config(eds),
                          .node = *iop_eds_canopen_config(eds), .eds = eds, .release = release};
    fit_hardware(&self->model);
    return &self->model;
}
