/* Data lines that share a GPIO controller are set in one call. */

#include "fixture.h"

#include <zephyr/drivers/gpio.h>

ZTEST_SUITE(ports, NULL, NULL, NULL, NULL, NULL);

static int calls;

static void count_call(const struct device *port, struct gpio_callback *callback,
                       gpio_port_pins_t pins) {
    ARG_UNUSED(port);
    ARG_UNUSED(callback);
    ARG_UNUSED(pins);
    calls++;
}

#define PIN_BIT(node, property, index) | BIT(DT_GPIO_PIN_BY_IDX(node, property, index))
#define DATA_PINS(label) (0 DT_FOREACH_PROP_ELEM(DT_NODELABEL(label), data_bus_gpios, PIN_BIT))
#define DATA_PORT(label) DEVICE_DT_GET(DT_GPIO_CTLR(DT_NODELABEL(label), data_bus_gpios))
#define CALLS_FOR(label, text) calls_for(DISPLAY(label), DATA_PORT(label), DATA_PINS(label), text)

static int calls_for(const struct device *dev, const struct device *port, gpio_port_pins_t pins,
                     const char *text) {
    struct gpio_callback counter;

    gpio_init_callback(&counter, count_call, pins);
    calls = 0;
    zexpect_ok(gpio_add_callback(port, &counter));
    zexpect_ok(write_text(dev, text));
    zexpect_ok(gpio_remove_callback(port, &counter));
    return calls;
}

/* These letters change four lines or more at every strobe. */
ZTEST(ports, test_a_strobe_costs_one_call_for_its_data) {
    zassert_equal(CALLS_FOR(m68_4bit, "ZZZZ"), 8);
    zassert_equal(CALLS_FOR(i80_4bit, "ZZZZ"), 8);
    zassert_equal(CALLS_FOR(four_lines, "ZZZZ"), 8);
    zassert_equal(CALLS_FOR(i80_8bit, "UJUJ"), 4);
    ASSERT_TEXT(DISPLAY(four_lines), "ZZZZ");
    ASSERT_TEXT(DISPLAY(i80_8bit), "UJUJ");
}
