// The methods that a display has on every bus.

#ifndef VFD_BASE_H
#define VFD_BASE_H

#include "utility/Board.h"
#include "utility/InstructionNames.h"

/// A display with LiquidCrystal's methods. Declare a VfdDisplay, VfdI80, VfdSerial, VfdSpi or
/// VfdWire; take a `VfdBase &` to accept any of them.
///
/// Each method returns `VFD_OK` or a `VFD_ERROR_*`, and printing returns 0 when it fails.
/// getWriteError() keeps the first error until clearWriteError().
class VfdBase : public Print {
    using Decoder = vfd_status (*)(VfdBase &, const uint8_t *bytes, size_t count, bool hasLines);

  public:
    /// The first argument of every constructor: a module, which is kept, or vfdRaw() of one.
    class Module {
      public:
        Module(const vfd_module &module) : Module(module, decodeUtf8) {}

      private:
        Module(const vfd_module &module, Decoder decode) : module_(&module), decode_(decode) {}
        friend class VfdBase;
        friend Module vfdRaw(const vfd_module &module);

        const vfd_module *module_;
        Decoder decode_;
    };

    /// Starts the module at its own size. Any other method does this if nothing has yet.
    vfd_status begin() { return start(*module_.module_); }
    /// Starts the module at this size. The third argument is ignored: a VFD has one font size.
    vfd_status begin(uint8_t columns, uint8_t rows, uint8_t = LCD_5x8DOTS);

    vfd_status clear() { return note(vfd_clear(device())); }
    vfd_status home() { return note(vfd_home(device())); }
    /// A row past the last is the last. The column may lie in the memory past the right edge.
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
    vfd_status createChar(uint8_t slot, const uint8_t rows[8]) {
        return note(vfd_define_glyph(device(), slot % 8, rows));
    }
    /// Sends an instruction byte, as `vfd_send_instruction` does.
    vfd_status command(uint8_t instruction);

    /// From 0 to 100, rounded up to 25, 50, 75 or 100. At 0 the display is dark.
    vfd_status setBrightness(uint8_t percent) {
        return note(vfd_set_brightness(device(), percent));
    }

    /// Writes a ROM code, or the next byte of a UTF-8 character.
    size_t write(uint8_t code) override;
    /// Writes ROM codes and UTF-8. `\n` starts the next row and `\r` this one again: see vfdRaw().
    size_t write(const uint8_t *bytes, size_t count) override;
    /// Ends a UTF-8 character that is unfinished, leaving its bytes as ROM codes.
    virtual void flush(); // No `override`: the Due's Print has none.
    using Print::write;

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

    vfd_host host_ = {};

  private:
    vfd_status start(const vfd_module &module);
    vfd_status note(vfd_status status);
    vfd_state state();
    vfd_status setStyle(bool underline, bool blink) {
        return note(vfd_set_cursor_style(&device_, underline, blink));
    }
    vfd_status setEntry(vfd_direction direction, bool autoShift) {
        return note(vfd_set_entry_mode(&device_, direction, autoShift));
    }
    static vfd_status moveByOffsets(VfdBase &self, uint8_t column, uint8_t row);

    vfd_status send(const uint8_t *bytes, size_t count, bool hasLines);
    static vfd_status decodeUtf8(VfdBase &self, const uint8_t *bytes, size_t count, bool hasLines);
    vfd_status writeText(const uint8_t *bytes, size_t count);
    vfd_status continueCharacter(uint8_t byte);
    vfd_status endLine(char lineEnd);
    vfd_status stepBack(bool unshift);

    /// What the last call was, where that matters to the next write.
    enum Last : uint8_t { OTHER, TEXT, GLYPH_ADDRESS };

    Module module_;
    const vfd_bus *bus_ = nullptr;
    /// Set by setRowOffsets(), so that other sketches do not link it.
    vfd_status (*move_)(VfdBase &, uint8_t, uint8_t) = nullptr;
    uint8_t rowOffsets_[4] = {};
    uint8_t rows_ = 0;
    /// The start of a UTF-8 character. Its first byte is already on the display, as a ROM code.
    uint8_t partial_[4] = {};
    uint8_t partialLength_ = 0;
    Last last_ = OTHER;
    vfd_device device_ = {};
    vfd_module resized_ = {};

#ifdef __AVR__
  public:
    // Print would hand these over a byte at a time, which is several times slower.
    size_t print(const __FlashStringHelper *text);
    size_t println(const __FlashStringHelper *text) {
        const size_t count = print(text);
        return count + println();
    }
#endif
};

/// Names a module on which every byte is a ROM code, as in LiquidCrystal: no UTF-8, and no line
/// ends. The sketch then links none of the Unicode tables.
inline VfdBase::Module vfdRaw(const vfd_module &module) {
    return VfdBase::Module(module, nullptr);
}

#endif
