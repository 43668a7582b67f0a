/* SPI and I2C. */
#include "vfd_port_internal.h"

/* The GPIOs go round in fours: RX, CS, SCK, TX. Each eight belong to the other peripheral. */
enum { SPI_SCK = 2, SPI_TX = 3 };

static bool is_spi_gpio(spi_inst_t *spi, const vfd_wire *wire, uint role) {
    return wire->gpio % 4 == role && spi == (wire->gpio / 8 % 2 == 0 ? spi0 : spi1);
}

static int spi_write(void *context, const uint8_t *bytes, size_t count) {
    const vfd_port *port = context;
    return spi_write_blocking(port->opaque_peripheral, bytes, count) == (int)count ? 0 : -1;
}

typedef struct spi_setup {
    spi_inst_t *spi;
    const vfd_wire *clock, *data;
} spi_setup;

static vfd_status start_spi(vfd_port *port, void *argument) {
    const spi_setup *setup = argument;
    port->opaque_peripheral = setup->spi;
    spi_init(setup->spi, MIN(SPI_HZ, clock_get_hz(clk_peri) / 2));
    spi_set_format(setup->spi, 8, SPI_CPOL_1, SPI_CPHA_1, SPI_MSB_FIRST);
    /* A first byte leaves the clock high, before it reaches the pin. */
    spi_write(port, &(uint8_t){0xFF}, 1);
    gpio_set_function(setup->clock->gpio, GPIO_FUNC_SPI);
    gpio_set_function(setup->data->gpio, GPIO_FUNC_SPI);
    return VFD_OK;
}

vfd_status vfd_port_init_spi(vfd_port *port, const vfd_module *module, spi_inst_t *spi,
                             const vfd_wire *wires, size_t count) {
    static const vfd_host transport = {.pin_write = vfd_port_pin_write, .spi_write = spi_write};
    if (spi == NULL) return VFD_ERROR_NULL;
    spi_setup setup = {spi, vfd_port_find(wires, count, VFD_PIN_SCK),
                       vfd_port_find(wires, count, VFD_PIN_SIO)};
    if (setup.clock != NULL && !is_spi_gpio(spi, setup.clock, SPI_SCK)) return VFD_ERROR_RANGE;
    if (setup.data != NULL && !is_spi_gpio(spi, setup.data, SPI_TX)) return VFD_ERROR_RANGE;
    const vfd_port_plan plan = {
        .module = module,
        .bus = &vfd_bus_spi,
        .wires = wires,
        .wire_count = count,
        .needed_pins = SERIAL_PINS,
        .high_pins = SERIAL_PINS,
        .transport = &transport,
        .start_peripheral = start_spi,
        .argument = &setup,
    };
    return vfd_port_open(port, &plan);
}

/* The GPIOs go round in twos: SDA, SCL. Each two belong to the other peripheral. */
enum { I2C_SDA = 0, I2C_SCL = 1 };

static bool is_i2c_gpio(i2c_inst_t *i2c, uint gpio, uint role) {
    return gpio < NUM_BANK0_GPIOS && gpio % 2 == role && i2c == (gpio / 2 % 2 == 0 ? i2c0 : i2c1);
}

static int i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count) {
    const vfd_port *port = context;
    const int written = i2c_write_timeout_us(port->opaque_peripheral, address, bytes, count, false,
                                             TRANSFER_TIMEOUT_MS * 1000);
    return written == (int)count ? 0 : -1;
}

typedef struct i2c_setup {
    i2c_inst_t *i2c;
    uint gpios[2];
} i2c_setup;

static vfd_status start_i2c(vfd_port *port, void *argument) {
    const i2c_setup *setup = argument;
    port->opaque_peripheral = setup->i2c;
    i2c_init(setup->i2c, I2C_HZ);
    for (size_t index = 0; index < count_of(setup->gpios); index++) {
        gpio_pull_up(setup->gpios[index]);
        gpio_set_function(setup->gpios[index], GPIO_FUNC_I2C);
    }
    return VFD_OK;
}

vfd_status vfd_port_init_i2c(vfd_port *port, const vfd_module *module, i2c_inst_t *i2c, uint sda,
                             uint scl, const vfd_backpack *backpack) {
    static const vfd_host transport = {.i2c_write = i2c_write};
    if (i2c == NULL) return VFD_ERROR_NULL;
    if (!is_i2c_gpio(i2c, sda, I2C_SDA) || !is_i2c_gpio(i2c, scl, I2C_SCL)) return VFD_ERROR_RANGE;
    i2c_setup setup = {i2c, {sda, scl}};
    const vfd_port_plan plan = {
        .module = module,
        .bus = &vfd_bus_i2c_backpack,
        .transport = &transport,
        .backpack = backpack,
        .start_peripheral = start_i2c,
        .argument = &setup,
    };
    return vfd_port_open(port, &plan);
}
