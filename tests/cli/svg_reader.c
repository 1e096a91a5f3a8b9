#include "svg_reader.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

drawing shown;

int set_up(void **state)
{
    (void)state;
    shown.picture = plot_new("Title", "Subtitle");
    shown.panel = plot_add_panel(shown.picture, "Pressure (bar)");
    shown.curve = plot_add_curve(shown.panel, "cavity");
    return shown.curve ? 0 : -1;
}

int tear_down(void **state)
{
    (void)state;
    plot_free(shown.picture);
    free(shown.svg);
    shown.svg = NULL;
    return 0;
}

void start_again(void)
{
    tear_down(NULL);
    assert_int_equal(set_up(NULL), 0);
}

size_t count_of(const char *text)
{
    size_t count = 0;
    for (const char *at = strstr(shown.svg, text); at; at = strstr(at + 1, text)) {
        count++;
    }
    return count;
}

void draw(void)
{
    size_t size = 0;
    FILE *out = open_memstream(&shown.svg, &size);
    assert_non_null(out);
    assert_true(plot_write(shown.picture, out));
    assert_int_equal(fclose(out), 0);

    assert_string_equal(shown.svg + size - strlen("</svg>\n"), "</svg>\n");
    assert_int_equal(count_of("<"), count_of(">"));
    assert_int_equal(count_of("nan") + count_of("inf"), 0);
}

const char *find(const char *from, const char *text)
{
    const char *found = strstr(from, text);
    if (!found) {
        fail_msg("the picture lacks %s", text);
        abort();
    }
    return found;
}

double number_after(const char *from, const char *text)
{
    return strtod(find(from, text) + strlen(text), NULL);
}

static const char *element_with_text(const char *text)
{
    char content[512];
    snprintf(content, sizeof content, ">%s</text>", text);
    const char *at = find(shown.svg, content);
    while (*at != '<') {
        at--;
    }
    return at;
}

void assert_text(const char *text)
{
    (void)element_with_text(text);
}

position position_of(const char *text)
{
    const char *element = element_with_text(text);
    return (position){number_after(element, " x=\""), number_after(element, " y=\"") - 4};
}

const char *commands_of(const char *role, size_t nth)
{
    char attribute[32];
    snprintf(attribute, sizeof attribute, "class=\"%s\"", role);
    const char *at = find(shown.svg, attribute);
    for (; nth > 0; nth--) {
        at = find(at + 1, attribute);
    }
    return find(at, " d=\"") + strlen(" d=\"");
}

path path_of(const char *role, size_t nth)
{
    path result = {.top.y = HUGE_VAL, .bottom.y = -HUGE_VAL};
    for (const char *at = commands_of(role, nth); *at != '"'; at++) {
        if (*at == 'M' || *at == 'L') {
            char *end = NULL;
            position point;
            point.x = strtod(at + 1, &end);
            point.y = strtod(end, NULL);
            assert_true(result.count < COUNT(result.points));
            result.points[result.count++] = point;
            result.pieces += *at == 'M';
            result.top = point.y < result.top.y ? point : result.top;
            result.bottom = point.y > result.bottom.y ? point : result.bottom;
        }
    }
    return result;
}

void assert_near(double pixel, double expected)
{
    if (fabs(pixel - expected) > 0.5) {
        fail_msg("drawn at %g instead of %g", pixel, expected);
    }
}

void assert_at(position point, const char *time_tick, const char *value_tick)
{
    assert_near(point.x, position_of(time_tick).x);
    assert_near(point.y, position_of(value_tick).y);
}

void add_ramp(void)
{
    for (int ms = 0; ms <= 10000; ms++) {
        plot_add_point(shown.curve, ms / 1000.0, 100 + ms * 0.06);
    }
}
