// Stands in for the names that the library takes from each core. It keeps every branch compiling,
// and says nothing of what the registers do.

#ifndef CORES_H
#define CORES_H

#include <stdint.h>

#define PINS_COUNT 20
#define NUM_DIGITAL_PINS 20
#define NUM_TOTAL_PINS 20
#define SOC_GPIO_PIN_COUNT 20

extern uint32_t SystemCoreClock, F_CPU_ACTUAL;
uint32_t digitalPinToBitMask(uint8_t pin);

#if defined(ARDUINO_ARCH_MEGAAVR)
#define F_CPU 16000000
struct PORT_t {
    volatile uint8_t OUTSET, OUTCLR;
};
PORT_t *digitalPinToPortStruct(uint8_t pin);

#elif defined(ARDUINO_ARCH_SAM)
struct Pio {
    volatile uint32_t PIO_SODR, PIO_CODR;
};
Pio *digitalPinToPort(uint8_t pin);

#elif defined(ARDUINO_ARCH_SAMD)
struct PortGroup {
    struct {
        volatile uint32_t reg;
    } OUTSET, OUTCLR;
};
PortGroup *digitalPinToPort(uint8_t pin);
enum PinType { PIO_NOT_A_PIN };
extern const struct PinDescription { PinType ulPinType; } g_APinDescription[];

#elif defined(ARDUINO_ARCH_STM32) || defined(ARDUINO_ARCH_RENESAS)
struct Port {
    volatile uint32_t BSRR, PCNTR3;
};
Port *digitalPinToPort(uint8_t pin);
bool digitalPinIsValid(uint8_t pin);
#define IOPORT_PRV_PORT_ADDRESS(port) port

#elif defined(TEENSYDUINO)
#define F_CPU 48000000
volatile uint32_t *portSetRegister(uint8_t pin), *portClearRegister(uint8_t pin);

#elif defined(ARDUINO_ARCH_ESP32)
#define SOC_GPIO_VALID_OUTPUT_GPIO_MASK 0xFFFFFULL
#define GPIO_OUT_W1TS_REG 4
#define GPIO_OUT_W1TC_REG 8
#define portMUX_INITIALIZER_UNLOCKED 0
typedef int portMUX_TYPE;
void portENTER_CRITICAL_SAFE(portMUX_TYPE *lock), portEXIT_CRITICAL_SAFE(portMUX_TYPE *lock);
int8_t digitalPinToGPIONumber(int8_t pin);
#if ESP_IDF_VERSION_MAJOR >= 5
uint32_t esp_rom_get_cpu_ticks_per_us();
#endif

#elif defined(ARDUINO_ARCH_ESP8266)
extern volatile uint32_t GPOS, GPOC;
#endif

#ifdef ARDUINO_ARCH_MBED
enum PinName { NC = -1 };
PinName digitalPinToPinName(uint8_t pin);
extern struct NRF_GPIO_Type { volatile uint32_t OUTSET, OUTCLR; } * NRF_P0, *NRF_P1;
#endif

#ifdef ARDUINO_ARCH_RP2040
extern struct Sio { volatile uint32_t gpio_set, gpio_clr; } * sio_hw;
enum { clk_sys, PICO_SPINLOCK_ID_STRIPED_LAST };
uint32_t clock_get_hz(int clock);
int *spin_lock_instance(int number);
uint32_t spin_lock_blocking(int *lock);
void spin_unlock(int *lock, uint32_t interrupts);
#endif

#endif
