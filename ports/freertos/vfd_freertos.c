#include "vfd_freertos.h"

#include "task.h"

#if !configUSE_MUTEXES || !INCLUDE_xSemaphoreGetMutexHolder
#error "Set configUSE_MUTEXES and INCLUDE_xSemaphoreGetMutexHolder to 1 in FreeRTOSConfig.h"
#endif
#if !INCLUDE_vTaskDelay || !INCLUDE_xTaskGetSchedulerState
#error "Set INCLUDE_vTaskDelay and INCLUDE_xTaskGetSchedulerState to 1 in FreeRTOSConfig.h"
#endif
/* In kernel 10, such as STM32Cube's 10.3, mutexes bring this function along. */
#if !INCLUDE_xTaskGetCurrentTaskHandle && tskKERNEL_VERSION_MAJOR >= 11
#error "Set INCLUDE_xTaskGetCurrentTaskHandle to 1 in FreeRTOSConfig.h"
#endif

#if defined(configNUMBER_OF_CORES) && configNUMBER_OF_CORES > 1
#define IS_SMP 1
#else
#define IS_SMP 0
#endif

/* The kernel has no portable way to ask whether the caller may block, so ask the processor. */

#if defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M'
#define HAS_BUILT_IN_SECTION 1

static inline bool is_in_handler(void) {
    uint32_t ipsr;
    __asm volatile("mrs %0, ipsr" : "=r"(ipsr));
    return ipsr != 0;
}

static inline bool is_masked(void) {
    uint32_t primask, basepri = 0;
    __asm volatile("mrs %0, primask" : "=r"(primask));
#if __ARM_ARCH_ISA_THUMB >= 2
    __asm volatile("mrs %0, basepri" : "=r"(basepri));
#endif
    return (primask | basepri) != 0;
}

#elif defined(__riscv)
#define HAS_BUILT_IN_SECTION 1

/* No register tells a handler apart, but the kernel's run with interrupts masked. */
static inline bool is_in_handler(void) {
    return false;
}

static inline bool is_masked(void) {
    const unsigned long interrupts_enabled = 1u << 3;
    unsigned long mstatus;
    __asm volatile("csrr %0, mstatus" : "=r"(mstatus));
    return (mstatus & interrupts_enabled) == 0;
}

#elif defined(VFD_FREERTOS_IN_INTERRUPT)
#define HAS_BUILT_IN_SECTION 0

static inline bool is_masked(void) {
    return false;
}

#else
#error "On this processor, define VFD_FREERTOS_IN_INTERRUPT() in FreeRTOSConfig.h"
#endif

#ifndef VFD_FREERTOS_IN_INTERRUPT
#define VFD_FREERTOS_IN_INTERRUPT() is_in_handler()
#endif

#ifndef VFD_FREERTOS_KERNEL_SECTION
#define VFD_FREERTOS_KERNEL_SECTION (!HAS_BUILT_IN_SECTION)
#endif

#ifndef VFD_FREERTOS_SLEEP_FROM_NS
#define VFD_FREERTOS_SLEEP_FROM_NS 1000000u
#endif

typedef enum { BEFORE_SCHEDULER, RUNNING_TASK, SCHEDULER_SUSPENDED, INTERRUPT_OR_MASKED } caller;

static bool has_scheduler_started(void) {
#if IS_SMP
    /* Here xTaskGetSchedulerState ends a critical section, which would unmask interrupts. */
    return xTaskGetCurrentTaskHandle() != NULL;
#else
    return xTaskGetSchedulerState() != taskSCHEDULER_NOT_STARTED;
#endif
}

static caller identify_caller(void) {
    if (VFD_FREERTOS_IN_INTERRUPT()) return INTERRUPT_OR_MASKED;
    if (!has_scheduler_started()) return BEFORE_SCHEDULER;
    if (is_masked()) return INTERRUPT_OR_MASKED;
    return xTaskGetSchedulerState() == taskSCHEDULER_RUNNING ? RUNNING_TASK : SCHEDULER_SUSPENDED;
}

#if IS_SMP

/* Guarded by the section itself. */
static UBaseType_t kernel_state;

/* The kernel's interrupt form reads the core number before it masks, and does nothing before the
 * scheduler starts. Masking first makes it right for every caller. */
static size_t enter_section(void) {
    const UBaseType_t mask = portSET_INTERRUPT_MASK();
    kernel_state = taskENTER_CRITICAL_FROM_ISR();
    return mask;
}

static void exit_section(size_t mask) {
    taskEXIT_CRITICAL_FROM_ISR(kernel_state);
    portCLEAR_INTERRUPT_MASK((UBaseType_t)mask);
}

#elif VFD_FREERTOS_KERNEL_SECTION

#define ENTERED_FROM_TASK SIZE_MAX

/* Neither form suits all callers: on several ports the interrupt form masks nothing, and leaving
 * the task form unmasks whatever the caller had masked. */
static size_t enter_section(void) {
    if (VFD_FREERTOS_IN_INTERRUPT() || is_masked()) return taskENTER_CRITICAL_FROM_ISR();
    taskENTER_CRITICAL();
    return ENTERED_FROM_TASK;
}

static void exit_section(size_t state) {
    if (state == ENTERED_FROM_TASK) {
        taskEXIT_CRITICAL();
    } else {
        taskEXIT_CRITICAL_FROM_ISR((UBaseType_t)state);
    }
}

#endif

vfd_status vfd_freertos_init(vfd_freertos *port, void (*spin_ns)(void *context, uint32_t ns)) {
    if (port == NULL || spin_ns == NULL) return VFD_ERROR_NULL;
#if IS_SMP || VFD_FREERTOS_KERNEL_SECTION
    static const vfd_critical_section section = {.enter = enter_section, .exit = exit_section};
    const vfd_status status = vfd_set_critical_section(&section);
    if (status != VFD_OK) return status;
#endif
    port->spin_ns = spin_ns;
    /* A second call keeps the mutex, on which tasks may be waiting. */
    if (port->mutex != NULL) return VFD_OK;
#if configSUPPORT_STATIC_ALLOCATION
    port->mutex = xSemaphoreCreateMutexStatic(&port->mutex_storage);
#else
    port->mutex = xSemaphoreCreateMutex();
#endif
    return port->mutex != NULL ? VFD_OK : VFD_ERROR_HOST;
}

/* A loop, since vTaskResume and xTaskAbortDelay end a sleep early. */
static void sleep_ticks(uint32_t ticks) {
    while (ticks != 0) {
        const TickType_t start = xTaskGetTickCount();
        vTaskDelay((TickType_t)ticks);
        const TickType_t passed = (TickType_t)(xTaskGetTickCount() - start);
        ticks = passed < ticks ? ticks - (uint32_t)passed : 0;
    }
}

void vfd_freertos_delay_ns(void *context, uint32_t ns) {
    if (ns == 0) return;
    if (ns < VFD_FREERTOS_SLEEP_FROM_NS || identify_caller() != RUNNING_TASK) {
        ((vfd_freertos *)context)->spin_ns(context, ns);
        return;
    }
    const uint32_t tick_ns = 1000000000u / configTICK_RATE_HZ;
    const uint32_t whole_ticks = (ns - 1) / tick_ns + 1;
    /* The present tick may be all but over. Another core may also be late in counting the last. */
    sleep_ticks(whole_ticks + 1 + IS_SMP);
}

int vfd_freertos_lock(void *context) {
    const vfd_freertos *port = context;
    if (port == NULL || port->mutex == NULL) return -1;
    const caller who = identify_caller();
    /* There is no task to own a mutex yet. The device's own flag refuses a nested call. */
    if (who == BEFORE_SCHEDULER) return 0;
    if (who == INTERRUPT_OR_MASKED) return -1;
    if (xSemaphoreGetMutexHolder(port->mutex) == xTaskGetCurrentTaskHandle()) return -1;
    if (who == SCHEDULER_SUSPENDED) return xSemaphoreTake(port->mutex, 0) == pdTRUE ? 0 : -1;
    /* Even this wait gives up without INCLUDE_vTaskSuspend, or on xTaskAbortDelay. */
    while (xSemaphoreTake(port->mutex, portMAX_DELAY) != pdTRUE) {
    }
    return 0;
}

void vfd_freertos_unlock(void *context) {
    const vfd_freertos *port = context;
    if (has_scheduler_started()) (void)xSemaphoreGive(port->mutex);
}
