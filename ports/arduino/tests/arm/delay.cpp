// A counted wait is never short, and at most 1 % and one cycle long. This runs on the host.

#include <stdio.h>

#include <utility/Delay.h>

using namespace vfd_detail;

int main() {
    const uint32_t clocksHz[] = {8000000,   16000000,  48000000,  64000000,  72000000,  84000000,
                                 120000000, 133000000, 150000000, 160000000, 600000000, 1008000000};
    for (const uint32_t hz : clocksHz) {
        for (uint32_t ns = 0; ns <= LONGEST_SPIN_NS; ++ns) {
            // The loop goes round until the ticks are below zero, as a signed number.
            const int32_t ticks = static_cast<int32_t>(ticksOf(ns, hz));
            const double cycles = ticks / static_cast<int32_t>(TICKS_PER_CYCLE) + 1;
            const double needed = ns * 1e-9 * hz;
            if (cycles < needed || cycles > needed * 1.01 + 1) {
                printf("%u ns at %u Hz takes %.0f cycles\n", ns, hz, cycles);
                return 1;
            }
        }
    }
    return 0;
}
