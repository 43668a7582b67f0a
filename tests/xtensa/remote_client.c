// vfd_sim.h for firmware in QEMU. See remote.h. A `vfd_sim *` here is the server's number for it.
#include "remote.h"
#include "simcall.h"

static uint8_t request[4096];
static size_t request_length;

static void send(void) {
    const int sent = simcall(SIMCALL_WRITE, STANDARD_OUTPUT, request, request_length);
    if (sent != (int)request_length) exit(EXIT_FAILURE);
    request_length = 0;
}

static void put(const void *bytes, size_t count) {
    for (size_t index = 0; index < count; index++) {
        if (request_length == sizeof request) send();
        request[request_length++] = ((const uint8_t *)bytes)[index];
    }
}

static void get(void *bytes, size_t count) {
    if (request_length != 0) send();
    for (size_t done = 0; done < count;) {
        const int got = simcall(SIMCALL_READ, STANDARD_INPUT, (char *)bytes + done, count - done);
        if (got <= 0) exit(EXIT_FAILURE);
        done += (size_t)got;
    }
}

static void begin(uint32_t call, const void *sim) {
    PUT(uint32_t, call);
    PUT(const void *, sim);
}

static void put_bytes(const void *bytes, uint32_t count) {
    PUT(uint32_t, count);
    PUT(bool, bytes == NULL);
    if (bytes != NULL) put(bytes, count);
}

#define REPLY(Type)                                                                                \
    GET(Type, result);                                                                             \
    return result

// clang-format off
#define ASK_0(R, name, Sim) R vfd_sim_##name(Sim sim) { begin(__LINE__, sim); REPLY(R); }
#define ASK_1(R, name, Sim, A) R vfd_sim_##name(Sim sim, A a) { \
    begin(__LINE__, sim); PUT(A, a); REPLY(R); }
#define ASK_2(R, name, Sim, A, B) R vfd_sim_##name(Sim sim, A a, B b) { \
    begin(__LINE__, sim); PUT(A, a); PUT(B, b); REPLY(R); }
#define ASK_3(R, name, Sim, A, B, C) R vfd_sim_##name(Sim sim, A a, B b, C c) { \
    begin(__LINE__, sim); PUT(A, a); PUT(B, b); PUT(C, c); REPLY(R); }
#define TELL_0(name, Sim) void vfd_sim_##name(Sim sim) { begin(__LINE__, sim); }
#define TELL_1(name, Sim, A) void vfd_sim_##name(Sim sim, A a) { begin(__LINE__, sim); PUT(A, a); }
#include "remote_calls.def"
// clang-format on

// The parentheses keep out the header's macros, which check its version.
vfd_sim *(vfd_sim_new)(vfd_sim_module module, vfd_sim_wiring wiring) {
    begin(REMOTE_NEW, NULL);
    PUT(vfd_sim_module, module);
    PUT(vfd_sim_wiring, wiring);
    REPLY(vfd_sim *);
}

vfd_sim *(vfd_sim_new_custom)(const vfd_sim_config *config) {
    begin(REMOTE_NEW_CUSTOM, NULL);
    PUT(vfd_sim_config, *config);
    REPLY(vfd_sim *);
}

vfd_sim *VERSION_CHECK(vfd_sim *sim) {
    return sim;
}

vfd_sim *vfd_sim_clone(const vfd_sim *sim) {
    begin(REMOTE_CLONE, sim);
    REPLY(vfd_sim *);
}

vfd_sim_readings vfd_sim_get_opposite_readings(void) {
    begin(REMOTE_OPPOSITE_READINGS, NULL);
    REPLY(vfd_sim_readings);
}

// Waiting for each edge's result would take minutes. Until a test asks for a failure, the result is
// taken to be 0, and the server ends the run if it is not.
static bool are_failures_expected;

static int edge_result(void) {
    PUT(bool, are_failures_expected);
    if (!are_failures_expected) return 0;
    REPLY(int);
}

vfd_status vfd_sim_fail_callback(vfd_sim *sim, uint64_t callback, vfd_sim_failure failure) {
    are_failures_expected = true;
    begin(REMOTE_FAIL_CALLBACK, sim);
    PUT(uint64_t, callback);
    PUT(vfd_sim_failure, failure);
    REPLY(vfd_status);
}

int vfd_sim_pin_write(void *sim, vfd_pin pin, bool high) {
    begin(REMOTE_PIN_WRITE, sim);
    PUT(vfd_pin, pin);
    PUT(bool, high);
    return edge_result();
}

int vfd_sim_pin_direction(void *sim, vfd_pin pin, bool output) {
    begin(REMOTE_PIN_DIRECTION, sim);
    PUT(vfd_pin, pin);
    PUT(bool, output);
    return edge_result();
}

int vfd_sim_bus_write(void *sim, uint16_t levels) {
    begin(REMOTE_BUS_WRITE, sim);
    PUT(uint16_t, levels);
    return edge_result();
}

int vfd_sim_pin_read(void *sim, vfd_pin pin, bool *high) {
    begin(REMOTE_PIN_READ, sim);
    PUT(vfd_pin, pin);
    get(high, sizeof *high);
    REPLY(int);
}

int vfd_sim_spi_write(void *sim, const uint8_t *bytes, size_t count) {
    begin(REMOTE_SPI_WRITE, sim);
    put_bytes(bytes, count);
    REPLY(int);
}

int vfd_sim_i2c_write(void *sim, uint8_t address, const uint8_t *bytes, size_t count) {
    begin(REMOTE_I2C_WRITE, sim);
    PUT(uint8_t, address);
    put_bytes(bytes, count);
    REPLY(int);
}

int vfd_sim_bytes_write(void *sim, vfd_bytes_kind kind, const uint8_t *bytes, size_t count) {
    begin(REMOTE_BYTES_WRITE, sim);
    PUT(vfd_bytes_kind, kind);
    put_bytes(bytes, count);
    REPLY(int);
}

int vfd_sim_burst_write(void *sim, const vfd_burst *burst) {
    begin(REMOTE_BURST_WRITE, sim);
    PUT(uint16_t, burst->setup_ns);
    PUT(uint16_t, burst->pulse_ns);
    PUT(uint16_t, burst->hold_ns);
    PUT(bool, burst->rs);
    PUT(bool, burst->second);
    put_bytes(burst->words, burst->count);
    REPLY(int);
}

vfd_status vfd_sim_get_dots(const vfd_sim *sim, uint8_t column, uint8_t row, uint8_t *rows) {
    begin(REMOTE_GET_DOTS, sim);
    PUT(uint8_t, column);
    PUT(uint8_t, row);
    get(rows, 8);
    REPLY(vfd_status);
}

// For any font, the server compares with the host's own vfd_font_all.
bool vfd_sim_check_text(const vfd_sim *sim, const char *expected, vfd_font font) {
    begin(REMOTE_CHECK_TEXT, sim);
    PUT(bool, font != NULL);
    put_bytes(expected, strlen(expected) + 1);
    REPLY(bool);
}
