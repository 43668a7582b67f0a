// Critical sections for the boards on which masking this core's interrupts is not enough.

#include "Board.h"

#if defined(ARDUINO_ARCH_RP2040) && !defined(__ARM_ARCH_6M__)
#include <hardware/sync.h>
#endif

namespace vfd_detail {

#if defined(ARDUINO_ARCH_RP2040) || defined(ARDUINO_ARCH_ESP32)

#ifdef ARDUINO_ARCH_ESP32

// The kernel masks interrupts in its own way, and an ESP32, S3 or P4 has two cores.
static portMUX_TYPE lock = portMUX_INITIALIZER_UNLOCKED;

static size_t enterSection() {
    portENTER_CRITICAL_SAFE(&lock);
    return 0;
}

static void exitSection(size_t) {
    portEXIT_CRITICAL_SAFE(&lock);
}

#elif defined(__ARM_ARCH_6M__)

// SIO's SPINLOCK23, the last of those that the Pico SDK shares out for short sections. A read
// claims it, or gives 0 if it is taken. A write frees it.
static volatile uint32_t &spinLock() {
    return reinterpret_cast<volatile uint32_t *>(0xD0000100)[23];
}

static size_t enterSection() {
    size_t primask;
    asm volatile("mrs %0, PRIMASK\n cpsid i" : "=r"(primask) : : "memory");
    while (spinLock() == 0) {
    }
    asm volatile("dmb" : : : "memory");
    return primask;
}

static void exitSection(size_t primask) {
    asm volatile("dmb" : : : "memory");
    spinLock() = 0;
    asm volatile("msr PRIMASK, %0" : : "r"(primask) : "memory");
}

#else

// An RP2350's hardware spin locks are faulty (erratum RP2350-E2). The SDK's are in memory there.
static size_t enterSection() {
    return spin_lock_blocking(spin_lock_instance(PICO_SPINLOCK_ID_STRIPED_LAST));
}

static void exitSection(size_t interrupts) {
    spin_unlock(spin_lock_instance(PICO_SPINLOCK_ID_STRIPED_LAST), interrupts);
}

#endif

void guardAgainstOtherCore() {
    static const vfd_critical_section section = {enterSection, exitSection};
    vfd_set_critical_section(&section);
}

#else

void guardAgainstOtherCore() {}

#endif

} // namespace vfd_detail
