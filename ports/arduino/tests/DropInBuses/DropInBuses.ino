// The habits of LiquidCrystal_I2C and SPI_VFD. The usual libraries are installed.

#include <VfdLiquidCrystal.h>
#include <VfdLiquidCrystal_I2C.h>
#include <VfdSPI_VFD.h>

#include <AddOn.h>
#include <expect.h>

TEST(backpack) {
    PLUG_IN("matrix-orbital-av204a 20x4 m68-4bit RS=X0 RW=X1 E=X2 DB4=X4 DB5=X5 DB6=X6 DB7=X7");
    LiquidCrystal_I2C elsewhere(0x3F, 20, 4), lcd(0x27, 20, 4);
    elsewhere.init();
    EXPECT(elsewhere.getWriteError() == VFD_ERROR_HOST);

    lcd.init();
    TELL("level X3 0");
    lcd.backlight();
    lcd.init();
    drawBar(&lcd);
    TELL("level X3 1");
    TELL("codes 1 02 02 20");
    LiquidCrystal_I2C copy = lcd;
    copy.setCursor(1, 3);
    copy.printstr("last");
    lcd.setBacklight(LCD_NOBACKLIGHT);
    TELL("level X3 0");
    EXPECT_TEXT("|▒▒|| last");

    static const char bell[8] PROGMEM = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};
    const char *volatile hidden = bell;
    lcd.createChar(5, hidden);
    TELL("glyph 5 04 0E 0E 0E 1F 00 04");

    // The third row is that of a 20x4, even if the sketch says 16x2.
    lcd.setModule(vfd_matrix_orbital_av204a);
    lcd.begin(16, 2);
    TELL("forget");
    lcd.setCursor(0, 2);
    lcd.setCursor(0, 3);
    lcd.setCursor(1, 200);
    lcd.blink_on();
    lcd.blink_off();
    TELL("instructions 94 C0 C1 0D 0C");
    lcd.setBrightness(75);
    TELL("modes brightness_percent=75");
    EXPECT(lcd.getBrightness() == 75 && lcd.getWriteError() == VFD_OK);
}

TEST(serial) {
    PLUG_IN("samsung-20t202da2ja own serial SIO=D2 SCK=D3 STB=D4");
    SPI_VFD vfd(2, 3, 4, VFD_BRIGHTNESS25);
    vfd.setCursor(0, 1);
    vfd.print("no begin");
    EXPECT_TEXT("|no begin");
    TELL("modes brightness_percent=25");
    vfd.begin(20, 2);
    TELL("modes brightness_percent=100");
    vfd.begin(20, 2, 1);
    TELL("modes brightness_percent=75");
    TELL("forget");
    for (uint8_t level = 0; level < 4; level++) {
        vfd.setBrightness(level);
        EXPECT(vfd.getBrightness() == level);
    }
    EXPECT(vfd.getWriteError() == VFD_OK);
    vfd.setBrightness(4);
    vfd.command(VFD_FUNCTIONSET | VFD_2LINE | VFD_BRIGHTNESS50);
    TELL("instructions 38 39 3A 3B 3A");
    EXPECT(vfd.getWriteError() == VFD_ERROR_RANGE);
    vfd.begin(20, 1, 9);
    TELL("modes brightness_percent=100 two_lines=false");

    PLUG_IN("generic-noritake-cuu 20x2 serial SIO=D2 SCK=D3 STB=D4");
    vfd.setModule(vfd_generic_noritake_cuu);
    vfd.begin(20, 2, VFD_BRIGHTNESS50);
    vfd.print("CU-U");
    EXPECT_TEXT("CU-U");
    TELL("modes brightness_percent=50");
}

static void runTests() {
    serial();
    backpack();
}
