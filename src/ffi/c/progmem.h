// ---- Text and glyphs in an AVR's flash ----

// To C, a PROGMEM pointer looks like any other. The calls below read flash when you give them a
// PROGMEM array by its name or at a constant index, or a PSTR(), in an optimised build by GCC, or
// any `__flash` pointer. For a PROGMEM pointer that is worked out at run time, use their `_P`
// forms. All other calls read RAM only.
//
// A marquee reads its text in place. The other calls copy theirs to the stack.
// Like `vfd_init`, each is also a function: to mock it, `#undef` it first.
#if defined(__AVR__) && defined(__GNUC__)

#define vfd_print_P(...) vfd_internal_flash_print(__VA_ARGS__)
#define vfd_define_glyph_P(...) vfd_internal_flash_define_glyph(__VA_ARGS__)
#define vfd_screen_print_P(...) vfd_internal_flash_screen_print(__VA_ARGS__)
#define vfd_screen_redefine_glyph_P(...) vfd_internal_flash_screen_redefine_glyph(__VA_ARGS__)
#define vfd_screen_draw_field_P(...) vfd_internal_flash_screen_draw_field(__VA_ARGS__)
#define vfd_screen_draw_big_digits_P(...) vfd_internal_flash_screen_draw_big_digits(__VA_ARGS__)
#define vfd_marquee_set_text_P(...) vfd_internal_flash_marquee_set_text(__VA_ARGS__)

// The rest is not for you to name.

// The linker puts RAM at 800000H, so the third byte of a symbol's address tells the two apart. A
// pointer that comes in a register has no symbol, and counts as RAM.
static inline __attribute__((always_inline)) bool vfd_internal_is_in_flash(const void *pointer) {
#ifdef __clang__
    // It has no operand that is either a symbol or a register.
    (void)pointer;
    return false;
#else
    // The compiler can compare only the addresses that it knows. For any other, this is false at
    // compile time, and no way to read flash is linked.
    static const char other = 0;
    if (!__builtin_constant_p(pointer == &other)) return false;
    uint8_t third_byte;
    __asm__(
        ".set .Lvfd_is_symbol, 1\n"
        ".irp n,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30\n"
        ".ifc %1,r\\n\n.set .Lvfd_is_symbol, 0\n.endif\n.endr\n"
        ".if .Lvfd_is_symbol\nldi %0, hh8(%1)\n.else\nldi %0, 0x80\n.endif"
        : "=d"(third_byte)
        : "sr"(pointer));
    return third_byte == 0;
#endif
}

static inline size_t vfd_internal_read_flash(void *copy, const void *flash, size_t count) {
    // With no count, it goes as far as a string's end. With no copy, it only measures.
    for (size_t done = 0;;) {
        uint8_t byte;
        __asm__("lpm %0, Z" : "=r"(byte) : "z"((const uint8_t *)flash + done));
        if (copy) ((uint8_t *)copy)[done] = byte;
        if (++done == count || (count == 0 && byte == 0)) return done;
    }
}

#define VFD_INTERNAL_LIST(...) __VA_ARGS__

// Gives the call `vfd_NAME`, whose last argument is `count` bytes or a string, a form that is told
// which memory that is in, a form for flash, and a form that finds out.
#define VFD_INTERNAL_FROM_EITHER(name, type, count, parameters, arguments)                         \
    static inline vfd_status vfd_internal_any_##name(VFD_INTERNAL_LIST parameters,                 \
                                                     const type *source, bool is_in_flash) {       \
        if (is_in_flash && source) {                                                               \
            void *const copy =                                                                     \
                __builtin_alloca(count ? count : vfd_internal_read_flash(NULL, source, 0));        \
            vfd_internal_read_flash(copy, source, count);                                          \
            source = (const type *)copy;                                                           \
        }                                                                                          \
        return vfd_##name(VFD_INTERNAL_LIST arguments, source);                                    \
    }                                                                                              \
    VFD_INTERNAL_FORMS(name, type, parameters, arguments)

#define VFD_INTERNAL_FORMS(name, type, parameters, arguments)                                      \
    static inline vfd_status vfd_internal_flash_##name(VFD_INTERNAL_LIST parameters,               \
                                                       const type *source) {                       \
        return vfd_internal_any_##name(VFD_INTERNAL_LIST arguments, source, true);                 \
    }                                                                                              \
    static inline __attribute__((always_inline))                                                   \
    vfd_status vfd_internal_##name(VFD_INTERNAL_LIST parameters, const type *source) {             \
        const bool is_in_flash = vfd_internal_is_in_flash(source);                                 \
        if (__builtin_constant_p(is_in_flash))                                                     \
            return vfd_##name(VFD_INTERNAL_LIST arguments, source);                                \
        return vfd_internal_any_##name(VFD_INTERNAL_LIST arguments, source, is_in_flash);          \
    }

vfd_status vfd_internal_marquee_set_flash_text(vfd_marquee *marquee, const char *text);

static inline vfd_status vfd_internal_any_marquee_set_text(vfd_marquee *marquee, const char *text,
                                                           bool is_in_flash) {
    return is_in_flash ? vfd_internal_marquee_set_flash_text(marquee, text)
                       : vfd_marquee_set_text(marquee, text);
}

VFD_INTERNAL_FORMS(marquee_set_text, char, (vfd_marquee * marquee), (marquee))
VFD_INTERNAL_FROM_EITHER(print, char, 0, (vfd_device * device), (device))
VFD_INTERNAL_FROM_EITHER(print_basic, char, 0, (vfd_device * device), (device))
VFD_INTERNAL_FROM_EITHER(define_glyph, uint8_t, 8, (vfd_device * device, uint8_t slot),
                         (device, slot))
VFD_INTERNAL_FROM_EITHER(screen_redefine_glyph, uint8_t, 8,
                         (vfd_screen * screen, uint16_t character), (screen, character))
VFD_INTERNAL_FROM_EITHER(screen_print, char, 0, (vfd_screen * screen, uint8_t column, uint8_t row),
                         (screen, column, row))
VFD_INTERNAL_FROM_EITHER(screen_draw_field, char, 0,
                         (vfd_screen * screen, uint8_t column, uint8_t row, uint8_t width,
                          vfd_align align),
                         (screen, column, row, width, align))
VFD_INTERNAL_FROM_EITHER(screen_draw_big_digits, char, 0,
                         (vfd_screen * screen, uint8_t column, uint8_t row, uint8_t width,
                          vfd_align align),
                         (screen, column, row, width, align))

#ifdef __cplusplus
extern "C++" {
template <typename Char> char vfd_internal_writable(Char *);
template <typename Char> long vfd_internal_writable(const Char *);
long vfd_internal_writable(...);
}
#define VFD_INTERNAL_IS_WRITABLE(source) (sizeof(vfd_internal_writable(source)) == 1)
#else
#define VFD_INTERNAL_POINTS_TO(space, source)                                                      \
    (__builtin_types_compatible_p(__typeof__(((void)0, source)), space char *) ||                  \
     __builtin_types_compatible_p(__typeof__(((void)0, source)), space uint8_t *))
#define VFD_INTERNAL_IS_WRITABLE(source) VFD_INTERNAL_POINTS_TO(, source)
#endif

#if defined(__FLASH) && !defined(__cplusplus) && !defined(__STRICT_ANSI__)
#define VFD_INTERNAL_IS_TYPED_FLASH(source) VFD_INTERNAL_POINTS_TO(const __flash, source)
#else
#define VFD_INTERNAL_IS_TYPED_FLASH(source) 0
#endif

// A string literal or a buffer is in RAM, and so links none of this.
#define VFD_INTERNAL_PICK(name, ...)                                                               \
    (VFD_INTERNAL_IS_TYPED_FLASH((__VA_ARGS__)) ? vfd_internal_flash_##name                        \
     : VFD_INTERNAL_IS_WRITABLE((__VA_ARGS__)) || __builtin_constant_p((__VA_ARGS__))              \
         ? vfd_##name                                                                              \
         : vfd_internal_##name)

#ifndef VFD_BASIC_TEXT
#define vfd_print(a, ...) VFD_INTERNAL_PICK(print, __VA_ARGS__)(a, __VA_ARGS__)
#endif
#define vfd_print_basic(a, ...) VFD_INTERNAL_PICK(print_basic, __VA_ARGS__)(a, __VA_ARGS__)
#define vfd_marquee_set_text(a, ...)                                                               \
    VFD_INTERNAL_PICK(marquee_set_text, __VA_ARGS__)(a, __VA_ARGS__)
#define vfd_screen_print(a, b, c, ...)                                                             \
    VFD_INTERNAL_PICK(screen_print, __VA_ARGS__)(a, b, c, __VA_ARGS__)
#define vfd_screen_draw_field(a, b, c, d, e, ...)                                                  \
    VFD_INTERNAL_PICK(screen_draw_field, __VA_ARGS__)(a, b, c, d, e, __VA_ARGS__)
#define vfd_screen_draw_big_digits(a, b, c, d, e, ...)                                             \
    VFD_INTERNAL_PICK(screen_draw_big_digits, __VA_ARGS__)(a, b, c, d, e, __VA_ARGS__)
#define vfd_define_glyph(a, b, ...) VFD_INTERNAL_PICK(define_glyph, __VA_ARGS__)(a, b, __VA_ARGS__)
#define vfd_screen_redefine_glyph(a, b, ...)                                                       \
    VFD_INTERNAL_PICK(screen_redefine_glyph, __VA_ARGS__)(a, b, __VA_ARGS__)

#endif
