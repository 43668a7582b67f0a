// Include this first, in place of SPI_VFD.h. The class SPI_VFD is then libvfd's.

#if defined(SPI_VFD_h) && !defined(VFD_DROP_IN_SPI_VFD_H)
#error                                                                                             \
    "The usual SPI_VFD.h has already been included. Put VfdSPI_VFD.h before every other #include."
#else
#include "SPI_VFD.h"

#ifndef VFD_ASKED_FOR_SPI
#define VFD_ASKED_FOR_SPI
extern "C" __attribute__((weak)) void vfd_needs_the_sketch_to_include_VfdSPI_VFD_h() {}
#endif
#endif
