#define _POSIX_C_SOURCE 200809L

#include "desktop.h"

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <time.h>
#include <unistd.h>
#endif

#define NS_PER_MS 1000000

static vfd_sim *sim;
static vfd_host host;
static const char *png_directory;
static bool is_terminal;
static uint32_t now_ms;

/* The widgets' glyphs, each under the name of a character that looks like it. */
static const struct {
    uint16_t character;
    uint8_t rows[8];
} pieces[] = {
    {0x2581 /* ▁ */, {0, 0, 0, 0, 0, 0, 31}},     {0x2582 /* ▂ */, {0, 0, 0, 0, 0, 31, 31}},
    {0x2583 /* ▃ */, {0, 0, 0, 0, 31, 31, 31}},   {0x2584 /* ▄ */, {0, 0, 0, 31, 31, 31, 31}},
    {0x2585 /* ▅ */, {0, 0, 31, 31, 31, 31, 31}}, {0x2586 /* ▆ */, {0, 31, 31, 31, 31, 31, 31}},
    {0x2594 /* ▔ */, {31, 31, 0, 0, 0, 0, 0}},    {0x2550 /* ═ */, {31, 31, 0, 0, 0, 31, 31}},
    {0x255E /* ╞ */, {7, 7, 0, 0, 0, 7, 7}},      {0x2561 /* ╡ */, {28, 28, 0, 0, 0, 28, 28}},
    {0x2597 /* ▗ */, {0, 0, 0, 0, 0, 7, 7}},      {0x2596 /* ▖ */, {0, 0, 0, 0, 0, 28, 28}},
};

static bool font_with_pieces(uint16_t character, uint8_t *rows) {
    for (size_t index = 0; index < sizeof pieces / sizeof pieces[0]; index++) {
        if (pieces[index].character != character) continue;
        memcpy(rows, pieces[index].rows, sizeof pieces[index].rows);
        return true;
    }
    return vfd_font_all(character, rows);
}

static void require(bool passed, const char *what) {
    if (passed) return;
    fprintf(stderr, "failed: %s\n", what);
    exit(EXIT_FAILURE);
}

/* A digit's left upright is a ROM shape that Unicode lacks, so the simulator reads it as U+FFFD. */
static bool shows(const char *text) {
    char expected[324];
    snprintf(expected, sizeof expected, "%s", text);
    for (char *upright = expected; (upright = strstr(upright, "▐"));) {
        memcpy(upright, "\uFFFD", strlen("▐"));
    }
    return vfd_sim_check_text(sim, expected, font_with_pieces);
}

static void sleep_ms(uint32_t ms) {
#ifdef _WIN32
    Sleep(ms);
#else
    const struct timespec time = {.tv_sec = ms / 1000, .tv_nsec = ms % 1000 * NS_PER_MS};
    nanosleep(&time, NULL);
#endif
}

static void run(desktop_loop loop, uint32_t duration_ms, bool is_live) {
    const uint32_t end_ms = now_ms + duration_ms;
    for (;;) {
        uint32_t wait_ms = loop(now_ms);
        if (is_live) require(vfd_sim_draw_live(sim) == VFD_OK, "drawing");
        if (now_ms == end_ms && wait_ms != 0) return;
        if (wait_ms > end_ms - now_ms) wait_ms = end_ms - now_ms;
        if (is_live) sleep_ms(wait_ms);
        vfd_sim_advance_ns(sim, (uint64_t)wait_ms * NS_PER_MS);
        now_ms += wait_ms;
    }
}

const vfd_host *desktop_open(int argc, char **argv) {
    if (argc == 3 && strcmp(argv[1], "--png") == 0) {
        png_directory = argv[2];
    } else if (argc > 1) {
        fprintf(stderr, "usage: %s [--png DIRECTORY]\n", argv[0]);
        exit(2);
    }
    is_terminal = isatty(fileno(stdout));
    sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT);
    require(sim != NULL, "making the module");
    host = vfd_sim_host(sim);
    return &host;
}

void desktop_check(vfd_status status) {
    require(status == VFD_OK, vfd_status_name(status));
}

uint32_t desktop_now_ms(void) {
    return now_ms;
}

void desktop_say(const char *caption) {
    vfd_sim_end_live();
    printf("\n%s\n", caption);
    fflush(stdout);
}

void desktop_run(desktop_loop loop, uint32_t duration_ms) {
    run(loop, duration_ms, is_terminal);
}

void desktop_skip(desktop_loop loop, uint32_t duration_ms) {
    run(loop, duration_ms, false);
}

void desktop_expect(const char *name, uint8_t brightness_percent, const char *text) {
    require((is_terminal ? vfd_sim_draw_live(sim) : vfd_sim_draw(sim)) == VFD_OK, "drawing");
    require(shows(text), name);
    require(vfd_sim_get_modes(sim).brightness_percent == brightness_percent, "the brightness");
    if (png_directory) {
        char path[4096];
        const int length = snprintf(path, sizeof path, "%s/%s.png", png_directory, name);
        require(length < (int)sizeof path && vfd_sim_save_png(sim, path) == VFD_OK,
                "saving a picture");
    }
}

int desktop_close(void) {
    require(vfd_sim_check_no_violations(sim), "keeping the datasheet's rules");
    vfd_sim_free(sim);
    return EXIT_SUCCESS;
}
