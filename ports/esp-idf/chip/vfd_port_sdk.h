/* A chip's inline part of vfd_port_internal.h and kernel.c. A bank is 32 GPIOs, from 0. */
#ifndef VFD_PORT_SDK_H
#define VFD_PORT_SDK_H

#include "esp_rom_sys.h"
#include "freertos/FreeRTOS.h"
#include "soc/gpio_reg.h"
#include "soc/soc.h"
#include "soc/soc_caps.h"
#include "vfd_esp_idf.h"

/* A loop, since each core has its own cycle counter and a task may move between them. */
#if CONFIG_IDF_TARGET_ARCH_XTENSA || CONFIG_IDF_TARGET_ESP32C2 || CONFIG_IDF_TARGET_ESP32C3 ||     \
    CONFIG_IDF_TARGET_ESP32C6 || CONFIG_IDF_TARGET_ESP32H2
/* These issue one instruction at a time. */
#define VFD_SPIN_CYCLES_PER_TURN 2
#endif
#include <vfd_spin.h>

/* Each read is there so that no wait starts while the write is still on its way. */
static inline void sdk_write(uintptr_t bank, uint32_t high, uint32_t low) {
#if SOC_GPIO_PIN_COUNT > 32
    if (bank != 0) {
        REG_WRITE(GPIO_OUT1_W1TS_REG, high);
        REG_WRITE(GPIO_OUT1_W1TC_REG, low);
        (void)REG_READ(GPIO_OUT1_REG);
        return;
    }
#endif
    (void)bank;
    REG_WRITE(GPIO_OUT_W1TS_REG, high);
    REG_WRITE(GPIO_OUT_W1TC_REG, low);
    (void)REG_READ(GPIO_OUT_REG);
}

/* Power management holds this at its highest while any task runs. */
static inline uint32_t sdk_cpu_hz(void) {
    return esp_rom_get_cpu_ticks_per_us() * 1000000;
}

static inline uint32_t sdk_turns(uint32_t cpu_hz, uint16_t ns) {
    return vfd_spin_turns(cpu_hz, ns);
}

static inline void sdk_spin(uint32_t turns) {
    vfd_spin(turns);
}

static inline void sdk_spin_ns(uint32_t ns) {
    vfd_spin_ns(sdk_cpu_hz(), ns);
}

static inline bool sdk_is_ready(void) {
    return true;
}

static inline bool sdk_is_in_unmasked_task(void) {
    return xPortCanYield();
}

#endif
