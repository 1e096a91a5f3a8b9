#include "plot_data.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double bounded(double number)
{
    return fmin(fmax(number, -PLOT_LARGEST), PLOT_LARGEST);
}

plot *plot_new(const char *title, const char *subtitle)
{
    plot *self = calloc(1, sizeof *self);
    if (self) {
        self->title = plot_text_from(title);
        self->subtitle = plot_text_from(subtitle);
    }
    return self;
}

void plot_free(plot *self)
{
    while (self && self->panels) {
        plot_panel *panel = self->panels;
        while (panel->curves) {
            plot_curve *curve = panel->curves;
            panel->curves = curve->next;
            free(curve);
        }
        self->panels = panel->next;
        free(panel);
    }
    free(self);
}

static void *allocate(plot *self, size_t size)
{
    void *memory = calloc(1, size);
    if (!memory) {
        self->out_of_memory = true;
    }
    return memory;
}

plot_panel *plot_add_panel(plot *self, const char *axis_label)
{
    plot_panel *panel = self ? allocate(self, sizeof *panel) : NULL;
    if (!panel) {
        return NULL;
    }
    panel->owner = self;
    panel->axis_label = plot_text_from(axis_label);

    plot_panel **end = &self->panels;
    for (; *end; end = &(*end)->next) {
        panel->number++;
    }
    *end = panel;
    return panel;
}

static size_t colour_for(const plot_curve *curve)
{
    const plot_panel *first = curve->panel->owner->panels;
    for (const plot_curve *other = first->curves; other && first != curve->panel;
         other = other->next) {
        if (strcmp(other->name.bytes, curve->name.bytes) == 0) {
            return other->colour;
        }
    }
    return curve->panel->number + curve->number;
}

plot_curve *plot_add_curve(plot_panel *panel, const char *name)
{
    plot_curve *curve = panel ? allocate(panel->owner, sizeof *curve) : NULL;
    if (!curve) {
        return NULL;
    }
    curve->panel = panel;
    curve->name = plot_text_from(name);

    plot_curve **end = &panel->curves;
    for (; *end; end = &(*end)->next) {
        curve->number++;
    }
    curve->colour = colour_for(curve);
    *end = curve;
    return curve;
}

void plot_add_point(plot_curve *curve, double time_s, double value)
{
    if (!curve) {
        return;
    }
    if (isfinite(time_s)) {
        plot_extent_include(&curve->panel->owner->times, bounded(time_s));
    }
    if (!isfinite(time_s) || !isfinite(value)) {
        plot_add_gap(curve);
        return;
    }
    const plot_point point = {bounded(time_s), bounded(value), curve->in_gap};
    plot_extent_include(&curve->panel->values, point.value);
    plot_trace_add(&curve->trace, point);
    curve->in_gap = false;
}

void plot_add_gap(plot_curve *curve)
{
    if (curve) {
        curve->in_gap = true;
    }
}

void plot_add_level(plot_panel *panel, plot_level_kind kind, double value, const char *label)
{
    if (!panel || !isfinite(value) || panel->level_count == PLOT_KNOWN_LEVELS) {
        return;
    }
    const plot_level level = {kind, bounded(value), plot_text_from(label)};
    for (size_t i = 0; i < panel->level_count; i++) {
        const plot_level *known = &panel->levels[i];
        if (known->kind == kind && known->value == level.value &&
            strcmp(known->label.bytes, level.label.bytes) == 0) {
            return;
        }
    }
    panel->levels[panel->level_count++] = level;
}

bool plot_group_is_in(const plot_group *self, const plot_panel *panel)
{
    for (size_t i = 0; i < self->count; i++) {
        if (self->marks[i].panel == panel) {
            return true;
        }
    }
    return false;
}

/* NULL if the name is new and there are too many. */
static plot_group *group_named(plot_groups *groups, const char *name)
{
    const plot_text text = plot_text_from(name);
    for (size_t i = 0; i < groups->count; i++) {
        if (strcmp(groups->by_first_use[i].name.bytes, text.bytes) == 0) {
            return &groups->by_first_use[i];
        }
    }
    if (groups->count == PLOT_MAX_NAMES) {
        return NULL;
    }
    plot_group *group = &groups->by_first_use[groups->count];
    group->name = text;
    group->number = groups->count++;
    return group;
}

static void add_mark(plot_groups *groups, const char *name, plot_mark mark)
{
    plot_group *group = group_named(groups, name);
    if (group && group->count < PLOT_MAX_MARKS) {
        group->marks[group->count++] = mark;
    } else {
        groups->marks_left_out++;
    }
}

void plot_add_event(plot_curve *curve, double time_s, double value, const char *name)
{
    if (!curve || !isfinite(time_s)) {
        return;
    }
    plot_panel *panel = curve->panel;
    /* Without a value it lies below every axis, and so on the lower edge of the frame. */
    plot_mark event = {.panel = panel, .time_s = bounded(time_s), .value = -HUGE_VAL};
    if (isfinite(value)) {
        event.value = bounded(value);
        plot_extent_include(&panel->values, event.value);
    }
    plot_extent_include(&panel->owner->times, event.time_s);
    add_mark(&panel->owner->events, name, event);
}

void plot_add_stretch(plot_panel *panel, double from_s, double to_s, const char *name)
{
    if (!panel || !isfinite(from_s) || !isfinite(to_s)) {
        return;
    }
    const plot_mark stretch = {.panel = panel,
                               .time_s = bounded(fmin(from_s, to_s)),
                               .end_s = bounded(fmax(from_s, to_s))};
    plot_extent_include(&panel->owner->times, stretch.time_s);
    plot_extent_include(&panel->owner->times, stretch.end_s);
    add_mark(&panel->owner->stretches, name, stretch);
}
