// An SDK with two banks of 16 GPIOs, whose turns are simulated nanoseconds.
#ifndef VFD_PORT_SDK_H
#define VFD_PORT_SDK_H

#include <vfd_port.h>

struct vfd_wire {
    vfd_pin pin;
    uint8_t gpio;
};

void sdk_write(uintptr_t bank, uint32_t high, uint32_t low);
void sdk_spin(uint32_t turns);

static inline uint32_t sdk_cpu_hz(void) {
    return 1000000000;
}

static inline uint32_t sdk_turns(uint32_t cpu_hz, uint16_t ns) {
    (void)cpu_hz;
    return ns;
}

#endif
