#include "playback.h"

#include "../host.h"

#include <string.h>
#include <sys/stat.h>

#define ROWS_A_TURN 64

/* Further behind than this, the recording is delayed instead of hurried. */
#define LONGEST_LAG_US 100000

static simulator *with_most_inputs(const bus *devices)
{
    simulator *most = devices->stations[0].sim;
    for (size_t i = 1; i < devices->count; i++) {
        simulator *each = devices->stations[i].sim;
        most = each->model->analog_inputs > most->model->analog_inputs ? each : most;
    }
    return most;
}

static bool read_first_row(playback *self, problem *why)
{
    const recording_result row =
        feed_rewind(&self->feed, why) ? feed_read_row(&self->feed, why) : RECORDING_FAILED;
    return row == RECORDING_NONE ? fail(why, "%s: it has no rows", self->feed.path)
                                 : row == RECORDING_OK;
}

bool playback_open(playback *self, const char *path, const arguments *given, bus *devices,
                   problem *why)
{
    struct stat file;
    if (strcmp(path, "-") == 0 || (stat(path, &file) == 0 && !S_ISREG(file.st_mode))) {
        return fail(why, "--replay %s: only a regular file can be played in a loop", path);
    }
    self->bus = devices;
    self->interval_us = CYCLE_US;
    if (!feed_open(&self->feed, path, given, with_most_inputs(devices), why)) {
        return false;
    }
    recording_result row = RECORDING_OK;
    while (row == RECORDING_OK) {
        row = feed_read_row(&self->feed, why);
    }
    return row == RECORDING_NONE && read_first_row(self, why);
}

void playback_close(playback *self)
{
    feed_close(&self->feed);
}

bool playback_feeds(const playback *self, const simulator *sim)
{
    return self->bus != NULL && sim->model->analog_inputs != 0;
}

static bool read_next_row(playback *self, problem *why)
{
    const int64_t previous_us = recording_time_us(self->feed.file);
    const recording_result row = feed_read_row(&self->feed, why);
    if (row != RECORDING_OK) {
        self->due_us += self->interval_us;
        return row == RECORDING_NONE && read_first_row(self, why);
    }
    const int64_t interval_us = recording_time_us(self->feed.file) - previous_us;
    self->due_us += interval_us;
    self->interval_us = interval_us != 0 ? interval_us : self->interval_us;
    return true;
}

bool playback_run(playback *self, int64_t now_us, int64_t *wake_us, problem *why)
{
    if (self->bus == NULL) {
        return true;
    }
    self->due_us = self->due_us < now_us - LONGEST_LAG_US ? now_us : self->due_us;
    for (unsigned rows = 0; rows < ROWS_A_TURN && self->due_us <= now_us; rows++) {
        for (size_t i = 0; i < self->bus->count; i++) {
            simulator *sim = self->bus->stations[i].sim;
            if (playback_feeds(self, sim)) {
                feed_apply_row(&self->feed, sim);
                cycle_until(sim, self->due_us);
            }
        }
        if (!read_next_row(self, why)) {
            return false;
        }
    }
    *wake_us = earlier(*wake_us, self->due_us);
    return true;
}
