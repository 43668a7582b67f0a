// The arithmetic of short waits on 32-bit boards. This is no part of the library's interface.

#ifndef VFD_UTILITY_DELAY_H
#define VFD_UTILITY_DELAY_H

#include <stdint.h>

namespace vfd_detail {

/// Longer waits go to the core, since a slow flash can double the time of a counted loop.
constexpr uint32_t LONGEST_SPIN_NS = 10000;

/// A tick is a nanosecond times 65,536 Hz. The unit spares a division, which a Cortex-M0 lacks.
constexpr uint32_t TICKS_PER_CYCLE = 1000000000 / 65536;

/// Rounds up, and stays below 2^31 as far as LONGEST_SPIN_NS.
constexpr uint32_t ticksOf(uint32_t ns, uint32_t clockHz) {
    return ns * (clockHz / 65536 + 1);
}

} // namespace vfd_detail

#endif
