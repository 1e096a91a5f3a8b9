file(GLOB sources CONFIGURE_DEPENDS signal/*.c dictionary/*.c blocks/*.c profiles/*.c device/*.c)
iop_add_library(ioprofile ${sources})
