/* Drives a module from three pins, through a 74HC595 shift register. The byte transport suits any
 * such wiring, since the driver leaves the strobing to one callback.
 *
 * QB is RS, QC is E, and QE to QH are DB4 to DB7. R/W and /OE are tied low, and /SRCLR high. */
#include <vfd.h>

/* What the board provides. */
typedef enum { SER, SRCLK, RCLK, BOARD_PINS } board_pin;
static void board_write(board_pin pin, bool high);
static void board_delay_ns(void *context, uint32_t ns);

enum { RS_OUTPUT = 0x02, E_OUTPUT = 0x04, DATA_OUTPUTS = 0xF0 };
/* Each clock phase. The register is slower at low voltages: check this against its datasheet. */
enum { REGISTER_NS = 150 };

static vfd_device vfd;
static vfd_timing timing;

static void pulse(board_pin clock) {
    board_delay_ns(NULL, REGISTER_NS);
    board_write(clock, true);
    board_delay_ns(NULL, REGISTER_NS);
    board_write(clock, false);
}

/* Bit 7 goes in first, and so ends at QH. All the outputs change together. */
static void set_outputs(uint8_t outputs, uint16_t then_wait_ns) {
    for (int bit = 7; bit >= 0; bit--) {
        board_write(SER, outputs >> bit & 1);
        pulse(SRCLK);
    }
    pulse(RCLK);
    board_delay_ns(NULL, then_wait_ns);
}

static void strobe(uint8_t rs, uint8_t high_nibble) {
    const uint8_t outputs = rs | (high_nibble & DATA_OUTPUTS);
    set_outputs(outputs, timing.setup_ns);
    set_outputs(outputs | E_OUTPUT, timing.pulse_ns);
    set_outputs(outputs, timing.hold_ns);
}

static int bytes_write(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count) {
    (void)context;
    const uint8_t rs = kind & VFD_BYTES_DATA ? RS_OUTPUT : 0;
    /* The register powers up with any outputs, so E may be high. */
    if (count == 0) set_outputs(0, timing.hold_ns);
    for (size_t index = 0; index < count; index++) {
        strobe(rs, bytes[index]);
        if (!(kind & VFD_BYTES_HIGH_NIBBLE)) strobe(rs, bytes[index] << 4);
    }
    return 0;
}

static vfd_status greet(void) {
    static const vfd_host host = {.delay_ns = board_delay_ns, .bytes_write = bytes_write};
    const vfd_module *module = &vfd_futaba_m202md33aa;
    vfd_status status = vfd_get_timing(module, &vfd_bus_m68_4bit_bytes, &timing);
    if (status == VFD_OK) status = vfd_init(&vfd, module, &vfd_bus_m68_4bit_bytes, &host);
    return status == VFD_OK ? vfd_print(&vfd, "Three pins and\na 74HC595") : status;
}

/* The firmware ends here. The rest is a model of the register, wired to a simulated module. */
#include <vfd_sim.h>

static vfd_sim *sim;

static void board_write(board_pin pin, bool high) {
    static bool levels[BOARD_PINS];
    static uint8_t stages;
    const bool rises = high && !levels[pin];
    levels[pin] = high;
    if (rises && pin == SRCLK) stages = (uint8_t)(stages << 1 | levels[SER]);
    if (rises && pin == RCLK) {
        const bool rs = stages & RS_OUTPUT, e = stages & E_OUTPUT;
        vfd_sim_bus_write(sim, (stages & DATA_OUTPUTS) | rs << VFD_PIN_RS | e << VFD_PIN_E);
    }
}

static void board_delay_ns(void *context, uint32_t ns) {
    (void)context;
    vfd_sim_delay_ns(sim, ns);
}

int main(void) {
    sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT);
    const bool passed = greet() == VFD_OK && vfd_sim_draw(sim) == VFD_OK;
    VFD_SIM_ASSERT_TEXT(sim, "Three pins and\na 74HC595");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_free(sim);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
