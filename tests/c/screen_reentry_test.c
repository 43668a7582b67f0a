// Calls from within every callback, at every point of a flush, as an interrupt would make them.
#include "check.h"
#include <vfd_sim.h>

enum callback { PIN, DELAY, READ, DIRECTION, SPI, I2C, BUS, BURST, FONT, LOCK, UNLOCK, CALLBACKS };

static vfd_sim *sim;
static vfd_host host;
static vfd_device device;
static vfd_screen screen, other_screen;
static vfd_console console;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)], other_cells[sizeof cells];

// Callbacks to let pass before the interrupt, which comes once.
static long countdown = -1;
static unsigned interrupts[CALLBACKS];
static bool is_locked, is_in_section;
static unsigned long sections;

static size_t enter_section(void) {
    CHECK(!is_in_section);
    is_in_section = true;
    return ++sections;
}

static void exit_section(size_t state) {
    CHECK(is_in_section && state == sections);
    is_in_section = false;
}

static void check_that_the_device_is_busy(void) {
    static const uint8_t rows[8];
    const uint64_t callbacks = vfd_sim_get_counts(sim).callbacks;
    uint8_t count;
    CHECK_STATUS(vfd_screen_flush(&screen), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_flush(&other_screen), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_flush_some(&screen, 1, NULL), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_refresh(&screen), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_refresh_step(&screen, NULL), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_verify(&screen), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_count_substitutes(&screen, &count), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_set_glyphs(&screen, NULL, 0), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_redefine_glyph(&screen, 0xE000, rows), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_reserve_slots(&screen, 8), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_screen_init(&screen, &device, cells, sizeof cells), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_print(&device, "x"), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_clear(&device), VFD_ERROR_BUSY);
    CHECK_EQUAL(vfd_sim_get_counts(sim).callbacks, callbacks);
}

static void interrupt(enum callback from) {
    CHECK(!is_in_section);
    if (countdown < 0 || countdown-- != 0) return;
    interrupts[from]++;
    check_that_the_device_is_busy();
    CHECK_OK(vfd_screen_clear(&screen));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "Stůj: žár"));
    CHECK_OK(vfd_screen_write(&screen, 19, 0, (const uint8_t *)"!", 1));
    CHECK_OK(vfd_console_set_cursor(&console, 0, 1));
    CHECK_OK(vfd_console_print_n(&console, "7 €", strlen("7 €")));
}

static int pin_write(void *context, vfd_pin pin, bool high) {
    interrupt(PIN);
    return vfd_sim_pin_write(context, pin, high);
}

static void delay_ns(void *context, uint32_t ns) {
    interrupt(DELAY);
    vfd_sim_delay_ns(context, ns);
}

static int pin_read(void *context, vfd_pin pin, bool *high) {
    interrupt(READ);
    return vfd_sim_pin_read(context, pin, high);
}

static int pin_direction(void *context, vfd_pin pin, bool output) {
    interrupt(DIRECTION);
    return vfd_sim_pin_direction(context, pin, output);
}

static int spi_write(void *context, const uint8_t *bytes, size_t count) {
    interrupt(SPI);
    return vfd_sim_spi_write(context, bytes, count);
}

static int i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count) {
    interrupt(I2C);
    return vfd_sim_i2c_write(context, address, bytes, count);
}

static int bus_write(void *context, uint16_t levels) {
    interrupt(BUS);
    return vfd_sim_bus_write(context, levels);
}

static int burst_write(void *context, const vfd_burst *burst) {
    interrupt(BURST);
    return vfd_sim_burst_write(context, burst);
}

static bool font(uint16_t character, uint8_t *rows) {
    interrupt(FONT);
    return vfd_font_all(character, rows);
}

static int lock(void *context) {
    (void)context;
    if (is_locked) return 1;
    is_locked = true;
    interrupt(LOCK);
    return 0;
}

static void unlock(void *context) {
    (void)context;
    CHECK(is_locked);
    interrupt(UNLOCK);
    is_locked = false;
}

typedef struct setup {
    uint8_t wiring;
    const vfd_bus *bus;
    vfd_host host;
    vfd_status (*call)(vfd_screen *screen);
    // Tries every nth callback: a prime, where there are thousands.
    long stride;
} setup;

static void start(const setup *with) {
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, with->wiring);
    host = with->host;
    host.context = sim;
    host.delay_ns = delay_ns;
    CHECK_OK(vfd_init(&device, &vfd_newhaven_m0220md, with->bus, &host));
    CHECK_OK(vfd_screen_init(&other_screen, &device, other_cells, sizeof other_cells));
    CHECK_OK(vfd_screen_init_with_font(&screen, &device, cells, sizeof cells, font));
    CHECK_OK(vfd_console_init(&console, &screen));
    CHECK_OK(vfd_set_cursor_style(&device, true, false));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "čžřěšńőą"));
    CHECK_OK(vfd_screen_flush(&screen));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "Žůčř\n21 °C"));
}

static void check_every_point(const setup *with) {
    for (long point = 0;; point += with->stride) {
        start(with);
        countdown = point;
        CHECK_OK(with->call(&screen));
        const bool was_interrupted = countdown < 0;
        countdown = -1;
        CHECK_OK(vfd_screen_flush(&screen));
        VFD_SIM_ASSERT_TEXT_WITH_FONT(
            sim, was_interrupted ? "Stůj: žár          !\n7 €" : "Žůčřšńőą\n21 °C", vfd_font_all);
        VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
        CHECK(!was_interrupted || vfd_sim_get_modes(sim).address == 0x43);
        vfd_sim_free(sim);
        if (!was_interrupted) return;
    }
}

static vfd_status flush_some(vfd_screen *which) {
    return vfd_screen_flush_some(which, 14, NULL);
}

static vfd_status refresh_step(vfd_screen *which) {
    return vfd_screen_refresh_step(which, NULL);
}

static void drawing_is_never_lost_and_the_bus_is_refused(void) {
    const vfd_host pins = {
        .pin_write = pin_write, .pin_read = pin_read, .pin_direction = pin_direction};
    const vfd_host words = {.pin_write = pin_write, .bus_write = bus_write};
    const vfd_host bursts = {.pin_write = pin_write, .burst_write = burst_write};
    const vfd_host spi = {.spi_write = spi_write, .lock = lock, .unlock = unlock};
    const setup setups[] = {
        {VFD_SIM_M68_4BIT, &vfd_bus_m68_4bit, pins, vfd_screen_flush, 1},
        {VFD_SIM_M68_8BIT, &vfd_bus_m68_8bit, pins, vfd_screen_verify, 23},
        {VFD_SIM_I80_8BIT, &vfd_bus_i80_8bit, words, flush_some, 1},
        {VFD_SIM_I80_4BIT, &vfd_bus_i80_4bit, bursts, vfd_screen_refresh, 1},
        {VFD_SIM_SERIAL, &vfd_bus_serial, pins, refresh_step, 7},
        {VFD_SIM_SPI_CHIP_SELECT, &vfd_bus_spi, spi, vfd_screen_flush, 1},
        {VFD_SIM_I2C_BACKPACK,
         &vfd_bus_i2c_backpack,
         {.i2c_write = i2c_write},
         vfd_screen_flush,
         1},
    };
    for (size_t index = 0; index < COUNT_OF(setups); index++)
        check_every_point(&setups[index]);
    for (size_t index = 0; index < CALLBACKS; index++)
        CHECK(interrupts[index] > 0);
    CHECK(sections > 0);
}

int main(void) {
    static const vfd_critical_section section = {enter_section, exit_section};
    CHECK_OK(vfd_set_critical_section(&section));
    RUN(drawing_is_never_lost_and_the_bus_is_refused);
}
