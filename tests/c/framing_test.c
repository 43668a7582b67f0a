// The exact calls that each framing makes. Figures are the Newhaven M0220MD's, or NEC's and
// Princeton's where those are longer.
#include "trace.h"

static mock pins;
static vfd_host host;
static vfd_device vfd;

static void start(const vfd_bus *bus) {
    CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, bus, &host));
    mock_forget(&pins);
}

static const char *data_trace(const char *codes) {
    mock_forget(&pins);
    CHECK_OK(vfd_write(&vfd, (const uint8_t *)codes, strlen(codes)));
    return trace(&pins);
}

// Sets DDRAM address 45H, which is instruction C5H.
static const char *instruction_trace(void) {
    mock_forget(&pins);
    CHECK_OK(vfd_set_cursor(&vfd, 5, 1));
    return trace(&pins);
}

static void m68_8bit(void) {
    host = mock_host(&pins);
    start(&vfd_bus_m68_8bit);
    CHECK_STRING(data_trace("ABB"), "DB0=1 DB1=0 DB2=0 DB3=0 DB4=0 DB5=0 DB6=1 DB7=0 RS=1 RW=0 "
                                    "E=1 E=0 DB0=0 DB1=1 E=1 E=0 E=1 E=0");
    CHECK_STRING(instruction_trace(),
                 "DB0=1 DB1=0 DB2=1 DB3=0 DB4=0 DB5=0 DB6=1 DB7=1 RS=0 RW=0 E=1 E=0");
}

static void m68_4bit(void) {
    host = mock_host(&pins);
    start(&vfd_bus_m68_4bit);
    CHECK_STRING(data_trace("A"), "DB4=0 DB5=0 DB6=1 DB7=0 RS=1 RW=0 E=1 E=0 DB4=1 DB6=0 E=1 E=0");
    CHECK_STRING(instruction_trace(),
                 "DB4=0 DB5=0 DB6=1 DB7=1 RS=0 RW=0 E=1 E=0 DB4=1 DB7=0 E=1 E=0");
}

static void i80_8bit(void) {
    host = mock_host(&pins);
    start(&vfd_bus_i80_8bit);
    CHECK_STRING(data_trace("AB"), "DB0=1 DB1=0 DB2=0 DB3=0 DB4=0 DB5=0 DB6=1 DB7=0 RS=1 "
                                   "WR=0 WR=1 DB0=0 DB1=1 WR=0 WR=1");
    CHECK_STRING(instruction_trace(),
                 "DB0=1 DB1=0 DB2=1 DB3=0 DB4=0 DB5=0 DB6=1 DB7=1 RS=0 WR=0 WR=1");
}

static void i80_4bit(void) {
    host = mock_host(&pins);
    start(&vfd_bus_i80_4bit);
    CHECK_STRING(data_trace("A"), "DB4=0 DB5=0 DB6=1 DB7=0 RS=1 WR=0 WR=1 DB4=1 DB6=0 WR=0 WR=1");
    CHECK_STRING(instruction_trace(),
                 "DB4=0 DB5=0 DB6=1 DB7=1 RS=0 WR=0 WR=1 DB4=1 DB7=0 WR=0 WR=1");
}

static void a_4bit_init_starts_with_3_3_3_2(void) {
    host = mock_host(&pins);
    CHECK_OK(vfd_init(&vfd, &vfd_matrix_orbital_av204a, &vfd_bus_m68_4bit, &host));
    const char *start = "E=0 DB4=1 DB5=1 DB6=0 DB7=0 RS=0 RW=0 E=1 E=0 E=1 E=0 E=1 E=0 "
                        "DB4=0 E=1 E=0 E=1 E=0";
    char actual[100];
    snprintf(actual, sizeof actual, "%.*s", (int)strlen(start), trace(&pins));
    CHECK_STRING(actual, start);
}

// One serial clock: SIO stays, falls or rises while SCK is low.
#define SAME "SCK=0 SCK=1 "
#define LOW "SCK=0 SIO=0 SCK=1 "
#define HIGH "SCK=0 SIO=1 SCK=1 "
#define FRAME_START "SCK=1 SIO=1 STB=0 " SAME SAME SAME SAME SAME

static void serial(void) {
    host = mock_host(&pins);
    start(&vfd_bus_serial);
    // FAH 41H, then F8H C5H.
    CHECK_STRING(data_trace("A"),
                 FRAME_START LOW HIGH LOW SAME HIGH LOW SAME SAME SAME SAME HIGH "STB=1");
    CHECK_STRING(instruction_trace(),
                 FRAME_START LOW SAME SAME HIGH SAME LOW SAME SAME HIGH LOW HIGH "STB=1");
}

static void spi_with_stb_on_a_pin(void) {
    host = mock_host(&pins);
    host.spi_write = mock_spi_write;
    start(&vfd_bus_spi);
    CHECK_STRING(data_trace("AB"), "STB=0 spi:FA,41 STB=1 STB=0 spi:FA,42 STB=1");
    CHECK(trace_least_ns(&pins, RISE(VFD_PIN_STB), FALL(VFD_PIN_STB)) >= 500);
    CHECK(trace_least_ns(&pins, FALL(VFD_PIN_STB), RISE(VFD_PIN_STB)) >= 100 + 500);
    CHECK_STRING(instruction_trace(), "STB=0 spi:F8,C5 STB=1");
}

static void spi_with_chip_select(void) {
    host = mock_host(&pins);
    host.pin_write = NULL;
    host.spi_write = mock_spi_write;
    start(&vfd_bus_spi);
    CHECK_STRING(data_trace("AB"), "spi:FA,41 spi:FA,42");
    CHECK_STRING(instruction_trace(), "spi:F8,C5");
}

static void start_backpack(const vfd_backpack *backpack) {
    host = mock_host(&pins);
    host.pin_write = NULL;
    host.i2c_write = mock_i2c_write;
    host.backpack = backpack;
    start(&vfd_bus_i2c_backpack);
}

static void the_common_backpack(void) {
    start_backpack(NULL);
    CHECK_STRING(data_trace("A"), "i2c:27:49,4D,49,19,1D,19");
    CHECK_STRING(instruction_trace(), "i2c:27:C8,CC,C8,58,5C,58");

    CHECK_OK(vfd_print(&vfd, "A longer text, in several transactions"));
    for (size_t index = 0; index < pins.count; index++)
        CHECK(pins.calls[index].count <= 24);
}

static void another_backpack(void) {
    static const vfd_backpack map = {.address = 0x20,
                                     .rs = 6,
                                     .rw = VFD_BACKPACK_UNUSED,
                                     .e = 4,
                                     .backlight = VFD_BACKPACK_UNUSED,
                                     .data = {0, 1, 2, 3}};
    start_backpack(&map);
    CHECK_STRING(data_trace("A"), "i2c:20:44,54,44,41,51,41");
}

// A module that answers 45H with the busy flag set, bit by bit.
static uint32_t answer_8bit(size_t read) {
    (void)read;
    return 0xC5;
}

static uint32_t answer_4bit(size_t read) {
    return read < 4 ? 0xC0 : 0x50;
}

static uint32_t answer_serial(size_t read) {
    return (0xC5u >> (7 - read) & 1) << VFD_PIN_SIO;
}

static const char *status_trace(const vfd_bus *bus, uint32_t (*answer)(size_t)) {
    host = mock_reading_host(&pins);
    pins.answer = answer;
    start(bus);
    bool busy = false;
    uint8_t address = 0;
    CHECK_OK(vfd_read_status(&vfd, &busy, &address));
    CHECK(busy);
    CHECK_EQUAL(address, 0x45);
    return trace(&pins);
}

#define HIGH_4(what) "DB4" what " DB5" what " DB6" what " DB7" what
#define ALL_8(what) "DB0" what " DB1" what " DB2" what " DB3" what " " HIGH_4(what)
#define READ_BIT "SCK=0 SIO? SCK=1 "

static void reads(void) {
    // clang-format off
    CHECK_STRING(status_trace(&vfd_bus_m68_8bit, answer_8bit),
                 ALL_8(":in") " RS=0 RW=1 E=1 " ALL_8("?") " E=0 RW=0 " ALL_8(":out"));
    CHECK_STRING(status_trace(&vfd_bus_m68_4bit, answer_4bit),
                 HIGH_4(":in") " RS=0 RW=1 E=1 " HIGH_4("?") " E=0 E=1 " HIGH_4("?") " E=0 RW=0 "
                 HIGH_4(":out"));
    CHECK_STRING(status_trace(&vfd_bus_i80_8bit, answer_8bit),
                 ALL_8(":in") " RS=0 RD=0 " ALL_8("?") " RD=1 " ALL_8(":out"));
    CHECK_STRING(status_trace(&vfd_bus_i80_4bit, answer_4bit),
                 HIGH_4(":in") " RS=0 RD=0 " HIGH_4("?") " RD=1 RD=0 " HIGH_4("?") " RD=1 "
                 HIGH_4(":out"));
    // The start byte is FCH.
    CHECK_STRING(status_trace(&vfd_bus_serial, answer_serial),
                 FRAME_START SAME LOW SAME "SIO:in " READ_BIT READ_BIT READ_BIT READ_BIT
                 READ_BIT READ_BIT READ_BIT READ_BIT "STB=1 SIO:out");
    // clang-format on
}

static void start_whole_bus(const vfd_bus *bus) {
    host = mock_host(&pins);
    host.bus_write = mock_bus_write;
    start(bus);
}

// RS is 0100H, E 0400H, /WR 0800H and /RD 1000H.
static void whole_bus(void) {
    start_whole_bus(&vfd_bus_m68_8bit);
    CHECK_STRING(data_trace("A"), "bus:0141 bus:0541 bus:0141");
    CHECK_STRING(instruction_trace(), "bus:00C5 bus:04C5 bus:00C5");
    start_whole_bus(&vfd_bus_m68_4bit);
    CHECK_STRING(data_trace("A"), "bus:0140 bus:0540 bus:0140 bus:0110 bus:0510 bus:0110");
    start_whole_bus(&vfd_bus_i80_8bit);
    CHECK_STRING(data_trace("A"), "bus:1941 bus:1141 bus:1941");
    start_whole_bus(&vfd_bus_i80_4bit);
    CHECK_STRING(instruction_trace(), "bus:18C0 bus:10C0 bus:18C0 bus:1850 bus:1050 bus:1850");
}

static void bursts(void) {
    host = mock_host(&pins);
    host.bus_write = mock_bus_write;
    host.burst_write = mock_burst_write;
    const mock_call *burst = &pins.calls[0];

    start(&vfd_bus_m68_8bit);
    CHECK_STRING(instruction_trace(), "burst:RS=0:C5");
    CHECK_STRING(data_trace("ABC"), "burst:RS=1:41,42,43");
    CHECK(burst->setup_ns >= 80 && burst->pulse_ns >= 230 && burst->hold_ns >= 10);
    CHECK(burst->setup_ns + burst->hold_ns >= 230);
    CHECK(burst->setup_ns + burst->pulse_ns + burst->hold_ns >= 500);

    start(&vfd_bus_i80_4bit);
    CHECK_STRING(instruction_trace(), "burst:RS=0:C0,50");
    CHECK_STRING(data_trace("AB"), "burst:RS=1:40,10,40,20");
    CHECK(burst->setup_ns >= 10 && burst->pulse_ns >= 30 && burst->hold_ns >= 55);
    CHECK(burst->setup_ns + burst->hold_ns >= 100);
    CHECK(burst->setup_ns + burst->pulse_ns + burst->hold_ns >= 200);
}

static void reset(void) {
    host = mock_host(&pins);
    CHECK_OK(vfd_init(&vfd, &vfd_matrix_orbital_av204a, &vfd_bus_m68_8bit, &host));
    CHECK(strstr(trace(&pins), "RST") == NULL);
    mock_forget(&pins);
    CHECK_OK(vfd_reset(&vfd));
    CHECK(trace_least_ns(&pins, FALL(VFD_PIN_RST), RISE(VFD_PIN_RST)) > 10000);
    CHECK(trace_least_ns(&pins, RISE(VFD_PIN_RST), RISE(VFD_PIN_E)) >= 2300000);
}

// Mixes data and instructions, with words that change no line, one line and every line.
static void run_with_pin_write_ns(const vfd_bus *bus, uint16_t ns) {
    host = mock_host(&pins);
    pins.pin_write_ns = host.pin_write_ns = ns;
    start(bus);
    CHECK_OK(vfd_write(&vfd, (const uint8_t *)"\x55\x55\x54\xAB", 4));
    CHECK_OK(vfd_set_cursor(&vfd, 5, 1));
    CHECK_OK(vfd_print(&vfd, "A"));
}

#define AT_LEAST(ns, from, to) CHECK(trace_least_ns(&pins, from, to) >= (ns))

static void timing_holds_whatever_a_pin_write_takes(void) {
    const uint64_t address = EDGE(VFD_PIN_RS) | EDGE(VFD_PIN_RW);
    for (uint16_t ns = 0; ns <= 520; ns++) {
        run_with_pin_write_ns(&vfd_bus_m68_4bit, ns);
        AT_LEAST(500, RISE(VFD_PIN_E), RISE(VFD_PIN_E));
        AT_LEAST(230, EDGE(VFD_PIN_E), EDGE(VFD_PIN_E));
        AT_LEAST(20, address, RISE(VFD_PIN_E));
        AT_LEAST(80, DATA_EDGES, RISE(VFD_PIN_E));
        AT_LEAST(10, FALL(VFD_PIN_E), address | DATA_EDGES);

        run_with_pin_write_ns(&vfd_bus_i80_8bit, ns);
        AT_LEAST(200, FALL(VFD_PIN_WR), FALL(VFD_PIN_WR));
        AT_LEAST(30, FALL(VFD_PIN_WR), RISE(VFD_PIN_WR));
        AT_LEAST(100, RISE(VFD_PIN_WR), FALL(VFD_PIN_WR));
        AT_LEAST(10, address, FALL(VFD_PIN_WR));
        AT_LEAST(10, RISE(VFD_PIN_WR), address);
        AT_LEAST(55, DATA_EDGES, RISE(VFD_PIN_WR));
        AT_LEAST(55, RISE(VFD_PIN_WR), DATA_EDGES);

        run_with_pin_write_ns(&vfd_bus_serial, ns);
        AT_LEAST(500, FALL(VFD_PIN_SCK), FALL(VFD_PIN_SCK));
        AT_LEAST(200, EDGE(VFD_PIN_SCK), EDGE(VFD_PIN_SCK));
        AT_LEAST(100, FALL(VFD_PIN_STB), FALL(VFD_PIN_SCK));
        AT_LEAST(500, RISE(VFD_PIN_SCK), RISE(VFD_PIN_STB));
        AT_LEAST(500, RISE(VFD_PIN_STB), FALL(VFD_PIN_STB));
    }
}

static void delays_that_pin_writes_cover_are_never_called(void) {
    const vfd_bus *buses[] = {&vfd_bus_m68_4bit, &vfd_bus_m68_8bit, &vfd_bus_i80_4bit,
                              &vfd_bus_i80_8bit, &vfd_bus_serial};
    for (size_t index = 0; index < COUNT_OF(buses); index++) {
        run_with_pin_write_ns(buses[index], 0);
        CHECK(mock_count(&pins, MOCK_DELAY) > 0);
        run_with_pin_write_ns(buses[index], 500);
        CHECK_EQUAL(mock_count(&pins, MOCK_DELAY), 0);
    }
}

static void slower_edges_lengthen_every_serial_phase(void) {
    static vfd_module module;
    const vfd_module_config config = {.base = &vfd_newhaven_m0220md, .edge_ns = 3000};
    CHECK_OK(vfd_module_init(&module, &config));
    host = mock_host(&pins);
    CHECK_OK(vfd_init(&vfd, &module, &vfd_bus_serial, &host));
    data_trace("AB");
    AT_LEAST(3200, EDGE(VFD_PIN_SCK), EDGE(VFD_PIN_SCK));
    AT_LEAST(3100, FALL(VFD_PIN_STB), FALL(VFD_PIN_SCK));
    AT_LEAST(3500, RISE(VFD_PIN_SCK) | RISE(VFD_PIN_STB), RISE(VFD_PIN_STB));
    AT_LEAST(3500, RISE(VFD_PIN_STB), FALL(VFD_PIN_STB));
}

int main(void) {
    RUN(m68_8bit);
    RUN(m68_4bit);
    RUN(i80_8bit);
    RUN(i80_4bit);
    RUN(a_4bit_init_starts_with_3_3_3_2);
    RUN(serial);
    RUN(spi_with_stb_on_a_pin);
    RUN(spi_with_chip_select);
    RUN(the_common_backpack);
    RUN(another_backpack);
    RUN(reads);
    RUN(whole_bus);
    RUN(bursts);
    RUN(reset);
    RUN(timing_holds_whatever_a_pin_write_takes);
    RUN(slower_edges_lengthen_every_serial_phase);
    RUN(delays_that_pin_writes_cover_are_never_called);
}
