// Strobes and serial frames. Every phase lasts 2 µs, which suits any module on any cable.
#include "probe_parts.h"

enum {
    PHASE_US = 2,
    // For a pull-up to lift a long wire.
    RISE_US = 100,
    START_BYTE = 0xF8,
    START_READ = 0x04,
    START_RS = 0x02,
};

static bool is_serial(const probe *p) {
    return p->setup->bus == PROBE_SERIAL;
}

bool probe_is_four_bit(const probe *p) {
    return p->setup->bus == PROBE_M68_4BIT || p->setup->bus == PROBE_I80_4BIT;
}

bool probe_is_i80(const probe *p) {
    return p->setup->bus == PROBE_I80_4BIT || p->setup->bus == PROBE_I80_8BIT;
}

uint8_t probe_data_lines(const probe *p) {
    return probe_is_four_bit(p) ? 0xF0 : 0xFF;
}

static vfd_pin first_data_pin(const probe *p) {
    return is_serial(p) ? VFD_PIN_SIO : probe_is_four_bit(p) ? VFD_PIN_DB4 : VFD_PIN_DB0;
}

static vfd_pin last_data_pin(const probe *p) {
    return is_serial(p) ? VFD_PIN_SIO : VFD_PIN_DB7;
}

void probe_wait_us(probe *p, uint32_t us) {
    p->setup->host->delay_ns(p->setup->host->context, us * 1000);
}

static void set_pin(probe *p, vfd_pin pin, bool high) {
    const vfd_host *host = p->setup->host;
    p->has_failed = p->has_failed || host->pin_write(host->context, pin, high) != 0;
}

static void set_pin_and_wait(probe *p, vfd_pin pin, bool high) {
    set_pin(p, pin, high);
    probe_wait_us(p, PHASE_US);
}

static bool get_pin(probe *p, vfd_pin pin) {
    const vfd_host *host = p->setup->host;
    bool high = true;
    p->has_failed = p->has_failed || host->pin_read(host->context, pin, &high) != 0;
    return high;
}

static void set_direction(probe *p, vfd_pin pin, bool output) {
    const vfd_host *host = p->setup->host;
    p->has_failed = p->has_failed || host->pin_direction(host->context, pin, output) != 0;
}

static void drive_data(probe *p, bool drives) {
    if (p->drives_data == drives) return;
    p->drives_data = drives;
    for (vfd_pin pin = first_data_pin(p); pin <= last_data_pin(p); pin++)
        set_direction(p, pin, drives);
}

void probe_make_idle(probe *p) {
    if (is_serial(p)) {
        set_pin(p, VFD_PIN_STB, true);
        set_pin(p, VFD_PIN_SCK, true);
    } else if (probe_is_i80(p)) {
        set_pin(p, VFD_PIN_WR, true);
        set_pin(p, VFD_PIN_RD, true);
    } else {
        set_pin(p, VFD_PIN_E, false);
        if (p->setup->has_e2) set_pin(p, VFD_PIN_E2, false);
    }
    // Whatever the pins were, they become inputs.
    p->drives_data = true;
    drive_data(p, false);
}

uint8_t probe_find_low_lines(probe *p, uint8_t pulled_low) {
    if (is_serial(p)) return get_pin(p, VFD_PIN_SIO) ? 0 : 0xFF;
    uint8_t low = 0;
    for (vfd_pin pin = first_data_pin(p); pin <= VFD_PIN_DB7; pin++) {
        if (!(pulled_low >> pin & 1)) continue;
        set_direction(p, pin, true);
        set_pin(p, pin, false);
    }
    probe_wait_us(p, RISE_US);
    for (vfd_pin pin = first_data_pin(p); pin <= VFD_PIN_DB7; pin++)
        if (!(pulled_low >> pin & 1) && !get_pin(p, pin)) low |= 1 << pin;
    for (vfd_pin pin = first_data_pin(p); pin <= VFD_PIN_DB7; pin++)
        if (pulled_low >> pin & 1) set_direction(p, pin, false);
    return low;
}

static void shift_out(probe *p, uint8_t byte) {
    for (uint8_t bit = 0x80; bit; bit >>= 1) {
        set_pin(p, VFD_PIN_SCK, false);
        set_pin_and_wait(p, VFD_PIN_SIO, byte & bit);
        set_pin_and_wait(p, VFD_PIN_SCK, true);
    }
}

static void start_frame(probe *p, bool rs, bool reads) {
    drive_data(p, true);
    set_pin_and_wait(p, VFD_PIN_STB, false);
    shift_out(p, START_BYTE | (reads ? START_READ : 0) | (rs ? START_RS : 0));
}

static uint8_t read_frame(probe *p, bool rs) {
    uint8_t byte = 0;
    start_frame(p, rs, true);
    drive_data(p, false);
    for (uint8_t bit = 0x80; bit; bit >>= 1) {
        set_pin_and_wait(p, VFD_PIN_SCK, false);
        if (get_pin(p, VFD_PIN_SIO)) byte |= bit;
        set_pin_and_wait(p, VFD_PIN_SCK, true);
    }
    set_pin_and_wait(p, VFD_PIN_STB, true);
    return byte;
}

static void set_strobe(probe *p, bool reads, bool is_active) {
    if (probe_is_i80(p)) {
        set_pin_and_wait(p, reads ? VFD_PIN_RD : VFD_PIN_WR, !is_active);
    } else {
        set_pin_and_wait(p, p->is_on_second ? VFD_PIN_E2 : VFD_PIN_E, is_active);
    }
}

static void aim(probe *p, bool rs, bool reads) {
    if (!probe_is_i80(p)) set_pin(p, VFD_PIN_RW, reads);
    set_pin_and_wait(p, VFD_PIN_RS, rs);
}

void probe_write_word(probe *p, bool rs, uint8_t word) {
    if (is_serial(p)) {
        start_frame(p, rs, false);
        shift_out(p, word);
        p->written_us = p->setup->now_us();
        set_pin_and_wait(p, VFD_PIN_STB, true);
        return;
    }
    drive_data(p, true);
    for (vfd_pin pin = first_data_pin(p); pin <= VFD_PIN_DB7; pin++)
        set_pin(p, pin, word >> pin & 1);
    aim(p, rs, false);
    set_strobe(p, false, true);
    p->written_us = p->setup->now_us();
    set_strobe(p, false, false);
}

uint8_t probe_read_word(probe *p, bool rs) {
    if (is_serial(p)) return read_frame(p, rs);
    uint8_t word = 0;
    drive_data(p, false);
    aim(p, rs, true);
    set_strobe(p, true, true);
    for (vfd_pin pin = first_data_pin(p); pin <= VFD_PIN_DB7; pin++)
        if (get_pin(p, pin)) word |= 1 << pin;
    set_strobe(p, true, false);
    return word;
}
