/* Turns users' text into text that XML accepts and that fits the room it is given. */
#ifndef IOP_CLI_PLOT_TEXT_H
#define IOP_CLI_PLOT_TEXT_H

#include <stdio.h>

/* Valid UTF-8 without control characters. */
typedef struct plot_text {
    char bytes[256];
} plot_text;

/* Replaces what XML forbids and shortens what is too long to keep. NULL is the empty text. */
plot_text plot_text_from(const char *raw);

/* In pixels, and on the generous side: the viewer chooses the font. */
double plot_text_width(const char *text, double font_size);

/* Ends in an ellipsis if the text is wider than the room. */
plot_text plot_text_fit(const plot_text *text, double font_size, double room);

void plot_text_write_escaped(const char *text, FILE *out);

#endif
