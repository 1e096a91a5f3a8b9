/* What a watch has seen, as text, JSON and CSV. Files count from 1; 0 means there is only one. */
#ifndef IOP_CLI_REPORT_H
#define IOP_CLI_REPORT_H

#include "watch.h"

#include <stdio.h>

void report_event_text(FILE *out, const watch *seen, const event *news);
void report_summary_text(FILE *out, const watch *seen);

/* Events go to a temporary file as they come, and from there into the whole document. */
void report_event_json(FILE *events, const event *news, unsigned file);
bool report_json(FILE *out, const watch *seen, FILE *events);

void report_csv_header(FILE *out, const watch *seen, bool has_files);
void report_csv_row(FILE *out, const watch *seen, int64_t time_us, unsigned file);

#endif
