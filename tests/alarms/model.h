/* The manual's alarm rules, written as plainly as possible and with no care for speed. */
#ifndef IOP_TESTS_ALARM_MODEL_H
#define IOP_TESTS_ALARM_MODEL_H

#include <stdbool.h>
#include <stdint.h>

typedef struct model_alarm {
    uint32_t link;
    uint32_t alternate_link;
    int64_t type;
    int64_t level;
    int64_t hysteresis;
    int64_t or_group;
    int64_t and_group;
    /* CiA 404 alone; at 0 they change nothing. */
    bool has_written_input;
    int64_t input;
    int64_t alternate;
    int64_t fault_mode;
    int64_t fault_state;
    int64_t action;
    int64_t delay_ms;
    int64_t inverted;
    int64_t starts_quiet;

    int64_t cause_us; /* since when it has one */
    bool has_cause;
    bool was_calm;
    bool has_waited;
    bool is_set;
    bool has_been_set;
    int64_t first_set_us;
    int64_t snapshot;
} model_alarm;

/* What a link leads to. */
typedef struct model_input {
    int64_t value;
    bool is_valid;
    bool is_faulty;
} model_input;

typedef struct model {
    unsigned channel_count;
    unsigned alarms_per_channel;
    model_alarm alarms[199][16];
    int64_t now_us;
    bool trigger_waits;
    bool has_triggered;
    int64_t triggered_us;
} model;

void model_start(model *self, unsigned channel_count, unsigned alarms_per_channel,
                 int64_t hysteresis);
void model_reset(model_alarm *alarm);
void model_reset_all(model *self);

/* `follow` is never asked for the link 0. */
void model_cycle(model *self, uint32_t elapsed_us, model_input (*follow)(uint32_t link));

/* A bit for each set alarm of a channel (from 0) whose action has all of these bits. */
unsigned model_states(const model *self, unsigned channel, int64_t action);

int64_t model_snapshot_time(const model *self, const model_alarm *alarm);

/* Group 0 stands for all alarms. */
bool model_or(const model *self, int64_t group);
bool model_and(const model *self, int64_t group);

#endif
