/* What goes wrong, and the errno that tells of it. */

#include "fixture.h"

#include <zephyr/drivers/gpio/gpio_emul.h>

ZTEST_SUITE(errors, NULL, NULL, NULL, NULL, NULL);

ZTEST(errors, test_a_bad_argument_moves_no_pin) {
    static const int16_t off_screen[][2] = {{20, 0}, {0, 4},  {256, 0},       {0, 256},
                                            {-1, 0}, {0, -1}, {INT16_MAX, 0}, {INT16_MIN, 0}};
    uint8_t dots[40] = {0};
    struct auxdisplay_character ninth = {8, dots, 0xAA}, empty = {0, NULL, 0xAA};
    struct auxdisplay_custom_data bad_commands[] = {{NULL, 1, 0}, {dots, 0, 0}, {dots, 1, 1}};
    int16_t x;

    FOR_EACH_WIRING(dev) {
        const uint64_t traffic = traffic_of(dev);

        for (enum auxdisplay_position type = 0; type < AUXDISPLAY_POSITION_COUNT; type++) {
            ARRAY_FOR_EACH(off_screen, i) {
                const int16_t *to = off_screen[i];
                zassert_equal(auxdisplay_cursor_position_set(dev, type, to[0], to[1]), -EINVAL);
            }
            zassert_equal(auxdisplay_display_position_set(dev, type, 0, 1), -EINVAL);
        }
        zassert_equal(auxdisplay_display_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 40, 0),
                      -EINVAL);
        zassert_equal(auxdisplay_brightness_set(dev, 0), -EINVAL);
        zassert_equal(auxdisplay_brightness_set(dev, 5), -EINVAL);
        zassert_equal(auxdisplay_brightness_set(dev, 11), -EINVAL, "275 % must not wrap to 19");
        zassert_equal(auxdisplay_custom_character_set(dev, &ninth), -EINVAL);
        zassert_equal(ninth.character_code, 0xAA);

        zassert_equal(auxdisplay_custom_character_set(dev, &empty), -EINVAL);
        zassert_equal(auxdisplay_custom_character_set(dev, NULL), -EINVAL);
        zassert_equal(auxdisplay_custom_command(dev, NULL), -EINVAL);
        ARRAY_FOR_EACH_PTR(bad_commands, command) {
            zassert_equal(auxdisplay_custom_command(dev, command), -EINVAL);
        }
        zassert_equal(auxdisplay_write(dev, NULL, 1), -EINVAL);
        zassert_equal(auxdisplay_brightness_get(dev, NULL), -EINVAL);
        zassert_equal(auxdisplay_capabilities_get(dev, NULL), -EINVAL);
        zassert_equal(auxdisplay_cursor_position_get(dev, &x, NULL), -EINVAL);
        zassert_equal(auxdisplay_display_position_get(dev, NULL, &x), -EINVAL);
        zassert_equal(traffic_of(dev), traffic, "%s", dev->name);
    }
}

ZTEST(errors, test_what_a_module_or_its_wiring_lacks_is_enosys) {
    zassert_equal(auxdisplay_cursor_set_enabled(DISPLAY(m68_8bit), true), -ENOSYS);
    zassert_equal(auxdisplay_is_busy(DISPLAY(m68_4bit)), -ENOSYS);
    zassert_equal(auxdisplay_is_busy(DISPLAY(i80_8bit)), -ENOSYS);
    zassert_equal(auxdisplay_is_busy(DISPLAY(spi)), -ENOSYS);
    zassert_equal(auxdisplay_backlight_set(DISPLAY(spi), 1), -ENOSYS);
    zassert_equal(auxdisplay_cursor_shift_set(DISPLAY(large), AUXDISPLAY_DIRECTION_RIGHT, true),
                  -ENOSYS);
}

ZTEST(errors, test_a_bus_error_is_reported_and_the_next_call_recovers) {
    const struct device *dev = DISPLAY(spi);

    zassert_ok(write_text(dev, "one "));
    zassert_true(vfd_sim_fail_callback(vfd_zephyr_sim(dev), 0, VFD_SIM_FAIL_BEFORE) == VFD_OK);
    zassert_equal(write_text(dev, "lost"), -EIO);
    zassert_ok(write_text(dev, "two"));
    ASSERT_TEXT(dev, "one two");
}

static void assert_refused_with_pins_untouched(const struct device *dev, int error, int first_pin) {
    zassert_equal(device_init(dev), error);
    zassert_false(device_is_ready(dev));
    zassert_equal(write_text(dev, "x"), -ENODEV);
    zassert_equal(auxdisplay_cursor_set_enabled(dev, true), -ENODEV);
    zassert_equal(auxdisplay_display_on(dev), -ENODEV);
    zassert_equal(auxdisplay_brightness_set(dev, 1), -ENODEV);
    for (int pin = first_pin; pin < first_pin + 6; pin++) {
        gpio_flags_t flags;

        zassert_ok(gpio_emul_flags_get(DEVICE_DT_GET(DT_NODELABEL(gpio3)), pin, &flags));
        zassert_equal(flags, 0);
    }
}

ZTEST(errors, test_an_impossible_size_stops_start_up) {
    assert_refused_with_pins_untouched(DISPLAY(too_wide), -EINVAL, 0);
}

ZTEST(errors, test_a_controller_that_is_not_ready_stops_start_up) {
    assert_refused_with_pins_untouched(DISPLAY(no_controller), -ENODEV, 16);
}

ZTEST(errors, test_a_pin_that_cannot_be_configured_stops_start_up) {
    zassert_equal(device_init(DISPLAY(bad_flags)), -ENOTSUP);
}

ZTEST(errors, test_a_reset_pin_that_the_module_lacks_stops_start_up) {
    assert_refused_with_pins_untouched(DISPLAY(no_reset_pin), -ENOTSUP, 8);
}
