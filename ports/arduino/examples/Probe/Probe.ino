// Finds wiring faults, tells what module you have, and prints the configuration for it.
//
// Connection the module as for Hello, but with R/W on pin 10. Upload this, switch the module's
// power off and on, and open the Serial Monitor at 9600 baud with "Newline" as its line ending.

#include <vfd.h>

#include "probe.h"

struct Connection {
    vfd_pin signal;
    uint8_t pin;
};

// For another bus, list its signals: also DB0 to DB3 for 8 bits; WR and RD in place of E and RW for
// i80; or only STB, SCK and SIO for serial. For a 40x4, add E2.
const probe_bus bus = PROBE_M68_4BIT;
const Connection wires[] = {
    {VFD_PIN_RS, 12}, {VFD_PIN_E, 11},  {VFD_PIN_RW, 10}, {VFD_PIN_DB4, 5},
    {VFD_PIN_DB5, 4}, {VFD_PIN_DB6, 3}, {VFD_PIN_DB7, 2},
};

// Gives -1 for a signal that is not listed.
int pinOf(vfd_pin signal) {
    for (const Connection &wire : wires)
        if (wire.signal == signal) return wire.pin;
    return -1;
}

int writePin(void *, vfd_pin signal, bool high) {
    const int pin = pinOf(signal);
    if (pin < 0) return -1;
    digitalWrite(pin, high ? HIGH : LOW);
    return 0;
}

int readPin(void *, vfd_pin signal, bool *high) {
    const int pin = pinOf(signal);
    if (pin < 0) return -1;
    *high = digitalRead(pin) == HIGH;
    return 0;
}

int setDirection(void *, vfd_pin signal, bool output) {
    const int pin = pinOf(signal);
    if (pin < 0) return -1;
    pinMode(pin, output ? OUTPUT : INPUT_PULLUP);
    return 0;
}

void waitNs(void *, uint32_t ns) {
    // Most waits are a few microseconds, and on an Uno a division takes forty.
    if (ns < 1000000) {
        delayMicroseconds(ns / 512 + 1);
    } else {
        delay(ns / 1000000 + 1);
    }
}

uint32_t nowUs() {
    return micros();
}

void putChar(char character) {
    if (character == '\n') Serial.write('\r');
    Serial.write(character);
}

int getChar() {
    while (!Serial.available())
        yield();
    return Serial.read();
}

// A strobe starts at its idle level, so that the module sees no edge.
void startControlPin(vfd_pin signal, uint8_t pin) {
    const bool idlesHigh = bus == PROBE_SERIAL || signal == VFD_PIN_WR || signal == VFD_PIN_RD;
    digitalWrite(pin, idlesHigh ? HIGH : LOW);
    pinMode(pin, OUTPUT);
    digitalWrite(pin, idlesHigh ? HIGH : LOW);
}

void setup() {
    for (const Connection &wire : wires) {
        const bool isData = wire.signal <= VFD_PIN_DB7 || wire.signal == VFD_PIN_SIO;
        if (!isData) startControlPin(wire.signal, wire.pin);
    }
    Serial.begin(9600);
    while (!Serial)
        yield();
}

void loop() {
    Serial.println(F("\nPress Enter to start the probe."));
    for (int typed = 0; typed != '\r' && typed != '\n';)
        typed = getChar();

    static vfd_host host;
    host.pin_write = writePin;
    host.pin_read = readPin;
    host.pin_direction = setDirection;
    host.delay_ns = waitNs;
    const bool hasE2 = bus != PROBE_SERIAL && pinOf(VFD_PIN_E2) >= 0;
    const probe_setup settings = {&host, bus, hasE2, nowUs, putChar, getChar};
    probe_run(&settings);

    // The last answer may have ended in two characters.
    delay(100);
    while (Serial.available())
        Serial.read();
}
