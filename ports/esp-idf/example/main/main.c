/* Greets from a Futaba M202MD33AA, on the 4-bit M68 bus with R/W tied low. The GPIOs suit an
 * ESP32-C3. On the linux target, it draws a simulated module in the terminal. */
#include <stdio.h>
#include <stdlib.h>

#include <vfd_esp_idf.h>

static const vfd_wire wires[] = {
    {VFD_PIN_RS, 0},  {VFD_PIN_E, 1},   {VFD_PIN_DB4, 4},
    {VFD_PIN_DB5, 5}, {VFD_PIN_DB6, 6}, {VFD_PIN_DB7, 7},
};
enum { WIRE_COUNT = sizeof wires / sizeof *wires };
static const char greeting[] = "Hello from ESP-IDF!\n21.5°C";
static vfd_port port;
static vfd_device vfd;

static void check(vfd_status status) {
    if (status == VFD_OK) return;
    printf("libvfd: %s\n", vfd_status_name(status));
    abort();
}

static void hello(void) {
    const vfd_module *module = &vfd_futaba_m202md33aa;
    check(vfd_port_init_gpio(&port, module, wires, WIRE_COUNT));
    check(vfd_init(&vfd, module, port.bus, &port.host));
    check(vfd_print(&vfd, greeting));
}

void app_main(void) {
#if CONFIG_IDF_TARGET_LINUX
    vfd_sim *sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT);
    vfd_port_simulate(sim, wires, WIRE_COUNT);
    hello();
    check(vfd_sim_draw(sim));
    VFD_SIM_ASSERT_TEXT(sim, greeting);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    exit(EXIT_SUCCESS);
#else
    hello();
#endif
}
