// Uses the simulator from C with no driver. It ends with an assertion that must fail.
#include <vfd_sim.h>

#define CHECK(condition) vfd_sim_require(condition, __FILE__, __LINE__)

static const uint8_t euro[8] = {0x07, 0x08, 0x1E, 0x08, 0x1E, 0x08, 0x07, 0x00};

static bool font(uint16_t codepoint, uint8_t rows[8]) {
    memcpy(rows, euro, sizeof euro);
    return codepoint == 0x20AC;
}

static int send(vfd_sim *sim, bool rs, const void *words, size_t count) {
    const vfd_burst burst = {
        .words = words, .count = count, .setup_ns = 80, .pulse_ns = 230, .hold_ns = 230, .rs = rs};
    return vfd_sim_burst_write(sim, &burst);
}

static vfd_sim *showing_five_euros(void) {
    const vfd_sim_config config = {.module = VFD_SIM_GENERIC_PT6314,
                                   .wiring = VFD_SIM_M68_8BIT,
                                   .geometry = {.columns = 8, .rows = 1}};
    vfd_sim *sim = vfd_sim_new_custom(&config);
    vfd_sim_advance_ns(sim, 100000);
    CHECK(send(sim, false, "\x3A\x0C\x48", 3) == 0 && send(sim, true, euro, 8) == 0);
    CHECK(send(sim, false, "\x80", 1) == 0 && send(sim, true, "5\x01", 2) == 0);
    return sim;
}

static void queries_describe_the_display(void) {
    vfd_sim *sim = showing_five_euros();
    VFD_SIM_ASSERT_TEXT(sim, "5▒");
    VFD_SIM_ASSERT_TEXT_WITH_FONT(sim, "5€", font);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);

    char text[4];
    CHECK(vfd_sim_get_text(sim, text, sizeof text) == 10 && strcmp(text, "5") == 0);
    uint8_t dots[8], column, row;
    CHECK(vfd_sim_get_dots(sim, 1, 0, dots) == VFD_OK && memcmp(dots, euro, 8) == 0);
    CHECK(vfd_sim_get_dots(sim, 8, 0, dots) == VFD_ERROR_RANGE);
    CHECK(vfd_sim_get_code(sim, 0, 1) == VFD_ERROR_RANGE);
    CHECK(vfd_sim_get_cursor(sim, &column, &row) == VFD_OK && column == 2 && row == 0);
    CHECK(vfd_sim_get_ddram(sim, 0) == '5' && vfd_sim_get_cgram(sim, 8) == 0x07);
    CHECK(vfd_sim_get_modes(sim).brightness_percent == 50);
    vfd_sim_transfer transfer;
    CHECK(vfd_sim_get_transfer(sim, 12, &transfer) == VFD_OK);
    CHECK(transfer.rs && transfer.byte == '5');
    CHECK(vfd_sim_get_counts(sim).transfers == 14);
    CHECK(vfd_sim_get_transfer(sim, 14, &transfer) == VFD_ERROR_RANGE);
    CHECK(vfd_sim_save_png(sim, "sim-c.png") == VFD_OK);
    CHECK(vfd_sim_save_png(sim, "no/such/sim-c.png") == VFD_ERROR_HOST);
    CHECK(vfd_sim_draw(sim) == VFD_OK);
    vfd_sim_free(sim);
}

static void the_host_table_follows_the_wiring(void) {
    for (uint8_t wiring = VFD_SIM_M68_4BIT; wiring <= VFD_SIM_I2C_BACKPACK; wiring++) {
        vfd_sim *sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, wiring);
        const vfd_host host = vfd_sim_host(sim);
        CHECK(!host.pin_write == (wiring > VFD_SIM_SPI));
        CHECK(!host.pin_read == (wiring > VFD_SIM_SERIAL));
        CHECK(!host.spi_write == (wiring != VFD_SIM_SPI && wiring != VFD_SIM_SPI_CHIP_SELECT));
        CHECK(!host.i2c_write == (wiring != VFD_SIM_I2C_BACKPACK));
        host.delay_ns(host.context, 5);
        CHECK(vfd_sim_get_time_ns(sim) == 5);

        vfd_sim_options options = vfd_sim_get_options(sim);
        options.read_line_tied = true;
        vfd_sim_set_options(sim, options);
        CHECK(!vfd_sim_host(sim).pin_read);
        vfd_sim_free(sim);
    }
}

static void faults_and_violations_are_reported(void) {
    vfd_sim *sim = showing_five_euros();
    vfd_sim *before = vfd_sim_clone(sim);
    CHECK(vfd_sim_schedule(sim, 0, VFD_SIM_FAULT_LOST_STROBE, 0, 0) == VFD_OK);
    CHECK(send(sim, true, "x", 1) == 0);
    CHECK(vfd_sim_fail_callback(sim, 0, VFD_SIM_FAIL_BEFORE) == VFD_OK);
    CHECK(send(sim, true, "x", 1) == -1);
    CHECK(vfd_sim_is_same_picture(sim, before));
    CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_POKE_DDRAM, 0, '6') == VFD_OK);
    CHECK(!vfd_sim_is_same_picture(sim, before));

    vfd_sim_advance_ns(sim, 1000);
    CHECK(vfd_sim_bus_write(sim, 1u << VFD_PIN_E) == 0);
    vfd_sim_violation violation;
    CHECK(vfd_sim_get_violation(sim, 0, &violation) == VFD_OK && !vfd_sim_check_no_violations(sim));
    CHECK(strcmp(violation.rule, "tAS") == 0 && violation.seen == 0 && violation.limit == 20);
    vfd_sim_free(before);
    vfd_sim_free(sim);
}

// Strobes a byte into the second controller.
static void send_second(vfd_sim *sim, bool rs, uint8_t byte) {
    const uint16_t word = (uint16_t)(rs << VFD_PIN_RS | byte), e2 = 1u << 13;
    for (int step = 0; step < 3; step++) {
        CHECK(vfd_sim_bus_write(sim, step == 1 ? word | e2 : word) == 0);
        vfd_sim_advance_ns(sim, 1000);
    }
}

static void each_controller_can_be_seen(void) {
    vfd_sim *sim = vfd_sim_new(VFD_SIM_NORITAKE_CU40045_UW1J, VFD_SIM_M68_8BIT);
    vfd_sim_advance_ns(sim, 260000000);
    send_second(sim, false, 0x38);
    send_second(sim, true, 0x01);
    send_second(sim, false, 0x0C);
    CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_SECOND_STRAY_STROBE, 1, 'A') == VFD_OK);
    CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_SECOND_POKE_DDRAM, 0x40, 'B') == VFD_OK);
    CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_SECOND_POKE_CGRAM, 5, 0x15) == VFD_OK);
    VFD_SIM_ASSERT_TEXT(sim, "\n\nA\nB");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);

    vfd_sim_modes modes;
    CHECK(vfd_sim_get_modes_of(sim, 1, &modes) == VFD_OK && modes.brightness_percent == 75);
    CHECK(vfd_sim_get_modes_of(sim, 2, &modes) == VFD_ERROR_RANGE);
    CHECK(vfd_sim_get_ddram_of(sim, 1, 0) == 'A' && vfd_sim_get_cgram_of(sim, 1, 5) == 0x15);
    CHECK(vfd_sim_get_cgram_of(sim, 1, 64) == VFD_ERROR_RANGE);
    uint8_t column, row;
    CHECK(vfd_sim_get_cursor_of(sim, 1, &column, &row) == VFD_OK && column == 1 && row == 2);
    CHECK(vfd_sim_get_row_brightness_percent(sim, 1) == 0);
    CHECK(vfd_sim_get_row_brightness_percent(sim, 2) == 75);
    CHECK(vfd_sim_get_row_brightness_percent(sim, 4) == VFD_ERROR_RANGE);
    vfd_sim_transfer transfer;
    CHECK(vfd_sim_get_transfer(sim, 0, &transfer) == VFD_OK && transfer.second);
    vfd_sim_free(sim);
}

static void boost_is_measured_and_each_rom_can_be_chosen(void) {
    const vfd_rom roms[] = {VFD_SIM_ROM_ASCII, VFD_SIM_ROM_INTERNATIONAL, VFD_SIM_ROM_CYRILLIC};
    const char *const texts[] = {"�", "í", "Б"};
    for (size_t i = 0; i < 3; i++) {
        const vfd_sim_config config = {.module = VFD_SIM_GENERIC_NORITAKE_CUX,
                                       .wiring = VFD_SIM_SPI_CHIP_SELECT,
                                       .rom = roms[i]};
        vfd_sim *sim = vfd_sim_new_custom(&config);
        vfd_sim_advance_ns(sim, 260000000);
        CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_LATE_SPI_MODE, 0, 0) == VFD_OK);
        CHECK(!vfd_sim_get_level(sim, VFD_PIN_SCK));
        const uint8_t frames[2][2] = {{0xF8, 0x38}, {0xF8, 0x0C}};
        for (size_t frame = 0; frame < 2; frame++) {
            CHECK(vfd_sim_spi_write(sim, frames[frame], 2) == 0);
            vfd_sim_advance_ns(sim, 700);
        }
        CHECK(vfd_sim_get_peak_brightness_percent(sim) == 200);
        CHECK(vfd_sim_get_boosted_ns(sim) == 700);
        CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_POKE_DDRAM, 0, 0xA0) == VFD_OK);
        VFD_SIM_ASSERT_TEXT(sim, texts[i]);
        vfd_sim_free(sim);
    }
    const vfd_sim_config unknown = {.rom = VFD_SIM_ROM_CYRILLIC + 1};
    CHECK(!vfd_sim_new_custom(&unknown));
}

static void bad_arguments_are_refused(void) {
    CHECK(!vfd_sim_new(VFD_SIM_SURE_DE_VM13111, VFD_SIM_M68_4BIT) && !vfd_sim_new(255, 0));
    CHECK(!vfd_sim_new(0, 8) && !vfd_sim_new_custom(NULL) && !vfd_sim_clone(NULL));
    CHECK(vfd_sim_pin_write(NULL, VFD_PIN_E, true) == -1 && !vfd_sim_check_text(NULL, "", NULL));
    vfd_sim *sim = showing_five_euros();
    CHECK(vfd_sim_pin_write(sim, 17, true) == -1 && vfd_sim_pin_read(sim, 0, NULL) == -1);
    CHECK(vfd_sim_burst_write(sim, NULL) == -1 && send(sim, true, NULL, 1) == -1);
    CHECK(vfd_sim_inject(sim, 0, 0, 0) == VFD_ERROR_RANGE);
    CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_STUCK_PIN, 17, 0) == VFD_ERROR_RANGE);
    CHECK(vfd_sim_fail_callback(sim, 0, 3) == VFD_ERROR_RANGE);
    CHECK(vfd_sim_inject(NULL, VFD_SIM_FAULT_ABSENT, 0, 0) == VFD_ERROR_NULL);
    CHECK(vfd_sim_get_code(NULL, 0, 0) == VFD_ERROR_NULL && vfd_sim_draw(NULL) == VFD_ERROR_NULL);
    CHECK(vfd_sim_save_vcd(sim, NULL) == VFD_ERROR_NULL);
    uint8_t row = 9;
    CHECK(vfd_sim_get_cursor(sim, NULL, &row) == VFD_ERROR_NULL && row == 9);
    CHECK(!vfd_sim_check_text(sim, NULL, NULL) && !vfd_sim_check_text(sim, "\xFF", NULL));
    vfd_sim_free(sim);
    vfd_sim_free(NULL);
}

int main(void) {
    queries_describe_the_display();
    the_host_table_follows_the_wiring();
    faults_and_violations_are_reported();
    each_controller_can_be_seen();
    boost_is_measured_and_each_rom_can_be_chosen();
    bad_arguments_are_refused();
    puts("checks passed");
    VFD_SIM_ASSERT_TEXT_WITH_FONT(showing_five_euros(), "5$", font);
    return 0;
}
