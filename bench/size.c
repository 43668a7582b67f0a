// Firmware that is measured and never run. Each macro adds a part of the library.
#include <vfd.h>

#ifdef BYTES
#define BUS vfd_bus_m68_4bit_bytes
#elif !defined(BUS)
#define BUS vfd_bus_m68_4bit
#endif
#if defined(RESIZE) || defined(CONFIG)
#define MODULE module
#else
#define MODULE vfd_newhaven_m0220md
#endif
#ifndef FONT
#define FONT NULL
#endif

static volatile unsigned port;
// Keeps the application's own data in every build, so that it drops out of each difference.
static const void *volatile kept;

static const char text[] = "21.5";
static vfd_glyph glyphs[] = {{.character = 0xE000, .rows = {4, 14, 31}}};

#ifdef HOST
static void delay_ns(void *context, uint32_t ns) {
    (void)context;
    for (ns >>= 8; ns != 0; ns--)
        (void)port;
}
#endif

#ifdef BYTES
static int bytes_write(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count) {
    (void)context;
    for (; count != 0; count--)
        port = *bytes++ << 2 | kind;
    return 0;
}

static const vfd_host host = {.delay_ns = delay_ns, .bytes_write = bytes_write};
#elif defined(HOST)
static int pin_write(void *context, vfd_pin pin, bool high) {
    (void)context;
    port = pin << 1 | high;
    return 0;
}

static const vfd_host host = {.pin_write = pin_write, .delay_ns = delay_ns};
#endif

int main(void) {
    port = 0;
    kept = text;
    kept = glyphs;
#ifdef HOST
    kept = &host;
#endif
#ifdef RESIZE
    static vfd_module module;
    vfd_module_resize(&module, &vfd_newhaven_m0220md, 16, 2);
#elif defined(CONFIG)
    static vfd_module module;
    vfd_module_init(&module, &(const vfd_module_config){.base = &vfd_newhaven_m0220md, CONFIG});
#endif
#ifdef DEVICE
    static vfd_device device;
    vfd_init(&device, &MODULE, &BUS, &host);
    vfd_set_cursor(&device, 0, 1);
    vfd_write(&device, (const uint8_t *)text, sizeof text - 1);
#endif
#ifdef PRINT
    vfd_print(&device, text);
#endif
#ifdef SCREEN
    static vfd_screen screen;
    static uint8_t buffer[VFD_SCREEN_BUFFER_SIZE(20, 2)];
    vfd_screen_init_with_font(&screen, &device, buffer, sizeof buffer, FONT);
    vfd_screen_set_glyphs(&screen, glyphs, 1);
    vfd_screen_print(&screen, 0, 0, text);
    vfd_screen_flush(&screen);
    vfd_screen_refresh(&screen);
    vfd_screen_refresh_step(&screen, NULL);
#endif
#ifdef FIELD
    vfd_screen_draw_field(&screen, 0, 0, 8, VFD_ALIGN_RIGHT, text);
#endif
#ifdef NUMBER
    vfd_screen_draw_number(&screen, 0, 0, 8, VFD_ALIGN_RIGHT, 215, 1);
#endif
#ifdef BAR
    vfd_screen_draw_bar(&screen, 0, 0, 8, 40, 100);
#endif
#ifdef VERTICAL_BAR
    vfd_screen_draw_vertical_bar(&screen, 0, 0, 2, 40, 100);
#endif
#ifdef BIG_DIGITS
    vfd_screen_draw_big_digits(&screen, 0, 0, 20, VFD_ALIGN_RIGHT, text);
#endif
#ifdef MARQUEE
    static vfd_marquee marquee;
    vfd_marquee_init(&marquee, &screen, 0, 0, 8, 300, 1000);
    vfd_marquee_set_text(&marquee, text);
    vfd_marquee_update(&marquee, 0, NULL);
#endif
#ifdef CONSOLE
    static vfd_console console;
    vfd_console_init(&console, &screen);
    vfd_console_print_n(&console, text, sizeof text - 1);
#endif
#ifdef POLLER
    static vfd_poller poller;
    vfd_poller_init(&poller, &screen, &(vfd_poller_config){.heal_every_ms = 100});
    vfd_poller_poll(&poller, 0, NULL);
    vfd_poller_wake(&poller);
#endif
    return 0;
}
