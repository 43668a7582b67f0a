// vfd_module_init: each field has its effect, and each impossible value is refused.
#include "trace.h"
#include <vfd_sim.h>

static vfd_module module;
static vfd_device vfd;
static vfd_host host;
static mock pins;

#define ADDRESSES(...) ((const uint8_t[]){__VA_ARGS__})
#define PT6314(...) (&(vfd_module_config){.base = &vfd_generic_pt6314, __VA_ARGS__})
#define TWIN(...) (&(vfd_sim_config){.module = VFD_SIM_GENERIC_PT6314, __VA_ARGS__})

static vfd_sim *start(const vfd_module_config *config, const vfd_sim_config *twin,
                      const vfd_bus *bus) {
    vfd_sim *sim = vfd_sim_new_custom(twin);
    CHECK(sim != NULL);
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_module_init(&module, config));
    CHECK_OK(vfd_init(&vfd, &module, bus, &host));
    return sim;
}

static void check_prints(const vfd_module_config *config, const vfd_sim_config *twin,
                         const char *text) {
    vfd_sim *sim = start(config, twin, &vfd_bus_m68_4bit);
    CHECK_OK(vfd_print(&vfd, text));
    VFD_SIM_ASSERT_TEXT(sim, text);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_free(sim);
}

static void sizes_and_row_addresses(void) {
    check_prints(PT6314(.columns = 24), TWIN(.geometry = {.columns = 24, .rows = 2}),
                 "123456789012345678901234\nb");
    check_prints(PT6314(.rows = 4), TWIN(.geometry = {.columns = 20, .rows = 4}), "a\nb\nc\nd");
    check_prints(PT6314(.columns = 16, .rows = 4), TWIN(.geometry = {.columns = 16, .rows = 4}),
                 "a\nb\nc\nd");
    check_prints(PT6314(.columns = 16, .rows = 1, .split_row = true),
                 TWIN(.geometry = {.columns = 16, .rows = 1, .split_column = 8}),
                 "123456789ABCDEFG");
    check_prints(
        PT6314(.rows = 4, .row_addresses = ADDRESSES(0x00, 0x14, 0x40, 0x54)),
        TWIN(.geometry = {.columns = 20, .rows = 4, .row_addresses = {0x00, 0x14, 0x40, 0x54}}),
        "a\nb\nc\nd");
}

static void roms(void) {
    check_prints(PT6314(.rom = VFD_ROM_J), TWIN(.rom = VFD_ROM_J), "5°\\ｱ");
    check_prints(PT6314(.rom = VFD_ROM_E), TWIN(.rom = VFD_ROM_E), "5°\\Ж");
    check_prints(PT6314(.rom = VFD_ROM_A00), TWIN(.rom = VFD_ROM_A00), "5°öｱ");
}

static void the_dummy_read(void) {
    for (int needed = 0; needed < 2; needed++) {
        const uint8_t choice = needed ? VFD_DUMMY_READ_ON : VFD_DUMMY_READ_OFF;
        vfd_sim *sim = start(PT6314(.dummy_read = choice), TWIN(.wiring = VFD_SIM_I80_8BIT),
                             &vfd_bus_i80_8bit);
        vfd_sim_readings readings = vfd_sim_get_readings(sim);
        readings.i80_dummy_read = needed;
        vfd_sim_set_readings(sim, readings);
        uint8_t code = 0;
        CHECK_OK(vfd_print(&vfd, "abc"));
        CHECK_OK(vfd_read_code(&vfd, 1, 0, &code));
        CHECK_EQUAL(code, 'b');
        vfd_sim_free(sim);
    }
}

// Gives the time that init took.
static uint64_t start_on_mock(const vfd_module_config *config) {
    host = mock_host(&pins);
    CHECK_OK(vfd_module_init(&module, config));
    CHECK_OK(vfd_init(&vfd, &module, &vfd_bus_m68_8bit, &host));
    mock_forget(&pins);
    const uint64_t init_ns = pins.now_ns;
    pins.now_ns = 0;
    return init_ns;
}

static void waits(void) {
    CHECK(start_on_mock(PT6314(.power_up_ms = 4000)) >= 4000000000);
    CHECK(start_on_mock(PT6314(.power_up_ms = 1)) < 10000000);
    CHECK(start_on_mock(PT6314(.skip_power_up = true)) < 10000000);

    start_on_mock(PT6314(.clear_us = 16000));
    CHECK_OK(vfd_clear(&vfd));
    CHECK(pins.now_ns >= 16000000);

    start_on_mock(PT6314(.execute_us = 255));
    CHECK_OK(vfd_print(&vfd, "ab"));
    CHECK(trace_least_ns(&pins, FALL(VFD_PIN_E), RISE(VFD_PIN_E)) >= 255000);
}

static void check_cycle(const vfd_module_config *config, uint64_t setup, uint64_t pulse,
                        uint64_t hold) {
    start_on_mock(config);
    CHECK_OK(vfd_print(&vfd, "ab"));
    CHECK(trace_least_ns(&pins, DATA_EDGES, RISE(VFD_PIN_E)) >= setup);
    CHECK(trace_least_ns(&pins, RISE(VFD_PIN_E), FALL(VFD_PIN_E)) >= pulse);
    CHECK(trace_least_ns(&pins, FALL(VFD_PIN_E), DATA_EDGES) >= hold);
}

static void cycles(void) {
    check_cycle(PT6314(.setup_ns = 2550, .pulse_ns = 1001, .hold_ns = 1), 2550, 1001, 1);
    check_cycle(PT6314(.setup_ns = 1, .pulse_ns = 2550, .hold_ns = 1001), 1, 2550, 1001);
    check_cycle(PT6314(.edge_ns = 30000), 30080, 30230, 30010);
}

static void zero_keeps_the_base_which_may_be_the_module_itself(void) {
    const vfd_module_config same = {.base = &vfd_matrix_orbital_av204a};
    CHECK_OK(vfd_module_init(&module, &same));
    CHECK(memcmp(&module, same.base, sizeof module) == 0);

    const vfd_module_config narrower = {.base = &module, .columns = 16};
    const vfd_sim_config twin = {.module = VFD_SIM_MATRIX_ORBITAL_AV204A,
                                 .geometry = {.columns = 16, .rows = 4}};
    check_prints(&narrower, &twin, "a\nb\nc\nd");
}

#define CHECK_REFUSED(config, status)                                                              \
    do {                                                                                           \
        module = vfd_sure_de_vm13111;                                                              \
        CHECK_STATUS(vfd_module_init(&module, config), status);                                    \
        CHECK(memcmp(&module, &vfd_sure_de_vm13111, sizeof module) == 0);                          \
    } while (0)

static void a_refusal_leaves_the_module_as_it_was(void) {
    static const vfd_module zeroed;
    CHECK_STATUS(vfd_module_init(NULL, PT6314(.rows = 2)), VFD_ERROR_NULL);
    CHECK_REFUSED(NULL, VFD_ERROR_NULL);
    CHECK_REFUSED(&(vfd_module_config){0}, VFD_ERROR_NULL);
    CHECK_REFUSED(&(vfd_module_config){.base = &zeroed}, VFD_ERROR_NO_INIT);

    const vfd_module_config *out_of_range[] = {
        PT6314(.columns = 41),
        PT6314(.rows = 5),
        PT6314(.columns = 21, .rows = 3),
        PT6314(.split_row = true),
        PT6314(.columns = 15, .rows = 1, .split_row = true),
        PT6314(.row_addresses = ADDRESSES(0x15, 0x40)),
        PT6314(.row_addresses = ADDRESSES(0x00, 0x13)),
        PT6314(.row_addresses = ADDRESSES(0x00, 0x68)),
        PT6314(.row_addresses = ADDRESSES(0x80, 0xC0)),
        PT6314(.rom = 200),
        PT6314(.dummy_read = 3),
        PT6314(.power_up_ms = 4001),
        PT6314(.clear_us = 16001),
        PT6314(.execute_us = 256),
        PT6314(.edge_ns = 30001),
        PT6314(.pulse_ns = 500),
        PT6314(.setup_ns = 100, .hold_ns = 100),
        PT6314(.setup_ns = 2551, .pulse_ns = 500, .hold_ns = 100),
        PT6314(.setup_ns = 100, .pulse_ns = 2551, .hold_ns = 100),
        PT6314(.setup_ns = 100, .pulse_ns = 500, .hold_ns = 2551),
    };
    for (size_t index = 0; index < COUNT_OF(out_of_range); index++) {
        CHECK_REFUSED(out_of_range[index], VFD_ERROR_RANGE);
    }
}

int main(void) {
    RUN(sizes_and_row_addresses);
    RUN(roms);
    RUN(the_dummy_read);
    RUN(waits);
    RUN(cycles);
    RUN(zero_keeps_the_base_which_may_be_the_module_itself);
    RUN(a_refusal_leaves_the_module_as_it_was);
}
