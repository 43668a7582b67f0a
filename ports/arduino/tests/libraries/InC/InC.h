// Calls to libvfd from C, with text and glyphs in flash.

#ifndef IN_C_H
#define IN_C_H

#include <vfd.h>

#ifdef __cplusplus
extern "C" {
#endif

/// Prints "named 1 pstr ram 2" and defines glyphs 0 to 3. With `one` as 1, it gives true.
bool printInC(vfd_device *device, uint8_t one);
/// Draws "named" and "pstr" on the first row, and gives the marquee its text.
bool drawInC(vfd_screen *screen, vfd_marquee *marquee);

#ifdef __cplusplus
}
#endif

#endif
