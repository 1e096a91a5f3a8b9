#include "presets.h"

#include <string.h>

const preset *const presets[] = {&euromap75_preset,  &euromap75_v11_preset, &cia401_preset,
                                 &cia401_v14_preset, &cia404_preset,        NULL};

static model *build(const preset *chosen, model_options options, problem *why)
{
    if (options.channels > chosen->most_channels) {
        fail(why, "--channels: %s has 1 to %u channels, not %u", chosen->name,
             chosen->most_channels, options.channels);
        return NULL;
    }
    options.channels = options.channels != 0 ? options.channels : chosen->channels;
    model *design = chosen->build(chosen, &options);
    if (design == NULL) {
        fail(why, "out of memory");
        return NULL;
    }
    design->name = chosen->name;
    design->node.node_id = options.node_id != 0 ? options.node_id : design->node.node_id;
    return design;
}

simulator *start_device(const char *name, const model_options *options, problem *why)
{
    for (const preset *const *each = presets; *each != NULL; each++) {
        if (strcmp((*each)->name, name) == 0) {
            model *design = build(*each, *options, why);
            return design != NULL ? simulator_new(design, &options->node, why) : NULL;
        }
    }
    fail(why, "there is no device '%s'; `ioprofile list` shows the presets", name);
    return NULL;
}
