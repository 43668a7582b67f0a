// UTF-8, ROM codes, line ends and the screen. Codes are those of ROM J in the PT6314's datasheet.

#include <VfdDisplay.h>
#include <VfdScreen.h>
#include <expect.h>

static VfdDisplay lcd(vfd_newhaven_m0220md, 12, 11, 5, 4, 3, 2);

/// Writes text in pieces of `size` bytes.
static void writeInPieces(const char *text, size_t size) {
    for (size_t left = strlen(text); left != 0;) {
        const size_t count = min(size, left);
        lcd.write(text, count);
        text += count;
        left -= count;
    }
}

TEST(utf8) {
    for (size_t size = 1; size <= 13; size++) {
        lcd.clear();
        writeInPieces("5°C→ｱ😀µ", size);
        TELL("codes 0 35 DF 43 7E B1 3F E4 20");
    }

    lcd.clear();
    Print &stream = lcd;
    EXPECT(stream.print(F("5°C→")) == 7);
    TELL("codes 0 35 DF 43 7E 20");

    // Longer than a chunk, with a character across each likely boundary.
    lcd.clear();
    EXPECT(lcd.print(F("a→→→→→→→→→→→→→→→→→→z")) == 56);
    EXPECT_TEXT("a→→→→→→→→→→→→→→→→→→z");

    // A zero-width space takes no cell, and leaves no stray code.
    lcd.clear();
    writeInPieces("a\u200B", 1);
    EXPECT_TEXT("a");
}

TEST(splitUtf8InOtherModes) {
    lcd.clear();
    lcd.setCursor(20, 0);
    lcd.autoscroll();
    writeInPieces("5°C→", 1);
    lcd.noAutoscroll();
    EXPECT_TEXT("                5°C→");

    lcd.clear();
    lcd.print("[    ]");
    lcd.setCursor(4, 0);
    lcd.rightToLeft();
    writeInPieces("→C°5", 1);
    EXPECT_TEXT("[5°C→]");
    lcd.autoscroll();
    writeInPieces("µ", 1);
    EXPECT_TEXT(" µ5°C→]");
    lcd.noAutoscroll();
    lcd.leftToRight();
}

TEST(romCodes) {
    // Each of these could start a UTF-8 character, yet has to show with no further call.
    lcd.clear();
    lcd.print(char(223));
    TELL("codes 0 DF 20");
    lcd.write(0xF4);
    TELL("codes 0 DF F4 20");
    lcd.print("1\xE4");
    TELL("codes 0 DF F4 31 E4 20");
    lcd.write(0xB1);
    lcd.setCursor(7, 0);
    lcd.write(0xB2);
    lcd.print("\xE2\xB3");
    lcd.flush();
    TELL("codes 0 DF F4 31 E4 B1 20 20 B2 E2 B3 20");

    lcd.clear();
    lcd.write('\r');
    lcd.write('\n');
    TELL("codes 0 0D 0A 20");

    // Three katakana, of which the first two are also valid UTF-8.
    VfdDisplay raw(vfdRaw(vfd_newhaven_m0220md), 12, 11, 5, 4, 3, 2);
    raw.println("\xC3\xBD\xC4");
    TELL("codes 0 C3 BD C4 0D 0A 20");
}

TEST(lineEnds) {
    lcd.clear();
    EXPECT(lcd.print("A\r\nB") == 4);
    EXPECT_TEXT("A|B");
    lcd.print("cd\rE");
    lcd.print('\n');
    lcd.print("F");
    EXPECT_TEXT("F|Ecd");

    // On four rows, the cell after the first row's last is in the third.
    PLUG_IN("matrix-orbital-av204a 20x4 m68-4bit " USUAL_PINS);
    VfdDisplay tall(vfd_matrix_orbital_av204a, 12, 11, 5, 4, 3, 2);
    EXPECT(tall.println(F("exactly twenty cells")) == 22);
    tall.println();
    tall.println(3);
    tall.print("four");
    EXPECT_TEXT("exactly twenty cells||3|four");

    VfdScreen<20, 2> small(tall);
    EXPECT(small.begin() == VFD_ERROR_BUFFER_SIZE && small.print("x") == 0);
    EXPECT(small.getWriteError() == VFD_ERROR_BUFFER_SIZE);
}

static bool boxFont(uint16_t character, uint8_t *rows) {
    if (character != 0x416) return false;
    memset(rows, 0x15, 8);
    return true;
}

TEST(screen) {
    lcd.clear();
    VfdScreen<20, 2> page(lcd);
    EXPECT(page.begin(boxFont) == VFD_OK);
    page.println(F("scrolled away"));
    page.println(F("Ж 21°C"));
    page.print(56);
    EXPECT_TEXT("");
    page.flush();
    EXPECT_TEXT("▒ 21°C|56");
    TELL("dots 0 0 15 15 15 15 15 15 15");

    TELL("forget");
    page.clear();
    page.print(F("Ж 21°C"));
    page.setCursor(0, 1);
    page.print(57);
    page.flush();
    TELL("data 37");
    EXPECT(page.setCursor(20, 0) == VFD_ERROR_RANGE);
    vfd_screen_draw_number(page.screen(), 15, 1, 5, VFD_ALIGN_RIGHT, 215, 1);
    page.flush();
    EXPECT_TEXT("▒ 21°C|57              21.5");
}

static void runTests() {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    lcd.begin();
    utf8();
    splitUtf8InOtherModes();
    romCodes();
    screen();
    EXPECT(lcd.getWriteError() == VFD_OK);
    lineEnds();
}
