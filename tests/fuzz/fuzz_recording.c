/* Any bytes as a recording. The input's length picks the options, so an input is a plain file. */
#include "fuzz.h"

#include "recording/recording.h"
#include "recording/utf8_text.h"

#include <math.h>
#include <string.h>

/* An input up to this size is read in a second encoding too. Both fit the preview. */
#define LONGEST_TWIN 200

static const recording_options choices[] = {
    {0},
    {.period_us = 1000},
    {.decimal_mark = ','},
    {.decimal_mark = '.', .time_unit_us = 1},
    {.time_column = "2"},
    {.time_column = "p", .period_us = UINT32_MAX, .decimal_mark = ','},
};

static void check_refusal(const problem *why, uint64_t *digest)
{
    REQUIRE(strncmp(why->text, "standard input:", strlen("standard input:")) == 0);
    REQUIRE(iop_utf8_is_valid(why->text));
    fold(digest, why->text, strlen(why->text));
}

static void check_columns(const recording *file, uint64_t *digest)
{
    REQUIRE(recording_column_count(file) > 0);
    for (size_t column = 0; column < recording_column_count(file); column++) {
        const char *name = recording_column_name(file, column);
        size_t found = 0;
        problem why;
        REQUIRE(name[0] != '\0' && iop_utf8_is_valid(name));
        fold(digest, name, strlen(name));
        if (recording_find_column(file, name, &found, &why)) {
            REQUIRE(found < recording_column_count(file));
        } else {
            check_refusal(&why, digest);
        }
    }
}

static bool read_values(recording *file, uint64_t *digest, problem *why)
{
    for (size_t column = 0; column < recording_column_count(file); column++) {
        double value = 0;
        if (recording_is_value_column(file, column) &&
            recording_value(file, column, &value, why) == RECORDING_FAILED) {
            return false;
        }
        REQUIRE(isfinite(value));
        fold(digest, &value, sizeof value);
    }
    return true;
}

static bool read_rows(recording *file, uint64_t *digest, problem *why)
{
    int64_t time_us = INT64_MIN;
    unsigned long line = 0;
    recording_result result = RECORDING_OK;
    while ((result = recording_next_row(file, why)) == RECORDING_OK) {
        REQUIRE(recording_time_us(file) >= time_us && recording_line(file) > line);
        time_us = recording_time_us(file);
        line = recording_line(file);
        fold(digest, &time_us, sizeof time_us);
        if (!read_values(file, digest, why)) {
            return false;
        }
    }
    return result == RECORDING_NONE;
}

static uint64_t read_all(const uint8_t *bytes, size_t size, const recording_options *options)
{
    uint64_t digest = 1;
    problem why = {""};
    begin_standard_input(bytes, size);
    recording *file = recording_open("-", options, &why);
    if (file != NULL) {
        check_columns(file, &digest);
    }
    if (file == NULL || !read_rows(file, &digest, &why)) {
        check_refusal(&why, &digest);
    }
    recording_close(file);
    end_standard_input();
    return digest;
}

static bool is_ascii(const uint8_t *bytes, size_t size)
{
    while (size > 0 && bytes[size - 1] != 0 && bytes[size - 1] < 0x80) {
        size--;
    }
    return size == 0;
}

/* As a spreadsheet saves "Unicode text": in UTF-16, with a mark and CRLF. */
static uint64_t read_as_utf16(const uint8_t *ascii, size_t size, const recording_options *options)
{
    uint8_t wide[2 + 4 * LONGEST_TWIN] = {0xFF, 0xFE};
    size_t length = 2;
    for (size_t i = 0; i < size; i++, length += 2) {
        if (ascii[i] == '\n' && (i == 0 || ascii[i - 1] != '\r')) {
            wide[length] = '\r';
            length += 2;
        }
        wide[length] = ascii[i];
    }
    return read_all(wide, length, options);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const recording_options *options = &choices[size % COUNT(choices)];
    const uint64_t digest = read_all(data, size, options);
    if (size <= LONGEST_TWIN && is_ascii(data, size)) {
        REQUIRE(read_as_utf16(data, size, options) == digest);
    }
    return 0;
}
