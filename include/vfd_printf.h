/// @file
/// The printf forms of libvfd's text calls. They use your C library's `vsnprintf`, with whatever
/// conversions that has, and a buffer on the stack. Nothing is linked until you call one.

#ifndef VFD_PRINTF_H
#define VFD_PRINTF_H

#include <stdarg.h>
#include <stdio.h>

#include "vfd.h"

/// The stack that a call's text takes, with its terminator. Longer output is cut between two
/// characters. Define it before you include this file to change it.
#ifndef VFD_PRINTF_BUFFER_SIZE
#define VFD_PRINTF_BUFFER_SIZE 164
#endif

#ifdef __GNUC__
#define VFD_INTERNAL_FORMAT(format, first) __attribute__((__format__(__printf__, format, first)))
#else
#define VFD_INTERNAL_FORMAT(format, first)
#endif

/// Not for you to call.
VFD_INTERNAL_FORMAT(3, 0)
static inline vfd_status vfd_internal_format(char *text, size_t size, const char *format,
                                             va_list arguments) {
    if (!format) return VFD_ERROR_NULL;
    const int length = vsnprintf(text, size, format, arguments);
    if (length < 0) return VFD_ERROR_RANGE;
    if ((size_t)length < size) return VFD_OK;
    // Drop the last UTF-8 sequence if it lacks bytes: they would show as other characters.
    for (size_t present = 1; present <= 3 && present < size; present++) {
        const uint8_t byte = (uint8_t)text[size - 1 - present];
        if ((byte & 0xC0) == 0x80) continue;
        const size_t needed = byte >= 0xF0 ? 4 : byte >= 0xE0 ? 3 : byte >= 0xC0 ? 2 : 1;
        if (present < needed) text[size - 1 - present] = '\0';
        break;
    }
    return VFD_OK;
}

/// As `vfd_print`. Like the other forms, it is `VFD_ERROR_RANGE` if `vsnprintf` fails.
VFD_INTERNAL_FORMAT(2, 3)
static inline vfd_status vfd_printf(vfd_device *device, const char *format, ...) {
    char text[VFD_PRINTF_BUFFER_SIZE];
    va_list arguments;
    va_start(arguments, format);
    const vfd_status status = vfd_internal_format(text, sizeof text, format, arguments);
    va_end(arguments);
    return status == VFD_OK ? vfd_print(device, text) : status;
}

/// As `vfd_screen_print`. An interrupt may call it only if it may call `vsnprintf`.
VFD_INTERNAL_FORMAT(4, 5)
static inline vfd_status vfd_screen_printf(vfd_screen *screen, uint8_t column, uint8_t row,
                                           const char *format, ...) {
    char text[VFD_PRINTF_BUFFER_SIZE];
    va_list arguments;
    va_start(arguments, format);
    const vfd_status status = vfd_internal_format(text, sizeof text, format, arguments);
    va_end(arguments);
    return status == VFD_OK ? vfd_screen_print(screen, column, row, text) : status;
}

/// As `vfd_screen_draw_field`, which pads by cells, where a width in the format counts bytes.
VFD_INTERNAL_FORMAT(6, 7)
static inline vfd_status vfd_screen_draw_fieldf(vfd_screen *screen, uint8_t column, uint8_t row,
                                                uint8_t width, vfd_align align, const char *format,
                                                ...) {
    char text[VFD_PRINTF_BUFFER_SIZE];
    va_list arguments;
    va_start(arguments, format);
    const vfd_status status = vfd_internal_format(text, sizeof text, format, arguments);
    va_end(arguments);
    if (status != VFD_OK) return status;
    return vfd_screen_draw_field(screen, column, row, width, align, text);
}

#endif // VFD_PRINTF_H
