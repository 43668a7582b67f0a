// The buffered screen: redraw everything each time, and only what changed is sent. Letters that
// the module lacks come from a font.
//
// Wire it as for Hello.

#include <VfdDisplay.h>
#include <VfdScreen.h>

VfdDisplay vfd(vfd_newhaven_m0220md, 12, 11, 5, 4, 3, 2);
VfdScreen<20, 2> page(vfd);

void setup() {
    vfd.begin();
    page.begin(vfd_font_latin);
}

void loop() {
    const int seconds = millis() / 1000 % 60;
    page.clear();
    page.print(F("Kraków 21.5°C"));
    vfd_screen_draw_number(page.screen(), 0, 1, 2, VFD_ALIGN_RIGHT, seconds, 0);
    vfd_screen_draw_bar(page.screen(), 3, 1, 12, seconds, 60);
    page.flush();
    delay(50);
}
