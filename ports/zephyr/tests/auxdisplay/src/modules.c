/* The optional pins and properties, and the way to libvfd's own objects. */

#include "fixture.h"

#include <zephyr/drivers/gpio.h>
#include <zephyr/drivers/gpio/gpio_emul.h>

ZTEST_SUITE(modules, NULL, NULL, NULL, NULL, NULL);

ZTEST(modules, test_a_readable_wiring_reads_back) {
    const struct device *const readable[] = {DISPLAY(m68_8bit), DISPLAY(i80_4bit), DISPLAY(serial),
                                             DISPLAY(sibling), DISPLAY(lcd)};

    ARRAY_FOR_EACH(readable, i) {
        uint8_t code;

        zassert_ok(write_text(readable[i], "xKz"));
        zassert_equal(auxdisplay_is_busy(readable[i]), 0, "%s", readable[i]->name);
        zassert_ok(vfd_read_code(vfd_zephyr_device(readable[i]), 1, 0, &code));
        zassert_equal(code, 'K', "%s", readable[i]->name);
        zassert_ok(write_text(readable[i], "!"));
        ASSERT_TEXT(readable[i], "xKz!");
    }
}

ZTEST(modules, test_the_busy_flag_comes_from_db7) {
    const struct device *dev = DISPLAY(m68_8bit);

    zassert_true(vfd_sim_inject(vfd_zephyr_sim(dev), VFD_SIM_FAULT_STUCK_PIN, VFD_PIN_DB7, 1) ==
                 VFD_OK);
    zassert_equal(auxdisplay_is_busy(dev), 1);
    zassert_equal(vfd_zephyr_errno(vfd_wait_ready(vfd_zephyr_device(dev), 100)), -ETIMEDOUT);
    vfd_sim_repair(vfd_zephyr_sim(dev));
    zassert_equal(auxdisplay_is_busy(dev), 0);
}

static struct gpio_callback reset_watcher;
static int reset_pulses;

static void count_reset(const struct device *port, struct gpio_callback *callback,
                        gpio_port_pins_t pins) {
    ARG_UNUSED(callback);
    reset_pulses += gpio_emul_output_get(port, find_lsb_set(pins) - 1) == 0;
}

static int watch_reset(void) {
    static const struct gpio_dt_spec reset = GPIO_DT_SPEC_GET(DT_NODELABEL(i80_8bit), reset_gpios);

    gpio_init_callback(&reset_watcher, count_reset, BIT(reset.pin));
    return gpio_add_callback_dt(&reset, &reset_watcher);
}

SYS_INIT(watch_reset, POST_KERNEL, CONFIG_EMUL_LIBVFD_INIT_PRIORITY);

ZTEST(modules, test_reset_is_pulsed_at_start_up_and_on_request) {
    const struct device *dev = DISPLAY(i80_8bit);

    zassert_equal(reset_pulses, 1);
    zassert_ok(write_text(dev, "before"));
    zassert_ok(vfd_reset(vfd_zephyr_device(dev)));
    zassert_equal(reset_pulses, 2);
    zassert_ok(write_text(dev, "new"));
    ASSERT_TEXT(dev, "new");
}

ZTEST(modules, test_a_reset_with_no_reset_pin_still_starts_afresh) {
    const struct device *dev = DISPLAY(i80_4bit);

    zassert_ok(write_text(dev, "before"));
    zassert_ok(vfd_reset(vfd_zephyr_device(dev)));
    zassert_ok(write_text(dev, "new"));
    ASSERT_TEXT(dev, "new");
}

ZTEST(modules, test_a_sibling_has_its_own_size_rows_and_rom) {
    const struct device *dev = DISPLAY(sibling);

    zassert_ok(write_text(dev, "twenty-four columns here"));
    zassert_ok(vfd_print(vfd_zephyr_device(dev), "Ж"));
    ASSERT_TEXT(dev, "twenty-four columns here\nЖ");
    zassert_equal(vfd_sim_get_ddram(vfd_zephyr_sim(dev), 0x44), 't');
    zassert_equal(vfd_sim_get_ddram(vfd_zephyr_sim(dev), 0x04), 0x82);
}

static uint64_t us_since(uint64_t cycles) {
    return k_cyc_to_us_floor64(k_cycle_get_64() - cycles);
}

ZTEST(modules, test_a_sibling_waits_as_long_as_it_asks) {
    const struct device *dev = DISPLAY(sibling);

    uint64_t start = k_cycle_get_64();
    zassert_ok(write_text(dev, "a"));
    zassert_true(us_since(start) >= 2 * 3 * 20, "two nibbles of three phases, each 20 us longer");

    start = k_cycle_get_64();
    zassert_ok(auxdisplay_clear(dev));
    zassert_true(us_since(start) >= 9000);

    start = k_cycle_get_64();
    zassert_ok(vfd_reset(vfd_zephyr_device(dev)));
    zassert_true(us_since(start) >= 500000);
}

ZTEST(modules, test_an_lcd_gets_its_execute_delay_after_each_byte) {
    const uint64_t start = k_cycle_get_64();

    zassert_ok(write_text(DISPLAY(lcd), "abcd"));
    zassert_true(us_since(start) >= 4 * 255);
}

ZTEST(modules, test_an_lcd_with_a_split_row_has_no_brightness) {
    const struct device *dev = DISPLAY(lcd);
    struct auxdisplay_capabilities found;
    uint8_t level;

    zassert_ok(write_text(dev, "left....right..."));
    ASSERT_TEXT(dev, "left....right...");
    zassert_equal(vfd_sim_get_ddram(vfd_zephyr_sim(dev), 0x40), 'r');
    zassert_ok(auxdisplay_capabilities_get(dev, &found));
    zassert_equal(found.brightness.maximum, AUXDISPLAY_LIGHT_NOT_SUPPORTED);
    zassert_equal(auxdisplay_brightness_set(dev, 2), -ENOSYS);
    zassert_equal(auxdisplay_brightness_get(dev, &level), -ENOSYS);
}

ZTEST(modules, test_a_40x4_is_one_display) {
    const struct device *const large[] = {DISPLAY(large), DISPLAY(large_lcd)};

    ARRAY_FOR_EACH(large, i) {
        const struct device *dev = large[i];
        vfd_sim_modes lower;

        zassert_ok(auxdisplay_position_blinking_set_enabled(dev, true));
        zassert_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 38, 1));
        zassert_ok(write_text(dev, "abcd"));
        ASSERT_TEXT(dev, "\n                                      ab\ncd");
        zassert_true(vfd_sim_get_modes_of(vfd_zephyr_sim(dev), 1, &lower) == VFD_OK);
        zassert_true(!modes_of(dev).blink && lower.blink && lower.address == 2);

        zassert_ok(vfd_screen_print(vfd_zephyr_screen(dev), 0, 0, "Ž1\nŽ2\nŽ3\nŽ4"));
        zassert_ok(vfd_screen_flush(vfd_zephyr_screen(dev)));
        ASSERT_TEXT(dev, "Ž1\nŽ2\nŽ3\nŽ4");
    }
    zassert_ok(vfd_screen_verify(vfd_zephyr_screen(DISPLAY(large))));
}

ZTEST(modules, test_each_display_has_a_screen_of_its_own) {
    FOR_EACH_WIRING(dev) {
        zassert_ok(write_text(dev, "drawn over by it"));
        zassert_ok(vfd_screen_print(vfd_zephyr_screen(dev), 0, 0, dev->name));
        zassert_ok(vfd_screen_print(vfd_zephyr_screen(dev), 0, 1, "Žluťoučký 5 €"));
    }
    FOR_EACH_WIRING(dev) {
        char expected[64];

        snprintf(expected, sizeof expected, "%s\nŽluťoučký 5 €", dev->name);
        zassert_ok(vfd_screen_flush(vfd_zephyr_screen(dev)));
        ASSERT_TEXT(dev, expected);
    }
}

ZTEST(modules, test_other_devices_have_no_libvfd_objects) {
    const struct device *const others[] = {NULL, DEVICE_DT_GET(DT_NODELABEL(gpio0)),
                                           DISPLAY(too_wide)};

    ARRAY_FOR_EACH(others, i) {
        zassert_is_null(vfd_zephyr_device(others[i]));
        zassert_is_null(vfd_zephyr_screen(others[i]));
    }
}
