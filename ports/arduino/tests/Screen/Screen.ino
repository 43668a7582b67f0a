// The buffered screen.

#include <VfdDisplay.h>
#include <VfdScreen.h>
#include <expect.h>

static VfdDisplay lcd(vfdRaw(vfd_newhaven_m0220md), 12, 11, 5, 4, 3, 2);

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

TEST(terminal) {
    VfdScreen<20, 2> page(lcd);
    EXPECT(page.beginTerminal(nullptr) == VFD_OK);
    page.print(F("gone\fT=20\fT=21\nlost\b\b\bist"));
    page.write(0);
    page.flush();
    EXPECT_TEXT("T=21|list");
}

TEST(tooSmall) {
    PLUG_IN("matrix-orbital-av204a 20x4 m68-4bit " USUAL_PINS);
    VfdDisplay tall(vfdRaw(vfd_matrix_orbital_av204a), 12, 11, 5, 4, 3, 2);
    VfdScreen<20, 2> small(tall);
    EXPECT(small.begin(nullptr) == VFD_ERROR_BUFFER_SIZE && small.print("x") == 0);
    EXPECT(small.getWriteError() == VFD_ERROR_BUFFER_SIZE);
}

static void runTests() {
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    screen();
    terminal();
    EXPECT(lcd.getWriteError() == VFD_OK);
    tooSmall();
}
