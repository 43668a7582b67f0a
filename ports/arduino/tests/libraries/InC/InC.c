#include "InC.h"

#include <avr/pgmspace.h>

extern const char named[];
static const char numbers[][4] PROGMEM = {" 1 ", " 2"};
static const char inRam[] = " ram";
static const __flash char moving[] = "a marquee from C";
static const __flash uint8_t typedGlyphs[][8] = {{0}, {3, 1, 4, 1, 5, 9}};
static const uint8_t glyphs[][8] PROGMEM = {{1, 2, 3, 4, 5, 6, 7}, {7, 6, 5, 4, 3, 2, 1}};

bool printInC(vfd_device *device, uint8_t one) {
    return !vfd_print(device, named) && !vfd_print(device, numbers[0]) &&
           !vfd_print(device, PSTR("pstr")) && !vfd_print_basic(device, inRam) &&
           !vfd_print_P(device, numbers[one]) && !vfd_define_glyph(device, 0, glyphs[0]) &&
           !vfd_define_glyph_P(device, 1, glyphs[one]) &&
           !vfd_define_glyph(device, 2, (const uint8_t[8]){9, 8, 9}) &&
           !vfd_define_glyph(device, 3, typedGlyphs[one]) &&
           vfd_print(device, NULL) == VFD_ERROR_NULL &&
           vfd_print_P(device, NULL) == VFD_ERROR_NULL &&
           vfd_define_glyph_P(device, 0, NULL) == VFD_ERROR_NULL;
}

bool drawInC(vfd_screen *screen, vfd_marquee *marquee) {
    return !vfd_screen_print(screen, 0, 0, named) &&
           !vfd_screen_draw_field(screen, 5, 0, 6, VFD_ALIGN_RIGHT, PSTR("pstr")) &&
           vfd_marquee_set_text_P(marquee, NULL) == VFD_ERROR_NULL &&
           !vfd_marquee_set_text(marquee, moving);
}
