/* Wires between zephyr,gpio-emul pins and the simulated modules. They carry physical levels, and
 * are read from the devicetree apart from the driver, so that a mistake in either shows. */

#include "emul.h"

#include <zephyr/drivers/gpio.h>
#include <zephyr/drivers/gpio/gpio_emul.h>

/* The shortest wait that the kernel has, and so the soonest that the driver can read. */
#define SAMPLE_AFTER_NS NSEC_PER_USEC

struct wire {
    const struct device *display;
    vfd_pin pin;
    struct gpio_dt_spec gpio;
    struct gpio_callback callback;
    bool is_input;
};

/* clang-format off */
#define WIRE_AT(node, property, index, module_pin)                                                 \
    IF_ENABLED(DT_NODE_HAS_COMPAT(DT_GPIO_CTLR_BY_IDX(node, property, index), zephyr_gpio_emul),   \
        ({.display = DEVICE_DT_GET(node), .pin = module_pin,                                       \
          .gpio = GPIO_DT_SPEC_GET_BY_IDX(node, property, index)},))
#define WIRE(node, property, module_pin)                                                           \
    IF_ENABLED(DT_NODE_HAS_PROP(node, property), (WIRE_AT(node, property, 0, module_pin)))
#define DATA_WIRE(node, property, index)                                                           \
    WIRE_AT(node, property, index,                                                                 \
            (DT_PROP_LEN(node, property) == 4 ? VFD_PIN_DB4 : VFD_PIN_DB0) + index)

#define PARALLEL_WIRES(node)                                                                       \
    DT_FOREACH_PROP_ELEM(node, data_bus_gpios, DATA_WIRE)                                          \
    WIRE(node, register_select_gpios, VFD_PIN_RS)                                                  \
    WIRE(node, read_write_gpios, VFD_PIN_RW)                                                       \
    WIRE(node, enable_gpios, VFD_PIN_E)                                                            \
    WIRE(node, second_enable_gpios, VFD_PIN_E2)                                                    \
    WIRE(node, write_gpios, VFD_PIN_WR)                                                            \
    WIRE(node, read_gpios, VFD_PIN_RD)                                                             \
    WIRE(node, reset_gpios, VFD_PIN_RST)
#define SERIAL_WIRES(node)                                                                         \
    WIRE(node, strobe_gpios, VFD_PIN_STB)                                                          \
    WIRE(node, clock_gpios, VFD_PIN_SCK)                                                           \
    WIRE(node, data_gpios, VFD_PIN_SIO)                                                            \
    WIRE(node, reset_gpios, VFD_PIN_RST)

/* It ends with an empty wire, since there may be no other. */
static struct wire wires[] = {
    DT_FOREACH_STATUS_OKAY(libvfd_m68, PARALLEL_WIRES)
    DT_FOREACH_STATUS_OKAY(libvfd_i80, PARALLEL_WIRES)
    DT_FOREACH_STATUS_OKAY(libvfd_serial, SERIAL_WIRES)
    DT_FOREACH_STATUS_OKAY_VARGS(libvfd_spi, WIRE, reset_gpios, VFD_PIN_RST)
    {0}
};
/* clang-format on */

/* The emulated controller does not tell of a read, so its inputs are set ahead of one, from a copy
 * of the module whose outputs have had time to settle. */
static void drive_inputs(const struct device *display, const vfd_sim *sim) {
    vfd_sim *settled = NULL;

    for (const struct wire *wire = wires; wire->display; wire++) {
        if (wire->display != display || !wire->is_input) continue;
        if (!settled) {
            settled = vfd_sim_clone(sim);
            vfd_sim_advance_ns(settled, SAMPLE_AFTER_NS);
        }
        gpio_emul_input_set(wire->gpio.port, wire->gpio.pin, vfd_sim_get_level(settled, wire->pin));
    }
    vfd_sim_free(settled);
}

static void on_change(const struct device *port, struct gpio_callback *callback,
                      gpio_port_pins_t pins) {
    struct wire *wire = CONTAINER_OF(callback, struct wire, callback);
    vfd_sim *sim = vfd_zephyr_sim(wire->display);
    gpio_flags_t flags = 0;

    ARG_UNUSED(pins);
    gpio_emul_flags_get(port, wire->gpio.pin, &flags);
    const bool is_input = !(flags & GPIO_OUTPUT);
    if (is_input && wire->pin == VFD_PIN_RST) {
        /* The module pulls it up. */
        vfd_sim_pin_write(sim, VFD_PIN_RST, true);
        return;
    }
    if (is_input != wire->is_input) vfd_sim_pin_direction(sim, wire->pin, !is_input);
    wire->is_input = is_input;
    if (!is_input) vfd_sim_pin_write(sim, wire->pin, gpio_emul_output_get(port, wire->gpio.pin));
    drive_inputs(wire->display, sim);
}

void vfd_zephyr_emul_wire_pins(void) {
    for (struct wire *wire = wires; wire->display; wire++) {
        gpio_init_callback(&wire->callback, on_change, BIT(wire->gpio.pin));
        gpio_add_callback_dt(&wire->gpio, &wire->callback);
    }
}
