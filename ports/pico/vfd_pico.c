/* GPIO, time and locking. */
#include "hardware/sync.h"
#include "pico/mutex.h"
#include "vfd_port_internal.h"

vfd_port_lines vfd_sdk_locate(const vfd_wire *wire) {
    if (wire->gpio >= NUM_BANK0_GPIOS) return (vfd_port_lines){0, 0};
    return (vfd_port_lines){wire->gpio / 32, UINT32_C(1) << wire->gpio % 32};
}

static uint gpio_of(vfd_port_lines line) {
    return line.opaque_bank * 32 + (uint)__builtin_ctz(line.opaque_mask);
}

void vfd_sdk_start_output(vfd_port_lines line, bool high) {
    const uint gpio = gpio_of(line);
    gpio_put(gpio, high);
    gpio_set_dir(gpio, GPIO_OUT);
    gpio_set_function(gpio, GPIO_FUNC_SIO);
}

void vfd_sdk_start_input(vfd_port_lines line) {
    const uint gpio = gpio_of(line);
    gpio_pull_up(gpio);
    gpio_set_dir(gpio, GPIO_IN);
    gpio_set_function(gpio, GPIO_FUNC_SIO);
}

void vfd_sdk_set_direction(vfd_port_lines line, bool output) {
    gpio_set_dir(gpio_of(line), output);
}

bool vfd_sdk_read(vfd_port_lines line) {
    return gpio_get(gpio_of(line));
}

static void spin_ns(void *context, uint32_t ns) {
    (void)context;
    vfd_spin_ns(sdk_cpu_hz(), ns);
}

/* Masking interrupts would not keep the other core out. */
static spin_lock_t *section_lock;

static size_t enter_section(void) {
    return spin_lock_blocking(section_lock);
}

static void exit_section(size_t interrupts) {
    spin_unlock(section_lock, interrupts);
}

vfd_status vfd_sdk_start(void) {
#ifdef VFD_PORT_FREERTOS
    const vfd_status status = vfd_port_start_freertos(spin_ns);
    if (status != VFD_OK) return status;
#endif
    const int number = spin_lock_claim_unused(false);
    if (number < 0) return VFD_ERROR_HOST;
    section_lock = spin_lock_init((uint)number);
    static const vfd_critical_section section = {.enter = enter_section, .exit = exit_section};
    return vfd_set_critical_section(&section);
}

#ifndef VFD_PORT_FREERTOS
auto_init_mutex(bus_mutex);

int vfd_sdk_lock(void *context) {
    (void)context;
    uint32_t owner;
    if (mutex_try_enter(&bus_mutex, &owner)) return 0;
    /* Only the other core can let go while this one waits, and an interrupt should not wait. */
    const bool is_own = owner == (uint32_t)lock_get_caller_owner_id();
    if (is_own || __get_current_exception() != 0) return -1;
    mutex_enter_blocking(&bus_mutex);
    return 0;
}

void vfd_sdk_unlock(void *context) {
    (void)context;
    mutex_exit(&bus_mutex);
}

void vfd_sdk_delay_ns(void *context, uint32_t ns) {
    spin_ns(context, ns);
}
#endif
