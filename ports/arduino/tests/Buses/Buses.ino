// Every constructor, bus and family of module. All are raw, or an Uno would not hold them.

#include <VfdDisplay.h>
#include <VfdSpi.h>
#include <VfdWire.h>
#include <expect.h>

#define WIDE_DATA "DB0=D2 DB1=D3 DB2=D4 DB3=D5 DB4=D6 DB5=D7 DB6=B0 DB7=B1"
#define NARROW_DATA "DB4=D5 DB5=D4 DB6=D3 DB7=D2"
#define COMMON_BACKPACK "RS=X0 RW=X1 E=X2 DB4=X4 DB5=X5 DB6=X6 DB7=X7"

/// Sets and clears every data line, and sends a clear, a glyph and an address.
__attribute__((noinline)) static void exercise(VfdBase &lcd) {
    static const uint8_t rows[8] = {0x1F, 0x00, 0x15, 0x0A, 0x01, 0x10, 0x0E, 0x00};
    EXPECT(lcd.begin() == VFD_OK);
    lcd.print(F("gone"));
    lcd.clear();
    lcd.createChar(1, rows);
    lcd.print(F("The quick fox\x01\xFF"));
    lcd.setCursor(2, 1);
    lcd.print(F("at 5\337C"));
    TELL("codes 0 54 68 65 20 71 75 69 63 6B 20 66 6F 78 01 FF 20");
    TELL("codes 1 20 20 61 74 20 35 DF 43 20");
    TELL("glyph 1 1F 00 15 0A 01 10 0E 00");
    EXPECT(lcd.getWriteError() == VFD_OK);
}

/// The emulator cannot feed a pin, so this checks a read's edges and not its value.
__attribute__((noinline)) static void exerciseAndRead(VfdBase &lcd) {
    exercise(lcd);
    uint8_t code;
    TELL("forget");
    EXPECT(vfd_read_code(lcd.device(), 1, 0, &code) == VFD_OK);
    TELL("read 68");
    lcd.print('!');
    TELL("codes 1 20 20 61 74 20 35 DF 43 21 20");
}

template <typename Display, typename... Pins>
__attribute__((noinline)) static void run(void (*test)(VfdBase &), const vfd_module &module,
                                          Pins... pins) {
    Display display(vfdRaw(module), pins...);
    test(display);
}

TEST(m68) {
    PLUG_IN("newhaven-m0216sd 16x2 m68-4bit RS=B4 RW=B2 E=B3 " NARROW_DATA);
    run<VfdDisplay>(exerciseAndRead, vfd_newhaven_m0216sd, 12, 10, 11, 5, 4, 3, 2);
    PLUG_IN("futaba-m202md33aa 20x2 m68-8bit RS=B2 E=B4 " WIDE_DATA);
    run<VfdDisplay>(exercise, vfd_futaba_m202md33aa, 10, 12, 2, 3, 4, 5, 6, 7, 8, 9);
    PLUG_IN("matrix-orbital-av204a 20x4 m68-8bit RS=B2 RW=B3 E=B4 " WIDE_DATA);
    run<VfdDisplay>(exerciseAndRead, vfd_matrix_orbital_av204a, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9);
    PLUG_IN("generic-noritake-cuu 20x2 m68-4bit RS=D7 E=D6 " NARROW_DATA);
    run<VfdDisplay>(exercise, vfd_generic_noritake_cuu, 7, 6, 5, 4, 3, 2);
    PLUG_IN("generic-hd44780 16x2 m68-4bit RS=C0 E=D2 DB4=B0 DB5=C3 DB6=D7 DB7=B5");
    run<VfdDisplay>(exercise, vfd_generic_hd44780, A0, 2, 8, A3, 7, 13);
}

TEST(i80) {
    PLUG_IN("generic-noritake-cuu 20x2 i80-4bit RS=B4 WR=B3 " NARROW_DATA);
    run<VfdI80>(exercise, vfd_generic_noritake_cuu, 12, 11, 5, 4, 3, 2);
    PLUG_IN("newhaven-m0220md 20x2 i80-4bit RS=B4 RD=B2 WR=B3 " NARROW_DATA);
    run<VfdI80>(exerciseAndRead, vfd_newhaven_m0220md, 12, 10, 11, 5, 4, 3, 2);
    PLUG_IN("newhaven-m0220md 20x2 i80-8bit RS=B2 WR=B4 " WIDE_DATA);
    run<VfdI80>(exercise, vfd_newhaven_m0220md, 10, 12, 2, 3, 4, 5, 6, 7, 8, 9);
    PLUG_IN("futaba-m202md33aa 20x2 i80-8bit RS=B2 RD=B3 WR=B4 " WIDE_DATA);
    run<VfdI80>(exerciseAndRead, vfd_futaba_m202md33aa, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9);
}

TEST(serial) {
    PLUG_IN("sure-de-vm13111 20x2 serial STB=D2 SCK=D3 SIO=B0");
    run<VfdSerial>(exerciseAndRead, vfd_sure_de_vm13111, 2, 3, 8);

    PLUG_IN("newhaven-m0220md 20x2 serial STB=B1 SCK=B5 SIO=B3");
    VfdSpi lcd(vfdRaw(vfd_newhaven_m0220md), 9);
    exercise(lcd);
    // Another device leaves the clock low.
    SPI.beginTransaction(SPISettings(8000000, LSBFIRST, SPI_MODE0));
    SPI.transfer(0x5A);
    SPI.endTransaction();
    lcd.clear();
    lcd.print(F("shared"));
    EXPECT_TEXT("shared");
}

TEST(backpacks) {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " COMMON_BACKPACK);
    VfdWire elsewhere(vfdRaw(vfd_newhaven_m0220md), 0x3F);
    EXPECT(elsewhere.begin() == VFD_ERROR_HOST && elsewhere.print("x") == 0);
    run<VfdWire>(exercise, vfd_newhaven_m0220md);

    // The expander keeps its outputs, and one that is high would be the next module's E.
    TELL("unplug");
    Wire.beginTransmission(0x27);
    Wire.write(0);
    Wire.endTransmission();
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit RS=X6 E=X4 DB4=X0 DB5=X1 DB6=X2 DB7=X3");
    const vfd_backpack other = {0x27, 6, VFD_BACKPACK_UNUSED, 4, VFD_BACKPACK_UNUSED, {0, 1, 2, 3}};
    run<VfdWire>(exercise, vfd_newhaven_m0220md, other);
}

TEST(longCable) {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    vfd_module_config config = {};
    config.base = &vfd_newhaven_m0220md;
    config.edge_ns = 20000;
    vfd_module slow = {};
    vfd_module_init(&slow, &config);
    VfdDisplay lcd(vfdRaw(slow), 12, 11, 5, 4, 3, 2);
    exercise(lcd);
    // Twenty nibbles of three phases each.
    const unsigned long start = micros();
    lcd.print("0123456789");
    EXPECT(micros() - start >= 20 * 3 * 20);
}

TEST(sharedLines) {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    TELL("plug newhaven-m0220md 20x2 m68-4bit RS=B4 E=B2 " NARROW_DATA);
    VfdDisplay first(vfdRaw(vfd_newhaven_m0220md), 12, 11, 5, 4, 3, 2);
    VfdDisplay second(vfdRaw(vfd_newhaven_m0220md), 12, 10, 5, 4, 3, 2);
    for (uint8_t index = 0; index < 5; index++) {
        first.write("first"[index]);
        second.write("OTHER"[index]);
    }
    EXPECT_TEXT("OTHER");
    TELL("look 0");
    EXPECT_TEXT("first");
}

static bool hasNoPinMoved() {
    return (DDRB | DDRC | DDRD | PORTB | PORTC | PORTD | SPCR | (TWCR & _BV(TWEN))) == 0;
}

static void expectUnsupported(VfdBase &lcd) {
    EXPECT(lcd.begin() == VFD_ERROR_UNSUPPORTED_BUS && hasNoPinMoved());
}

static void expectOutOfRange(VfdBase &lcd) {
    EXPECT(lcd.begin() == VFD_ERROR_RANGE && hasNoPinMoved());
}

TEST(badInputMovesNoPin) {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    run<VfdI80>(expectUnsupported, vfd_sure_de_vm13111, 12, 11, 5, 4, 3, 2);
    run<VfdSerial>(expectUnsupported, vfd_newhaven_m0216sd, 2, 3, 8);
    run<VfdSpi>(expectUnsupported, vfd_newhaven_m0216sd, 9);
    run<VfdWire>(expectUnsupported, vfd_sure_de_vm13111);
    const vfd_backpack noSuchOutput = {0x27, 8, 1, 2, 3, {4, 5, 6, 7}};
    run<VfdWire>(expectOutOfRange, vfd_newhaven_m0220md, noSuchOutput);
}

TEST(earlierAnalogWrite) {
    TELL("unplug");
    analogWrite(3, 128);
    analogWrite(5, 128);
    analogWrite(11, 128);
    analogWrite(6, 128);
    VfdDisplay lcd(vfdRaw(vfd_newhaven_m0220md), 12, 11, 5, 4, 3, 2);
    EXPECT(lcd.begin() == VFD_OK);
    // Pins 3, 5 and 11 are OC2B, OC0B and OC2A. Pin 6, OC0A, is not the display's.
    EXPECT((TCCR2A & (_BV(COM2A1) | _BV(COM2B1))) == 0);
    EXPECT((TCCR0A & (_BV(COM0A1) | _BV(COM0B1))) == _BV(COM0A1));
    digitalWrite(6, LOW);
}

static volatile uint16_t ticks;
static volatile bool wasUndone;

// Flips a pin on each of the display's ports, and notices if one has been flipped back.
ISR(TIMER2_COMPA_vect) {
    const bool high = ticks++ % 2;
    if (bool(PORTD & _BV(6)) != high || bool(PORTB & _BV(5)) != high) wasUndone = true;
    PORTD ^= _BV(6);
    PORTB ^= _BV(5);
}

static void exerciseUnderInterrupts(VfdBase &lcd) {
    ticks = 0;
    TCCR2A = _BV(WGM21);
    TCCR2B = _BV(CS20);
    OCR2A = 210;
    TIMSK2 = _BV(OCIE2A);
    exercise(lcd);
    TIMSK2 = 0;
    EXPECT(ticks > 1000 && !wasUndone);
}

TEST(interruptsOnTheSamePorts) {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    run<VfdDisplay>(exerciseUnderInterrupts, vfd_newhaven_m0220md, 12, 11, 5, 4, 3, 2);
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit RS=B4 E=B3 DB4=D5 DB5=B0 DB6=D3 DB7=B1");
    run<VfdDisplay>(exerciseUnderInterrupts, vfd_newhaven_m0220md, 12, 11, 5, 8, 3, 9);
}

static void runTests() {
    badInputMovesNoPin();
    earlierAnalogWrite();
    m68();
    i80();
    serial();
    longCable();
    sharedLines();
    interruptsOnTheSamePorts();
    backpacks();
}
