// Runs the simulator for firmware in QEMU, until that closes the pipe. See remote.h.
#include "remote.h"

// Number 0 is the null pointer.
static vfd_sim *sims[0x10000];
static uint32_t sim_count = 1;

static void fail(const char *reason) {
    fprintf(stderr, "remote_server: %s\n", reason);
    exit(EXIT_FAILURE);
}

static void put(const void *bytes, size_t count) {
    if (fwrite(bytes, count, 1, stdout) != 1) fail("the firmware has gone");
}

static void get(void *bytes, size_t count) {
    // The firmware's own exit status says whether it was meant to stop here.
    if (fread(bytes, 1, count, stdin) != count) exit(EXIT_SUCCESS);
}

typedef struct {
    const uint8_t *bytes;
    size_t count;
} payload;

static payload get_payload(void) {
    static uint8_t bytes[4096];
    GET(uint32_t, count);
    GET(bool, is_null);
    if (is_null) return (payload){NULL, count};
    if (count > sizeof bytes) fail("too many bytes");
    get(bytes, count);
    return (payload){bytes, count};
}

static void put_sim(vfd_sim *sim) {
    if (sim_count == sizeof sims / sizeof sims[0]) fail("too many simulators");
    PUT(uint32_t, sim ? sim_count : 0);
    sims[sim_count++] = sim;
}

static void put_edge_result(int result) {
    GET(bool, is_awaited);
    if (is_awaited) {
        PUT(int, result);
    } else if (result != 0) {
        fail("a write failed, and the firmware took it to succeed");
    }
}

static void serve(uint32_t call, vfd_sim *sim) {
    // clang-format off
#define ASK_0(R, name, Sim) case __LINE__: PUT(R, vfd_sim_##name(sim)); return;
#define ASK_1(R, name, Sim, A) case __LINE__: { GET(A, a); PUT(R, vfd_sim_##name(sim, a)); return; }
#define ASK_2(R, name, Sim, A, B) case __LINE__: { \
    GET(A, a); GET(B, b); PUT(R, vfd_sim_##name(sim, a, b)); return; }
#define ASK_3(R, name, Sim, A, B, C) case __LINE__: { \
    GET(A, a); GET(B, b); GET(C, c); PUT(R, vfd_sim_##name(sim, a, b, c)); return; }
#define TELL_0(name, Sim) case __LINE__: vfd_sim_##name(sim); return;
#define TELL_1(name, Sim, A) case __LINE__: { GET(A, a); vfd_sim_##name(sim, a); return; }
    // clang-format on
    switch (call) {
#include "remote_calls.def"
    case REMOTE_NEW: {
        GET(vfd_sim_module, module);
        GET(vfd_sim_wiring, wiring);
        put_sim(vfd_sim_new(module, wiring));
        return;
    }
    case REMOTE_NEW_CUSTOM: {
        GET(vfd_sim_config, config);
        put_sim(vfd_sim_new_custom(&config));
        return;
    }
    case REMOTE_CLONE:
        put_sim(vfd_sim_clone(sim));
        return;
    case REMOTE_OPPOSITE_READINGS:
        PUT(vfd_sim_readings, vfd_sim_get_opposite_readings());
        return;
    case REMOTE_FAIL_CALLBACK: {
        GET(uint64_t, callback);
        GET(vfd_sim_failure, failure);
        PUT(vfd_status, vfd_sim_fail_callback(sim, callback, failure));
        return;
    }
    case REMOTE_PIN_WRITE: {
        GET(vfd_pin, pin);
        GET(bool, high);
        put_edge_result(vfd_sim_pin_write(sim, pin, high));
        return;
    }
    case REMOTE_PIN_DIRECTION: {
        GET(vfd_pin, pin);
        GET(bool, output);
        put_edge_result(vfd_sim_pin_direction(sim, pin, output));
        return;
    }
    case REMOTE_BUS_WRITE: {
        GET(uint16_t, levels);
        put_edge_result(vfd_sim_bus_write(sim, levels));
        return;
    }
    case REMOTE_PIN_READ: {
        GET(vfd_pin, pin);
        bool high = false;
        const int result = vfd_sim_pin_read(sim, pin, &high);
        PUT(bool, high);
        PUT(int, result);
        return;
    }
    case REMOTE_SPI_WRITE: {
        const payload sent = get_payload();
        PUT(int, vfd_sim_spi_write(sim, sent.bytes, sent.count));
        return;
    }
    case REMOTE_I2C_WRITE: {
        GET(uint8_t, address);
        const payload sent = get_payload();
        PUT(int, vfd_sim_i2c_write(sim, address, sent.bytes, sent.count));
        return;
    }
    case REMOTE_BYTES_WRITE: {
        GET(vfd_bytes_kind, kind);
        const payload sent = get_payload();
        PUT(int, vfd_sim_bytes_write(sim, kind, sent.bytes, sent.count));
        return;
    }
    case REMOTE_BURST_WRITE: {
        GET(uint16_t, setup_ns);
        GET(uint16_t, pulse_ns);
        GET(uint16_t, hold_ns);
        GET(bool, rs);
        GET(bool, second);
        const payload sent = get_payload();
        const vfd_burst burst = {sent.bytes, sent.count, setup_ns, pulse_ns, hold_ns, rs, second};
        PUT(int, vfd_sim_burst_write(sim, &burst));
        return;
    }
    case REMOTE_GET_DOTS: {
        GET(uint8_t, column);
        GET(uint8_t, row);
        uint8_t rows[8] = {0};
        const vfd_status status = vfd_sim_get_dots(sim, column, row, rows);
        put(rows, sizeof rows);
        PUT(vfd_status, status);
        return;
    }
    case REMOTE_CHECK_TEXT: {
        GET(bool, has_font);
        const char *expected = (const char *)get_payload().bytes;
        PUT(bool, vfd_sim_check_text(sim, expected, has_font ? vfd_font_all : NULL));
        return;
    }
    }
    fail("no such call");
}

int main(void) {
    for (;;) {
        GET(uint32_t, call);
        GET(uint32_t, number);
        if (number >= sim_count) fail("no such simulator");
        serve(call, sims[number]);
        fflush(stdout);
    }
}
