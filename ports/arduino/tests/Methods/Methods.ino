// Every method of LiquidCrystal. Instruction bytes are from the Newhaven M0220MD's datasheet.

#include <VfdDisplay.h>
#include <expect.h>

#define NEWHAVEN "newhaven-m0220md 20x2 m68-4bit " USUAL_PINS

static VfdDisplay usual(const vfd_module &module = vfd_newhaven_m0220md) {
    return VfdDisplay(module, 12, 11, 5, 4, 3, 2);
}

static const uint8_t DIAMOND[8] = {0x04, 0x0A, 0x11, 0x0D, 0x11, 0x0A, 0x04, 0x00};

TEST(cursorAndClear) {
    PLUG_IN(NEWHAVEN);
    VfdDisplay lcd = usual();
    EXPECT(lcd.begin(20, 2) == VFD_OK);
    TELL("modes display_on=true underline=false blink=false two_lines=true eight_bit=false");
    EXPECT(lcd.print("one ") == 4 && lcd.print(-12) == 3 && lcd.print('/') == 1);
    lcd.print(2.5, 1);
    lcd.setCursor(3, 1);
    lcd.print(String("two"));
    EXPECT_TEXT("one -12/2.5|   two");
    lcd.home();
    lcd.write('O');
    lcd.setCursor(10, 2);
    lcd.write("last row");
    EXPECT_TEXT("One -12/2.5|   two    last row");
    lcd.clear();
    lcd.print(255, HEX);
    EXPECT_TEXT("FF");
    EXPECT(lcd.getWriteError() == VFD_OK);
}

TEST(displayControl) {
    PLUG_IN(NEWHAVEN);
    VfdDisplay lcd = usual();
    lcd.begin(20, 2);
    TELL("forget");
    lcd.cursor();
    lcd.blink();
    lcd.noDisplay();
    lcd.noCursor();
    lcd.display();
    lcd.cursor();
    lcd.noBlink();
    TELL("instructions 0E 0F 0B 09 0D 0F 0E");
    lcd.autoscroll();
    lcd.rightToLeft();
    lcd.noAutoscroll();
    lcd.autoscroll();
    lcd.leftToRight();
    lcd.noAutoscroll();
    TELL("instructions 07 05 04 05 07 06");
    lcd.setBrightness(25);
    lcd.setBrightness(100);
    TELL("instructions 2B 28");
}

TEST(scrolling) {
    PLUG_IN(NEWHAVEN);
    VfdDisplay lcd = usual();
    lcd.begin(20, 2);
    lcd.print("0123456789abcdefghijKL");
    lcd.setCursor(21, 1);
    lcd.print("x");
    EXPECT_TEXT("0123456789abcdefghij");
    lcd.scrollDisplayLeft();
    lcd.scrollDisplayLeft();
    EXPECT_TEXT("23456789abcdefghijKL|                   x");
    for (int step = 0; step < 3; step++) {
        lcd.scrollDisplayRight();
    }
    EXPECT_TEXT(" 0123456789abcdefghi");

    lcd.clear();
    lcd.setCursor(20, 1);
    lcd.autoscroll();
    for (int digit = 0; digit < 4; digit++) {
        lcd.print(digit);
    }
    lcd.noAutoscroll();
    EXPECT_TEXT("|                0123");

    lcd.clear();
    lcd.setCursor(5, 0);
    lcd.rightToLeft();
    lcd.print("abc");
    EXPECT_TEXT("   cba");
}

TEST(glyphs) {
    PLUG_IN(NEWHAVEN);
    VfdDisplay lcd = usual();
    lcd.begin(20, 2);
    lcd.setCursor(5, 1);
    lcd.createChar(8, DIAMOND);
    lcd.print("A");
    lcd.write(byte(0));
    lcd.write("B\0C", 3);
    TELL("glyph 0 04 0A 11 0D 11 0A 04 00");
    TELL("codes 1 20 20 20 20 20 41 00 42 00 43");

    // 0AH and 0DH are rows here, and no line ends.
    lcd.command(LCD_SETCGRAMADDR | 3 << 3);
    lcd.write(DIAMOND[0]);
    lcd.write(DIAMOND + 1, 7);
    lcd.command(LCD_SETDDRAMADDR | 0x02);
    lcd.write(3);
    TELL("glyph 3 04 0A 11 0D 11 0A 04 00");
    TELL("codes 0 20 20 03 20");
}

TEST(commands) {
    PLUG_IN(NEWHAVEN);
    VfdDisplay lcd = usual();
    lcd.begin(20, 2);
    lcd.print("gone");
    lcd.command(LCD_CLEARDISPLAY);
    lcd.command(LCD_CURSORSHIFT | LCD_CURSORMOVE | LCD_MOVERIGHT);
    lcd.print("here");
    lcd.command(LCD_DISPLAYCONTROL | LCD_DISPLAYON | LCD_BLINKON);
    lcd.cursor();
    lcd.command(LCD_FUNCTIONSET | LCD_4BITMODE | LCD_2LINE | 2);
    EXPECT_TEXT(" here");
    TELL("modes underline=true blink=true brightness_percent=50 address=5");
}

TEST(sizes) {
    PLUG_IN("generic-pt6314 16x4 m68-4bit " USUAL_PINS);
    VfdDisplay lcd = usual(vfd_generic_pt6314);
    lcd.begin(16, 4);
    TELL("forget");
    lcd.setCursor(0, 2);
    lcd.setCursor(1, 200);
    TELL("instructions 90 D1");
    lcd.print("kept");
    TELL("forget");
    lcd.setRowOffsets(0x00, 0x40, 0x14, 0x54);
    lcd.setCursor(0, 2);
    lcd.setCursor(2, 3);
    TELL("instructions 94 D6");
    EXPECT_TEXT("||| kept");
    EXPECT(lcd.setRowOffsets(0, 0x40, -4, 0x80) == VFD_ERROR_RANGE);
    EXPECT(lcd.setCursor(200, 1) == VFD_ERROR_RANGE);
    TELL("instructions");

    lcd.begin(16, 1, LCD_5x10DOTS);
    TELL("modes two_lines=false");
}

TEST(noBeginAndInit) {
    PLUG_IN(NEWHAVEN);
    VfdDisplay lcd = usual();
    lcd.setCursor(0, 1);
    lcd.print("no begin");
    EXPECT_TEXT("|no begin");

    PLUG_IN("newhaven-m0220md 20x2 m68-4bit RS=B0 E=B1 DB4=D4 DB5=D5 DB6=D6 DB7=D7");
    EXPECT(lcd.init(1, 8, 255, 9, 4, 5, 6, 7, 0, 0, 0, 0) == VFD_OK);
    lcd.print("moved");
    EXPECT_TEXT("moved");

    PLUG_IN("newhaven-m0220md 20x2 m68-8bit RS=B2 RW=B3 E=B4 "
            "DB0=D2 DB1=D3 DB2=D4 DB3=D5 DB4=D6 DB5=D7 DB6=B0 DB7=B1");
    lcd.init(0, 10, 11, 12, 2, 3, 4, 5, 6, 7, 8, 9);
    lcd.print("wider");
    EXPECT_TEXT("wider");
}

TEST(errors) {
    PLUG_IN(NEWHAVEN);
    VfdDisplay twice(vfd_newhaven_m0220md, 12, 11, 5, 4, 3, 5);
    VfdDisplay absent(vfd_newhaven_m0220md, 12, 255, 5, 4, 3, 2);
    EXPECT(twice.begin() == VFD_ERROR_RANGE && absent.begin() == VFD_ERROR_RANGE);
    EXPECT(twice.print("x") == 0 && twice.clear() == VFD_ERROR_NO_INIT);
    EXPECT(twice.getWriteError() == VFD_ERROR_RANGE);
    VfdDisplay lcd = usual();
    EXPECT(lcd.begin(41, 2) == VFD_ERROR_RANGE);
    EXPECT(usual(vfd_sure_de_vm13111).begin() == VFD_ERROR_UNSUPPORTED_BUS);
    EXPECT(DDRB == 0 && DDRD == 0);

    lcd.clearWriteError();
    lcd.print("a");
    TELL("forget");
    EXPECT(lcd.setCursor(40, 0) == VFD_ERROR_RANGE && lcd.setBrightness(101) == VFD_ERROR_RANGE);
    EXPECT(lcd.createChar(0, nullptr) == VFD_ERROR_NULL);
    TELL("instructions");
    EXPECT(lcd.print("b") == 1 && lcd.getWriteError() == VFD_ERROR_RANGE);
    EXPECT(vfd_print(lcd.device(), "c") == VFD_OK);
    EXPECT_TEXT("abc");
}

static void runTests() {
    cursorAndClear();
    displayControl();
    scrolling();
    glyphs();
    commands();
    sizes();
    noBeginAndInit();
    errors();
}
