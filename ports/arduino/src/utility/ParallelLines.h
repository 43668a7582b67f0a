// The pins of an M68 or i80 bus, as the driver's host. This is no part of the library's interface.

#ifndef VFD_UTILITY_PARALLEL_LINES_H
#define VFD_UTILITY_PARALLEL_LINES_H

#include "Board.h"

namespace vfd_detail {

constexpr vfd_timing usualTiming = VFD_INTERNAL_USUAL_TIMING;

/// Zero one before use.
class ParallelLines {
  public:
    void wire(const vfd_bus &bus, uint8_t rs, uint8_t strobe, uint8_t db4, uint8_t db5, uint8_t db6,
              uint8_t db7) {
        bus_ = &bus;
        pins_[strobeLine].assign(strobe);
        pins_[selectLine].assign(rs);
        pins_[topDataLine].assign(db7);
        pins_[topDataLine + 1].assign(db6);
        pins_[topDataLine + 2].assign(db5);
        pins_[topDataLine + 3].assign(db4);
        dataBits_ = 0xF0;
        wired_ = 6;
    }

    void unwire() {
        for (Pin &pin : pins_) {
            pin = {};
        }
    }

    void wireLowHalf(uint8_t db0, uint8_t db1, uint8_t db2, uint8_t db3) {
        pins_[topDataLine + 4].assign(db3);
        pins_[topDataLine + 5].assign(db2);
        pins_[topDataLine + 6].assign(db1);
        pins_[topDataLine + 7].assign(db0);
        dataBits_ = 0xFF;
        wired_ += 4;
    }

    /// R/W or /RD, which may be `noPin`.
    void wireRead(uint8_t number) {
        wired_ += number != noPin;
        pins_[readLine].assign(number);
    }

    /// E2 of a 40x4.
    void wireSecondStrobe(uint8_t number) {
        wired_ += !hasSecondStrobe_;
        hasSecondStrobe_ = true;
        pins_[secondStrobeLine].assign(number);
    }

    void makeStrobesActiveLow() { isI80_ = true; }

    /// It is apart, so that a sketch that cannot read links no way to.
    static void allowReads(vfd_host &host) {
        host.pin_write = writePin;
        host.pin_read = readPin;
        host.pin_direction = setDirection;
    }

    /// Takes the module's timing, unless it is a 40x4 and there is no E2.
    /// Without this, the timing suits any module on a short cable.
    vfd_status adaptTo(const vfd_module &module);
    /// Checks the pins, and fills in the host. They become outputs at the driver's first call.
    vfd_status connect(const vfd_module &, vfd_host &host);
    /// After both, this gives the host a faster loop if the pins allow one. That costs flash.
    void speedUp(vfd_host &host);
    /// Points a copy of the host at this copy.
    void adopt(vfd_host &host) { host.context = this; }
    const vfd_bus &bus() const { return *bus_; }

  private:
    /// Places in `pins_`, in the order in which they become outputs. DB0 comes last.
    enum { strobeLine, secondStrobeLine, readLine, selectLine, topDataLine, lineCount = 12 };

    static ParallelLines &of(void *context) { return *static_cast<ParallelLines *>(context); }
    const Pin &dataPin(vfd_pin pin) const { return pins_[topDataLine + VFD_PIN_DB7 - pin]; }
    void makeIdle() const;
    /// Sets R/W and RS for a write, and gives its strobe.
    const Pin &prepare(vfd_bytes_kind kind) const;
    void takeTiming(const vfd_module &module);
    static int writeBytes(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count);
    static int writePin(void *context, vfd_pin pin, bool high);
    static int readPin(void *context, vfd_pin pin, bool *high);
    static int setDirection(void *context, vfd_pin pin, bool output);

#ifdef VFD_USE_PORT_REGISTERS
    static int writeBytesOnOnePort(void *context, vfd_bytes_kind kind, const uint8_t *bytes,
                                   size_t count);

    /// The length of every phase, or 0 for `usualTiming`.
    uint16_t phaseNs_;
#else
    /// Zeros stand for `usualTiming`.
    vfd_timing timing_;
#endif
    const vfd_bus *bus_;
    /// The bits of a byte that have a line.
    uint8_t dataBits_;
    /// How many pins have been named.
    uint8_t wired_;
    bool hasSecondStrobe_, isI80_;
    Pin pins_[lineCount];
};

} // namespace vfd_detail

#endif
