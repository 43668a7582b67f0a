// LiquidCrystal's habits. The usual library is installed, and an add-on includes its header.

#include <VfdLiquidCrystal.h>

#include <VfdLiquidCrystal_I2C.h>

#include <AddOn.h>
#include <LiquidCrystal.h>
#include <expect.h>

#define NEWHAVEN "newhaven-m0220md 20x2 m68-4bit " USUAL_PINS
#define WIDE_DATA "DB0=D2 DB1=D3 DB2=D4 DB3=D5 DB4=D6 DB5=D7 DB6=B0 DB7=B1"

static LiquidCrystal usual() {
    return LiquidCrystal(12, 11, 5, 4, 3, 2);
}

__attribute__((noinline)) static void exercise(LiquidCrystal lcd, uint8_t rows = 2) {
    lcd.begin(16, rows);
    lcd.print("gone");
    lcd.clear();
    lcd.write(0);
    lcd.print(F("5\337C\xC2\xB0"));
    lcd.println("\033[m");
    TELL("codes 0 00 35 DF 43 C2 B0 1B 5B 6D 0D 0A 20");
    EXPECT(lcd.getWriteError() == VFD_OK);
}

TEST(everyFamilyWithNoName) {
    PLUG_IN(NEWHAVEN);
    exercise(usual());
    TELL("modes brightness_percent=100");
    PLUG_IN("noritake-cu20025ecpb-w1j own m68-4bit " USUAL_PINS);
    exercise(usual());
    TELL("modes brightness_percent=100");
    PLUG_IN("futaba-m202md33aa 20x2 m68-8bit RS=B2 E=B4 " WIDE_DATA);
    exercise(LiquidCrystal(10, 12, 2, 3, 4, 5, 6, 7, 8, 9), 1);
    PLUG_IN("matrix-orbital-av204a 20x4 m68-8bit RS=B2 RW=B3 E=B4 " WIDE_DATA);
    exercise(LiquidCrystal(10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9));
    PLUG_IN("generic-pt6314 20x2 m68-4bit RS=C0 RW=C1 E=D2 DB4=B0 DB5=C3 DB6=D7 DB7=B5");
    exercise(LiquidCrystal(A0, A1, 2, 8, A3, 7, 13));
}

TEST(instructions) {
    PLUG_IN("generic-pt6314 20x4 m68-4bit " USUAL_PINS);
    LiquidCrystal lcd = usual();
    lcd.begin(20, 4);
    TELL("forget");
    lcd.cursor();
    lcd.blink();
    lcd.noDisplay();
    lcd.noCursor();
    lcd.display();
    lcd.noBlink();
    lcd.autoscroll();
    lcd.rightToLeft();
    lcd.noAutoscroll();
    lcd.leftToRight();
    TELL("instructions 0E 0F 0B 09 0D 0C 07 05 04 06");
    lcd.setCursor(1, 2);
    lcd.setCursor(0, 9);
    lcd.setCursor(-4, 3);
    lcd.setCursor(64, 0);
    lcd.setCursor(40, 0);
    lcd.command(0xC5);
    lcd.setRowOffsets(0x00, 0x40, 0x10, 0x50);
    lcd.setCursor(0, 2);
    TELL("instructions 95 D4 D0 C0 C0 C5 90");

    lcd.begin(20, 4);
    lcd.print("0123456789abcdefghijrow 2");
    lcd.scrollDisplayLeft();
    lcd.scrollDisplayLeft();
    lcd.scrollDisplayRight();
    EXPECT_TEXT("123456789abcdefghijr||ow 2               0");
    lcd.home();
    lcd.command(LCD_SETCGRAMADDR | 8);
    lcd.print("\x0A\x0D\x1B");
    lcd.command(LCD_CLEARDISPLAY);
    lcd.print('!');
    TELL("glyph 1 0A 0D 1B");
    EXPECT_TEXT("!");
    EXPECT(lcd.getWriteError() == VFD_OK);
}

TEST(dimmingByCommand) {
    PLUG_IN(NEWHAVEN);
    LiquidCrystal lcd = usual();
    lcd.print("a");
    lcd.command(0x2B);
    lcd.print("bc");
    EXPECT_TEXT("abc");
    TELL("modes brightness_percent=25");

    PLUG_IN("generic-noritake-cuu 20x2 m68-4bit " USUAL_PINS);
    lcd.begin(20, 2);
    lcd.print("a");
    lcd.command(0x28);
    lcd.write(2);
    lcd.print("bc");
    lcd.write(1);
    TELL("codes 0 61 62 63 01 20");
    TELL("modes brightness_percent=50");
}

TEST(namingTheModule) {
    PLUG_IN(NEWHAVEN);
    LiquidCrystal lcd = usual();
    lcd.setBrightness(50);
    EXPECT(lcd.getWriteError() == VFD_ERROR_UNSUPPORTED);
    lcd.setModule(vfd_newhaven_m0220md);
    lcd.begin(16, 1);
    lcd.setBrightness(50);
    TELL("modes brightness_percent=50 two_lines=false");
    EXPECT(lcd.getBrightness() == 50);

    PLUG_IN("generic-noritake-cux 20x2 m68-4bit " USUAL_PINS);
    lcd.setModule(vfd_generic_noritake_cux);
    lcd.begin(20, 2);
    TELL("data 02");

    PLUG_IN("generic-hd44780 16x2 m68-4bit " USUAL_PINS);
    lcd.setModule(vfd_generic_hd44780);
    lcd.clearWriteError();
    exercise(lcd);
}

TEST(badInputMovesNoPin) {
    PLUG_IN(NEWHAVEN);
    LiquidCrystal twice(12, 11, 5, 4, 3, 5), lcd = usual();
    EXPECT(twice.print("x") == 0 && twice.getWriteError() == VFD_ERROR_RANGE);
    lcd.setModule(vfd_sure_de_vm13111);
    lcd.begin(20, 2);
    EXPECT(lcd.getWriteError() == VFD_ERROR_UNSUPPORTED_BUS);
    lcd.clearWriteError();
    lcd.setModule(vfd_noritake_cu40045_uw1j);
    EXPECT(lcd.getWriteError() == VFD_ERROR_NOT_WIRED && DDRB == 0 && DDRD == 0);
}

class Capitals : public LiquidCrystal {
  public:
    using LiquidCrystal::LiquidCrystal;
    size_t write(uint8_t code) override { return LiquidCrystal::write(toupper(code)); }
};

static void printByValue(LiquidCrystal lcd) {
    lcd.print(" copy");
}

__attribute__((noinline)) static void beginElsewhere(LiquidCrystal &lcd) {
    LiquidCrystal temporary = usual();
    temporary.begin(20, 2);
    temporary.print("kept");
    lcd = temporary;
    memset(static_cast<void *>(&temporary), 0xFF, sizeof temporary);
    asm volatile("" : : "r"(&temporary) : "memory");
}

TEST(objects) {
    PLUG_IN(NEWHAVEN);
    Capitals capitals(12, 11, 5, 4, 3, 2);
    capitals.setCursor(0, 1);
    capitals.print("no begin");
    EXPECT_TEXT("NO BEGIN");

    LiquidCrystal lcd(0, 0, 0, 0, 0, 0);
    beginElsewhere(lcd);
    printByValue(lcd);
    lcd.print('.');
    EXPECT_TEXT("kept copy.");

    static const uint8_t arrow[8] PROGMEM = {0x04, 0x0E, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00};
    drawBar(&lcd);
    lcd.createChar(8, arrow);
    lcd.print('A');
    TELL("codes 1 02 02 41 20");
    TELL("glyph 2 18 18 18 18 18 18 18 00");
    TELL("glyph 0 04 0E 15 04 04 04 04 00");
    EXPECT(sizeOfLiquidCrystal() == sizeof lcd);

    PLUG_IN("newhaven-m0220md 20x2 m68-4bit RS=B0 E=B1 DB4=D4 DB5=D5 DB6=D6 DB7=D7");
    lcd.init(1, 8, 255, 9, 4, 5, 6, 7, 0, 0, 0, 0);
    lcd.print("moved");
    EXPECT_TEXT("moved");
}

static void runTests() {
    badInputMovesNoPin();
    everyFamilyWithNoName();
    instructions();
    dimmingByCommand();
    namingTheModule();
    objects();
}
