// Null, zeroed and out-of-range arguments give an error, move no pin and change nothing.
#include "check.h"
#include <vfd_sim.h>

static vfd_sim *sim;
static vfd_host host;
static vfd_device device;
static vfd_screen screen;
static vfd_console console;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];
static const uint8_t rows[8] = {1, 2, 3, 4, 5, 6, 7};
static vfd_glyph kept[] = {{.character = 0xE000, .rows = {31, 17, 31}, .pinned = true}};

static void start(void) {
    vfd_sim_free(sim);
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT);
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_init(&device, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &host));
    CHECK_OK(vfd_screen_init(&screen, &device, cells, sizeof cells));
    CHECK_OK(vfd_screen_set_glyphs(&screen, kept, COUNT_OF(kept)));
    CHECK_OK(vfd_console_init(&console, &screen));
    CHECK_OK(vfd_console_print_n(&console, "ab\xEE\x80\x80", 5));
    CHECK_OK(vfd_screen_flush(&screen));
    vfd_sim_clear_log(sim);
}

static void check_nothing_happened(void) {
    CHECK_OK(vfd_screen_flush(&screen));
    CHECK_EQUAL(vfd_sim_get_counts(sim).callbacks, 0);
    CHECK_EQUAL(vfd_sim_get_counts(sim).delays, 0);
    CHECK_OK(vfd_console_print_n(&console, "c", 1));
    CHECK_OK(vfd_screen_refresh(&screen));
    VFD_SIM_ASSERT_TEXT(sim, "ab▒c");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
}

static void check_screen_calls(vfd_screen *bad, vfd_status expected) {
    bool more = true;
    uint8_t count = 99;
    CHECK_STATUS(vfd_screen_clear(bad), expected);
    CHECK_STATUS(vfd_screen_print(bad, 0, 0, "x"), expected);
    CHECK_STATUS(vfd_screen_print_n(bad, 0, 0, "x", 1), expected);
    CHECK_STATUS(vfd_screen_write(bad, 0, 0, rows, 1), expected);
    CHECK_STATUS(vfd_screen_set_cursor(bad, 0, 0), expected);
    CHECK_STATUS(vfd_screen_flush(bad), expected);
    CHECK_STATUS(vfd_screen_flush_some(bad, 1, &more), expected);
    CHECK_STATUS(vfd_screen_refresh(bad), expected);
    CHECK_STATUS(vfd_screen_refresh_step(bad, &more), expected);
    CHECK_STATUS(vfd_screen_verify(bad), expected);
    CHECK_STATUS(vfd_screen_count_substitutes(bad, &count), expected);
    CHECK_STATUS(vfd_screen_set_glyphs(bad, NULL, 0), expected);
    CHECK_STATUS(vfd_screen_redefine_glyph(bad, 0xE000, rows), expected);
    CHECK_STATUS(vfd_screen_reserve_slots(bad, 1), expected);
    CHECK_STATUS(vfd_console_init(&console, bad), expected);
    CHECK(more && count == 99);
}

static void check_console_calls(vfd_console *bad, vfd_status expected) {
    CHECK_STATUS(vfd_console_print_n(bad, "x", 1), expected);
    CHECK_STATUS(vfd_console_finish(bad), expected);
    CHECK_STATUS(vfd_console_set_cursor(bad, 0, 0), expected);
    CHECK_STATUS(vfd_console_clear(bad), expected);
}

static void null_objects_are_refused(void) {
    start();
    check_screen_calls(NULL, VFD_ERROR_NULL);
    check_console_calls(NULL, VFD_ERROR_NULL);
    CHECK_STATUS(vfd_console_init(NULL, &screen), VFD_ERROR_NULL);
    check_nothing_happened();
}

static void zeroed_and_copied_objects_are_refused(void) {
    static vfd_screen zeroed_screen;
    static vfd_console zeroed_console;
    start();
    vfd_console copy = console;
    check_screen_calls(&zeroed_screen, VFD_ERROR_NO_INIT);
    check_console_calls(&zeroed_console, VFD_ERROR_NO_INIT);
    check_console_calls(&copy, VFD_ERROR_NO_INIT);
    check_nothing_happened();
}

static vfd_status init_with_font(vfd_screen *target, vfd_device *on, uint8_t *buffer, size_t size) {
    return vfd_screen_init_with_font(target, on, buffer, size, NULL);
}

static void a_refused_init_leaves_the_screen_as_it_was(void) {
    static vfd_device zeroed;
    vfd_status (*const inits[])(vfd_screen *, vfd_device *, uint8_t *, size_t) = {vfd_screen_init,
                                                                                  init_with_font};
    start();
    for (size_t index = 0; index < COUNT_OF(inits); index++) {
        CHECK_STATUS(inits[index](NULL, &device, cells, sizeof cells), VFD_ERROR_NULL);
        CHECK_STATUS(inits[index](&screen, NULL, cells, sizeof cells), VFD_ERROR_NULL);
        CHECK_STATUS(inits[index](&screen, &device, NULL, sizeof cells), VFD_ERROR_NULL);
        CHECK_STATUS(inits[index](&screen, &zeroed, cells, sizeof cells), VFD_ERROR_NO_INIT);
        CHECK_STATUS(inits[index](&screen, &device, cells, 0), VFD_ERROR_BUFFER_SIZE);
        CHECK_STATUS(inits[index](&screen, &device, cells, sizeof cells - 1),
                     VFD_ERROR_BUFFER_SIZE);
    }
    check_nothing_happened();
}

static void null_arguments_are_refused(void) {
    const vfd_font fonts[] = {vfd_font_all, vfd_font_latin, vfd_font_greek, vfd_font_cyrillic,
                              vfd_font_symbols};
    const uint16_t characters[] = {0x10D, 0x10D, 0x3BB, 0x416, 0x20AC};
    start();
    CHECK_STATUS(vfd_screen_print(&screen, 0, 0, NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_print_n(&screen, 0, 0, NULL, 1), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_write(&screen, 0, 0, NULL, 1), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_count_substitutes(&screen, NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_set_glyphs(&screen, NULL, 1), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_redefine_glyph(&screen, 0xE000, NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_console_print_n(&console, NULL, 1), VFD_ERROR_NULL);
    for (size_t index = 0; index < COUNT_OF(fonts); index++) {
        uint8_t found[8] = {99};
        CHECK(!fonts[index](characters[index], NULL));
        CHECK(!fonts[index](0xFFFF, found) && found[0] == 99);
        CHECK(fonts[index](characters[index], found) && found[0] < 32);
    }
    check_nothing_happened();
}

static void arguments_out_of_range_are_refused(void) {
    const uint8_t outside[][2] = {{20, 0}, {0, 2}, {0, 4}, {255, 0}, {0, 255}, {255, 255}};
    bool more = true;
    start();
    for (size_t index = 0; index < COUNT_OF(outside); index++) {
        const uint8_t column = outside[index][0], row = outside[index][1];
        CHECK_STATUS(vfd_screen_print(&screen, column, row, "x"), VFD_ERROR_RANGE);
        CHECK_STATUS(vfd_screen_print_n(&screen, column, row, "x", 1), VFD_ERROR_RANGE);
        CHECK_STATUS(vfd_screen_write(&screen, column, row, rows, 1), VFD_ERROR_RANGE);
        CHECK_STATUS(vfd_screen_set_cursor(&screen, column, row), VFD_ERROR_RANGE);
        CHECK_STATUS(vfd_console_set_cursor(&console, column, row), VFD_ERROR_RANGE);
    }
    // What a negative result of snprintf becomes.
    CHECK_STATUS(vfd_screen_print_n(&screen, 0, 0, "x", SIZE_MAX), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_write(&screen, 0, 0, rows, SIZE_MAX), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_console_print_n(&console, "x", SIZE_MAX), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_set_glyphs(&screen, kept, SIZE_MAX), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_flush_some(&screen, 0, &more), VFD_ERROR_RANGE);
    CHECK(more);
    CHECK_STATUS(vfd_screen_redefine_glyph(&screen, 0xE001, rows), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_reserve_slots(&screen, 8), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_reserve_slots(&screen, 255), VFD_ERROR_RANGE);
    check_nothing_happened();
}

static void tables_that_cannot_work_are_refused(void) {
    const uint16_t characters[] = {0, 'A', 0xA0, 0x301, 0xD800, 0xDFFF, 0xFEFF, 0xE001};
    vfd_glyph table[9] = {{.character = 0xE001}};
    start();
    for (size_t index = 0; index < COUNT_OF(characters); index++) {
        table[1].character = characters[index];
        CHECK_STATUS(vfd_screen_set_glyphs(&screen, table, 2), VFD_ERROR_RANGE);
    }
    for (size_t index = 0; index < COUNT_OF(table); index++) {
        table[index] = (vfd_glyph){.character = (uint16_t)(0xE000 + index), .pinned = true};
    }
    CHECK_STATUS(vfd_screen_set_glyphs(&screen, table, COUNT_OF(table)), VFD_ERROR_RANGE);
    check_nothing_happened();
}

static void a_fallback_is_never_a_control_or_a_cgram_code(void) {
    static vfd_glyph glyph = {.character = 0xE000};
    start();
    CHECK_OK(vfd_screen_set_glyphs(&screen, NULL, 0));
    CHECK_OK(vfd_screen_reserve_slots(&screen, 8));
    for (uint32_t fallback = 0; fallback <= 0xFFFF; fallback += fallback < 0x100 ? 1 : 0x55) {
        CHECK_OK(vfd_screen_set_glyphs(&screen, NULL, 0));
        glyph.fallback = (uint16_t)fallback;
        CHECK_OK(vfd_screen_set_glyphs(&screen, &glyph, 1));
        CHECK_OK(vfd_screen_flush(&screen));
        CHECK(vfd_sim_get_code(sim, 2, 0) >= 0x10);
    }
}

static void optional_outputs_and_empty_text_are_accepted(void) {
    start();
    CHECK_OK(vfd_screen_print(&screen, 19, 1, ""));
    CHECK_OK(vfd_screen_print_n(&screen, 0, 0, "x", 0));
    CHECK_OK(vfd_screen_write(&screen, 0, 0, rows, 0));
    CHECK_OK(vfd_console_print_n(&console, "x", 0));
    CHECK_OK(vfd_screen_flush_some(&screen, 1, NULL));
    check_nothing_happened();
    CHECK_OK(vfd_screen_refresh_step(&screen, NULL));
}

static void a_device_that_has_changed_size_is_refused(void) {
    start();
    CHECK_OK(vfd_init(&device, &vfd_newhaven_m0216sd, &vfd_bus_m68_4bit, &host));
    vfd_sim_clear_log(sim);
    CHECK_STATUS(vfd_screen_flush(&screen), VFD_ERROR_BUFFER_SIZE);
    CHECK_STATUS(vfd_screen_refresh(&screen), VFD_ERROR_BUFFER_SIZE);
    CHECK_EQUAL(vfd_sim_get_counts(sim).callbacks, 0);
}

static void a_second_init_starts_blank_in_a_buffer_of_any_alignment_and_content(void) {
    static uint8_t dirty[sizeof cells + 2];
    memset(dirty, 0xA5, sizeof dirty);
    start();
    CHECK_OK(vfd_screen_init(&screen, &device, dirty + 1, sizeof cells));
    CHECK_OK(vfd_screen_print(&screen, 19, 1, "xyz"));
    CHECK_OK(vfd_screen_flush(&screen));
    VFD_SIM_ASSERT_TEXT(sim, "\n                   x");
    CHECK(dirty[0] == 0xA5 && dirty[sizeof cells + 1] == 0xA5);
}

int main(void) {
    RUN(null_objects_are_refused);
    RUN(zeroed_and_copied_objects_are_refused);
    RUN(a_refused_init_leaves_the_screen_as_it_was);
    RUN(null_arguments_are_refused);
    RUN(arguments_out_of_range_are_refused);
    RUN(tables_that_cannot_work_are_refused);
    RUN(a_fallback_is_never_a_control_or_a_cgram_code);
    RUN(optional_outputs_and_empty_text_are_accepted);
    RUN(a_device_that_has_changed_size_is_refused);
    RUN(a_second_init_starts_blank_in_a_buffer_of_any_alignment_and_content);
    vfd_sim_free(sim);
}
