// The methods that a display has on every bus.

#ifndef VFD_BASE_H
#define VFD_BASE_H

#include "utility/HideMacros.h"

#include "utility/Board.h"
#include "utility/Flash.h"
#include "utility/InstructionNames.h"

#ifdef VFD_BASIC_TEXT
#define VFD_INTERNAL_DECODER vfd_internal_stream_write_basic
#else
#define VFD_INTERNAL_DECODER vfd_internal_stream_write
#endif

/// A display with LiquidCrystal's methods. Declare a VfdDisplay, VfdI80, VfdSerial, VfdSpi or
/// VfdWire; take a `VfdBase &` to accept any of them.
///
/// Each method returns `VFD_OK` or a `VFD_ERROR_*`, and printing returns 0 when it fails.
/// getWriteError() keeps the first error until clearWriteError().
class VfdBase : public Print {
    using Decoder = decltype(&vfd_internal_stream_write);

  public:
    /// The first argument of every constructor: a module, which is kept, or vfdBasic() or vfdRaw()
    /// of one.
    class Module {
      public:
        Module(const vfd_module &module) : Module(module, VFD_INTERNAL_DECODER) {}

      private:
        Module(const vfd_module &module, Decoder decode)
            : module_(&module), decode_(decode), flush_(vfd_internal_stream_flush) {}
        Module(const vfd_module &module, decltype(nullptr))
            : module_(&module), decode_(nullptr), flush_(nullptr) {}
        friend class VfdBase;
        friend Module vfdBasic(const vfd_module &module);
        friend Module vfdRaw(const vfd_module &module);

        const vfd_module *module_;
        Decoder decode_;
        decltype(&vfd_internal_stream_flush) flush_;
    };

    /// Starts the module at its own size. Any other method does this if nothing has yet.
    vfd_status begin() { return start(*module_.module_); }
    /// Starts the module at this size. The third argument is ignored: a VFD has one font size.
    vfd_status begin(uint8_t columns, uint8_t rows, uint8_t = LCD_5x8DOTS);

    vfd_status clear() { return note(vfd_clear(device())); }
    vfd_status home() { return note(vfd_home(device())); }
    /// A row past the last is the last. The column is added to the row's address, so it may lie in
    /// the memory past the right edge, or be 64 for the next line.
    vfd_status setCursor(uint8_t column, uint8_t row);
    /// Gives setCursor() the DDRAM address of each row, until the next begin().
    vfd_status setRowOffsets(int row0, int row1, int row2, int row3);

    vfd_status display() { return note(vfd_set_display(device(), true)); }
    vfd_status noDisplay() { return note(vfd_set_display(device(), false)); }
    vfd_status cursor() { return setStyle(true, state().blink); }
    vfd_status noCursor() { return setStyle(false, state().blink); }
    vfd_status blink() { return setStyle(state().underline, true); }
    vfd_status noBlink() { return setStyle(state().underline, false); }
    vfd_status scrollDisplayLeft() { return note(vfd_shift_display(device(), -1)); }
    vfd_status scrollDisplayRight() { return note(vfd_shift_display(device(), 1)); }
    vfd_status leftToRight() { return setEntry(VFD_DIRECTION_RIGHT, state().auto_shift); }
    vfd_status rightToLeft() { return setEntry(VFD_DIRECTION_LEFT, state().auto_shift); }
    vfd_status autoscroll() { return setEntry(state().direction, true); }
    vfd_status noAutoscroll() { return setEntry(state().direction, false); }

    /// Defines the glyph of code `slot`, modulo 8. The cursor stays where it was.
    /// It reads a PROGMEM array that it is given by name, or at a constant index.
    VFD_INTERNAL_SEES_CALLER vfd_status createChar(uint8_t slot, const uint8_t rows[8]) {
        return defineGlyph(slot, rows, vfd_detail::isInFlash(rows));
    }
    /// The same for any pointer into PROGMEM.
    vfd_status createChar_P(uint8_t slot, const uint8_t rows[8]) {
        return defineGlyph(slot, rows, true);
    }
    /// Sends an instruction byte, as `vfd_send_instruction` does.
    vfd_status command(uint8_t instruction) {
        return note(vfd_send_instruction(device(), instruction));
    }

    /// Sends an instruction and then any data exactly as given, as `vfd_send_raw` does.
    vfd_status sendRaw(uint8_t instruction, const uint8_t *bytes = nullptr, size_t count = 0) {
        return note(vfd_send_raw(device(), instruction, bytes, count));
    }

    /// From 0 to 100, rounded up to 25, 50, 75 or 100. At 0 the display is dark.
    vfd_status setBrightness(uint8_t percent) {
        return note(vfd_set_brightness(device(), percent));
    }
    /// In percent, as it was rounded.
    uint8_t getBrightness() { return state().brightness_percent; }

    /// Writes a ROM code, or the next byte of a UTF-8 character.
    size_t write(uint8_t code) override;
    /// Writes ROM codes and UTF-8. `\n` starts the next row and `\r` this one again: see vfdRaw().
    size_t write(const uint8_t *bytes, size_t count) override;
    /// Print's other two. As a template, the first yields to the one for a byte in write(0).
    template <typename = void> size_t write(const char *text) { return Print::write(text); }
    size_t write(const char *text, size_t count) { return Print::write(text, count); }
    /// Ends a UTF-8 character that is unfinished, leaving its bytes as ROM codes.
    virtual void flush(); // No `override`: the Due's Print has none.

    using Print::print;
    using Print::println;
    size_t print(char character) { return write(&character, 1); }

    /// The device, for the calls in vfd.h.
    vfd_device *device();

  protected:
    explicit VfdBase(Module module);
    ~VfdBase() = default;

    /// Makes the bus ready, or gives the error of check() with no pin moved.
    virtual vfd_status startBus(const vfd_module &module) = 0;
    /// Gives the error that bad pins or `vfd_init`'s arguments would, without moving a pin.
    vfd_status check(const vfd_module &module, bool hasUsablePins) const;
    void setBus(const vfd_bus &bus) { bus_ = &bus; }
    Module module() const { return module_; }
    static VfdBase *owner(void *context) { return static_cast<VfdBase *>(context); }
    vfd_status note(vfd_status status);

    vfd_host host_ = {};

  private:
    vfd_status start(const vfd_module &module);
    vfd_state state();
    vfd_status setStyle(bool underline, bool blink) {
        return note(vfd_set_cursor_style(&device_, underline, blink));
    }
    vfd_status setEntry(vfd_direction direction, bool autoShift) {
        return note(vfd_set_entry_mode(&device_, direction, autoShift));
    }
    vfd_status defineGlyph(uint8_t slot, const uint8_t *rows, bool isInFlash) {
        return note(vfd_detail::defineGlyph(device(), slot, rows, isInFlash));
    }
    static vfd_status moveByOffsets(VfdBase &self, uint8_t column, uint8_t row);

    void flushStream(bool isEnd);
    vfd_status send(const uint8_t *bytes, size_t count, bool hasLines);

    Module module_;
    const vfd_bus *bus_ = nullptr;
    /// Set by setRowOffsets(), so that other sketches do not link it.
    vfd_status (*move_)(VfdBase &, uint8_t, uint8_t);
    uint8_t rowOffsets_[4];
    /// Its own address once it has begun. A copy has another address, and so starts afresh. Members
    /// that have no initialiser are not read before then.
    const VfdBase *begun_ = nullptr;
    vfd_internal_stream stream_;
    vfd_device device_ = {};
    vfd_module resized_;

#ifdef __AVR__
  public:
    // Print would hand these over a byte at a time, which is several times slower.
    size_t print(const __FlashStringHelper *text);
    size_t println(const __FlashStringHelper *text) {
        const size_t count = print(text);
        return count + println();
    }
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

/// Names a module on which UTF-8 gives only what the ROM has, and `?` for all else. The sketch then
/// links no tables of accents, look-alikes or kana.
inline VfdBase::Module vfdBasic(const vfd_module &module) {
    return VfdBase::Module(module, vfd_internal_stream_write_basic);
}

/// Names a module on which every byte is a ROM code, as in LiquidCrystal: no UTF-8, and no line
/// ends. The sketch then links none of the Unicode tables.
inline VfdBase::Module vfdRaw(const vfd_module &module) {
    return VfdBase::Module(module, nullptr);
}

#include "utility/RestoreMacros.h"

#endif
