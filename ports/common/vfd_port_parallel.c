/* Strobes bytes out on a parallel bus. */
#include "vfd_port_internal.h"

/* Even at -Os, since a call would take as long as the waits. */
#define ALWAYS_INLINE __attribute__((always_inline)) static inline

static vfd_pin first_data_pin(const vfd_port *port) {
    return is_wired(port, VFD_PIN_DB0) ? VFD_PIN_DB0 : VFD_PIN_DB4;
}

/* The data lines, if they are consecutive GPIOs, which one write can set. Otherwise none. */
static vfd_port_lines consecutive_data_lines(const vfd_port *port) {
    const vfd_port_lines *line = &port->opaque_lines[first_data_pin(port)];
    vfd_port_lines all = *line;
    for (; line < &port->opaque_lines[VFD_PIN_DB7]; line++) {
        const bool follows = line[1].opaque_bank == line[0].opaque_bank &&
                             line[1].opaque_mask == line[0].opaque_mask << 1;
        if (!follows) return (vfd_port_lines){0, 0};
        all.opaque_mask |= line[1].opaque_mask;
    }
    return all;
}

vfd_status vfd_port_start_parallel(vfd_port *port, void *argument) {
    const vfd_port_plan *plan = argument;
    port->opaque_data = consecutive_data_lines(port);
    return vfd_get_timing(plan->module, plan->bus, &port->opaque_timing);
}

/* What the write cycles of one call have in common, worked out ahead of them. */
typedef struct strobe {
    vfd_port_lines line;
    uint32_t setup_turns, pulse_turns, hold_turns;
} strobe;

ALWAYS_INLINE void pulse(strobe strobe, bool active_level) {
    sdk_spin(strobe.setup_turns);
    write_line(strobe.line, active_level);
    sdk_spin(strobe.pulse_turns);
    write_line(strobe.line, !active_level);
    sdk_spin(strobe.hold_turns);
}

ALWAYS_INLINE void put_consecutive(vfd_port_lines data, uint32_t lowest_mask, uint32_t word) {
    const uint32_t high = word * lowest_mask;
    sdk_write(data.opaque_bank, high, data.opaque_mask ^ high);
}

/* For any wiring. `word` is a byte on eight lines, and a nibble on four. */
static void write_word(const vfd_port *port, const strobe *strobe, uint32_t word) {
    const vfd_port_lines *line = &port->opaque_lines[first_data_pin(port)];
    if (port->opaque_data.opaque_mask != 0) {
        put_consecutive(port->opaque_data, line->opaque_mask, word);
    } else {
        for (; line <= &port->opaque_lines[VFD_PIN_DB7]; line++, word >>= 1) {
            write_line(*line, word & 1);
        }
    }
    pulse(*strobe, !is_wired(port, VFD_PIN_WR));
}

static bool has_usual_wiring(const vfd_port *port) {
    return is_wired(port, VFD_PIN_E) && !is_wired(port, VFD_PIN_DB0) &&
           port->opaque_data.opaque_mask != 0;
}

/* For 4-bit M68 on consecutive GPIOs. With nothing to decide, it keeps near the bus's own pace. */
static void write_on_usual_wiring(const vfd_port *port, strobe strobe, const uint8_t *bytes,
                                  const uint8_t *end) {
    const vfd_port_lines data = port->opaque_data;
    const uint32_t lowest_mask = port->opaque_lines[VFD_PIN_DB4].opaque_mask;
    while (bytes != end) {
        const uint32_t byte = *bytes++;
        put_consecutive(data, lowest_mask, byte >> 4);
        pulse(strobe, true);
        put_consecutive(data, lowest_mask, byte & 0x0F);
        pulse(strobe, true);
    }
}

static strobe strobe_for(const vfd_port *port, vfd_bytes_kind kind) {
    const vfd_pin enable = kind & VFD_BYTES_SECOND ? VFD_PIN_E2 : VFD_PIN_E;
    /* It is asked for each time, since firmware may change it. */
    const uint32_t cpu_hz = sdk_cpu_hz();
    return (strobe){
        .line = port->opaque_lines[is_wired(port, VFD_PIN_WR) ? VFD_PIN_WR : enable],
        .setup_turns = sdk_turns(cpu_hz, port->opaque_timing.setup_ns),
        .pulse_turns = sdk_turns(cpu_hz, port->opaque_timing.pulse_ns),
        .hold_turns = sdk_turns(cpu_hz, port->opaque_timing.hold_ns),
    };
}

int vfd_port_bytes_write(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count) {
    const vfd_port *port = context;
    /* A GPIO cannot fail, so no cycle is ever cut short, and there is none to end. */
    if (count == 0) return 0;
    const strobe strobe = strobe_for(port, kind);
    write_line(port->opaque_lines[VFD_PIN_RS], kind & VFD_BYTES_DATA);
    if (kind & VFD_BYTES_HIGH_NIBBLE) {
        write_word(port, &strobe, bytes[0] >> 4);
    } else if (has_usual_wiring(port)) {
        write_on_usual_wiring(port, strobe, bytes, bytes + count);
    } else {
        const bool is_wide = is_wired(port, VFD_PIN_DB0);
        for (size_t index = 0; index < count; index++) {
            if (!is_wide) write_word(port, &strobe, bytes[index] >> 4);
            write_word(port, &strobe, is_wide ? bytes[index] : bytes[index] & 0x0F);
        }
    }
    return 0;
}
