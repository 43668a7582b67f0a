#include "vfd_port_internal.h"

enum { COMMON_BACKPACK_ADDRESS = 0x27 };

static int i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count) {
    /* The handle has the address. */
    (void)address;
    const vfd_port *port = context;
    return i2c_master_transmit(port->opaque_peripheral, bytes, count, TRANSFER_TIMEOUT_MS) !=
           ESP_OK;
}

static vfd_status start_i2c(vfd_port *port, void *i2c) {
    const vfd_backpack *backpack = port->host.backpack;
    const i2c_device_config_t config = {
        .dev_addr_length = I2C_ADDR_BIT_LEN_7,
        .device_address = backpack != NULL ? backpack->address : COMMON_BACKPACK_ADDRESS,
        .scl_speed_hz = I2C_HZ,
    };
    i2c_master_dev_handle_t device;
    if (i2c_master_bus_add_device(i2c, &config, &device) != ESP_OK) return VFD_ERROR_HOST;
    port->opaque_peripheral = device;
    return VFD_OK;
}

vfd_status vfd_port_init_i2c(vfd_port *port, const vfd_module *module, i2c_master_bus_handle_t i2c,
                             const vfd_backpack *backpack) {
    static const vfd_host transport = {.i2c_write = i2c_write};
    if (i2c == NULL) return VFD_ERROR_NULL;
    /* A second call would lose the first one's handle. */
    if (port != NULL && port->opaque_peripheral != NULL) return VFD_ERROR_BUSY;
    const vfd_port_plan plan = {
        .module = module,
        .bus = &vfd_bus_i2c_backpack,
        .transport = &transport,
        .backpack = backpack,
        .start_peripheral = start_i2c,
        .argument = i2c,
    };
    return vfd_port_open(port, &plan);
}
