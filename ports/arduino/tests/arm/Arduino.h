// Declares the little of the Arduino API that the library uses, to compile it with no core.
// It has ArduinoCore-API's enums, which are stricter than the AVR core's integers.

#ifndef ARDUINO_H
#define ARDUINO_H

#include <stddef.h>
#include <stdint.h>
#if __has_include(<string.h>)
#include <string.h>
#endif

#include "cores.h"

enum PinStatus { LOW, HIGH };
enum PinMode { INPUT, OUTPUT, INPUT_PULLUP };

extern "C" {
void pinMode(uint8_t pin, PinMode mode);
void digitalWrite(uint8_t pin, PinStatus level);
PinStatus digitalRead(uint8_t pin);
void delayMicroseconds(unsigned us);
}

#define pgm_read_byte(address) (*(const uint8_t *)(address))

namespace arduino {

class __FlashStringHelper;

class Print {
  public:
    int getWriteError();
    virtual size_t write(uint8_t byte) = 0;
    virtual size_t write(const uint8_t *bytes, size_t count);
    size_t write(const char *text);
    size_t write(const char *text, size_t count);
    size_t print(const char *text);
    size_t println();
#ifndef ARDUINO_ARCH_SAM
    virtual void flush();
#endif

  protected:
    void setWriteError(int error);
};

} // namespace arduino

using namespace arduino;

#endif
