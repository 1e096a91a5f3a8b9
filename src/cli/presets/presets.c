#include "presets.h"

#include "eds_file.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

const preset *const presets[] = {
    &euromap75_preset, &euromap75_v11_preset, &cia401_preset,  &cia401_v14_preset,
    &cia404_preset,    &ecan7015_preset,      &elotech_preset, NULL};

static bool check_channels(const preset *chosen, unsigned channels, problem *why)
{
    char choices[64] = "";
    bool is_offered = chosen->channel_counts == NULL && channels <= chosen->most_channels;
    if (chosen->channel_counts == NULL) {
        snprintf(choices, sizeof choices, "1 to %u", chosen->most_channels);
    }
    for (const uint8_t *count = chosen->channel_counts; count != NULL && *count != 0; count++) {
        const size_t used = strlen(choices);
        const char *separator = count[1] != 0 ? ", " : " or ";
        snprintf(choices + used, sizeof choices - used, "%s%u", used != 0 ? separator : "", *count);
        is_offered |= *count == channels;
    }
    return is_offered ||
           fail(why, "--channels: %s has %s channels, not %u", chosen->name, choices, channels);
}

static model *build(const preset *chosen, model_options options, problem *why)
{
    if (options.profile != NULL) {
        fail(why, "--profile is for an EDS or DCF, and %s is a preset", chosen->name);
        return NULL;
    }
    options.channels = options.channels != 0 ? options.channels : chosen->channels;
    if (!check_channels(chosen, options.channels, why)) {
        return NULL;
    }
    model *design = chosen->build(chosen, &options);
    if (design == NULL) {
        fail(why, "out of memory");
        return NULL;
    }
    design->name = chosen->name;
    design->node.node_id = options.node_id != 0 ? options.node_id : design->node.node_id;
    return design;
}

static bool ends_in_node_id(const char *name)
{
    const char *at = strrchr(name, '@');
    return at != NULL && at[1] != '\0' && at[1 + strspn(at + 1, "0123456789")] == '\0';
}

static model *find(const char *name, const model_options *options, problem *why)
{
    for (const preset *const *each = presets; *each != NULL; each++) {
        if (strcmp((*each)->name, name) == 0) {
            return build(*each, *options, why);
        }
    }
    if (strchr(name, '/') != NULL || access(name, F_OK) == 0) {
        return load_eds_file(name, options, why);
    }
    fail(why, "there is no device '%s', as a preset or a file; %s", name,
         ends_in_node_id(name) ? "only `serve` takes NAME@NODE-ID, so give --node-id"
                               : "`ioprofile list` shows the presets");
    return NULL;
}

simulator *start_device(const char *name, const model_options *options, problem *why)
{
    model *design = find(name, options, why);
    return design != NULL ? simulator_new(design, &options->node, why) : NULL;
}
