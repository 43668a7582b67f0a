// Glyphs and text that may be in PROGMEM. This is no part of the library's interface.

#ifndef VFD_UTILITY_FLASH_H
#define VFD_UTILITY_FLASH_H

#include "Board.h"

/// For a function that passes its argument to isInFlash(), which has to see the caller's symbol.
#define VFD_INTERNAL_SEES_CALLER __attribute__((always_inline))

namespace vfd_detail {

/// On an AVR, true only for a PROGMEM array at a constant address. On other boards, whatever reads
/// flash reads RAM too.
VFD_INTERNAL_SEES_CALLER inline bool isInFlash(const void *pointer) {
#ifdef __AVR__
    return vfd_internal_is_in_flash(pointer);
#else
    return (void)pointer, true;
#endif
}

inline vfd_status defineGlyph(vfd_device *device, uint8_t slot, const uint8_t *rows,
                              bool isInFlash) {
    uint8_t copy[8];
    if (isInFlash && rows != nullptr) {
        for (uint8_t &dots : copy) {
            dots = pgm_read_byte(rows++);
        }
        rows = copy;
    }
    return (vfd_define_glyph)(device, slot % 8, rows);
}

} // namespace vfd_detail

#endif
