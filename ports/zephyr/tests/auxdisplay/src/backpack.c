/* The I2C backpack. The tests that run on each wiring have one too. */

#include "fixture.h"

ZTEST_SUITE(backpack, NULL, NULL, NULL, NULL, NULL);

ZTEST(backpack, test_the_backlight_has_two_levels) {
    const struct device *dev = DISPLAY(backpack);
    struct auxdisplay_capabilities found;
    uint8_t read;

    zassert_ok(auxdisplay_capabilities_get(dev, &found));
    zassert_true(found.backlight.minimum == 0 && found.backlight.maximum == 1);
    for (uint8_t level = 0; level <= 1; level++) {
        zassert_ok(auxdisplay_backlight_set(dev, level));
        zassert_ok(write_text(dev, "a"));
        zassert_equal(vfd_sim_get_backlight(vfd_zephyr_sim(dev)), level);
        zassert_ok(auxdisplay_backlight_get(dev, &read));
        zassert_equal(read, level);
    }
    zassert_equal(auxdisplay_backlight_set(dev, 2), -EINVAL);
    zassert_equal(auxdisplay_backlight_get(dev, NULL), -EINVAL);
}

ZTEST(backpack, test_a_backpack_may_have_no_backlight) {
    const struct device *dev = DISPLAY(unlit_backpack);
    struct auxdisplay_capabilities found;
    uint8_t level;

    zassert_ok(auxdisplay_capabilities_get(dev, &found));
    zassert_equal(found.backlight.maximum, AUXDISPLAY_LIGHT_NOT_SUPPORTED);
    zassert_equal(auxdisplay_backlight_set(dev, 0), -ENOSYS);
    zassert_equal(auxdisplay_backlight_get(dev, &level), -ENOSYS);
}

ZTEST(backpack, test_a_failed_transfer_leaves_the_backlight_as_it_was) {
    const struct device *dev = DISPLAY(backpack);
    uint8_t level;

    zassert_true(vfd_sim_fail_callback(vfd_zephyr_sim(dev), 0, VFD_SIM_FAIL_BEFORE) == VFD_OK);
    zassert_equal(auxdisplay_backlight_set(dev, 0), -EIO);
    zassert_ok(auxdisplay_backlight_get(dev, &level));
    zassert_equal(level, 1);
}

ZTEST(backpack, test_an_lcd_has_its_own_rom) {
    const struct device *dev = DISPLAY(backpack);

    zassert_ok(vfd_print(vfd_zephyr_device(dev), "Дождь"));
    ASSERT_TEXT(dev, "Дождь");
}

ZTEST(backpack, test_a_40x4_has_e2_in_place_of_rw) {
    const struct device *dev = DISPLAY(large_backpack);

    zassert_ok(device_init(dev));
    zassert_ok(vfd_print(vfd_zephyr_device(dev), "1\n2\n3\n4"));
    ASSERT_TEXT(dev, "1\n2\n3\n4");
    /* The expander starts with both enables high, and their first fall breaks a rule. */
    vfd_sim_clear_log(vfd_zephyr_sim(dev));
}

ZTEST(backpack, test_an_output_with_two_jobs_stops_start_up) {
    zassert_equal(device_init(DISPLAY(crossed_backpack)), -EINVAL);
}
