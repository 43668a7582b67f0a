/* What only Noritake's modules have. */

#include "fixture.h"

#include <zephyr/drivers/gpio.h>
#include <zephyr/drivers/gpio/gpio_emul.h>

ZTEST_SUITE(noritake, NULL, NULL, NULL, NULL, NULL);

ZTEST(noritake, test_a_cu_ux_has_two_levels_and_neither_is_a_boost) {
    const struct device *dev = DISPLAY(boost);
    struct auxdisplay_capabilities found;

    zassert_ok(auxdisplay_capabilities_get(dev, &found));
    zassert_true(found.brightness.minimum == 1 && found.brightness.maximum == 2);
    for (uint8_t level = 1, read; level <= 2; level++) {
        zassert_ok(auxdisplay_brightness_set(dev, level));
        zassert_equal(modes_of(dev).brightness_percent, 50 * level);
        zassert_ok(auxdisplay_brightness_get(dev, &read));
        zassert_equal(read, level);
    }
    zassert_equal(auxdisplay_brightness_set(dev, 3), -EINVAL);
}

ZTEST(noritake, test_the_cu20045_uw4j_has_four_lines_of_20) {
    const struct device *dev = DISPLAY(four_lines);

    zassert_ok(vfd_print(vfd_zephyr_device(dev), "a\nb\nc\nd"));
    zassert_equal(vfd_sim_get_ddram(vfd_zephyr_sim(dev), 0x20), 'b');
    zassert_ok(auxdisplay_display_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 19, 0));
    ASSERT_TEXT(dev, " a\n b\n c\n d");
    zassert_equal(auxdisplay_display_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 20, 0),
                  -EINVAL);
}

ZTEST(noritake, test_the_international_font_and_an_unknown_rom) {
    zassert_ok(vfd_print(vfd_zephyr_device(DISPLAY(boost)), "5€ é"));
    ASSERT_TEXT(DISPLAY(boost), "5€ é");
    zassert_ok(vfd_screen_print(vfd_zephyr_screen(DISPLAY(spi_reset)), 0, 0, "21°C"));
    zassert_ok(vfd_screen_flush(vfd_zephyr_screen(DISPLAY(spi_reset))));
    ASSERT_TEXT(DISPLAY(spi_reset), "21°C");
    zassert_true(vfd_sim_get_code(vfd_zephyr_sim(DISPLAY(spi_reset)), 2, 0) < 8);
}

static const struct gpio_dt_spec resets[] = {
    GPIO_DT_SPEC_GET(DT_NODELABEL(boost), reset_gpios),
    GPIO_DT_SPEC_GET(DT_NODELABEL(spi_reset), reset_gpios),
};
static int times_pulled_low, times_driven_high;

static void note_reset(const struct device *port, struct gpio_callback *callback,
                       gpio_port_pins_t pins) {
    const gpio_pin_t pin = find_lsb_set(pins & callback->pin_mask) - 1;
    gpio_flags_t flags = 0;

    gpio_emul_flags_get(port, pin, &flags);
    if (!(flags & GPIO_OUTPUT)) return;
    *(gpio_emul_output_get(port, pin) ? &times_driven_high : &times_pulled_low) += 1;
}

static int watch_resets(void) {
    static struct gpio_callback watcher;

    gpio_init_callback(&watcher, note_reset, BIT(resets[0].pin) | BIT(resets[1].pin));
    return gpio_add_callback_dt(&resets[0], &watcher);
}

SYS_INIT(watch_resets, POST_KERNEL, CONFIG_EMUL_LIBVFD_INIT_PRIORITY);

ZTEST(noritake, test_reset_works_on_serial_and_spi_and_is_never_driven_high) {
    const struct device *const displays[] = {DISPLAY(boost), DISPLAY(spi_reset)};

    zassert_equal(times_pulled_low, 2);
    ARRAY_FOR_EACH(displays, i) {
        zassert_ok(write_text(displays[i], "before"));
        zassert_ok(vfd_reset(vfd_zephyr_device(displays[i])));
        zassert_ok(write_text(displays[i], "new"));
        ASSERT_TEXT(displays[i], "new");
    }
    zassert_equal(times_pulled_low, 4);
    zassert_equal(times_driven_high, 0);
}
