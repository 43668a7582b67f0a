/**
 * @file
 * libvfd on the STM32Cube HAL. `vfd_port.h` has the rest. See docs/stm32.md.
 */

#ifndef VFD_STM32_H
#define VFD_STM32_H

/* CubeMX's own header, which includes the HAL of the project's family. */
#include "main.h"
#include "vfd_port.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Such as `{VFD_PIN_RS, GPIOA, GPIO_PIN_0}`. */
struct vfd_wire {
    vfd_pin pin;
    GPIO_TypeDef *gpio_port;
    /** One of `GPIO_PIN_0` to `GPIO_PIN_15`. */
    uint16_t gpio_pin;
};

#ifdef HAL_SPI_MODULE_ENABLED
/**
 * As `vfd_port_init_gpio`, for the serial interface through an SPI master that CubeMX has given its
 * pins. It sets the mode and the speed, and keeps `spi`. The one wire is STB, on any GPIO.
 */
vfd_status vfd_port_init_spi(vfd_port *port, const vfd_module *module, SPI_HandleTypeDef *spi,
                             const vfd_wire *wires, size_t count);
#endif

#ifdef HAL_I2C_MODULE_ENABLED
/**
 * As `vfd_port_init_gpio`, for a backpack on an I2C bus that CubeMX has set up at 100 kHz. `i2c`
 * and `backpack` are kept, and a null backpack is the common board.
 */
vfd_status vfd_port_init_i2c(vfd_port *port, const vfd_module *module, I2C_HandleTypeDef *i2c,
                             const vfd_backpack *backpack);
#endif

#ifdef __cplusplus
}
#endif

#endif
