/* Counts seconds on a Futaba M202MD33AA, on the 4-bit M68 bus with R/W tied low. */
#include <stdio.h>

#include "pico/stdlib.h"
#include <vfd_pico.h>

static const vfd_wire wires[] = {
    {VFD_PIN_RS, 2},  {VFD_PIN_E, 3},   {VFD_PIN_DB4, 4},
    {VFD_PIN_DB5, 5}, {VFD_PIN_DB6, 6}, {VFD_PIN_DB7, 7},
};
static vfd_port port;
static vfd_device vfd;

static void check(vfd_status status) {
    if (status != VFD_OK) panic("libvfd: %s", vfd_status_name(status));
}

int main(void) {
    stdio_init_all();
    const vfd_module *module = &vfd_futaba_m202md33aa;
    check(vfd_port_init_gpio(&port, module, wires, count_of(wires)));
    check(vfd_init(&vfd, module, port.bus, &port.host));
    check(vfd_print(&vfd, "Hello from the Pico!"));

    for (unsigned seconds = 0;; seconds++) {
        char text[21];
        snprintf(text, sizeof text, "Up for %u s", seconds);
        check(vfd_set_cursor(&vfd, 0, 1));
        check(vfd_print(&vfd, text));
        sleep_ms(1000);
    }
}
