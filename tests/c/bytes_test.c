// The byte transport's exact calls, and the calls that ask about a bus.
#include "mock.h"
#include <vfd_sim.h>

static const vfd_bus *const narrow[] = {&vfd_bus_m68_4bit_bytes, &vfd_bus_i80_4bit_bytes};
static const vfd_bus *const wide[] = {&vfd_bus_m68_8bit_bytes, &vfd_bus_i80_8bit_bytes};
static const vfd_module *const m0220md = &vfd_newhaven_m0220md;

static mock pins;
static vfd_host host;
static vfd_device vfd;
// Each call as "idle", or as I, D or N (a lone nibble) and its bytes.
static char calls[1024];
static size_t byte_count;

static void forget(void) {
    mock_forget(&pins);
    calls[0] = '\0';
    byte_count = 0;
}

static void note(const char *format, unsigned value) {
    const size_t used = strlen(calls), room = sizeof calls - used;
    CHECK((size_t)snprintf(calls + used, room, format, value) < room);
}

static int bytes_write(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count) {
    CHECK(context == &pins && count <= 80);
    if (calls[0]) note("%c", ' ');
    if (count == 0) {
        note("idl%c", 'e');
    } else if (kind == VFD_BYTES_HIGH_NIBBLE) {
        CHECK_EQUAL(count, 1);
        note("N%X", bytes[0] >> 4);
    } else {
        CHECK(kind == 0 || kind == VFD_BYTES_DATA);
        note("%c", kind ? 'D' : 'I');
        for (size_t index = 0; index < count; index++)
            note("%02X", bytes[index]);
    }
    byte_count += count;
    return mock_result(context);
}

static void make_host(void) {
    host = mock_host(&pins);
    host.pin_write = NULL;
    host.bytes_write = bytes_write;
    forget();
}

static void start(const vfd_module *module, const vfd_bus *bus) {
    make_host();
    CHECK_OK(vfd_init(&vfd, module, bus, &host));
}

static void check_calls_begin(const char *expected) {
    calls[strlen(expected)] = '\0';
    CHECK_STRING(calls, expected);
}

// Three function sets for 8 bits, one for 4 if need be, the true one with two lines, and a clear.
static void init_follows_the_datasheet(void) {
    for (size_t index = 0; index < 2; index++) {
        start(m0220md, narrow[index]);
        check_calls_begin("idle N3 N3 N3 N2 I28 I01");
        start(m0220md, wide[index]);
        check_calls_begin("idle I38 I38 I38 I38 I01");
    }
}

static void bytes_come_whole_and_in_runs(void) {
    for (size_t index = 0; index < 4; index++) {
        start(m0220md, index < 2 ? narrow[index] : wide[index - 2]);
        forget();
        CHECK_OK(vfd_set_cursor(&vfd, 5, 1));
        CHECK_OK(vfd_write(&vfd, (const uint8_t *)"AB\xDF", 3));
        CHECK_OK(vfd_write(&vfd, (const uint8_t *)"", 0));
        CHECK_STRING(calls, "IC5 D4142DF");
        CHECK_EQUAL(pins.count, 0);
    }
}

static void long_data_is_cut_into_runs(void) {
    const uint8_t codes[300] = {0};
    start(m0220md, narrow[0]);
    forget();
    CHECK_OK(vfd_write(&vfd, codes, sizeof codes));
    // Each line of 40 after the first gets its address.
    CHECK_EQUAL(byte_count, sizeof codes + 7);
}

// An HD44780 needs 37 us for each byte.
static void the_driver_waits_for_an_lcd(void) {
    start(&vfd_generic_hd44780, narrow[0]);
    forget();
    CHECK_OK(vfd_write(&vfd, (const uint8_t *)"AB", 2));
    CHECK_STRING(calls, "D41 D42");
    CHECK_EQUAL(mock_count(&pins, MOCK_DELAY), 2);
    CHECK(pins.calls[0].value >= 37000 && pins.calls[1].value >= 37000);
}

static void a_failure_stops_the_call_and_the_next_starts_afresh(void) {
    start(m0220md, narrow[0]);
    forget();
    pins.fail_in = 1;
    pins.failure = 256;
    CHECK_STATUS(vfd_print(&vfd, "A\nB"), VFD_ERROR_HOST);
    CHECK_STRING(calls, "D41");
    forget();
    CHECK_OK(vfd_print(&vfd, "A"));
    check_calls_begin("idle N3 N3 N3 N2 I28");
}

static void reads_need_the_pin_callbacks(void) {
    uint8_t code = 0;
    start(m0220md, narrow[0]);
    CHECK_STATUS(vfd_read_code(&vfd, 0, 0, &code), VFD_ERROR_WRITE_ONLY);
    CHECK_STATUS(vfd_reset(&vfd), VFD_ERROR_NOT_WIRED);

    vfd_sim *sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT);
    vfd_timing timing;
    CHECK_OK(vfd_get_timing(m0220md, narrow[0], &timing));
    vfd_sim_set_bytes_timing(sim, timing);
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_init(&vfd, m0220md, narrow[0], &host));
    CHECK_OK(vfd_print(&vfd, "ab"));
    CHECK_OK(vfd_read_code(&vfd, 1, 0, &code));
    CHECK_EQUAL(code, 'b');
    CHECK_OK(vfd_print(&vfd, "c"));
    CHECK(vfd_sim_bytes_write(sim, 0x80, &code, 1) != 0);
    CHECK(vfd_sim_bytes_write(sim, VFD_BYTES_DATA, NULL, 1) != 0);
    VFD_SIM_ASSERT_TEXT(sim, "abc");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_free(sim);
}

static void check_refused(const vfd_module *module, const vfd_bus *bus, const vfd_host *table,
                          vfd_status status) {
    CHECK_STATUS(vfd_check_bus(module, bus, table), status);
    CHECK_STATUS(vfd_init(&vfd, module, bus, table), status);
    CHECK_STRING(calls, "");
    CHECK_EQUAL(pins.count, 0);
}

static void check_bus_gives_the_errors_of_init(void) {
    static const vfd_module zeroed;
    make_host();
    CHECK_OK(vfd_check_bus(m0220md, narrow[0], &host));
    check_refused(NULL, narrow[0], &host, VFD_ERROR_NULL);
    check_refused(m0220md, NULL, &host, VFD_ERROR_NULL);
    check_refused(m0220md, narrow[0], NULL, VFD_ERROR_NULL);
    check_refused(&zeroed, narrow[0], &host, VFD_ERROR_NO_INIT);
    check_refused(&vfd_sure_de_vm13111, narrow[0], &host, VFD_ERROR_UNSUPPORTED_BUS);
    check_refused(&vfd_generic_hd44780, wide[1], &host, VFD_ERROR_UNSUPPORTED_BUS);
    check_refused(m0220md, &vfd_bus_m68_4bit, &host, VFD_ERROR_NOT_WIRED);
    check_refused(m0220md, &vfd_bus_spi, &host, VFD_ERROR_NOT_WIRED);
    host.delay_ns = NULL;
    check_refused(m0220md, narrow[0], &host, VFD_ERROR_NOT_WIRED);
    host = mock_host(&pins);
    CHECK_OK(vfd_check_bus(m0220md, &vfd_bus_m68_4bit, &host));
    check_refused(m0220md, narrow[0], &host, VFD_ERROR_NOT_WIRED);
}

static void check_timing(const vfd_module *module, const vfd_bus *bus, vfd_timing expected) {
    vfd_timing timing;
    CHECK_OK(vfd_get_timing(module, bus, &timing));
    CHECK_EQUAL(timing.setup_ns, expected.setup_ns);
    CHECK_EQUAL(timing.pulse_ns, expected.pulse_ns);
    CHECK_EQUAL(timing.hold_ns, expected.hold_ns);
}

// On M68, the M0220MD has 80 ns of data setup, 230 ns of E high and a cycle of 500 ns.
static void timing_is_the_datasheets_or_the_configs(void) {
    check_timing(m0220md, narrow[0], (vfd_timing){80, 230, 190});
    check_timing(m0220md, &vfd_bus_m68_8bit, (vfd_timing){80, 230, 190});
    vfd_timing i80;
    CHECK_OK(vfd_get_timing(m0220md, wide[1], &i80));
    CHECK_EQUAL(i80.setup_ns + i80.pulse_ns + i80.hold_ns, 200);

    vfd_module slow;
    CHECK_OK(vfd_module_init(&slow, &(vfd_module_config){.base = m0220md, .edge_ns = 1000}));
    check_timing(&slow, narrow[0], (vfd_timing){1080, 1230, 1190});
}

static void refused_timing_writes_nothing(void) {
    static const vfd_module zeroed;
    vfd_timing timing = {1, 2, 3};
    CHECK_STATUS(vfd_get_timing(NULL, narrow[0], &timing), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_get_timing(m0220md, NULL, &timing), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_get_timing(m0220md, narrow[0], NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_get_timing(&zeroed, narrow[0], &timing), VFD_ERROR_NO_INIT);
    CHECK_STATUS(vfd_get_timing(&vfd_generic_hd44780, wide[1], &timing), VFD_ERROR_UNSUPPORTED_BUS);
    CHECK(timing.setup_ns == 1 && timing.pulse_ns == 2 && timing.hold_ns == 3);
}

int main(void) {
    RUN(init_follows_the_datasheet);
    RUN(bytes_come_whole_and_in_runs);
    RUN(long_data_is_cut_into_runs);
    RUN(the_driver_waits_for_an_lcd);
    RUN(a_failure_stops_the_call_and_the_next_starts_afresh);
    RUN(reads_need_the_pin_callbacks);
    RUN(check_bus_gives_the_errors_of_init);
    RUN(timing_is_the_datasheets_or_the_configs);
    RUN(refused_timing_writes_nothing);
    return 0;
}
