#include "entry_value.h"

#include "wide_number.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct type_info {
    const char *name;
    uint8_t size; /* 0 unless it is a number */
    bool is_signed;
} type_info;

static const type_info types[] = {
    [IOP_BOOLEAN] = {"Boolean", 1, false},
    [IOP_INTEGER8] = {"Integer8", 1, true},
    [IOP_INTEGER16] = {"Integer16", 2, true},
    [IOP_INTEGER24] = {"Integer24", 3, true},
    [IOP_INTEGER32] = {"Integer32", 4, true},
    [IOP_UNSIGNED8] = {"Unsigned8", 1, false},
    [IOP_UNSIGNED16] = {"Unsigned16", 2, false},
    [IOP_UNSIGNED24] = {"Unsigned24", 3, false},
    [IOP_UNSIGNED32] = {"Unsigned32", 4, false},
    [IOP_REAL32] = {"Real32", 4, false},
    [IOP_VISIBLE_STRING] = {"VisibleString", 0, false},
    [IOP_OCTET_STRING] = {"OctetString", 0, false},
    [IOP_DOMAIN] = {"Domain", 0, false},
    [IOP_UNICODE_STRING] = {"UnicodeString", 0, false},
    [IOP_TIME_OF_DAY] = {"TimeOfDay", 0, false},
    [IOP_TIME_DIFFERENCE] = {"TimeDifference", 0, false},
    [IOP_REAL64] = {"Real64", 8, false},
    [IOP_INTEGER40] = {"Integer40", 5, true},
    [IOP_INTEGER48] = {"Integer48", 6, true},
    [IOP_INTEGER56] = {"Integer56", 7, true},
    [IOP_INTEGER64] = {"Integer64", 8, true},
    [IOP_UNSIGNED40] = {"Unsigned40", 5, false},
    [IOP_UNSIGNED48] = {"Unsigned48", 6, false},
    [IOP_UNSIGNED56] = {"Unsigned56", 7, false},
    [IOP_UNSIGNED64] = {"Unsigned64", 8, false},
};

const char *type_name(uint8_t type)
{
    return types[type].name;
}

bool type_is_number(uint8_t type)
{
    return types[type].size != 0 && types[type].size <= 4;
}

/* The dictionary holds these as bytes, but people spell them as numbers. */
static bool is_wide_number(uint8_t type)
{
    return types[type].size > 4;
}

static float real_of(int64_t pattern)
{
    const uint32_t bits = (uint32_t)pattern;
    float real = 0;
    memcpy(&real, &bits, sizeof real);
    return real;
}

number_text entry_number_text(uint8_t type, int64_t number)
{
    return type == IOP_REAL32 ? real_text(real_of(number)) : decimal_text(number, 0, 0);
}

static int64_t number_of(const entry_value *value)
{
    const int64_t span = INT64_C(1) << 8 * value->size;
    int64_t number = 0;
    for (size_t i = value->size; i > 0; i--) {
        number = number * 256 + value->bytes[i - 1];
    }
    return types[value->type].is_signed && number >= span / 2 ? number - span : number;
}

static bool allocate(entry_value *value, uint8_t type, size_t size)
{
    *value = (entry_value){type, size, calloc(size + 1, 1)};
    return value->bytes != NULL;
}

void entry_value_free(entry_value *value)
{
    free(value->bytes);
    value->bytes = NULL;
}

iop_abort entry_value_read(iop_device *device, address at, bool acknowledges, entry_value *value)
{
    *value = (entry_value){0};
    iop_entry entry = {.struct_size = sizeof entry};
    size_t size = 0;
    iop_abort abort = iop_peek(device, at.index, at.sub, 0, NULL, 0, &size);
    if (abort == IOP_ABORT_NONE) {
        abort = iop_find_entry(device, at.index, at.sub, &entry);
    }
    if (abort != IOP_ABORT_NONE) {
        return abort;
    }
    if (!allocate(value, entry.type, size)) {
        return IOP_ABORT_NO_MEMORY;
    }
    return acknowledges ? iop_read(device, at.index, at.sub, 0, value->bytes, size, NULL)
                        : iop_peek(device, at.index, at.sub, 0, value->bytes, size, NULL);
}

/* NaN and infinity pass, so that a script can see the device refuse them. */
static bool parse_real32(const char *word, int64_t *pattern, problem *why)
{
    char *end = NULL;
    errno = 0;
    const float real = strtof(word, &end);
    if (end == word || *end != '\0' || (errno == ERANGE && isinf(real))) {
        return fail(why, "'%.40s' is not a Real32", word);
    }
    uint32_t bits = 0;
    memcpy(&bits, &real, sizeof bits);
    *pattern = bits;
    return true;
}

/* In hexadecimal, a signed number may also be given as its two's complement. */
static bool parse_number(uint8_t type, const char *word, int64_t *number, problem *why)
{
    if (type == IOP_REAL32) {
        return parse_real32(word, number, why);
    }
    const int64_t span = INT64_C(1) << 8 * types[type].size;
    const bool is_signed = types[type].is_signed && strncmp(word, "0x", 2) != 0;
    char what[40];
    snprintf(what, sizeof what, "a value of type %s", types[type].name);
    return parse_integer(word, what, is_signed ? -span / 2 : 0, (is_signed ? span / 2 : span) - 1,
                         number, why);
}

/* Undoes print_quoted() in place. A word without quotes is itself. */
static bool parse_string(char *word, size_t *size, problem *why)
{
    *size = strlen(word);
    if (word[0] != '"') {
        return true;
    }
    const char *end = word + *size - 1;
    *size = 0;
    for (const char *c = word + 1; c < end; c++) {
        if (*c != '\\') {
            word[(*size)++] = *c;
        } else if (c[1] == '"' || c[1] == '\\') {
            word[(*size)++] = *++c;
        } else if (c[1] == 'x' && hex_digit(c[2]) >= 0 && hex_digit(c[3]) >= 0) {
            word[(*size)++] = (char)(hex_digit(c[2]) * 16 + hex_digit(c[3]));
            c += 3;
        } else {
            return fail(why, "a backslash in a string starts \\\", \\\\ or \\xNN");
        }
    }
    return true;
}

bool entry_value_parse(uint8_t type, char *word, entry_value *value, problem *why)
{
    *value = (entry_value){0};
    size_t size = types[type].size;
    int64_t number = 0;
    bool parsed = false;
    if (type_is_number(type)) {
        parsed = parse_number(type, word, &number, why);
    } else if (is_wide_number(type)) {
        parsed =
            parse_wide_number(type == IOP_REAL64, types[type].is_signed, size, word, &number, why);
    } else if (type == IOP_VISIBLE_STRING || word[0] == '"') {
        parsed = parse_string(word, &size, why);
    } else {
        parsed = parse_bytes(word, &size, why);
    }
    if (!parsed || !allocate(value, type, size)) {
        return parsed && fail(why, "out of memory");
    }
    for (size_t i = 0; i < size; i++) {
        value->bytes[i] =
            (uint8_t)(types[type].size != 0 ? (uint64_t)number >> 8 * i : (unsigned char)word[i]);
    }
    return true;
}

bool entry_values_equal(const entry_value *a, const entry_value *b)
{
    if (a->type == IOP_REAL32) {
        return real_of(number_of(a)) == real_of(number_of(b));
    }
    return a->size == b->size && memcmp(a->bytes, b->bytes, a->size) == 0;
}

void entry_value_print(FILE *out, const entry_value *value)
{
    if (type_is_number(value->type)) {
        fputs(entry_number_text(value->type, number_of(value)).text, out);
    } else if (is_wide_number(value->type)) {
        print_wide_number(out, value->type == IOP_REAL64, types[value->type].is_signed,
                          value->bytes, value->size);
    } else if (value->type == IOP_VISIBLE_STRING) {
        print_quoted(out, value->bytes, value->size);
    } else {
        print_hex(out, value->bytes, value->size);
    }
}
