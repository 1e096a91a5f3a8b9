/* The command that puts a heater behind a controller. */
#include "verbs.h"

#include "../simulator/plant.h"
#include "../text/words.h"

#include <string.h>

static bool parse_within(const char *word, const char *what, double lowest, double highest,
                         double *value, problem *why)
{
    return parse_real(word, what, value, why) &&
           ((*value >= lowest && *value <= highest) ||
            fail(why, "%s must be from %g to %g, not %.40s", what, lowest, highest, word));
}

static bool parse_value(char *word, plant_values *values, problem *why)
{
    const struct {
        const char *name;
        int64_t *time_us;
        double *number;
        double lowest;
    } known[] = {
        {"gain", .number = &values->gain, -1e4},     {"lag", .time_us = &values->lag_us},
        {"delay", .time_us = &values->delay_us},     {"ambient", .number = &values->ambient, -1e4},
        {"lag2", .time_us = &values->second_lag_us}, {"load", .number = &values->load, -1e4},
        {"noise", .number = &values->noise, 0},
    };
    const size_t length = strcspn(word, "=");
    for (size_t i = 0; i < sizeof known / sizeof known[0] && word[length] == '='; i++) {
        if (strlen(known[i].name) != length || strncmp(word, known[i].name, length) != 0) {
            continue;
        }
        const char *text = word + length + 1;
        if (known[i].time_us != NULL) {
            return parse_time(text, known[i].time_us, why) || fail_within(why, "%s", known[i].name);
        }
        return parse_within(text, known[i].name, known[i].lowest, 1e4, known[i].number, why);
    }
    return fail(why,
                "a plant takes gain=, lag=, delay=, ambient=, lag2=, load= and noise=, not "
                "'%.40s'",
                word);
}

static bool run_plant(call *self)
{
    const model *design = self->sim->model;
    const iop_controllers_config *controllers = design->config.controllers;
    const unsigned loops = controllers != NULL ? controllers->channel_count : 0;
    unsigned channel = 0;
    if (!parse_channel(self, "controller",
                       loops < design->analog_inputs ? loops : design->analog_inputs, &channel)) {
        return false;
    }
    plant_values values = plant_values_of(self->sim, channel);
    for (char **word = self->words + 1; *word != NULL; word++) {
        if (!parse_value(*word, &values, self->why)) {
            return false;
        }
    }
    if (values.lag_us == 0) {
        return fail(self->why, "lag must be more than 0");
    }
    return plant_connect(self->sim, channel, &values) || fail(self->why, "out of memory");
}

const verb plant_verbs[] = {
    {"plant", "CHANNEL NAME=VALUE...", 1, MOST_WORDS, run_plant,
     "Puts a heater behind a controller"},
    {0},
};
