// Parallel writes through an AVR's port registers. Only the lines that change are touched. Their
// levels are read anew for each call, since another display may share them.

#include "ParallelLines.h"

#ifdef VFD_USE_PORT_REGISTERS

namespace vfd_detail {

/// What to wait so that a phase lasts `ns`, when its instructions take at least `cycles`.
constexpr uint8_t cyclesShortOf(uint16_t ns, uint8_t cycles) {
    return nsOfCycles(cycles) >= ns ? 0 : 1 + cyclesShortOf(ns, cycles + 1);
}

constexpr uint8_t storeCycles = 2;
/// Working out the next levels takes five cycles or more, and then comes their store.
constexpr uint8_t leastHoldCycles = 7;
constexpr uint8_t setupPad = cyclesShortOf(usualTiming.setup_ns, storeCycles);
constexpr uint8_t pulsePad = cyclesShortOf(usualTiming.pulse_ns, storeCycles);
constexpr uint8_t holdPad = cyclesShortOf(usualTiming.hold_ns, leastHoldCycles);

__attribute__((always_inline)) static inline void wait(uint16_t ns) {
    asm volatile("1: subi %A0, lo8(%1)\n"
                 "   sbci %B0, hi8(%1)\n"
                 "   brcc 1b"
                 : "+d"(ns)
                 : "n"(nsOfCycles(4)));
}

/// The three phases of a write cycle, once the data lines are set.
__attribute__((always_inline)) static inline void pulse(const Pin &strobe, uint16_t phaseNs) {
    if (phaseNs == 0) {
        __builtin_avr_delay_cycles(setupPad);
        strobe.toggle();
        __builtin_avr_delay_cycles(pulsePad);
        strobe.toggle();
        __builtin_avr_delay_cycles(holdPad);
    } else {
        wait(phaseNs);
        strobe.toggle();
        wait(phaseNs);
        strobe.toggle();
        wait(phaseNs);
    }
}

/// Toggles the pin of each bit that is set, from the top bit down. Compiled, it takes twice as
/// long.
__attribute__((always_inline)) static inline void toggleEach(const Pin *pins, uint8_t bits) {
    asm volatile(
        "1:\n"
        "   .irp n, 0, 1, 2, 3\n"
        "   sbrs %[bits], 7 - \\n\n"
        "   rjmp 2f\n"
        "   ldd r26, Z + \\n * %[size] + %[port]\n"
        "   ldd r27, Z + \\n * %[size] + %[port] + 1\n"
        "   ldd r0, Z + \\n * %[size] + %[mask]\n"
        "   st X, r0\n"
        "2:\n"
        "   .endr\n"
        "   adiw r30, 4 * %[size]\n"
        "   swap %[bits]\n"
        "   andi %[bits], 0xF0\n"
        "   brne 1b"
        : [bits] "+d"(bits), "+z"(pins)
        : [size] "n"(sizeof(Pin)), [port] "n"(offsetof(Pin, port)), [mask] "n"(offsetof(Pin, mask))
        : "r26", "r27", "memory");
}

void ParallelLines::takeTiming(const vfd_module &module) {
    phaseNs_ = vfd_internal_slow_phase_ns(&module, isI80_);
}

int ParallelLines::writeBytes(void *context, vfd_bytes_kind kind, const uint8_t *bytes,
                              size_t count) {
    const ParallelLines &self = of(context);
    if (count == 0) return self.makeIdle(), 0;
    const uint8_t lines = self.dataBits_;
    const uint16_t phaseNs = self.phaseNs_;
    const Pin strobe = self.prepare(kind);
    const Pin *const top = self.pins_ + topDataLine;
    uint8_t levels = 0, bit = 0x80;
    for (const Pin *pin = top; bit & lines; ++pin, bit >>= 1) {
        if (pin->isSetHigh()) levels |= bit;
    }
    const uint8_t cyclesPerByte = lines == 0xFF || kind & VFD_BYTES_HIGH_NIBBLE ? 1 : 2;
    do {
        uint8_t word = *bytes++, cycles = cyclesPerByte;
        do {
            toggleEach(top, (word ^ levels) & lines);
            levels = word;
            word = __builtin_avr_swap(word);
            pulse(strobe, phaseNs);
        } while (--cycles != 0);
    } while (--count != 0);
    return 0;
}

void ParallelLines::speedUp(vfd_host &host) {
    const Pin *const top = pins_ + topDataLine;
    for (const Pin *pin = top; pin != top + 4; ++pin) {
        if (pin->port != top->port) return;
    }
    if (dataBits_ == 0xF0 && phaseNs_ == 0) host.bytes_write = writeBytesOnOnePort;
}

int ParallelLines::writeBytesOnOnePort(void *context, vfd_bytes_kind kind, const uint8_t *bytes,
                                       size_t count) {
    if (count == 0 || kind & VFD_BYTES_HIGH_NIBBLE) return writeBytes(context, kind, bytes, count);
    const ParallelLines &self = of(context);
    const Pin *const top = self.pins_ + topDataLine;
    volatile uint8_t *const port = top->port;
    const uint8_t db7 = top[0].mask, db6 = top[1].mask, db5 = top[2].mask, db4 = top[3].mask;
    const Pin strobe = self.prepare(kind);
    uint8_t levels = port[Pin::outputRegister] & (db7 | db6 | db5 | db4);
    const auto send = [&](uint8_t word) __attribute__((always_inline)) {
        uint8_t wanted = 0;
        if (word & 0x80) wanted |= db7;
        if (word & 0x40) wanted |= db6;
        if (word & 0x20) wanted |= db5;
        if (word & 0x10) wanted |= db4;
        port[Pin::inputRegister] = wanted ^ levels;
        levels = wanted;
        pulse(strobe, 0);
    };
    do {
        const uint8_t byte = *bytes++;
        send(byte);
        send(__builtin_avr_swap(byte));
    } while (--count != 0);
    return 0;
}

} // namespace vfd_detail

#endif
