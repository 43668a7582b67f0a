// What a test sketch tells the judge, through the UART. judge/src/main.rs lists the orders.

#ifndef EXPECT_H
#define EXPECT_H

#include <Arduino.h>
#include <markers.h>

static void tell(int line, const __FlashStringHelper *order) {
    Serial.print(line);
    Serial.print(' ');
    Serial.print(order);
    Serial.print('\n');
    Serial.flush();
}

#define TELL(order) tell(__LINE__, F(order))
#define EXPECT(condition) ((condition) ? TELL("pass") : TELL("fail"))
#define EXPECT_TEXT(rows) TELL("text " rows)

/// The wiring of the examples, on an Uno.
#define USUAL_PINS "RS=B4 E=B3 DB4=D5 DB5=D4 DB6=D3 DB7=D2"

/// Unplugs every module, and plugs in one that has just been switched on.
#define PLUG_IN(description)                                                                       \
    do {                                                                                           \
        TELL("unplug");                                                                            \
        DDRB = DDRC = DDRD = PORTB = PORTC = PORTD = SPCR = 0;                                     \
        TELL("plug " description);                                                                 \
    } while (false)

/// Each test has a frame of its own, since an Uno has no room for all their displays at once.
#define TEST(name) __attribute__((noinline)) static void name()

static void runTests();

void setup() {
    Serial.begin(2000000);
    runTests();
    TELL("unplug");
    RUN_END();
}

void loop() {}

#endif
