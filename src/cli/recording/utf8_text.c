#include "utf8_text.h"

static bool is_word(const char *text, const char *lower_case_word)
{
    for (; *text != '\0'; text++, lower_case_word++) {
        const bool is_capital = *text >= 'A' && *text <= 'Z';
        if ((is_capital ? *text - 'A' + 'a' : *text) != *lower_case_word) {
            return false;
        }
    }
    return *lower_case_word == '\0';
}

bool utf8_is_one_of(const char *text, const char *const *lower_case_words)
{
    for (; *lower_case_words != NULL; lower_case_words++) {
        if (is_word(text, *lower_case_words)) {
            return true;
        }
    }
    return false;
}
