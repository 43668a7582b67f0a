// The arithmetic of vfd_spin.h.
#define VFD_SPIN_CYCLES_PER_TURN 3
#include <vfd_spin.h>

#include "check.h"

static void check_every_wait_at(uint32_t hz) {
    for (uint32_t ns = 0; ns <= UINT16_MAX; ns++) {
        const uint64_t needed_cycles = ((uint64_t)ns * hz + 999999999) / 1000000000;
        const uint64_t turns = vfd_spin_turns(hz, (uint16_t)ns);
        CHECK(turns >= 1 && turns * 3 >= needed_cycles);
        CHECK(turns * 3 <= needed_cycles + needed_cycles / 100 + 12);
    }
}

static void a_wait_is_never_short_and_never_much_longer(void) {
    for (uint32_t hz = 1; hz < 1900000000; hz += hz / 16 + 1) {
        check_every_wait_at(hz);
    }
    check_every_wait_at(1900000000);
}

int main(void) {
    RUN(a_wait_is_never_short_and_never_much_longer);
}
