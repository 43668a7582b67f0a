// Finds out how a module is wired and what it is, and prints the configuration for it. It moves the
// pins itself, since it has to do things that the driver avoids. See docs/probe.md.
#ifndef PROBE_H
#define PROBE_H

#include <vfd.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum probe_bus {
    PROBE_M68_4BIT,
    PROBE_M68_8BIT,
    PROBE_I80_4BIT,
    PROBE_I80_8BIT,
    PROBE_SERIAL,
} probe_bus;

typedef struct probe_setup {
    // It needs pin_write, pin_read, pin_direction and delay_ns. An input must have its pull-up on.
    const vfd_host *host;
    probe_bus bus;
    // The module is a 40x4, with VFD_PIN_E2 wired.
    bool has_e2;
    // Any microsecond clock. It may wrap round.
    uint32_t (*now_us)(void);
    // Prints a character of the report.
    void (*put_char)(char character);
    // Waits for a character from the user. It is negative at the end of the input.
    int (*get_char)(void);
} probe_setup;

// Prints the report, and returns true if that ends with a configuration. It overwrites the
// module's text and glyphs.
bool probe_run(const probe_setup *setup);

#ifdef __cplusplus
}
#endif

#endif
