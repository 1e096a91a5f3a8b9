/* With CompactPDO, a file leaves out the PDOs that follow CiA 301's defaults. */
#ifndef IOP_EDS_COMPACT_PDOS_H
#define IOP_EDS_COMPACT_PDOS_H

#include "statements.h"

/* Adds the statements that would describe them. They have no values, so the standard ones apply. */
void iop_eds_add_compact_pdos(eds_file *file, eds_statements *statements);

#endif
