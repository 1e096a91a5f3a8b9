/* Hints to the compiler. They change no behaviour. */
#ifndef IOP_HINTS_H
#define IOP_HINTS_H

/* Keeps a function's registers and stack frame out of its caller, whose other paths need neither.
 */
#if defined(__GNUC__)
#define IOP_OUT_OF_LINE __attribute__((noinline))
#else
#define IOP_OUT_OF_LINE
#endif

#endif
