#include "Parallel.h"

namespace vfd_detail {

Parallel::Parallel(Module module, bool isI80) : VfdBase(module), isI80_(isI80) {
    host_.pin_write = writePin;
#ifdef VFD_USE_PORT_REGISTERS
    host_.burst_write = writeBurst;
#endif
}

vfd_status Parallel::startBus(const vfd_module &module) {
    const uint8_t first = host_.pin_read ? READ : RS;
    const uint8_t end = DB7 + width_;
    const vfd_status status = check(module, areUsable(pins_ + first, end - first));
    if (status != VFD_OK) return status;
    // The strobe first: until now the module's pull-ups have held R/W high, so it may be driving.
    pins_[STROBE].start(isI80_);
    for (uint8_t index = first; index != end; ++index) {
        pins_[index].start(isI80_ && index < DB7);
    }
#ifdef VFD_USE_PORT_REGISTERS
    nibbleMask_ = 0;
    for (const Pin *pin = pins_ + DB7; pin != pins_ + DB7 + 4; ++pin) {
        if (width_ != 4 || pin->port != pins_[DB7].port) {
            nibbleMask_ = 0;
            break;
        }
        nibbleMask_ |= pin->mask;
    }
#endif
    return VFD_OK;
}

int Parallel::writePin(void *context, vfd_pin pin, bool high) {
    uint8_t index = READ;
    if (pin <= VFD_PIN_DB7) {
        index = DB7 + VFD_PIN_DB7 - pin;
    } else if (pin == VFD_PIN_RS) {
        index = RS;
    } else if (pin == VFD_PIN_E || pin == VFD_PIN_WR) {
        index = STROBE;
    }
    const Pin &line = of(context).pins_[index];
    if (pin != VFD_PIN_RST && line.exists()) line.write(high);
    return 0;
}

int Parallel::readPin(void *context, vfd_pin pin, bool *high) {
    *high = of(context).dataPin(pin).read();
    return 0;
}

int Parallel::setDirection(void *context, vfd_pin pin, bool output) {
    of(context).dataPin(pin).setOutput(output);
    return 0;
}

#ifdef VFD_USE_PORT_REGISTERS

// The least length of each phase in writeOnOnePort(), in cycles. At 16 MHz they suit every module.
constexpr uint8_t STORE_CYCLES = 2;
constexpr uint8_t SETUP_CYCLES = 4;
constexpr uint8_t PULSE_CYCLES = 8;
// A branch, a load that may not pass the strobe's store, a comparison and a store.
constexpr uint8_t HOLD_CYCLES = 7;

// Levels are read from the port for each burst, since another display may share the lines.
inline void Parallel::writeOnOnePort(const vfd_burst &burst) const {
    const Pin strobe = pins_[STROBE];
    volatile uint8_t *const port = pins_[DB7].port;
    const uint8_t db7 = pins_[DB7].mask, db6 = pins_[DB7 + 1].mask;
    const uint8_t db5 = pins_[DB7 + 2].mask, db4 = pins_[DB7 + 3].mask;
    uint8_t levels = port[Pin::OUTPUT_REGISTER] & nibbleMask_;
    const uint8_t *next = burst.words;
    const uint8_t *const end = next + burst.count;
    do {
        const uint8_t word = *next++;
        uint8_t wanted = 0;
        if (word & 0x80) wanted |= db7;
        if (word & 0x40) wanted |= db6;
        if (word & 0x20) wanted |= db5;
        if (word & 0x10) wanted |= db4;
        port[Pin::INPUT_REGISTER] = wanted ^ levels;
        levels = wanted;
        __builtin_avr_delay_cycles(SETUP_CYCLES - STORE_CYCLES);
        strobe.toggle();
        __builtin_avr_delay_cycles(PULSE_CYCLES - STORE_CYCLES);
        strobe.toggle();
    } while (next != end);
}

__attribute__((always_inline)) static inline void waitNs(uint16_t ns) {
    asm volatile("1: subi %A0, lo8(%1)\n"
                 "   sbci %B0, hi8(%1)\n"
                 "   brcc 1b"
                 : "+d"(ns)
                 : "n"(nsOfCycles(4)));
}

// Not inline, or the other loop would have to save this one's registers.
__attribute__((noinline)) void Parallel::writeOnAnyPins(const vfd_burst &burst) const {
    const Pin strobe = pins_[STROBE];
    const uint8_t *next = burst.words;
    const uint8_t *const end = next + burst.count;
    uint8_t levels = 0, bit = 0x80;
    for (const Pin *pin = pins_ + DB7; pin != pins_ + DB7 + width_; ++pin, bit >>= 1) {
        if (pin->isSetHigh()) levels |= bit;
    }
    do {
        uint8_t changed = *next ^ levels;
        levels = *next++;
        for (const Pin *pin = pins_ + DB7; changed != 0; ++pin, changed <<= 1) {
            if (changed & 0x80) pin->toggle();
        }
        waitNs(burst.setup_ns);
        strobe.toggle();
        waitNs(burst.pulse_ns);
        strobe.toggle();
        waitNs(burst.hold_ns);
    } while (next != end);
}

int Parallel::writeBurst(void *context, const vfd_burst *burst) {
    const Parallel &self = of(context);
    if (self.pins_[READ].exists()) self.pins_[READ].write(self.isI80_);
    self.pins_[RS].write(burst->rs);
    if (self.nibbleMask_ != 0 && burst->setup_ns <= nsOfCycles(SETUP_CYCLES) &&
        burst->pulse_ns <= nsOfCycles(PULSE_CYCLES) && burst->hold_ns <= nsOfCycles(HOLD_CYCLES)) {
        self.writeOnOnePort(*burst);
    } else {
        self.writeOnAnyPins(*burst);
    }
    return 0;
}

#endif

} // namespace vfd_detail
