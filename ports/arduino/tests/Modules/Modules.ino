// Modules that are unlike the rest, and habits that sketches bring with them.

// A sketch may have any of these before its includes.
#define RS 12
#define EN 11
#define DB7 2
#define READ 1
#define NO_PIN 255
#define rs 12
#define e 11
#define enable 11
#define d4 5
#define db5 4
#define data 2
#define clock 3
#define strobe 8
#define columns 20
#define rows 2
#define backlight 10

#include <VfdDisplay.h>
#include <VfdScreen.h>
#include <VfdSpi.h>
#include <VfdWire.h>
#include <expect.h>

static_assert(backlight == 10 && READ == 1, "the headers leave a sketch's macros as they were");
#undef backlight

#define NARROW_DATA "DB4=D5 DB5=D4 DB6=D3 DB7=D2"

static VfdDisplay usual(const vfd_module &module) {
    return VfdDisplay(vfdRaw(module), rs, enable, d4, db5, 3, DB7);
}

TEST(cursorByAddress) {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    VfdDisplay lcd = usual(vfd_newhaven_m0220md);
    lcd.begin(columns, rows);
    lcd.print("top");
    EXPECT(lcd.setCursor(64, 0) == VFD_OK);
    lcd.print("bottom");
    EXPECT_TEXT("top|bottom");
    TELL("forget");
    EXPECT(lcd.setCursor(103, 0) == VFD_OK && lcd.setCursor(104, 0) == VFD_ERROR_RANGE);
    EXPECT(lcd.setCursor(64, 1) == VFD_ERROR_RANGE && lcd.setCursor(255, 1) == VFD_ERROR_RANGE);
    TELL("instructions E7");

    lcd.home();
    lcd.write(0);
    lcd.write(65);
    lcd.write(66UL);
    TELL("codes 0 00 41 42 20");
    EXPECT(lcd.getBrightness() == 100 && lcd.setBrightness(30) == VFD_OK);
    EXPECT(lcd.getBrightness() == 50);
    TELL("forget");
    EXPECT(lcd.sendRaw(0xF2) == VFD_OK && lcd.sendRaw(0x2A) == VFD_OK);
    TELL("instructions F2 2A");
}

TEST(twoEnables) {
    PLUG_IN("noritake-cu40045-uw1j own m68-4bit RS=B4 RW=B1 E=B3 E2=B2 " NARROW_DATA);
    VfdDisplay lcd(vfdRaw(vfd_noritake_cu40045_uw1j), 12, 9, 11, 5, 4, 3, 2);
    EXPECT(lcd.begin() == VFD_ERROR_NOT_WIRED);
    lcd.setSecondEnable(11);
    EXPECT(lcd.begin() == VFD_ERROR_RANGE && DDRB == 0 && DDRD == 0);
    lcd.setSecondEnable(10);
    EXPECT(lcd.begin(40, 4) == VFD_OK);
    for (uint8_t row = 0; row < 4; row++) {
        lcd.setCursor(row * 13, row);
        lcd.print(row);
    }
    lcd.setBrightness(25);
    EXPECT_TEXT("0|             1|                          2|"
                "                                       3");
    TELL("modes brightness_percent=25");
    uint8_t code;
    EXPECT(vfd_read_code(lcd.device(), 26, 2, &code) == VFD_OK);
    TELL("read 32");

    PLUG_IN("generic-hd44780-40x4 own m68-4bit RS=B4 E=B3 E2=B2 " NARROW_DATA);
    VfdDisplay big = usual(vfd_generic_hd44780);
    big.setSecondEnable(10);
    big.begin(40, 4);
    big.setCursor(0, 3);
    big.print("LCD");
    EXPECT_TEXT("|||LCD");
}

TEST(noritake) {
    PLUG_IN("noritake-cu20045-uw4j own m68-4bit " USUAL_PINS);
    VfdDisplay tall = usual(vfd_noritake_cu20045_uw4j);
    tall.begin(20, 4);
    TELL("forget");
    tall.setCursor(19, 3);
    TELL("instructions F3");

    // The specification's byte for the rated level is 02H.
    PLUG_IN("noritake-cu16025-ux6j own m68-4bit " USUAL_PINS);
    usual(vfd_noritake_cu16025_ux6j).begin(16, 2);
    TELL("data 02");

    PLUG_IN("generic-noritake-cuu 20x2 serial STB=B0 SCK=D3 SIO=D2");
    VfdSerial serial(vfdRaw(vfd_generic_noritake_cuu), strobe, clock, data);
    EXPECT(vfd_reset(serial.device()) == VFD_OK && serial.setBrightness(25) == VFD_OK);
    serial.print("Hello");
    EXPECT_TEXT("Hello");
    TELL("modes brightness_percent=25");

    PLUG_IN("generic-noritake-cuu 20x2 serial STB=B1 SCK=B5 SIO=B3");
    VfdSpi spi(vfdRaw(vfd_generic_noritake_cuu), 9);
    spi.print("SPI");
    EXPECT_TEXT("SPI");
}

TEST(backlight) {
    PLUG_IN("generic-hd44780 16x2 m68-4bit RS=X0 RW=X1 E=X2 DB4=X4 DB5=X5 DB6=X6 DB7=X7");
    VfdWire lcd(vfdRaw(vfd_generic_hd44780));
    lcd.begin();
    TELL("level X3 1");
    EXPECT(lcd.noBacklight() == VFD_OK);
    lcd.print("dark");
    TELL("level X3 0");
    lcd.backlight();
    TELL("level X3 1");
    EXPECT_TEXT("dark");
}

static void runTests() {
    cursorByAddress();
    twoEnables();
    noritake();
    backlight();
}
