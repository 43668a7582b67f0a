// vfd_module_resize and vfd_set_address, which cost less flash than the calls that can do more.
#include "check.h"
#include <vfd_sim.h>

static vfd_module module;
static vfd_device vfd;
static vfd_host host;

static vfd_sim *start(uint8_t columns, uint8_t rows) {
    vfd_sim *sim = vfd_sim_new_custom(&(vfd_sim_config){
        .module = VFD_SIM_GENERIC_PT6314, .geometry = {.columns = columns, .rows = rows}});
    CHECK(sim != NULL);
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_module_resize(&module, &vfd_generic_pt6314, columns, rows));
    CHECK_OK(vfd_init(&vfd, &module, &vfd_bus_m68_4bit, &host));
    return sim;
}

static void finish(vfd_sim *sim, const char *text) {
    VFD_SIM_ASSERT_TEXT(sim, text);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_free(sim);
}

static void every_size_can_be_filled(void) {
    for (uint8_t rows = 1; rows <= 4; rows++) {
        for (uint8_t columns = 1; columns <= (rows > 2 ? 20 : 40); columns++) {
            char text[81] = "", picture[85] = "";
            for (int cell = 0; cell < columns * rows; cell++)
                text[cell] = picture[cell + cell / columns] = (char)('a' + cell % 23);
            for (int row = 1; row < rows; row++)
                picture[row * (columns + 1) - 1] = '\n';
            vfd_sim *sim = start(columns, rows);
            CHECK_OK(vfd_print(&vfd, text));
            CHECK_STATUS(vfd_set_cursor(&vfd, columns, 0), VFD_ERROR_RANGE);
            CHECK_STATUS(vfd_set_cursor(&vfd, 0, rows), VFD_ERROR_RANGE);
            finish(sim, picture);
        }
    }
}

static void a_refused_size_leaves_the_module_as_it_was(void) {
    static const vfd_module zeroed;
    static const uint8_t sizes[][2] = {{0, 2}, {20, 0}, {81, 1}, {41, 2}, {16, 5}, {255, 255}};
    const vfd_module *base = &vfd_generic_pt6314;
    vfd_sim *sim = start(4, 2);
    for (size_t index = 0; index < COUNT_OF(sizes); index++) {
        CHECK_STATUS(vfd_module_resize(&module, base, sizes[index][0], sizes[index][1]),
                     VFD_ERROR_RANGE);
    }
    CHECK_STATUS(vfd_module_resize(NULL, base, 16, 2), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_module_resize(&module, NULL, 16, 2), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_module_resize(&module, &zeroed, 16, 2), VFD_ERROR_NO_INIT);
    CHECK_OK(vfd_print(&vfd, "abcdef"));
    finish(sim, "abcd\nef");
}

static void a_module_gives_its_size(void) {
    static const vfd_module zeroed;
    uint8_t columns = 0, rows = 0;
    CHECK_STATUS(vfd_module_get_size(NULL, &columns, &rows), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_module_get_size(&zeroed, &columns, &rows), VFD_ERROR_NO_INIT);
    CHECK(columns == 0 && rows == 0);
    CHECK_OK(vfd_module_get_size(&vfd_newhaven_m0216sd, &columns, &rows));
    CHECK(columns == 16 && rows == 2);
    CHECK_OK(vfd_module_resize(&module, &vfd_generic_hd44780, 40, 4));
    CHECK_OK(vfd_module_get_size(&module, &columns, NULL));
    CHECK_OK(vfd_module_get_size(&module, NULL, &rows));
    CHECK(columns == 40 && rows == 4);
}

static void a_module_may_be_its_own_base_and_keeps_its_settings(void) {
    const vfd_module_config config = {.base = &vfd_generic_pt6314, .rom = VFD_ROM_E};
    CHECK_OK(vfd_module_init(&module, &config));
    CHECK_OK(vfd_module_resize(&module, &module, 2, 2));
    vfd_sim *sim = vfd_sim_new_custom(&(vfd_sim_config){
        .module = VFD_SIM_GENERIC_PT6314, .rom = VFD_ROM_E, .geometry = {.columns = 2, .rows = 2}});
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_init(&vfd, &module, &vfd_bus_m68_4bit, &host));
    CHECK_OK(vfd_print(&vfd, "abЖ"));
    finish(sim, "ab\nЖ");
}

// In two-line mode DDRAM is 00H to 27H and 40H to 67H.
static void an_address_that_is_missing_is_the_next_lines_start(void) {
    vfd_sim *sim = start(20, 2);
    for (uint8_t address = 0; address < 0x80; address++) {
        const uint8_t start_of_next = address < 0x40 ? 0x40 : 0x00;
        const uint8_t expected = (address & 0x3F) < 0x28 ? address : start_of_next;
        const uint8_t code = 0x80 | address;
        CHECK_OK(vfd_set_address(&vfd, address));
        CHECK_OK(vfd_write(&vfd, &code, 1));
        CHECK_EQUAL(vfd_sim_get_ddram(sim, expected), code);
    }
    CHECK_OK(vfd_clear(&vfd));
    finish(sim, "");
}

static void the_driver_follows_the_address(void) {
    vfd_sim *sim = start(20, 4);
    CHECK_OK(vfd_set_address(&vfd, 0x14 + 18));
    CHECK_OK(vfd_resync(&vfd));
    CHECK_OK(vfd_print(&vfd, "abc"));
    finish(sim, "\n\n                  ab\nc");
}

static void a_refused_address_moves_no_pin(void) {
    static vfd_device zeroed;
    vfd_sim *sim = start(20, 2);
    vfd_sim_clear_log(sim);
    CHECK_STATUS(vfd_set_address(NULL, 0), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_set_address(&zeroed, 0), VFD_ERROR_NO_INIT);
    CHECK_STATUS(vfd_set_address(&vfd, 0x80), VFD_ERROR_RANGE);
    CHECK_EQUAL(vfd_sim_get_counts(sim).callbacks, 0);
    finish(sim, "");
}

int main(void) {
    RUN(every_size_can_be_filled);
    RUN(a_refused_size_leaves_the_module_as_it_was);
    RUN(a_module_gives_its_size);
    RUN(a_module_may_be_its_own_base_and_keeps_its_settings);
    RUN(an_address_that_is_missing_is_the_next_lines_start);
    RUN(the_driver_follows_the_address);
    RUN(a_refused_address_moves_no_pin);
    return 0;
}
