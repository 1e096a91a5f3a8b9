/**
 * @file
 * The whole API but eds.h. Start with device.h. These rules hold throughout:
 *
 * - Set a struct's `struct_size` to its `sizeof`, and leave at 0 what you do not use. A later
 *   release may add members, and still takes this size. You fill no other struct that can grow.
 * - Channels, groups, alarms and PDOs count from 1.
 * - A pointer may be NULL only where its comment says so.
 * - The `IOP_..._SIZE` macros for memory hold for the release that they come with. With a shared
 *   library, which an update may replace, ask iop_device_size() and its like.
 */
#ifndef IOPROFILE_H
#define IOPROFILE_H

#include "actuators.h"
#include "alarms.h"
#include "amplifier.h"
#include "analog.h"
#include "base.h"
#include "canopen.h"
#include "cia401.h"
#include "cia404.h"
#include "controllers.h"
#include "curves.h"
#include "device.h"
#include "dictionary.h"
#include "digital.h"
#include "emergencies.h"
#include "euromap75.h"
#include "exchange.h"
#include "map.h"
#include "measuring.h"
#include "objects.h"
#include "parameters.h"
#include "sensor.h"
#include "stack.h"
#include "status.h"

#endif
