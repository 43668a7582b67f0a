// A callback table with no module behind it, which records every call.
//
//     static mock pins;
//     const vfd_host host = mock_host(&pins);
#ifndef MOCK_H
#define MOCK_H

#include "check.h"

typedef enum mock_kind {
    MOCK_PIN,
    MOCK_DELAY,
    MOCK_READ,
    MOCK_DIRECTION,
    MOCK_BUS,
    MOCK_BURST,
    MOCK_SPI,
    MOCK_I2C,
    MOCK_LOCK,
    MOCK_UNLOCK,
} mock_kind;

typedef struct mock_call {
    mock_kind kind;
    // The sum of the delays before this call, and of pin_write_ns for each write.
    uint64_t time_ns;
    vfd_pin pin;
    // The level, delay, direction, bus word, burst's RS or I2C address.
    uint32_t value;
    // What a burst or a peripheral was given.
    uint8_t bytes[40];
    size_t count;
    uint16_t setup_ns, pulse_ns, hold_ns;
} mock_call;

typedef struct mock {
    // Calls since mock_forget. All are counted, and those that fit are kept.
    mock_call calls[2048];
    size_t count;
    mock_call overflow;
    uint64_t now_ns;
    // How long each pin or bus write takes.
    uint32_t pin_write_ns;
    // Bit n is the level that reading pin n gives.
    uint32_t inputs;
    // If set, it gives `inputs` for the nth read since mock_forget.
    uint32_t (*answer)(size_t read);
    size_t reads;
    // If not 0, the countdown to a callback that returns `failure`. Delays and locks do not count.
    size_t fail_in;
    int failure;
    // What lock returns.
    int lock_result;
} mock;

static inline void mock_forget(mock *self) {
    self->count = self->reads = 0;
}

static inline mock_call *mock_record(mock *self, mock_kind kind, vfd_pin pin, uint32_t value) {
    if (kind == MOCK_PIN || kind == MOCK_BUS) self->now_ns += self->pin_write_ns;
    mock_call *call =
        self->count < COUNT_OF(self->calls) ? &self->calls[self->count] : &self->overflow;
    self->count++;
    *call = (mock_call){.kind = kind, .time_ns = self->now_ns, .pin = pin, .value = value};
    return call;
}

static inline int mock_result(mock *self) {
    if (self->fail_in == 0 || --self->fail_in != 0) return 0;
    return self->failure ? self->failure : -1;
}

static inline void mock_keep_bytes(mock_call *call, const uint8_t *bytes, size_t count) {
    call->count = count;
    memcpy(call->bytes, bytes, count < sizeof call->bytes ? count : sizeof call->bytes);
}

static inline int mock_pin_write(void *context, vfd_pin pin, bool high) {
    CHECK(pin < VFD_PIN_COUNT);
    mock_record(context, MOCK_PIN, pin, high);
    return mock_result(context);
}

static inline void mock_delay_ns(void *context, uint32_t ns) {
    mock *self = context;
    mock_record(self, MOCK_DELAY, 0, ns);
    self->now_ns += ns;
}

static inline int mock_pin_read(void *context, vfd_pin pin, bool *high) {
    mock *self = context;
    if (self->answer) self->inputs = self->answer(self->reads);
    self->reads++;
    *high = self->inputs >> pin & 1;
    mock_record(self, MOCK_READ, pin, *high);
    return mock_result(self);
}

static inline int mock_pin_direction(void *context, vfd_pin pin, bool output) {
    mock_record(context, MOCK_DIRECTION, pin, output);
    return mock_result(context);
}

static inline int mock_bus_write(void *context, uint16_t levels) {
    mock_record(context, MOCK_BUS, 0, levels);
    return mock_result(context);
}

static inline int mock_burst_write(void *context, const vfd_burst *burst) {
    mock_call *call = mock_record(context, MOCK_BURST, 0, burst->rs);
    mock_keep_bytes(call, burst->words, burst->count);
    call->setup_ns = burst->setup_ns;
    call->pulse_ns = burst->pulse_ns;
    call->hold_ns = burst->hold_ns;
    return mock_result(context);
}

static inline int mock_spi_write(void *context, const uint8_t *bytes, size_t count) {
    mock_keep_bytes(mock_record(context, MOCK_SPI, 0, 0), bytes, count);
    return mock_result(context);
}

static inline int mock_i2c_write(void *context, uint8_t address, const uint8_t *bytes,
                                 size_t count) {
    mock_keep_bytes(mock_record(context, MOCK_I2C, 0, address), bytes, count);
    return mock_result(context);
}

static inline int mock_lock(void *context) {
    mock *self = context;
    mock_record(self, MOCK_LOCK, 0, 0);
    return self->lock_result;
}

static inline void mock_unlock(void *context) {
    mock_record(context, MOCK_UNLOCK, 0, 0);
}

// Resets the mock, and gives a table of the two basic callbacks. Add the others as you need them.
static inline vfd_host mock_host(mock *self) {
    memset(self, 0, sizeof *self);
    return (vfd_host){.context = self, .pin_write = mock_pin_write, .delay_ns = mock_delay_ns};
}

// As mock_host, with the two callbacks that reads need.
static inline vfd_host mock_reading_host(mock *self) {
    vfd_host host = mock_host(self);
    host.pin_read = mock_pin_read;
    host.pin_direction = mock_pin_direction;
    return host;
}

static inline size_t mock_count(const mock *self, mock_kind kind) {
    CHECK(self->count <= COUNT_OF(self->calls));
    size_t count = 0;
    for (size_t index = 0; index < self->count; index++) {
        count += self->calls[index].kind == kind;
    }
    return count;
}

#endif
