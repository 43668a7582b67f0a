/**
 * @file
 * libvfd on FreeRTOS: a lock, a critical section and delays. See docs/freertos.md.
 *
 * In your `vfd_host`, set `delay_ns`, `lock` and `unlock` to the functions below, and `context` to
 * a `vfd_freertos`. If your callbacks need a context, use a struct whose first member is one.
 */

#ifndef VFD_FREERTOS_H
#define VFD_FREERTOS_H

#include "FreeRTOS.h"

#include "semphr.h"
#include <vfd.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The port's state for one display. Zero it before its init call, and then leave it alone. */
typedef struct vfd_freertos {
    void (*spin_ns)(void *context, uint32_t ns);
    SemaphoreHandle_t mutex;
    StaticSemaphore_t mutex_storage;
} vfd_freertos;

/**
 * Makes the lock, and sets the kernel's critical section if the built-in one will not do. Call it
 * before any other libvfd call, from a task or before the scheduler starts.
 *
 * `spin_ns` busy-waits at least `ns` nanoseconds, and gets the host's context. It must work with
 * interrupts masked, as the kernel leaves them from its first call until the scheduler starts.
 *
 * Without static allocation the mutex comes from the heap, and a full heap is `VFD_ERROR_HOST`.
 */
vfd_status vfd_freertos_init(vfd_freertos *port, void (*spin_ns)(void *context, uint32_t ns));

/** For `vfd_host.delay_ns`. It sleeps for a long wait if the caller can, and otherwise spins. */
void vfd_freertos_delay_ns(void *context, uint32_t ns);

/**
 * For `vfd_host.lock`. A task waits for the holder, and lends it its priority.
 *
 * It fails, which gives `VFD_ERROR_BUSY`, in an interrupt, in a critical section, in the holder's
 * own callbacks and before `vfd_freertos_init`. With the scheduler suspended it fails if held.
 */
int vfd_freertos_lock(void *context);

/** For `vfd_host.unlock`. */
void vfd_freertos_unlock(void *context);

#ifdef __cplusplus
}
#endif

#endif
