/**
 * @file
 * The whole public API. Start with device.h.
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
