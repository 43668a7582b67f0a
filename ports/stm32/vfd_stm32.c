/* GPIO, time and locking. The built-in critical section suits an STM32, or FreeRTOS sets one. */
#include "vfd_port_internal.h"

#define ENABLE_IF_IT_IS(name)                                                                      \
    if (gpio_port == name) {                                                                       \
        __HAL_RCC_##name##_CLK_ENABLE();                                                           \
        return true;                                                                               \
    }

/* Returns false if this chip has no such port. */
static bool enable_clock(const GPIO_TypeDef *gpio_port) {
#if defined(GPIOA) && defined(__HAL_RCC_GPIOA_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOA)
#endif
#if defined(GPIOB) && defined(__HAL_RCC_GPIOB_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOB)
#endif
#if defined(GPIOC) && defined(__HAL_RCC_GPIOC_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOC)
#endif
#if defined(GPIOD) && defined(__HAL_RCC_GPIOD_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOD)
#endif
#if defined(GPIOE) && defined(__HAL_RCC_GPIOE_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOE)
#endif
#if defined(GPIOF) && defined(__HAL_RCC_GPIOF_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOF)
#endif
#if defined(GPIOG) && defined(__HAL_RCC_GPIOG_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOG)
#endif
#if defined(GPIOH) && defined(__HAL_RCC_GPIOH_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOH)
#endif
#if defined(GPIOI) && defined(__HAL_RCC_GPIOI_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOI)
#endif
#if defined(GPIOJ) && defined(__HAL_RCC_GPIOJ_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOJ)
#endif
#if defined(GPIOK) && defined(__HAL_RCC_GPIOK_CLK_ENABLE)
    ENABLE_IF_IT_IS(GPIOK)
#endif
    return false;
}

vfd_port_lines vfd_sdk_locate(const vfd_wire *wire) {
    const bool is_one_pin = (wire->gpio_pin & (wire->gpio_pin - 1)) == 0;
    if (!is_one_pin || !enable_clock(wire->gpio_port)) return (vfd_port_lines){0, 0};
    return (vfd_port_lines){(uintptr_t)wire->gpio_port, wire->gpio_pin};
}

static GPIO_TypeDef *port_of(vfd_port_lines line) {
    return (GPIO_TypeDef *)line.opaque_bank;
}

static void set_up(vfd_port_lines line, uint32_t mode, uint32_t pull) {
    /* At the lowest speed an edge can take 125 ns. */
    GPIO_InitTypeDef setup = {
        .Pin = line.opaque_mask, .Mode = mode, .Pull = pull, .Speed = GPIO_SPEED_FREQ_HIGH};
    HAL_GPIO_Init(port_of(line), &setup);
}

void vfd_sdk_start_output(vfd_port_lines line, bool high) {
    HAL_GPIO_WritePin(port_of(line), (uint16_t)line.opaque_mask,
                      high ? GPIO_PIN_SET : GPIO_PIN_RESET);
    vfd_sdk_set_direction(line, true);
}

void vfd_sdk_start_input(vfd_port_lines line) {
    set_up(line, GPIO_MODE_INPUT, GPIO_PULLUP);
}

void vfd_sdk_set_direction(vfd_port_lines line, bool output) {
    set_up(line, output ? GPIO_MODE_OUTPUT_PP : GPIO_MODE_INPUT, GPIO_NOPULL);
}

bool vfd_sdk_read(vfd_port_lines line) {
    return HAL_GPIO_ReadPin(port_of(line), (uint16_t)line.opaque_mask) == GPIO_PIN_SET;
}

static void spin_ns(void *context, uint32_t ns) {
    (void)context;
    vfd_spin_ns(sdk_cpu_hz(), ns);
}

#ifdef VFD_PORT_FREERTOS
vfd_status vfd_sdk_start(void) {
    return vfd_port_start_freertos(spin_ns);
}
#else
vfd_status vfd_sdk_start(void) {
    return VFD_OK;
}

static volatile bool is_bus_in_use;

/* With no kernel, only an interrupt can find the bus in use, and that cannot wait. */
int vfd_sdk_lock(void *context) {
    (void)context;
    const uint32_t primask = __get_PRIMASK();
    __disable_irq();
    const bool was_in_use = is_bus_in_use;
    is_bus_in_use = true;
    __set_PRIMASK(primask);
    return was_in_use ? -1 : 0;
}

void vfd_sdk_unlock(void *context) {
    (void)context;
    is_bus_in_use = false;
}

void vfd_sdk_delay_ns(void *context, uint32_t ns) {
    spin_ns(context, ns);
}
#endif
