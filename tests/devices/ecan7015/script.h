/* Scripts for the module as it leaves the factory. */
#ifndef IOP_TESTS_ECAN7015_SCRIPT_H
#define IOP_TESTS_ECAN7015_SCRIPT_H

#include "cli/shell.h"

#define BOOT_UP    "can 77F#00\n"
#define TPDO(data) "can 2FF#" data "\n"
#define ZEROS      TPDO("0000000000000000")

/* The script runs to its end, and prints this after the frames of the start. */
#define assert_script(script, printed)                                                             \
    assert_prints(ioprofile(script, "run", "ecan7015"), BOOT_UP ZEROS printed)

#endif
