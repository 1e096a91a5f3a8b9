#include "column_name.h"

#include "utf8_text.h"

#include <string.h>

#define WORD_BREAKS " _-./,:"
#define MICRO_SIGN  "\xC2\xB5"
#define GREEK_MU    "\xCE\xBC"
#define DEGREE_SIGN "\xC2\xB0"

/* Longer words are cut, and then equal none in the lists. */
typedef struct word {
    char text[24];
} word;

static word make_word(const char *text, size_t length)
{
    word result = {""};
    memcpy(result.text, text, length < sizeof result.text ? length : sizeof result.text - 1);
    return result;
}

static bool is_lower(char c)
{
    return c >= 'a' && c <= 'z';
}

static bool is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

/* Where the bracketed unit opens, or the end of the name. */
static const char *find_bracket(const char *name)
{
    const char *square = strrchr(name, '[');
    const char *bracket = square != NULL ? square : strrchr(name, '(');
    return bracket != NULL ? bracket : name + strlen(name);
}

static word without_brackets(const char *text)
{
    text += strspn(text, "[( ");
    size_t length = strcspn(text, "])");
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    return make_word(text, length);
}

/* Words end at punctuation and, as in "ElapsedTime" but not in "mS", before a capital. */
static bool next_word(const char **text, const char *end, word *found)
{
    const char *start = *text + strspn(*text, WORD_BREAKS);
    const char *at = start;
    while (at < end && strchr(WORD_BREAKS, *at) == NULL &&
           !(at - start > 1 && is_lower(at[-1]) && is_upper(*at))) {
        at++;
    }
    *found = make_word(start, (size_t)(at - start));
    *text = at;
    return at > start;
}

double unit_cell_time_us(const char *cell)
{
    static const struct {
        double us;
        const char *spellings[10];
    } units[] = {
        {UNIT_NOT_STATED, {"", "-"}},
        {1e-3, {"ns", "nsec", "nanoseconds"}},
        {1, {"us", (MICRO_SIGN "s"), (GREEK_MU "s"), "usec", "micros", "microseconds"}},
        {1e3, {"ms", "msec", "msek", "millis", "millisecond", "milliseconds", "millisekunden"}},
        {1e6, {"s", "sec", "secs", "sek", "second", "seconds", "sekunden"}},
        {60e6, {"min", "minutes", "minuten"}},
        {3600e6, {"h", "hours", "stunden"}},
    };
    const word unit = without_brackets(cell);
    for (size_t i = 0; i < sizeof units / sizeof *units; i++) {
        if (utf8_is_one_of(unit.text, units[i].spellings)) {
            return units[i].us;
        }
    }
    return UNIT_UNKNOWN;
}

bool unit_cell_is_common(const char *cell)
{
    static const char *const units[] = {"-",   "%",    "bar", "mbar",  "pa",   "kpa", "mpa",
                                        "psi", "pc",   "v",   "mv",    "a",    "ma",  "ohm",
                                        "k",   "degc", "n",   "kn",    "nm",   "mm",  "mm/s",
                                        "w",   "hz",   "rpm", "ticks", "days", NULL};
    return *cell == '[' || *cell == '(' || strncmp(cell, DEGREE_SIGN, 2) == 0 ||
           utf8_is_one_of(cell, units);
}

double column_name_time_unit_us(const char *name)
{
    const char *bracket = find_bracket(name);
    if (*bracket != '\0') {
        return unit_cell_time_us(bracket);
    }
    double unit_us = UNIT_NOT_STATED;
    word part;
    while (next_word(&name, bracket, &part)) {
        if (unit_cell_time_us(part.text) > 0) {
            unit_us = unit_cell_time_us(part.text);
        }
    }
    return unit_us;
}

/* "T", "T_s" and "t [°C]" are temperatures; "t", "t_s" and "T [s]" are times. */
static bool is_time_symbol(const char *text, const char *bracket)
{
    static const char *const with_unit[] = {"t", "temps", "tempo", NULL};
    if (*bracket != '\0') {
        return utf8_is_one_of(text, with_unit) && unit_cell_time_us(bracket) > 0;
    }
    return strcmp(text, "t") == 0;
}

time_likeness column_name_time_likeness(const char *name)
{
    static const char *const times[] = {"time",     "timestamp",   "elapsed", "zeit",
                                        "messzeit", "zeitstempel", "tiempo",  NULL};
    static const char *const fillers[] = {"in", "rel", "relative", "stamp", NULL};
    const char *bracket = find_bracket(name);
    time_likeness best = TIME_UNLIKE;
    word part;
    while (next_word(&name, bracket, &part)) {
        const double unit_us = unit_cell_time_us(part.text);
        time_likeness likeness = TIME_UNLIKE;
        if (utf8_is_one_of(part.text, times)) {
            likeness = TIME_BY_WORD;
        } else if (is_time_symbol(part.text, bracket)) {
            likeness = TIME_BY_SYMBOL;
        } else if (unit_us > 0) {
            /* Alone, s is a stroke, h a height and min a minimum. */
            likeness = unit_us <= 1e6 && strlen(part.text) > 1 ? TIME_BY_UNIT : TIME_UNLIKE;
        } else if (!utf8_is_one_of(part.text, fillers)) {
            return TIME_UNLIKE;
        }
        best = likeness > best ? likeness : best;
    }
    return best;
}

bool column_name_suits_counter(const char *name)
{
    static const char *const counters[] = {"#",     "i",       "n",       "no",    "nr",     "id",
                                           "idx",   "index",   "row",     "line",  "sample", "scan",
                                           "count", "counter", "unnamed", "zeile", "",       NULL};
    word first;
    next_word(&name, find_bracket(name), &first);
    return utf8_is_one_of(first.text, counters);
}

static int fold(const char *text, size_t at)
{
    const int c = (unsigned char)text[at];
    /* The capitals of Latin-1, such as Ä, are C3h 80h to C3h 9Eh. */
    const bool is_accented = at > 0 && text[at - 1] == '\xC3' && c <= 0x9E;
    if (is_upper(text[at]) || is_accented) {
        return c + ('a' - 'A');
    }
    return c == '_' ? ' ' : c;
}

name_match column_name_match(const char *name, const char *wanted)
{
    const size_t length = strlen(wanted);
    size_t stem = (size_t)(find_bracket(name) - name);
    while (stem > 0 && (name[stem - 1] == ' ' || name[stem - 1] == '_')) {
        stem--;
    }
    if (length == 0 || (length != stem && length != strlen(name))) {
        return MATCH_NONE;
    }
    if (strncmp(name, wanted, length) == 0) {
        return name[length] == '\0' ? MATCH_EXACT : MATCH_BUT_FOR_UNIT;
    }
    for (size_t i = 0; i < length; i++) {
        if (fold(name, i) != fold(wanted, i)) {
            return MATCH_NONE;
        }
    }
    return MATCH_LOOSE;
}
