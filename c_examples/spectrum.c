/* A spectrum display: twenty bars, which jump up at once and fall back slowly. */
#include <vfd.h>

enum { BANDS = 20, FULL_SCALE = 255, FALL_PER_FRAME = 12, FRAME_MS = 40 };

static vfd_device vfd;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(BANDS, 2)];
static uint8_t heights[BANDS];

/* Your FFT or filter bank: 0 to FULL_SCALE. */
static uint8_t analyser_level(uint8_t band);

static vfd_status spectrum_setup(const vfd_host *host) {
    const vfd_status status = vfd_init(&vfd, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, host);
    if (status != VFD_OK) return status;
    /* Bars need no font, so none is linked. */
    return vfd_screen_init_with_font(&screen, &vfd, cells, sizeof cells, NULL);
}

/* Call it every FRAME_MS. After an error, the next frame puts the display right. */
static vfd_status spectrum_frame(void) {
    for (uint8_t band = 0; band < BANDS; band++) {
        const uint8_t level = analyser_level(band);
        const int fallen = heights[band] - FALL_PER_FRAME;
        heights[band] = level > fallen ? level : fallen;
        vfd_screen_draw_vertical_bar(&screen, band, 0, 2, heights[band], FULL_SCALE);
    }
    return vfd_screen_flush(&screen);
}

/* The firmware ends here. The rest runs it on the desktop. */
#include "desktop.h"

/* A peak that falls away to each side. */
static int peak(int band, int centre, int height, int slope) {
    const int level = height - slope * abs(band - centre);
    return level > 0 ? level : 0;
}

/* Made-up music: a drum, a tune and a cymbal. */
static uint8_t analyser_level(uint8_t band) {
    static const uint8_t tune[] = {7, 9, 11, 8, 12, 10, 6, 9};
    const uint32_t now_ms = desktop_now_ms();
    const int drum = peak(band, 1, now_ms % 480 < 80 ? 225 : 0, 50);
    const int note = peak(band, tune[now_ms / 240 % sizeof tune], 190, 55);
    const int cymbal = peak(band, 16, now_ms % 480 / 80 == 3 ? 170 : 30, 32);
    const int level = 30 + drum + note + cymbal;
    return level < FULL_SCALE ? level : FULL_SCALE;
}

static uint32_t spectrum_loop(uint32_t now_ms) {
    (void)now_ms;
    desktop_check(spectrum_frame());
    return FRAME_MS;
}

int main(int argc, char **argv) {
    desktop_check(spectrum_setup(desktop_open(argc, argv)));

    desktop_say("A spectrum display");
    desktop_run(spectrum_loop, 5800);
    desktop_expect("spectrum", 100,
                   "▄█▄▁  ▂▅▂▃\n"
                   "███████████▄▁▁▃▅█▅▃▁");
    return desktop_close();
}
