/* The lock, the critical section and the delay, on IDF's own FreeRTOS. */
#include "freertos/FreeRTOS.h"

#include "freertos/semphr.h"
#include "freertos/task.h"
#include "vfd_port_internal.h"

static portMUX_TYPE section_lock = portMUX_INITIALIZER_UNLOCKED;

static size_t enter_section(void) {
    portENTER_CRITICAL_SAFE(&section_lock);
    return 0;
}

static void exit_section(size_t state) {
    (void)state;
    portEXIT_CRITICAL_SAFE(&section_lock);
}

__attribute__((constructor)) void vfd_port_set_idf_section(void) {
    static const vfd_critical_section section = {.enter = enter_section, .exit = exit_section};
    vfd_set_critical_section(&section);
}

static SemaphoreHandle_t bus_mutex;

vfd_status vfd_sdk_start(void) {
    static StaticSemaphore_t storage;
    if (!sdk_is_ready()) return VFD_ERROR_NO_INIT;
    bus_mutex = xSemaphoreCreateMutexStatic(&storage);
    return VFD_OK;
}

/* Before the scheduler starts there is no task to own a mutex, and none to keep out. */
static bool has_scheduler_started(void) {
    return xTaskGetSchedulerState() != taskSCHEDULER_NOT_STARTED;
}

static bool may_block(void) {
    return sdk_is_in_unmasked_task() && xTaskGetSchedulerState() == taskSCHEDULER_RUNNING;
}

int vfd_sdk_lock(void *context) {
    (void)context;
    if (!has_scheduler_started()) return 0;
    if (!may_block()) return -1;
    /* A font or a ROM table that calls the display would wait for itself. */
    if (xSemaphoreGetMutexHolder(bus_mutex) == xTaskGetCurrentTaskHandle()) return -1;
    /* Even this wait gives up on xTaskAbortDelay. */
    while (xSemaphoreTake(bus_mutex, portMAX_DELAY) != pdTRUE) {
    }
    return 0;
}

void vfd_sdk_unlock(void *context) {
    (void)context;
    if (has_scheduler_started()) xSemaphoreGive(bus_mutex);
}

void vfd_sdk_delay_ns(void *context, uint32_t ns) {
    (void)context;
    const uint32_t tick_ns = 1000000000u / configTICK_RATE_HZ;
    if (ns < tick_ns || !may_block()) {
        sdk_spin_ns(ns);
        return;
    }
    /* The present tick may be all but over. The loop outlasts xTaskAbortDelay. */
    const TickType_t ticks = (ns - 1) / tick_ns + 2;
    const TickType_t start = xTaskGetTickCount();
    for (TickType_t passed = 0; passed < ticks; passed = xTaskGetTickCount() - start) {
        vTaskDelay(ticks - passed);
    }
}
