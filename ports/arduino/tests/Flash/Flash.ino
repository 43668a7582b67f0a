// Glyphs and text in PROGMEM, from C++ and from C.

#include <InC.h>
#include <VfdDisplay.h>
#include <VfdScreen.h>
#include <expect.h>

static VfdDisplay lcd(vfdRaw(vfd_newhaven_m0220md), 12, 11, 5, 4, 3, 2);
static vfd_marquee marquee;
static volatile uint8_t one = 1;

static const uint8_t arrow[8] PROGMEM = {0x04, 0x0E, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00};
static const uint8_t table[][8] PROGMEM = {{1, 1, 2, 3, 5, 8, 13}, {2, 3, 5, 7, 11, 13, 17}};
static const uint8_t tableInRam[][8] = {{1, 4, 9, 16, 25}, {1, 3, 6, 10, 15, 21, 28}};
static const char greeting[] PROGMEM = "flash ";
static const char greetingInRam[] = "ram ";

TEST(directly) {
    lcd.createChar(0, arrow);
    lcd.createChar(1, table[1]);
    lcd.createChar_P(2, table[one - 1]);
    lcd.createChar(3, tableInRam[0]);
    lcd.createChar(4, tableInRam[one]);
    TELL("glyph 0 04 0E 15 04 04 04 04 00");
    TELL("glyph 1 02 03 05 07 0B 0D 11 00");
    TELL("glyph 2 01 01 02 03 05 08 0D 00");
    TELL("glyph 3 01 04 09 10 19 00 00 00");
    TELL("glyph 4 01 03 06 0A 0F 15 1C 00");
    EXPECT(lcd.print(greeting) == 6 && lcd.print(greetingInRam) == 4);
    lcd.print(PSTR("pstr"));
    EXPECT_TEXT("flash ram pstr");

    lcd.clear();
    EXPECT(printInC(lcd.device(), one));
    EXPECT_TEXT("named 1 pstr ram 2");
    TELL("glyph 0 01 02 03 04 05 06 07 00");
    TELL("glyph 1 07 06 05 04 03 02 01 00");
    TELL("glyph 2 09 08 09 00");
    TELL("glyph 3 03 01 04 01 05 09 00");
}

static VfdScreen<20, 2> page(lcd);

/// Draws the marquee at each tenth millisecond of a span.
static void play(uint32_t fromMs, uint32_t toMs) {
    for (uint32_t now = fromMs; now <= toMs; now += 10) {
        vfd_marquee_update(&marquee, now, nullptr);
    }
    page.flush();
}

#define FIFTY "--------------------------------------------------"

TEST(onAScreen) {
    page.begin(nullptr);
    page.print(greeting);
    page.println(greetingInRam);
    page.flush();
    EXPECT_TEXT("flash ram");

    page.clear();
    vfd_marquee_init(&marquee, page.screen(), 0, 1, 6, 10, 100);
    EXPECT(drawInC(page.screen(), &marquee));
    play(0, 120);
    EXPECT_TEXT("named  pstr|marque");

    // It rests for 110 ms at each end. "ガ" takes two cells, and the whole is 210.
    page.clear();
    vfd_marquee_set_text(&marquee, PSTR("5°ガab" FIFTY FIFTY FIFTY FIFTY "→end\n"));
    play(0, 100);
    TELL("codes 1 35 DF B6 DE 61 62 20");
    play(110, 130);
    TELL("codes 1 DE 61 62 2D 2D 2D 20");
    play(140, 140);
    EXPECT_TEXT("|ab----");
    play(150, 2240);
    EXPECT_TEXT("|--→end");
    play(2250, 2350);
    TELL("codes 1 35 DF B6 DE 61 62 20");

    vfd_marquee_set_text(&marquee, "in RAM");
    play(0, 500);
    EXPECT_TEXT("|in RAM");
    vfd_marquee_set_text(&marquee, greeting);
    vfd_marquee_stop(&marquee);
    play(0, 0);
    EXPECT_TEXT("|in RAM");
}

static void runTests() {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    directly();
    onAScreen();
}
