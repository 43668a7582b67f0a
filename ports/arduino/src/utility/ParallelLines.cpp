#include "ParallelLines.h"

namespace vfd_detail {

vfd_status ParallelLines::adaptTo(const vfd_module &module) {
    uint8_t columns = 0, rows = 0;
    vfd_module_get_size(&module, &columns, &rows);
    if (columns == 40 && rows == 4 && !hasSecondStrobe_) return VFD_ERROR_NOT_WIRED;
    takeTiming(module);
    return VFD_OK;
}

vfd_status ParallelLines::connect(const vfd_module &, vfd_host &host) {
    adopt(host);
    host.bytes_write = writeBytes;
    return locatePins(pins_, lineCount, wired_) ? VFD_OK : VFD_ERROR_RANGE;
}

// The strobes first: until now the module's pull-ups may have held R/W high, so it may be driving.
void ParallelLines::makeIdle() const {
    for (const Pin *pin = pins_; pin != pins_ + lineCount; ++pin) {
        if (pin->exists()) pin->start(isI80_);
    }
}

const Pin &ParallelLines::prepare(vfd_bytes_kind kind) const {
    if (pins_[readLine].exists()) pins_[readLine].write(isI80_);
    pins_[selectLine].write(kind & VFD_BYTES_DATA);
    return kind & VFD_BYTES_SECOND ? pins_[secondStrobeLine] : pins_[strobeLine];
}

// ParallelAvr.cpp has these for the boards whose ports it knows.
#ifndef VFD_USE_PORT_REGISTERS

void ParallelLines::takeTiming(const vfd_module &module) {
    // If this fails, so does vfd_init().
    vfd_get_timing(&module, bus_, &timing_);
}

void ParallelLines::speedUp(vfd_host &) {}

int ParallelLines::writeBytes(void *context, vfd_bytes_kind kind, const uint8_t *bytes,
                              size_t count) {
    const ParallelLines &self = of(context);
    if (count == 0) return self.makeIdle(), 0;
    const Pin &strobe = self.prepare(kind);
    const vfd_timing &timing = self.timing_.pulse_ns != 0 ? self.timing_ : usualTiming;
    const uint8_t width = self.dataBits_ == 0xFF ? 8 : 4;
    const uint8_t cyclesPerByte = width == 4 && !(kind & VFD_BYTES_HIGH_NIBBLE) ? 2 : 1;
    do {
        uint8_t bits = *bytes++;
        for (uint8_t cycle = 0; cycle != cyclesPerByte; ++cycle) {
            for (uint8_t line = 0; line != width; ++line, bits <<= 1) {
                self.pins_[topDataLine + line].write(bits & 0x80);
            }
            delayNs(nullptr, timing.setup_ns);
            strobe.write(!self.isI80_);
            delayNs(nullptr, timing.pulse_ns);
            strobe.write(self.isI80_);
            delayNs(nullptr, timing.hold_ns);
        }
    } while (--count != 0);
    return 0;
}

#endif

// Only reads come this way, and they write no data line.
int ParallelLines::writePin(void *context, vfd_pin pin, bool high) {
    uint8_t line = readLine;
    if (pin == VFD_PIN_RS) line = selectLine;
    if (pin == VFD_PIN_E) line = strobeLine;
    if (pin == VFD_PIN_E2) line = secondStrobeLine;
    if (pin != VFD_PIN_RST) of(context).pins_[line].write(high);
    return 0;
}

int ParallelLines::readPin(void *context, vfd_pin pin, bool *high) {
    *high = of(context).dataPin(pin).read();
    return 0;
}

int ParallelLines::setDirection(void *context, vfd_pin pin, bool output) {
    of(context).dataPin(pin).setOutput(output);
    return 0;
}

} // namespace vfd_detail
