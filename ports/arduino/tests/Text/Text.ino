// UTF-8, ROM codes, line ends and escapes. Codes are those of ROM J in the PT6314's datasheet.

#include <VfdDisplay.h>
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

TEST(escapeSequences) {
    for (size_t size = 1; size <= 17; size++) {
        lcd.clear();
        writeInPieces("\033[1;32mLink up\033[0m", size);
        EXPECT_TEXT("Link up");
    }

    // A whole sequence leaves the next cell alone, even from flash at a chunk's end.
    lcd.print("!");
    lcd.home();
    lcd.print(F("\033[0;0;0;0;0;0;0;0;0;0;0mLink up\033[0m"));
    EXPECT_TEXT("Link up!");

    // 1BH is also a ROM code, and a line end breaks a sequence.
    lcd.clear();
    lcd.write(0x1B);
    TELL("codes 0 1B 20");
    lcd.print("a\033\033[3\nb");
    lcd.write(0x1B);
    lcd.setCursor(2, 1);
    lcd.print("[");
    TELL("codes 0 1B 61 1B 20");
    TELL("codes 1 62 1B 5B 20");
}

TEST(basicText) {
    VfdDisplay basic(vfdBasic(vfd_newhaven_m0220md), 12, 11, 5, 4, 3, 2);
    basic.println("5°C č");
    basic.print('x');
    EXPECT_TEXT("5°C ?|x");
    lcd.begin();
    lcd.print("č");
    EXPECT_TEXT("c");
}

TEST(lineEnds) {
    lcd.clear();
    EXPECT(lcd.print("A\r\nB") == 4);
    EXPECT_TEXT("A|B");
    lcd.print("cd\rE");
    lcd.print('\n');
    lcd.print("F");
    EXPECT_TEXT("F|Ecd");

    // vfd_print() has already gone on to the next row.
    lcd.clear();
    vfd_print(lcd.device(), "exactly twenty cells");
    lcd.print("\nnext");
    lcd.rightToLeft();
    lcd.print("\rba");
    EXPECT_TEXT("exactly twenty cells|next              ab");

    // On four rows, the cell after the first row's last is in the third.
    PLUG_IN("matrix-orbital-av204a 20x4 m68-4bit " USUAL_PINS);
    VfdDisplay tall(vfd_matrix_orbital_av204a, 12, 11, 5, 4, 3, 2);
    EXPECT(tall.println(F("exactly twenty cells")) == 22);
    tall.println();
    tall.println(3);
    tall.print("four");
    EXPECT_TEXT("exactly twenty cells||3|four");
}

static void runTests() {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    lcd.begin();
    utf8();
    splitUtf8InOtherModes();
    romCodes();
    escapeSequences();
    basicText();
    EXPECT(lcd.getWriteError() == VFD_OK);
    lineEnds();
}
