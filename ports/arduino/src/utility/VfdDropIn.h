// What the three drop-in libraries share. This is no part of the library's interface.

#ifndef VFD_UTILITY_DROP_IN_H
#define VFD_UTILITY_DROP_IN_H

#include "Board.h"
#include "Flash.h"

namespace vfd_detail {

/// A device with its host and its lines. A copy goes on from where the original was, since sketches
/// pass their display by value.
template <typename Lines> struct Connection {
    Connection() = default;
    Connection(const Connection &other) { *this = other; }
    Connection &operator=(const Connection &other) {
        lines = other.lines;
        host = other.host;
        device = other.device;
        lines.adopt(host);
        vfd_internal_move_to_host(&device, &host);
        return *this;
    }

    Lines lines;
    vfd_host host;
    vfd_device device;
};

/// The methods that LiquidCrystal and its descendants have in common. Every byte is a ROM code, and
/// the cursor is placed by address. getWriteError() keeps the first `VFD_ERROR_*`.
template <typename Derived, typename Lines> class DropIn : public Print {
  public:
    void clear() { note(vfd_clear(device())); }
    void home() { note(vfd_home(device())); }
    void setCursor(uint8_t column, uint8_t row) {
        moveTo(column + rowOffsets_[row < lastRow_ ? row : lastRow_]);
    }

    void display() { note(vfd_set_display(device(), true)); }
    void noDisplay() { note(vfd_set_display(device(), false)); }
    void cursor() { setStyle(&Modes::hasUnderline, true); }
    void noCursor() { setStyle(&Modes::hasUnderline, false); }
    void blink() { setStyle(&Modes::blinks, true); }
    void noBlink() { setStyle(&Modes::blinks, false); }
    void scrollDisplayLeft() { note(vfd_shift_display(device(), -1)); }
    void scrollDisplayRight() { note(vfd_shift_display(device(), 1)); }
    void leftToRight() { setEntry(&Modes::runsLeft, false); }
    void rightToLeft() { setEntry(&Modes::runsLeft, true); }
    void autoscroll() { setEntry(&Modes::scrolls, true); }
    void noAutoscroll() { setEntry(&Modes::scrolls, false); }

    /// It reads a PROGMEM array that it is given by name, or at a constant index.
    VFD_INTERNAL_SEES_CALLER void createChar(uint8_t slot, const uint8_t rows[]) {
        setGlyph(slot, rows, isInFlash(rows));
    }
    /// The same for any pointer into PROGMEM.
    void createChar_P(uint8_t slot, const uint8_t rows[]) { setGlyph(slot, rows, true); }

    void command(uint8_t instruction) {
        if (instruction >= 0x80) return moveTo(instruction);
        if (instruction >> 5 != 1) return note(vfd_send_instruction(device(), instruction));
        // A function set is how a sketch dims a VFD, so it goes as it is.
        note(vfd_send_raw(device(), instruction, nullptr, 0));
        functionSet_ = instruction;
        writeNext_ = writeAfterFunctionSet;
    }

    size_t write(uint8_t code) override { return send(&code, 1); }
    size_t write(const uint8_t *codes, size_t count) override {
        return hasOwnWrite() ? Print::write(codes, count) : send(codes, count);
    }
    /// Print's other two. As a template, the first yields to the one for a byte in write(0).
    template <typename = void> size_t write(const char *text) { return Print::write(text); }
    size_t write(const char *text, size_t count) { return Print::write(text, count); }

    /// The device, for the calls in vfd.h.
    vfd_device *device() {
        if (!hasBegun_) start();
        writeNext_ = nullptr;
        return &connection_.device;
    }

  protected:
    explicit DropIn(const vfd_module &module) : module_(&module) {
        connection_.host.delay_ns = delayNs;
        guardAgainstOtherCore();
    }
    ~DropIn() = default;

    Lines &lines() { return connection_.lines; }

    /// The next call starts this module. It is kept.
    void useModule(const vfd_module &module) {
        module_ = &module;
        hasBegun_ = false;
    }

    /// The usual addresses, with setCursor() going no further down than `lastRow`.
    void setRows(uint8_t thirdRowOffset, uint8_t lastRow) {
        rowOffsets_[0] = 0;
        rowOffsets_[1] = 0x40;
        rowOffsets_[2] = thirdRowOffset;
        rowOffsets_[3] = 0x40 + thirdRowOffset;
        lastRow_ = lastRow < 3 ? lastRow : 3;
    }

    /// The rows of a 20x4, whatever the width. The row after the last is still reached, and any
    /// below it means the last. Sketches have come to rely on both.
    void setRowsOfTwenty(uint8_t rows) {
        setRows(20, 3);
        for (uint8_t row = rows + 1; rows != 0 && rows < row && row < 4; ++row) {
            rowOffsets_[row] = rowOffsets_[rows - 1];
        }
    }

    /// `Derived` hides this to apply settings of its own, each time that the module has started.
    void afterStart(vfd_device *) {}

    /// A module that may not have one-line mode stays in two.
    void start(uint8_t rows) {
        start();
        if (rows < 2) vfd_set_one_line(&connection_.device, true);
    }

    void note(vfd_status status) {
        if (status != VFD_OK && getWriteError() == 0) setWriteError(status);
    }

    uint8_t brightnessPercent() {
        vfd_state state = {};
        note(vfd_get_state(device(), &state));
        return state.brightness_percent;
    }

    uint8_t rowOffsets_[4] = {};

  private:
    using Writer = vfd_status (*)(DropIn &, const uint8_t *codes, size_t count);

    /// What the methods last asked for. As in LiquidCrystal, command() leaves these alone.
    struct Modes {
        bool hasUnderline, blinks, runsLeft, scrolls;
    };

    void start() {
        hasBegun_ = true;
        modes_ = {};
        writeNext_ = nullptr;
        vfd_status status = lines().connect(*module_, connection_.host);
        if (status == VFD_OK) {
            status = vfd_init(&connection_.device, module_, &lines().bus(), &connection_.host);
        }
        note(status);
        static_cast<Derived *>(this)->afterStart(&connection_.device);
    }

    void moveTo(uint8_t address) { note(vfd_set_address(device(), address & 0x7F)); }
    void setGlyph(uint8_t slot, const uint8_t *rows, bool isInFlash) {
        note(defineGlyph(device(), slot, rows, isInFlash));
    }
    void setStyle(bool Modes::*mode, bool isOn) {
        vfd_device *const started = device();
        Modes wanted = modes_;
        wanted.*mode = isOn;
        keep(wanted, vfd_set_cursor_style(started, wanted.hasUnderline, wanted.blinks));
    }
    void setEntry(bool Modes::*mode, bool isOn) {
        vfd_device *const started = device();
        Modes wanted = modes_;
        wanted.*mode = isOn;
        const vfd_direction direction = wanted.runsLeft ? VFD_DIRECTION_LEFT : VFD_DIRECTION_RIGHT;
        keep(wanted, vfd_set_entry_mode(started, direction, wanted.scrolls));
    }
    /// A mode that the module refuses must not be asked for again with its partner.
    void keep(Modes wanted, vfd_status status) {
        if (status == VFD_OK) modes_ = wanted;
        note(status);
    }

    size_t send(const uint8_t *codes, size_t count) {
        const vfd_status status =
            writeNext_ ? writeNext_(*this, codes, count) : vfd_write(device(), codes, count);
        note(status);
        return status == VFD_OK ? count : 0;
    }

    /// A Noritake module takes the byte after a function set for its brightness, from 0 to 3, so no
    /// address may come between the two.
    static vfd_status writeAfterFunctionSet(DropIn &self, const uint8_t *codes, size_t count) {
        vfd_device *const device = self.device();
        if (codes == nullptr || count == 0 || *codes > 3) return vfd_write(device, codes, count);
        const vfd_status status = vfd_send_raw(device, self.functionSet_, codes, 1);
        return status == VFD_OK ? vfd_write(device, codes + 1, count - 1) : status;
    }

    /// Whether a subclass overrides write(uint8_t), and so expects to see every byte.
    bool hasOwnWrite() {
#ifdef __clang__
        return true;
#else
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpmf-conversions"
        using Method = size_t (DropIn::*)(uint8_t);
        using Function = size_t (*)(DropIn *, uint8_t);
        return reinterpret_cast<Function>(this->*static_cast<Method>(&DropIn::write)) !=
               reinterpret_cast<Function>(static_cast<Method>(&DropIn::write));
#pragma GCC diagnostic pop
#endif
    }

    const vfd_module *module_;
    /// Set by command(), so that other sketches do not link it.
    Writer writeNext_ = nullptr;
    uint8_t functionSet_ = 0;
    uint8_t lastRow_ = 0;
    bool hasBegun_ = false;
    Modes modes_ = {};
    Connection<Lines> connection_ = {};
};

} // namespace vfd_detail

#endif
