/* The lock and the delay of a port that is linked with the FreeRTOS one. */
#include "vfd_port_internal.h"

#ifdef VFD_PORT_FREERTOS
#include <vfd_freertos.h>

static vfd_freertos kernel;

vfd_status vfd_port_start_freertos(void (*spin_ns)(void *context, uint32_t ns)) {
    return vfd_freertos_init(&kernel, spin_ns);
}

int vfd_sdk_lock(void *context) {
    (void)context;
    return vfd_freertos_lock(&kernel);
}

void vfd_sdk_unlock(void *context) {
    (void)context;
    vfd_freertos_unlock(&kernel);
}

void vfd_sdk_delay_ns(void *context, uint32_t ns) {
    (void)context;
    vfd_freertos_delay_ns(&kernel, ns);
}
#endif
