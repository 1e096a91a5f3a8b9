/* Each demo tells its story on standard output and draws it into the file. */
#ifndef IOP_CLI_DEMOS_H
#define IOP_CLI_DEMOS_H

#include "../output_file.h"

bool run_moulding_demo(output_file *svg, problem *why);
bool run_controller_demo(output_file *svg, problem *why);

#endif
