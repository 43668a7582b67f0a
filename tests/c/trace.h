// A mock's calls as text, and the times between them.
#ifndef TRACE_H
#define TRACE_H

#include "mock.h"

static inline bool trace_is_strobe(vfd_pin pin) {
    return pin >= VFD_PIN_E && pin != VFD_PIN_SIO;
}

// Whether the order of two neighbouring calls is of no concern to the module.
static inline bool trace_commutes(const mock_call *first, const mock_call *second) {
    const bool on_pins =
        first->kind == MOCK_PIN || first->kind == MOCK_READ || first->kind == MOCK_DIRECTION;
    return on_pins && first->kind == second->kind && !trace_is_strobe(first->pin) &&
           !trace_is_strobe(second->pin);
}

static inline void trace_print(FILE *out, const mock_call *call) {
    static const char *const names[VFD_PIN_COUNT] = {
        [VFD_PIN_DB0] = "DB0", [VFD_PIN_DB1] = "DB1", [VFD_PIN_DB2] = "DB2", [VFD_PIN_DB3] = "DB3",
        [VFD_PIN_DB4] = "DB4", [VFD_PIN_DB5] = "DB5", [VFD_PIN_DB6] = "DB6", [VFD_PIN_DB7] = "DB7",
        [VFD_PIN_RS] = "RS",   [VFD_PIN_RW] = "RW",   [VFD_PIN_E] = "E",     [VFD_PIN_WR] = "WR",
        [VFD_PIN_RD] = "RD",   [VFD_PIN_STB] = "STB", [VFD_PIN_SCK] = "SCK", [VFD_PIN_SIO] = "SIO",
        [VFD_PIN_RST] = "RST",
    };
    const char *name = names[call->pin];
    const unsigned value = (unsigned)call->value;
    if (call->kind == MOCK_PIN) fprintf(out, "%s=%u", name, value);
    if (call->kind == MOCK_READ) fprintf(out, "%s?", name);
    if (call->kind == MOCK_DIRECTION) fprintf(out, "%s:%s", name, value ? "out" : "in");
    if (call->kind == MOCK_BUS) fprintf(out, "bus:%04X", value);
    if (call->kind == MOCK_BURST) fprintf(out, "burst:RS=%u", value);
    if (call->kind == MOCK_SPI) fputs("spi", out);
    if (call->kind == MOCK_I2C) fprintf(out, "i2c:%02X", value);
    if (call->kind == MOCK_LOCK) fputs("lock", out);
    if (call->kind == MOCK_UNLOCK) fputs("unlock", out);
    CHECK(call->count <= sizeof call->bytes);
    for (size_t index = 0; index < call->count; index++) {
        fprintf(out, "%c%02X", index ? ',' : ':', call->bytes[index]);
    }
}

// Every call but the delays, in order; those that commute are sorted by pin.
static inline const char *trace(const mock *self) {
    static const mock_call *order[COUNT_OF(self->calls)];
    static char text[8192];
    CHECK(self->count <= COUNT_OF(order));
    size_t count = 0;
    for (const mock_call *call = self->calls; call < self->calls + self->count; call++) {
        if (call->kind == MOCK_DELAY) continue;
        size_t at = count++;
        for (; at && trace_commutes(order[at - 1], call) && order[at - 1]->pin > call->pin; at--) {
            order[at] = order[at - 1];
        }
        order[at] = call;
    }

    FILE *out = tmpfile();
    CHECK(out != NULL);
    for (size_t index = 0; index < count; index++) {
        if (index) fputc(' ', out);
        trace_print(out, order[index]);
    }
    rewind(out);
    text[fread(text, 1, sizeof text - 1, out)] = '\0';
    fclose(out);
    return text;
}

// Sets of edges, for trace_least_ns.
#define FALL(pin) (1ULL << (pin))
#define RISE(pin) (FALL(pin) << 32)
#define EDGE(pin) (FALL(pin) | RISE(pin))
#define DATA_EDGES (0xFFULL | 0xFFULL << 32)

// The least time from a pin write in one set to a later one in another. There must be such a pair.
static inline uint64_t trace_least_ns(const mock *self, uint64_t from, uint64_t to) {
    const mock_call *start = NULL;
    uint64_t least = UINT64_MAX;
    for (const mock_call *call = self->calls; call < self->calls + self->count; call++) {
        if (call->kind != MOCK_PIN) continue;
        const uint64_t edge = call->value ? RISE(call->pin) : FALL(call->pin);
        if (start && (edge & to) && call->time_ns - start->time_ns < least) {
            least = call->time_ns - start->time_ns;
        }
        if (edge & from) start = call;
    }
    CHECK(least != UINT64_MAX);
    return least;
}

#endif
