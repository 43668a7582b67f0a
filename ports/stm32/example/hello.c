/* Greets from a Futaba M202MD33AA, on the 4-bit M68 bus with R/W tied low. Add this file to a
 * CubeMX project, and call hello() from main or from a task. See docs/stm32.md. */
#include <vfd_stm32.h>

static const vfd_wire wires[] = {
    {VFD_PIN_RS, GPIOA, GPIO_PIN_0},  {VFD_PIN_E, GPIOA, GPIO_PIN_1},
    {VFD_PIN_DB4, GPIOA, GPIO_PIN_4}, {VFD_PIN_DB5, GPIOA, GPIO_PIN_5},
    {VFD_PIN_DB6, GPIOA, GPIO_PIN_6}, {VFD_PIN_DB7, GPIOA, GPIO_PIN_7},
};
static vfd_port port;
static vfd_device vfd;

static void check(vfd_status status) {
    if (status != VFD_OK) Error_Handler();
}

void hello(void) {
    const vfd_module *module = &vfd_futaba_m202md33aa;
    check(vfd_port_init_gpio(&port, module, wires, sizeof wires / sizeof *wires));
    check(vfd_init(&vfd, module, port.bus, &port.host));
    check(vfd_print(&vfd, "Hello from an STM32!\n21.5°C"));
}
