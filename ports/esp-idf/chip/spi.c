#include "vfd_port_internal.h"

static int spi_write(void *context, const uint8_t *bytes, size_t count) {
    const vfd_port *port = context;
    spi_transaction_t frame = {.length = count * 8, .tx_buffer = bytes};
    return spi_device_polling_transmit(port->opaque_peripheral, &frame) != ESP_OK;
}

typedef struct spi_setup {
    spi_host_device_t spi;
    const vfd_wire *clock, *data;
} spi_setup;

static vfd_status start_spi(vfd_port *port, void *argument) {
    const spi_setup *setup = argument;
    const spi_bus_config_t bus = {
        .sclk_io_num = setup->clock->gpio,
        .mosi_io_num = setup->data->gpio,
        .miso_io_num = -1,
        .quadwp_io_num = -1,
        .quadhd_io_num = -1,
    };
    if (spi_bus_initialize(setup->spi, &bus, SPI_DMA_DISABLED) != ESP_OK) return VFD_ERROR_HOST;
    /* The driver moves STB itself, for longer than a hardware chip select would stay low. */
    const spi_device_interface_config_t config = {
        .mode = 3, .clock_speed_hz = SPI_HZ, .spics_io_num = -1, .queue_size = 1};
    spi_device_handle_t device;
    if (spi_bus_add_device(setup->spi, &config, &device) != ESP_OK) {
        spi_bus_free(setup->spi);
        return VFD_ERROR_HOST;
    }
    port->opaque_peripheral = device;
    /* The clock is not high until a first byte, which the module ignores as STB is high. */
    return spi_write(port, &(uint8_t){0xFF}, 1) == 0 ? VFD_OK : VFD_ERROR_HOST;
}

vfd_status vfd_port_init_spi(vfd_port *port, const vfd_module *module, spi_host_device_t spi,
                             const vfd_wire *wires, size_t count) {
    static const vfd_host transport = {.pin_write = vfd_port_pin_write, .spi_write = spi_write};
    /* SPI1 belongs to the flash. */
    if (spi < SPI2_HOST || spi >= SPI_HOST_MAX) return VFD_ERROR_RANGE;
    /* A second call would take the pins from the peripheral, which IDF sets up only once. */
    if (port != NULL && port->opaque_peripheral != NULL) return VFD_ERROR_BUSY;
    spi_setup setup = {spi, vfd_port_find(wires, count, VFD_PIN_SCK),
                       vfd_port_find(wires, count, VFD_PIN_SIO)};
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
