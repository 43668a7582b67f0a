#include "host.h"

#include <avr/interrupt.h>

#define RS_BIT PB4
#define E_BIT PB3
// Only a burst or bytes_write can drive eight lines here.
#ifdef EIGHT_BIT
#define DATA_MASK 0xFF
#else
#define DATA_MASK 0xF0
#endif

// No two calls can be closer than an indirect call, a return and a port write: eight cycles.
#define CALL_NS 500

// With a constant port and bit, this is sbi or cbi.
#define SET(port, bit, high) ((high) ? ((port) |= _BV(bit)) : ((port) &= ~_BV(bit)))

void board_init(void) {
    DDRB = _BV(RS_BIT) | _BV(E_BIT);
    DDRD = DATA_MASK;
    sei();
}

static int pin_write(void *context, vfd_pin pin, bool high) {
    (void)context;
    if (pin == VFD_PIN_E)
        SET(PORTB, E_BIT, high);
    else if (pin == VFD_PIN_DB4)
        SET(PORTD, PD4, high);
    else if (pin == VFD_PIN_DB5)
        SET(PORTD, PD5, high);
    else if (pin == VFD_PIN_DB6)
        SET(PORTD, PD6, high);
    else if (pin == VFD_PIN_DB7)
        SET(PORTD, PD7, high);
    else if (pin == VFD_PIN_RS)
        SET(PORTB, RS_BIT, high);
    return 0;
}

// A turn takes six cycles, or 375 ns. The return makes up for the last turn's missing cycle.
__attribute__((noinline)) static void delay_ns(void *context, uint32_t ns) {
    (void)context;
    __asm__ volatile("1: subi %A0, lo8(375) \n"
                     "   sbci %B0, hi8(375) \n"
                     "   sbci %C0, 0 \n"
                     "   sbci %D0, 0 \n"
                     "   brcc 1b"
                     : "+d"(ns));
}

// From here on, no interrupt may write to port D.
static int bus_write(void *context, uint16_t levels) {
    (void)context;
    PORTD = (PORTD & ~DATA_MASK) | (levels & DATA_MASK);
    uint8_t controls = levels >> 8;
    SET(PORTB, RS_BIT, controls & _BV(VFD_PIN_RS - 8));
    SET(PORTB, E_BIT, controls & _BV(VFD_PIN_E - 8));
    return 0;
}

__attribute__((noinline)) static int write_slow_burst(const vfd_burst *burst) {
    for (size_t index = 0; index < burst->count; index++) {
        PORTD = (PORTD & ~DATA_MASK) | burst->words[index];
        delay_ns(NULL, burst->setup_ns);
        SET(PORTB, E_BIT, true);
        delay_ns(NULL, burst->pulse_ns);
        SET(PORTB, E_BIT, false);
        delay_ns(NULL, burst->hold_ns);
    }
    return 0;
}

// Two cycles of setup, and four of pulse.
__attribute__((always_inline)) static inline void strobe(uint8_t port_d) {
    PORTD = port_d;
    SET(PORTB, E_BIT, true);
    __builtin_avr_delay_cycles(2);
    SET(PORTB, E_BIT, false);
}

static int burst_write(void *context, const vfd_burst *burst) {
    (void)context;
    SET(PORTB, RS_BIT, burst->rs);
    // The loop below gives two cycles of setup, four of pulse, and at least six of hold.
    if (burst->setup_ns > 125 || burst->pulse_ns > 250 || burst->hold_ns > 375)
        return write_slow_burst(burst);
    const uint8_t *word = burst->words, *end = word + burst->count;
    const uint8_t other_pins = PORTD & ~DATA_MASK;
    do {
        strobe(other_pins | *word++);
    } while (word != end);
    return 0;
}

// Making the next word takes the hold time, which the simulator checks.
static int bytes_write(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count) {
    (void)context;
    SET(PORTB, E_BIT, false);
    SET(PORTB, RS_BIT, kind & VFD_BYTES_DATA);
    const uint8_t other_pins = PORTD & ~DATA_MASK;
    for (uint8_t left = count; left != 0; left--) {
        const uint8_t byte = *bytes++;
        strobe(other_pins | (byte & DATA_MASK));
        if (DATA_MASK == 0xF0 && !(kind & VFD_BYTES_HIGH_NIBBLE))
            strobe(other_pins | (uint8_t)(byte << 4));
    }
    return 0;
}

const vfd_host plain_host = {.pin_write = pin_write, .delay_ns = delay_ns};
const vfd_host timed_host = {.pin_write = pin_write, .delay_ns = delay_ns, .pin_write_ns = CALL_NS};
const vfd_host whole_bus_host = {
    .pin_write = pin_write, .delay_ns = delay_ns, .bus_write = bus_write, .pin_write_ns = CALL_NS};
const vfd_host burst_host = {
    .pin_write = pin_write, .delay_ns = delay_ns, .burst_write = burst_write};
const vfd_host bytes_host = {.delay_ns = delay_ns, .bytes_write = bytes_write};
