/* SPI and I2C, where the project has their HAL modules. */
#include "vfd_port_internal.h"

#ifdef HAL_SPI_MODULE_ENABLED
static int spi_write(void *context, const uint8_t *bytes, size_t count) {
    const vfd_port *port = context;
    /* Older HALs lack the const, but do not write to the bytes. */
    return HAL_SPI_Transmit(port->opaque_peripheral, (uint8_t *)bytes, (uint16_t)count,
                            TRANSFER_TIMEOUT_MS) != HAL_OK;
}

/* Each family clocks its SPI in its own way, but as a rule no faster than the core. The project's
 * own choice stands if it is slower. */
static uint32_t slow_enough_prescaler(uint32_t chosen) {
    static const uint32_t prescalers[] = {
        SPI_BAUDRATEPRESCALER_2,   SPI_BAUDRATEPRESCALER_4,   SPI_BAUDRATEPRESCALER_8,
        SPI_BAUDRATEPRESCALER_16,  SPI_BAUDRATEPRESCALER_32,  SPI_BAUDRATEPRESCALER_64,
        SPI_BAUDRATEPRESCALER_128, SPI_BAUDRATEPRESCALER_256,
    };
    size_t index = sizeof prescalers / sizeof *prescalers - 1;
    /* The entry before `index` divides by 2 to the power of `index`. */
    while (index > 0 && prescalers[index] != chosen &&
           SystemCoreClock <= (uint32_t)SPI_HZ << index) {
        index--;
    }
    return prescalers[index];
}

static vfd_status start_spi(vfd_port *port, void *argument) {
    SPI_HandleTypeDef *spi = argument;
    port->opaque_peripheral = spi;
    spi->Init.DataSize = SPI_DATASIZE_8BIT;
    spi->Init.CLKPolarity = SPI_POLARITY_HIGH;
    spi->Init.CLKPhase = SPI_PHASE_2EDGE;
    spi->Init.FirstBit = SPI_FIRSTBIT_MSB;
    spi->Init.BaudRatePrescaler = slow_enough_prescaler(spi->Init.BaudRatePrescaler);
#ifdef SPI_NSS_PULSE_DISABLE
    spi->Init.NSSPMode = SPI_NSS_PULSE_DISABLE;
#endif
#ifdef SPI_MASTER_KEEP_IO_STATE_ENABLE
    /* These families would let go of the clock between frames. */
    spi->Init.MasterKeepIOState = SPI_MASTER_KEEP_IO_STATE_ENABLE;
#endif
    if (HAL_SPI_Init(spi) != HAL_OK) return VFD_ERROR_HOST;
    /* The clock is not driven high until a first byte, which the module ignores as STB is high. */
    return spi_write(port, &(uint8_t){0xFF}, 1) == 0 ? VFD_OK : VFD_ERROR_HOST;
}

vfd_status vfd_port_init_spi(vfd_port *port, const vfd_module *module, SPI_HandleTypeDef *spi,
                             const vfd_wire *wires, size_t count) {
    static const vfd_host transport = {.pin_write = vfd_port_pin_write, .spi_write = spi_write};
    if (spi == NULL) return VFD_ERROR_NULL;
    if (HAL_SPI_GetState(spi) == HAL_SPI_STATE_RESET) return VFD_ERROR_NO_INIT;
    if (spi->Init.Mode != SPI_MODE_MASTER) return VFD_ERROR_RANGE;
    const vfd_port_plan plan = {
        .module = module,
        .bus = &vfd_bus_spi,
        .wires = wires,
        .wire_count = count,
        .needed_pins = PIN_BIT(VFD_PIN_STB),
        .high_pins = PIN_BIT(VFD_PIN_STB),
        .transport = &transport,
        .start_peripheral = start_spi,
        .argument = spi,
    };
    return vfd_port_open(port, &plan);
}
#endif

#ifdef HAL_I2C_MODULE_ENABLED
static int i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count) {
    const vfd_port *port = context;
    return HAL_I2C_Master_Transmit(port->opaque_peripheral, (uint16_t)(address << 1),
                                   (uint8_t *)bytes, (uint16_t)count,
                                   TRANSFER_TIMEOUT_MS) != HAL_OK;
}

static vfd_status start_i2c(vfd_port *port, void *i2c) {
    port->opaque_peripheral = i2c;
    return VFD_OK;
}

vfd_status vfd_port_init_i2c(vfd_port *port, const vfd_module *module, I2C_HandleTypeDef *i2c,
                             const vfd_backpack *backpack) {
    static const vfd_host transport = {.i2c_write = i2c_write};
    if (i2c == NULL) return VFD_ERROR_NULL;
    if (HAL_I2C_GetState(i2c) == HAL_I2C_STATE_RESET) return VFD_ERROR_NO_INIT;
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
#endif
