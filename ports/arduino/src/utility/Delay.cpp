// Waits that are never short, and not much longer where the processor's clock is known.

#include "Delay.h"
#include "Board.h"

#if defined(VFD_USE_DIGITAL_WRITE) || defined(VFD_NO_DRIVER)
// Only the Arduino API is used.
#elif defined(__AVR__)
#define VFD_COUNT_AVR_CYCLES
#elif defined(ARDUINO_ARCH_RP2040)
#include <hardware/clocks.h>
#define VFD_CLOCK_HZ clock_get_hz(clk_sys)
#elif defined(ARDUINO_ARCH_ESP32)
#include <esp_idf_version.h>
#include <esp_rom_sys.h>
#if ESP_IDF_VERSION_MAJOR >= 5
#define VFD_CLOCK_HZ (esp_rom_get_cpu_ticks_per_us() * 1000000)
#else
// The core's version 2 has no quick way to ask, and no chip that is faster.
#define VFD_CLOCK_HZ 240000000
#endif
#elif defined(ARDUINO_ARCH_ESP8266)
// A sketch may double F_CPU as it runs.
#define VFD_CLOCK_HZ 160000000
#elif defined(TEENSYDUINO) && defined(__IMXRT1062__)
#define VFD_CLOCK_HZ F_CPU_ACTUAL
#elif defined(TEENSYDUINO)
#define VFD_CLOCK_HZ F_CPU
#elif defined(ARDUINO_ARCH_SAM) || defined(ARDUINO_ARCH_SAMD) || defined(ARDUINO_ARCH_STM32) ||    \
    defined(ARDUINO_ARCH_RENESAS) || defined(ARDUINO_ARCH_MBED)
#ifdef ARDUINO_ARCH_MBED
#include <cmsis.h>
#endif
#define VFD_CLOCK_HZ SystemCoreClock
#endif

namespace vfd_detail {

#ifdef VFD_COUNT_AVR_CYCLES

// delayMicroseconds() would need a division, and returns early for the shortest waits.
void delayNs(void *, uint32_t ns) {
    asm volatile("1: subi %A0, lo8(%1)\n"
                 "   sbci %B0, hi8(%1)\n"
                 "   sbci %C0, 0\n"
                 "   sbci %D0, 0\n"
                 "   brcc 1b"
                 : "+d"(ns)
                 : "n"(nsOfCycles(6)));
}

#else

#ifdef VFD_CLOCK_HZ

// The fewest cycles for a subtraction and a taken branch. A Cortex-M7 issues them together.
#if defined(__ARM_ARCH_6M__) || defined(__ARM_ARCH_7M__) || defined(KINETISK) ||                   \
    (defined(__CORTEX_M) && __CORTEX_M == 4)
constexpr uint32_t LOOP_CYCLES = 3;
#elif defined(__ARM_ARCH_7EM__)
constexpr uint32_t LOOP_CYCLES = 1;
#else
constexpr uint32_t LOOP_CYCLES = 2;
#endif

// The barrier waits for a store that is still on its way to a port. The call and the return make
// up for the last branch, which is not taken.
static void spin(uint32_t ticks) {
    const uint32_t step = LOOP_CYCLES * TICKS_PER_CYCLE;
#ifdef __riscv
    asm volatile("   fence\n"
                 "1: sub %0, %0, %1\n"
                 "   bgez %0, 1b"
                 : "+r"(ticks)
                 : "r"(step)
                 : "memory");
#elif defined(__XTENSA__)
    asm volatile("   memw\n"
                 "1: sub %0, %0, %1\n"
                 "   bgez %0, 1b"
                 : "+r"(ticks)
                 : "r"(step)
                 : "memory");
#else
    asm volatile("   .syntax unified\n"
                 "   dsb\n"
                 "1: subs %0, %0, %1\n"
                 "   bcs 1b"
                 : "+l"(ticks)
                 : "l"(step)
                 : "cc", "memory");
#endif
}

#endif

// delay() would let other code run in the middle of a call, and hangs in an interrupt.
void delayNs(void *, uint32_t ns) {
#ifdef VFD_CLOCK_HZ
    if (ns <= LONGEST_SPIN_NS) return spin(ticksOf(ns, VFD_CLOCK_HZ));
#endif
    const uint32_t longestUs = 10000;
    // One more to round up, and another for cores that count the ticks of a 1 MHz timer.
    uint32_t us = ns / 1000 + 2;
    for (; us > longestUs; us -= longestUs - 1) {
        delayMicroseconds(longestUs);
    }
    delayMicroseconds(us);
}

#endif

} // namespace vfd_detail
