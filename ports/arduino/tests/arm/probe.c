// Calls the driver, so that the linker has to find it and accept its ABI.

#include <vfd.h>

vfd_device device;
vfd_host host;

int main(void) {
    vfd_init(&device, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &host);
    return vfd_print(&device, "text");
}
