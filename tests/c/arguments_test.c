// Bad arguments, locks and failing callbacks, for every call of the direct API.
#include "mock.h"

static mock pins;
static vfd_host host;
static vfd_device vfd;

static const uint8_t rows[8] = {1, 2, 3, 4, 5, 6, 7, 8};

// Every output. It holds a pattern that no call would write.
static struct {
    vfd_state state;
    bool busy;
    uint8_t byte;
    uint8_t rows[8];
} out;

static void arm(void) {
    memset(&out, 0xA5, sizeof out);
    mock_forget(&pins);
}

static bool outputs_are_untouched(void) {
    for (size_t index = 0; index < sizeof out; index++) {
        if (((const uint8_t *)&out)[index] != 0xA5) return false;
    }
    return true;
}

#define CHECK_REFUSED(call, status)                                                                \
    do {                                                                                           \
        arm();                                                                                     \
        CHECK_STATUS(call, status);                                                                \
        CHECK_EQUAL(pins.count, mock_count(&pins, MOCK_LOCK) + mock_count(&pins, MOCK_UNLOCK));    \
        CHECK(outputs_are_untouched());                                                            \
    } while (0)

enum { GET_STATE, RESET, CALL_COUNT = 26 };

// Each function that takes an initialised device, with good arguments.
static vfd_status make_call(int call, vfd_device *device) {
    // clang-format off
    switch (call) {
    case GET_STATE: return vfd_get_state(device, &out.state);
    case RESET: return vfd_reset(device);
    case 2: return vfd_resync(device);
    case 3: return vfd_show_test_pattern(device);
    case 4: return vfd_clear(device);
    case 5: return vfd_home(device);
    case 6: return vfd_set_cursor(device, 19, 1);
    case 7: return vfd_set_cursor_unclipped(device, 39, 1);
    case 8: return vfd_shift_cursor(device, 1);
    case 9: return vfd_shift_display(device, -1);
    case 10: return vfd_print(device, "A");
    case 11: return vfd_print_n(device, "A", 1);
    case 12: return vfd_write(device, rows, 1);
    case 13: return vfd_write_wrapped(device, rows, 1);
    case 14: return vfd_write_mixed(device, rows, 1);
    case 15: return vfd_define_glyph(device, 7, rows);
    case 16: return vfd_send_instruction(device, 0x0E);
    case 17: return vfd_set_brightness(device, 50);
    case 18: return vfd_set_display(device, false);
    case 19: return vfd_set_cursor_style(device, true, true);
    case 20: return vfd_set_entry_mode(device, VFD_DIRECTION_LEFT, true);
    case 21: return vfd_set_one_line(device, true);
    case 22: return vfd_read_status(device, &out.busy, &out.byte);
    case 23: return vfd_wait_ready(device, 0);
    case 24: return vfd_read_code(device, 19, 1, &out.byte);
    case 25: return vfd_read_glyph(device, 7, out.rows);
    }
    // clang-format on
    abort();
}

static void start(void) {
    host = mock_reading_host(&pins);
    host.lock = mock_lock;
    host.unlock = mock_unlock;
    CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_m68_8bit, &host));
}

static void check_locked_once_around_everything(void) {
    CHECK_EQUAL(mock_count(&pins, MOCK_LOCK), 1);
    CHECK_EQUAL(mock_count(&pins, MOCK_UNLOCK), 1);
    CHECK_EQUAL(pins.calls[0].kind, MOCK_LOCK);
    CHECK_EQUAL(pins.calls[pins.count - 1].kind, MOCK_UNLOCK);
}

static void a_device_that_is_null_or_zeroed(void) {
    vfd_device zeroed = {0};
    start();
    for (int call = 0; call < CALL_COUNT; call++) {
        CHECK_REFUSED(make_call(call, NULL), VFD_ERROR_NULL);
        CHECK_REFUSED(make_call(call, &zeroed), VFD_ERROR_NO_INIT);
        CHECK_EQUAL(mock_count(&pins, MOCK_LOCK), mock_count(&pins, MOCK_UNLOCK));
    }
}

static void null_pointers(void) {
    start();
    CHECK_REFUSED(vfd_print(&vfd, NULL), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_print_n(&vfd, NULL, 1), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_write(&vfd, NULL, 1), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_write_wrapped(&vfd, NULL, 1), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_write_mixed(&vfd, NULL, 1), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_define_glyph(&vfd, 0, NULL), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_get_state(&vfd, NULL), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_read_status(&vfd, NULL, &out.byte), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_read_status(&vfd, &out.busy, NULL), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_read_code(&vfd, 0, 0, NULL), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_read_glyph(&vfd, 0, NULL), VFD_ERROR_NULL);
}

static void values_out_of_range(void) {
    start();
    for (unsigned wide = 0; wide <= 255; wide++) {
        const uint8_t value = (uint8_t)wide;
        if (value < 2) continue;
        CHECK_REFUSED(vfd_set_cursor(&vfd, 0, value), VFD_ERROR_RANGE);
        CHECK_REFUSED(vfd_set_cursor_unclipped(&vfd, 0, value), VFD_ERROR_RANGE);
        CHECK_REFUSED(vfd_read_code(&vfd, 0, value, &out.byte), VFD_ERROR_RANGE);
        CHECK_REFUSED(vfd_set_entry_mode(&vfd, value, false), VFD_ERROR_RANGE);
        if (value < 8) continue;
        CHECK_REFUSED(vfd_define_glyph(&vfd, value, rows), VFD_ERROR_RANGE);
        CHECK_REFUSED(vfd_read_glyph(&vfd, value, out.rows), VFD_ERROR_RANGE);
        if (value < 20) continue;
        CHECK_REFUSED(vfd_set_cursor(&vfd, value, 0), VFD_ERROR_RANGE);
        CHECK_REFUSED(vfd_read_code(&vfd, value, 0, &out.byte), VFD_ERROR_RANGE);
        if (value < 40) continue;
        CHECK_REFUSED(vfd_set_cursor_unclipped(&vfd, value, value % 2), VFD_ERROR_RANGE);
        if (value <= 100) continue;
        CHECK_REFUSED(vfd_set_brightness(&vfd, value), VFD_ERROR_RANGE);
    }
    // A 4-bit function set, and the address after the first line's end.
    CHECK_REFUSED(vfd_send_instruction(&vfd, 0x28), VFD_ERROR_RANGE);
    CHECK_REFUSED(vfd_send_instruction(&vfd, 0xA8), VFD_ERROR_RANGE);
    // What a failed snprintf's result becomes.
    CHECK_REFUSED(vfd_print_n(&vfd, "A", (size_t)-1), VFD_ERROR_RANGE);
    CHECK_REFUSED(vfd_write(&vfd, rows, (size_t)-1), VFD_ERROR_RANGE);
    CHECK_REFUSED(vfd_write_wrapped(&vfd, rows, (size_t)-1), VFD_ERROR_RANGE);
    CHECK_REFUSED(vfd_write_mixed(&vfd, rows, (size_t)-1), VFD_ERROR_RANGE);
}

static void what_a_module_lacks(void) {
    host = mock_host(&pins);
    CHECK_REFUSED(vfd_init(&vfd, &vfd_sure_de_vm13111, &vfd_bus_m68_4bit, &host),
                  VFD_ERROR_UNSUPPORTED_BUS);
    CHECK_REFUSED(vfd_init(&vfd, &vfd_newhaven_m0216sd, &vfd_bus_serial, &host),
                  VFD_ERROR_UNSUPPORTED_BUS);
    CHECK_OK(vfd_init(&vfd, &vfd_matrix_orbital_av204a, &vfd_bus_m68_4bit, &host));
    CHECK_REFUSED(vfd_set_cursor_style(&vfd, true, false), VFD_ERROR_UNSUPPORTED);
    CHECK_OK(vfd_init(&vfd, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, &host));
    CHECK_REFUSED(vfd_set_one_line(&vfd, true), VFD_ERROR_UNSUPPORTED);
    CHECK_REFUSED(vfd_reset(&vfd), VFD_ERROR_UNSUPPORTED);
    CHECK_OK(vfd_init(&vfd, &vfd_generic_hd44780, &vfd_bus_m68_4bit, &host));
    CHECK_REFUSED(vfd_set_brightness(&vfd, 50), VFD_ERROR_UNSUPPORTED);
}

static void reads_need_both_callbacks(void) {
    for (int present = 0; present < 3; present++) {
        host = mock_host(&pins);
        host.pin_read = present == 1 ? mock_pin_read : NULL;
        host.pin_direction = present == 2 ? mock_pin_direction : NULL;
        CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &host));
        CHECK_REFUSED(vfd_read_status(&vfd, &out.busy, &out.byte), VFD_ERROR_WRITE_ONLY);
        CHECK_REFUSED(vfd_wait_ready(&vfd, 10), VFD_ERROR_WRITE_ONLY);
        CHECK_REFUSED(vfd_read_code(&vfd, 0, 0, &out.byte), VFD_ERROR_WRITE_ONLY);
        CHECK_REFUSED(vfd_read_glyph(&vfd, 0, out.rows), VFD_ERROR_WRITE_ONLY);
    }
}

static void a_refused_init_leaves_the_device_as_it_was(void) {
    static const vfd_module zeroed_module;
    const vfd_module *module = &vfd_newhaven_m0220md;
    const vfd_bus *bus = &vfd_bus_m68_4bit;
    start();
    CHECK_OK(vfd_set_brightness(&vfd, 25));

    CHECK_REFUSED(vfd_init(NULL, module, bus, &host), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_init(&vfd, NULL, bus, &host), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_init(&vfd, module, NULL, &host), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_init(&vfd, module, bus, NULL), VFD_ERROR_NULL);
    CHECK_REFUSED(vfd_init(&vfd, &zeroed_module, bus, &host), VFD_ERROR_NO_INIT);
    CHECK_REFUSED(vfd_init(&vfd, module, &vfd_bus_spi, &host), VFD_ERROR_NOT_WIRED);
    CHECK_REFUSED(vfd_init(&vfd, module, &vfd_bus_i2c_backpack, &host), VFD_ERROR_NOT_WIRED);

    vfd_host lacking[] = {{0}, host, host, host, host};
    lacking[1].pin_write = NULL;
    lacking[2].delay_ns = NULL;
    lacking[3].lock = NULL;
    lacking[4].unlock = NULL;
    for (size_t index = 0; index < COUNT_OF(lacking); index++) {
        CHECK_REFUSED(vfd_init(&vfd, module, bus, &lacking[index]), VFD_ERROR_NOT_WIRED);
        CHECK_REFUSED(vfd_init(&vfd, module, &vfd_bus_serial, &lacking[index]),
                      VFD_ERROR_NOT_WIRED);
    }

    const vfd_backpack impossible[] = {
        {0},
        {0x80, 0, 1, 2, 3, {4, 5, 6, 7}},
        {0x27, 0, 1, 2, 3, {4, 5, 6, 8}},
        {0x27, 0, 8, 2, 3, {4, 5, 6, 7}},
        {0x27, 0, 1, 2, 2, {4, 5, 6, 7}},
        {0x27, 0, 1, VFD_BACKPACK_UNUSED, 3, {4, 5, 6, 7}},
    };
    for (size_t index = 0; index < COUNT_OF(impossible); index++) {
        vfd_host i2c = host;
        i2c.i2c_write = mock_i2c_write;
        i2c.backpack = &impossible[index];
        CHECK_REFUSED(vfd_init(&vfd, module, &vfd_bus_i2c_backpack, &i2c), VFD_ERROR_RANGE);
    }

    CHECK_OK(vfd_get_state(&vfd, &out.state));
    CHECK_EQUAL(out.state.brightness_percent, 25);
}

static void every_call_locks_first_and_unlocks_last(void) {
    for (int call = 0; call < CALL_COUNT; call++) {
        start();
        check_locked_once_around_everything();
        arm();
        CHECK_OK(make_call(call, &vfd));
        check_locked_once_around_everything();
        CHECK_EQUAL(pins.count > 2, call != GET_STATE);
    }
    CHECK_REFUSED(vfd_set_cursor(&vfd, 20, 0), VFD_ERROR_RANGE);
    CHECK_EQUAL(mock_count(&pins, MOCK_LOCK), mock_count(&pins, MOCK_UNLOCK));
}

static void a_failed_lock_is_busy_and_is_not_unlocked(void) {
    start();
    pins.lock_result = 1;
    for (int call = 0; call < CALL_COUNT; call++) {
        CHECK_REFUSED(make_call(call, &vfd), VFD_ERROR_BUSY);
        CHECK_EQUAL(mock_count(&pins, MOCK_UNLOCK), 0);
    }
    CHECK_REFUSED(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_serial, &host), VFD_ERROR_BUSY);
    CHECK_EQUAL(mock_count(&pins, MOCK_UNLOCK), 0);
    pins.lock_result = 0;
    CHECK_OK(vfd_clear(&vfd));
}

static void any_non_zero_result_stops_the_call_and_unlocks(void) {
    // 256 and 65536 are zero in a narrower type.
    static const int failures[] = {-1, 1, 256, 65536};
    for (int call = GET_STATE + 1; call < CALL_COUNT; call++) {
        for (size_t step = 1;; step++) {
            start();
            arm();
            pins.fail_in = step;
            pins.failure = failures[step % COUNT_OF(failures)];
            const vfd_status status = make_call(call, &vfd);
            if (pins.fail_in != 0) break;
            CHECK_STATUS(status, VFD_ERROR_HOST);
            // A reset that fails during its pulse makes one more call, to let the module go.
            const size_t calls = step + (call == RESET && step <= 2);
            CHECK_EQUAL(pins.count - mock_count(&pins, MOCK_DELAY), calls + 2);
            CHECK(outputs_are_untouched());
            check_locked_once_around_everything();
            CHECK_OK(make_call(call, &vfd));
        }
    }
}

static size_t reentries;

static int reentering_pin_write(void *context, vfd_pin pin, bool high) {
    const size_t before = mock_count(&pins, MOCK_PIN);
    for (int call = 0; call < CALL_COUNT; call++)
        CHECK_STATUS(make_call(call, &vfd), VFD_ERROR_BUSY);
    CHECK_STATUS(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_m68_8bit, &host), VFD_ERROR_BUSY);
    CHECK_EQUAL(mock_count(&pins, MOCK_PIN), before);
    reentries++;
    return mock_pin_write(context, pin, high);
}

// dbrgn/RPLCD#131
static void a_call_from_within_a_callback_is_busy(void) {
    host = mock_reading_host(&pins);
    host.pin_write = reentering_pin_write;
    CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_m68_8bit, &host));
    CHECK_OK(vfd_print(&vfd, "A"));
    CHECK(reentries > 0);
}

static void statuses_have_fixed_values_and_names(void) {
#define STATUS(name)                                                                               \
    { name, #name }
    static const struct {
        vfd_status value;
        const char *name;
    } statuses[] = {
        STATUS(VFD_OK),
        STATUS(VFD_ERROR_RANGE),
        STATUS(VFD_ERROR_HOST),
        STATUS(VFD_ERROR_UNSUPPORTED_BUS),
        STATUS(VFD_ERROR_UNSUPPORTED),
        STATUS(VFD_ERROR_NOT_WIRED),
        STATUS(VFD_ERROR_WRITE_ONLY),
        STATUS(VFD_ERROR_TIMEOUT),
        STATUS(VFD_ERROR_CORRUPT),
        STATUS(VFD_ERROR_NO_MODULE),
        STATUS(VFD_ERROR_BUFFER_SIZE),
        STATUS(VFD_ERROR_NULL),
        STATUS(VFD_ERROR_NO_INIT),
        STATUS(VFD_ERROR_BUSY),
    };
    for (int value = INT8_MIN; value <= INT8_MAX; value++) {
        const char *name = vfd_status_name((vfd_status)value);
        CHECK(name && *name);
        for (int index = 0; index < (int)COUNT_OF(statuses); index++) {
            CHECK_EQUAL(statuses[index].value, -index);
            CHECK_EQUAL(strcmp(name, statuses[index].name) == 0, value == -index);
        }
    }
}

int main(void) {
    RUN(a_device_that_is_null_or_zeroed);
    RUN(null_pointers);
    RUN(values_out_of_range);
    RUN(what_a_module_lacks);
    RUN(reads_need_both_callbacks);
    RUN(a_refused_init_leaves_the_device_as_it_was);
    RUN(every_call_locks_first_and_unlocks_last);
    RUN(a_failed_lock_is_busy_and_is_not_unlocked);
    RUN(any_non_zero_result_stops_the_call_and_unlocks);
    RUN(a_call_from_within_a_callback_is_busy);
    RUN(statuses_have_fixed_values_and_names);
}
