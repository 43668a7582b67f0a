// Prints each change of a watched pin, timed at the end of the instruction that made it.
#include "runner.h"

#include <stdio.h>

#include <avr_ioport.h>

#define MAX_PINS 32

static struct pin {
    char name[8];
    char port, level;
    uint8_t mask;
    // Null on the expander.
    const avr_ioport_t *registers;
} pins[MAX_PINS];
static int pin_count;

static struct { uint8_t mask, levels; } overrides['Z' + 1];

static const avr_ioport_t *find_port(avr_t *avr, char name) {
    for (avr_io_t *io = find_io(avr->io_port, "port"); io; io = find_io(io->next, "port"))
        if (((avr_ioport_t *)io)->name == name) return (avr_ioport_t *)io;
    fail("an %s has no port %c", avr->mmcu, name);
}

void pins_watch(avr_t *avr, const char *mapping) {
    if (pin_count == MAX_PINS) fail("over %d pins", MAX_PINS);
    struct pin *pin = &pins[pin_count++];
    char bit, extra;
    int fields = sscanf(mapping, "%7[^=]=%c%c%c", pin->name, &pin->port, &bit, &extra);
    if (fields != 3 || bit < '0' || bit > '7') fail("%s is not a pin such as RS=B4", mapping);
    pin->mask = 1 << (bit - '0');
    pin->level = 'z';
    if (pin->port != EXPANDER_PORT) pin->registers = find_port(avr, pin->port);
}

void pins_override(char port, uint8_t mask, uint8_t levels) {
    overrides[(int)port].mask = mask;
    overrides[(int)port].levels = levels;
}

static char level_of(const avr_t *avr, const struct pin *pin) {
    if (pin->registers && !(avr->data[pin->registers->r_ddr] & pin->mask)) return 'z';
    if (overrides[(int)pin->port].mask & pin->mask)
        return overrides[(int)pin->port].levels & pin->mask ? '1' : '0';
    if (!pin->registers) return 'z';
    return avr->data[pin->registers->r_port] & pin->mask ? '1' : '0';
}

void pins_print_changes(avr_t *avr) {
    for (struct pin *pin = pins; pin < pins + pin_count; pin++) {
        char level = level_of(avr, pin);
        if (level != pin->level) printf("%llu %s %c\n", now_ns(avr), pin->name, level);
        pin->level = level;
    }
}
