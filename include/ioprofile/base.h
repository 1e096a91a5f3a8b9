/**
 * @file
 * What every other header needs: the version, the device handle and the export marks.
 */
#ifndef IOPROFILE_BASE_H
#define IOPROFILE_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/** @cond */
#if defined(_WIN32) && defined(IOP_BUILDING_SHARED)
#define IOP_API __declspec(dllexport)
#elif defined(IOP_BUILDING_SHARED)
#define IOP_API __attribute__((visibility("default")))
#else
#define IOP_API
#endif

/* For the size macros: a number of bytes with pointers of up to 32 bits, and with wider ones. */
#define IOP_BY_POINTERS(narrow, wide)                                                              \
    ((size_t)(narrow) + ((wide) - (narrow)) * (sizeof(void *) / 8))
/** @endcond */

#ifdef __cplusplus
extern "C" {
#endif

/** The version of these headers. */
#define IOP_VERSION "1.0.0"

/** The same for `#if`: 10000 × major + 100 × minor + patch. */
#define IOP_VERSION_NUMBER 10000

/** The version of the library that is linked, such as "1.0.0". */
IOP_API const char *iop_version(void);

/**
 * One device. It lives in the caller's memory and shares nothing with other devices.
 * The caller serialises all calls on it; none of them blocks or locks.
 */
typedef struct iop_device iop_device;

/**
 * One block in one edition of a profile, such as iop_euromap75_amplifier().
 * A configuration names the function, and the linker drops every block that is not named.
 */
typedef const struct iop_table *iop_profile(void);

#ifdef __cplusplus
}
#endif

#endif
