// The buffered screen.

#ifndef VFD_SCREEN_H
#define VFD_SCREEN_H

#include "utility/HideMacros.h"

#include "VfdBase.h"

/// What a display of this size should show. Printing moves no pin, and flush() sends what changed.
///
/// Text is UTF-8, and characters that the ROM lacks are drawn from a font. It wraps at the right
/// edge and scrolls at the bottom. Errors are reported as VfdBase does.
template <uint8_t Columns, uint8_t Rows> class VfdScreen : public Print {
  public:
    explicit VfdScreen(VfdBase &display) : display_(display) {}
    VfdScreen(const VfdScreen &) = delete;
    VfdScreen &operator=(const VfdScreen &) = delete;

    /// Starts blank, with one of `vfd_font_*` or null. Call it after the display's begin().
    vfd_status begin(vfd_font font = vfd_font_all) {
        const vfd_status status =
            vfd_screen_init_with_font(&screen_, display_.device(), buffer_, sizeof buffer_, font);
        return note(status == VFD_OK ? vfd_console_init(&console_, &screen_) : status);
    }

    /// As begin(), and printing then obeys backspace, form feed, and the ANSI sequences that move
    /// the cursor or erase.
    vfd_status beginTerminal(vfd_font font = vfd_font_all) {
        const vfd_status status = begin(font);
        return status == VFD_OK ? note(vfd_console_init_terminal(&console_, &screen_)) : status;
    }

    vfd_status clear() { return note(vfd_console_clear(&console_)); }
    vfd_status setCursor(uint8_t column, uint8_t row) {
        return note(vfd_console_set_cursor(&console_, column, row));
    }

    size_t write(uint8_t byte) override { return write(&byte, 1); }
    size_t write(const uint8_t *bytes, size_t count) override {
        const char *text = reinterpret_cast<const char *>(bytes);
        return note(vfd_console_print_n(&console_, text, count)) == VFD_OK ? count : 0;
    }
    /// Print's other two. As a template, the first yields to the one for a byte in write(0).
    template <typename = void> size_t write(const char *text) { return Print::write(text); }
    size_t write(const char *text, size_t count) { return Print::write(text, count); }

    /// Sends every cell and glyph that has changed.
    virtual void flush() {
        // Ends any direct printing, whose last bytes would otherwise land on the new picture.
        display_.device();
        note(vfd_screen_flush(&screen_));
    }

    /// The screen, for the widgets, the poller and the other calls in vfd.h.
    vfd_screen *screen() { return &screen_; }

  private:
    vfd_status note(vfd_status status) {
        if (status != VFD_OK && getWriteError() == 0) setWriteError(status);
        return status;
    }

    VfdBase &display_;
    vfd_screen screen_ = {};
    vfd_console console_ = {};
    uint8_t buffer_[VFD_SCREEN_BUFFER_SIZE(Columns, Rows)] = {};

#ifdef __AVR__
  public:
    using Print::print;
    using Print::println;
    /// It reads a PROGMEM array that it is given by name, or at a constant index.
    VFD_INTERNAL_SEES_CALLER size_t print(const char *text) {
        return printFrom(text, vfd_detail::isInFlash(text));
    }
    VFD_INTERNAL_SEES_CALLER size_t println(const char *text) {
        const size_t count = print(text);
        return count + println();
    }

  private:
    size_t printFrom(const char *text, bool isInFlash) {
        return isInFlash ? print(reinterpret_cast<const __FlashStringHelper *>(text)) : write(text);
    }
#endif
};

#include "utility/RestoreMacros.h"

#endif
