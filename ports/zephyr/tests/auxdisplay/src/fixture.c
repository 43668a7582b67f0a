#include "fixture.h"

const struct device *const wirings[] = {
    DISPLAY(m68_4bit), DISPLAY(m68_8bit), DISPLAY(i80_4bit),       DISPLAY(i80_8bit),
    DISPLAY(serial),   DISPLAY(spi),      DISPLAY(spi_own_select), DISPLAY(unlit_backpack),
};

static const struct device *const others[] = {
    DISPLAY(sibling), DISPLAY(lcd),        DISPLAY(large),    DISPLAY(large_lcd),
    DISPLAY(boost),   DISPLAY(four_lines), DISPLAY(left),     DISPLAY(middle),
    DISPLAY(right),   DISPLAY(spi_reset),  DISPLAY(backpack), DISPLAY(large_backpack),
};

static void judge_and_blank(const struct device *dev) {
    vfd_sim *sim = vfd_zephyr_sim(dev);
    struct auxdisplay_capabilities has;

    zassert_not_null(sim, "%s", dev->name);
    zexpect_true(vfd_sim_check_no_violations(sim), "%s", dev->name);
    zexpect_true(vfd_sim_get_peak_brightness_percent(sim) <= 100, "%s", dev->name);
    vfd_sim_clear_log(sim);

    zassert_ok(auxdisplay_cursor_shift_set(dev, AUXDISPLAY_DIRECTION_RIGHT, false));
    zassert_ok(vfd_set_cursor_style(vfd_zephyr_device(dev), false, false));
    zassert_ok(auxdisplay_display_on(dev));
    zassert_ok(auxdisplay_clear(dev));
    zassert_ok(vfd_screen_clear(vfd_zephyr_screen(dev)));
    zassert_ok(auxdisplay_capabilities_get(dev, &has));
    if (has.brightness.maximum) zassert_ok(auxdisplay_brightness_set(dev, has.brightness.maximum));
    if (has.backlight.maximum) zassert_ok(auxdisplay_backlight_set(dev, 1));
}

/* Every test fails if any datasheet rule was broken. The first also answers for start-up. */
static void after_each(const struct ztest_unit_test *test, void *data) {
    ARG_UNUSED(test);
    ARG_UNUSED(data);
    FOR_EACH_WIRING(dev) {
        judge_and_blank(dev);
    }
    ARRAY_FOR_EACH(others, i) {
        if (device_is_ready(others[i])) judge_and_blank(others[i]);
    }
}

ZTEST_RULE(datasheet_rules, NULL, after_each);
