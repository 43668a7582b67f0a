// Stands in for the usual library of this name. It drives nothing.

#ifndef SPI_VFD_h
#define SPI_VFD_h

struct SPI_VFD {
    static bool isTheUsualOne() { return true; }
};

#endif
