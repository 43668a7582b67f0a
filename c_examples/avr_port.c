/* The smallest and fastest way to drive a module from an ATmega328P at 16 MHz: whole bytes, written
 * to a port. RS is on PB4, E on PB3, and DB4 to DB7 on PD4 to PD7. R/W is tied low.
 *
 *     avr-gcc -mmcu=atmega328p -Os -Wl,--gc-sections -Iinclude avr_port.c libvfd.a */
#define F_CPU 16000000UL
#include <avr/io.h>
#include <util/delay.h>

/* This firmware prints only what the module's ROM has. */
#define VFD_BASIC_TEXT
#include <vfd.h>

#define RS_MASK _BV(PB4)
#define E_MASK _BV(PB3)
#define DATA_MASK 0xF0

/* Constants make each wait a few exact cycles. main checks them against the module. */
enum { SETUP_NS = 80, PULSE_NS = 230, HOLD_NS = 190 };

/* No interrupt may write to port D. */
static void strobe(uint8_t high_nibble) {
    PORTD = (PORTD & ~DATA_MASK) | (high_nibble & DATA_MASK);
    _delay_us(SETUP_NS / 1000.0);
    PORTB |= E_MASK;
    _delay_us(PULSE_NS / 1000.0);
    PORTB &= ~E_MASK;
    _delay_us(HOLD_NS / 1000.0);
}

static int bytes_write(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count) {
    (void)context;
    if (count == 0) {
        PORTB &= ~E_MASK;
        DDRB |= RS_MASK | E_MASK;
        DDRD |= DATA_MASK;
        return 0;
    }
    if (kind & VFD_BYTES_DATA)
        PORTB |= RS_MASK;
    else
        PORTB &= ~RS_MASK;
    for (size_t index = 0; index < count; index++) {
        strobe(bytes[index]);
        if (!(kind & VFD_BYTES_HIGH_NIBBLE)) strobe(bytes[index] << 4);
    }
    return 0;
}

/* On this bus only the long waits come here, such as those for power-up and a clear. */
static void delay_ns(void *context, uint32_t ns) {
    (void)context;
    for (uint32_t turns = (ns >> 13) + 1; turns != 0; turns--)
        _delay_us(8.192);
}

static const vfd_host host = {.delay_ns = delay_ns, .bytes_write = bytes_write};
static vfd_device vfd;

static bool is_slow_enough(const vfd_module *module, const vfd_bus *bus) {
    vfd_timing least;
    return vfd_get_timing(module, bus, &least) == VFD_OK && SETUP_NS >= least.setup_ns &&
           PULSE_NS >= least.pulse_ns && HOLD_NS >= least.hold_ns;
}

int main(void) {
    const vfd_module *module = &vfd_newhaven_m0220md;
    const vfd_bus *bus = &vfd_bus_m68_4bit_bytes;
    if (is_slow_enough(module, bus) && vfd_init(&vfd, module, bus, &host) == VFD_OK)
        vfd_print(&vfd, "Hello from a port!\n21.5°C, 40 µs");
    for (;;) {
    }
}
