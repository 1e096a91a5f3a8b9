/* Any bytes as a script. Its first line may name the preset: "# cia404". */
#include "subject.h"

#include "recording/line_reader.h"
#include "recording/utf8_text.h"
#include "script/script.h"

#include <stdlib.h>
#include <string.h>

#define MOST_CYCLES      8
#define LONGEST_CYCLE_US 500000

static void send_frame(void *context, const frame *sent)
{
    simulator *sim = context;
    node_receive(&sim->node, sent);
    simulator_settle(sim);
}

/* `step 1000000s` is valid and takes its time, so here a step has a few long cycles. */
static void step_briefly(void *context, int64_t duration_us)
{
    REQUIRE(duration_us >= 0);
    const int64_t share_us = duration_us / MOST_CYCLES;
    if (share_us <= CYCLE_US) {
        simulator_step(context, duration_us);
        return;
    }
    for (unsigned i = 0; i < MOST_CYCLES; i++) {
        simulator_cycle(context, share_us < LONGEST_CYCLE_US ? share_us : LONGEST_CYCLE_US);
    }
}

static simulator *find_node(void *context, unsigned node_id)
{
    (void)node_id;
    return context;
}

static size_t named_preset(const uint8_t *data, size_t size)
{
    for (size_t number = 0; number < preset_count(); number++) {
        char line[32];
        const size_t length = (size_t)snprintf(line, sizeof line, "# %s\n", presets[number]->name);
        if (size >= length && memcmp(data, line, length) == 0) {
            return number;
        }
    }
    return size % preset_count();
}

/* As at the prompt, a line that fails does not end the run. Bad input changes nothing. */
static void run_lines(subject *device, script *driver, line_reader *lines)
{
    const char *line = NULL;
    problem why;
    while (line_reader_next(lines, &line, &why) == RECORDING_OK) {
        why.text[0] = '\0';
        note_state(device);
        const outcome result = script_run_text(driver, line, &why);
        REQUIRE(result == OUTCOME_DONE || (why.text[0] != '\0' && iop_utf8_is_valid(why.text)));
        REQUIRE(result != OUTCOME_BAD_INPUT || has_noted_state(device));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const script_server server = {send_frame, step_briefly, find_node};
    subject *device = fresh_preset(named_preset(data, size));
    char *printed = NULL;
    size_t length = 0;
    problem why;
    script driver = {device->sim, open_memstream(&printed, &length), .server = &server,
                     .context = device->sim};
    begin_standard_input(data, size);
    line_reader *lines = line_reader_open_live("-", &why);
    REQUIRE(driver.out != NULL && lines != NULL);
    run_lines(device, &driver, lines);
    line_reader_close(lines);
    end_standard_input();
    fclose(driver.out);
    REQUIRE(strlen(printed) == length && iop_utf8_is_valid(printed));
    free(printed);
    return 0;
}
