/* Each call of the auxdisplay API, on each wiring. */

#include "fixture.h"

ZTEST_SUITE(api, NULL, NULL, NULL, NULL, NULL);

static void assert_cursor(const struct device *dev, int16_t column, int16_t row) {
    int16_t x, y;

    zassert_ok(auxdisplay_cursor_position_get(dev, &x, &y));
    zassert_true(x == column && y == row, "%s: the cursor is at %d, %d", dev->name, x, y);
}

static void assert_window(const struct device *dev, int16_t left_edge) {
    int16_t x, y;

    zassert_ok(auxdisplay_display_position_get(dev, &x, &y));
    zassert_true(x == left_edge && y == 0, "%s: the window is at %d, %d", dev->name, x, y);
    zassert_equal(modes_of(dev).shift, left_edge, "%s", dev->name);
}

ZTEST(api, test_each_display_shows_its_own_text) {
    FOR_EACH_WIRING(dev) {
        zassert_ok(write_text(dev, dev->name));
    }
    FOR_EACH_WIRING(dev) {
        ASSERT_TEXT(dev, dev->name);
    }
}

ZTEST(api, test_codes_go_untranslated) {
    FOR_EACH_WIRING(dev) {
        for (unsigned code = 0; code <= UINT8_MAX; code++) {
            zassert_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 3, 1));
            zassert_ok(auxdisplay_write(dev, &(uint8_t){code}, 1));
            zassert_equal(vfd_sim_get_ddram(vfd_zephyr_sim(dev), 0x43), (int)code, "%s", dev->name);
        }
    }
}

ZTEST(api, test_text_wraps_from_row_to_row_and_back_to_the_top) {
    const struct device *dev = DISPLAY(m68_8bit);

    zassert_ok(write_text(dev, "first row of twenty.second row of twentythird row of twenty."
                               "fourth row of twentyFI"));
    ASSERT_TEXT(dev, "FIrst row of twenty.\nsecond row of twenty\n"
                     "third row of twenty.\nfourth row of twenty");
    assert_cursor(dev, 2, 0);
}

ZTEST(api, test_clear_homes_the_cursor_and_keeps_the_modes) {
    FOR_EACH_WIRING(dev) {
        zassert_ok(write_text(dev, "gone"));
        zassert_ok(auxdisplay_brightness_set(dev, 2));
        zassert_ok(auxdisplay_cursor_shift_set(dev, AUXDISPLAY_DIRECTION_LEFT, false));
        zassert_ok(auxdisplay_clear(dev));
        ASSERT_TEXT(dev, "");
        assert_cursor(dev, 0, 0);
        zassert_equal(modes_of(dev).brightness_percent, 50);
        zassert_false(modes_of(dev).increment);
    }
}

ZTEST(api, test_display_cursor_and_blink_switch_apart) {
    const struct device *dev = DISPLAY(i80_4bit);

    zassert_ok(auxdisplay_display_off(dev));
    zassert_ok(auxdisplay_cursor_set_enabled(dev, true));
    zassert_true(!modes_of(dev).display_on && modes_of(dev).underline && !modes_of(dev).blink);
    zassert_ok(auxdisplay_position_blinking_set_enabled(dev, true));
    zassert_ok(auxdisplay_display_on(dev));
    zassert_true(modes_of(dev).display_on && modes_of(dev).underline && modes_of(dev).blink);
    zassert_ok(auxdisplay_cursor_set_enabled(dev, false));
    zassert_true(modes_of(dev).display_on && !modes_of(dev).underline && modes_of(dev).blink);
    zassert_ok(auxdisplay_position_blinking_set_enabled(dev, false));
    zassert_false(modes_of(dev).blink);
}

ZTEST(api, test_the_cursor_moves_absolutely_and_relatively) {
    FOR_EACH_WIRING(dev) {
        zassert_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 5, 1));
        zassert_ok(write_text(dev, "a"));
        zassert_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_RELATIVE, -4, -1));
        zassert_ok(write_text(dev, "b"));
        zassert_ok(
            auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_RELATIVE_DIRECTION, 2, 0));
        zassert_ok(write_text(dev, "c"));
        ASSERT_TEXT(dev, "  b  c\n     a");
        assert_cursor(dev, 6, 0);
    }
}

ZTEST(api, test_only_a_directed_move_follows_leftward_text) {
    const struct device *dev = DISPLAY(m68_4bit);

    zassert_ok(auxdisplay_cursor_shift_set(dev, AUXDISPLAY_DIRECTION_LEFT, false));
    zassert_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 9, 0));
    zassert_ok(write_text(dev, "ab"));
    zassert_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_RELATIVE_DIRECTION, 3, 1));
    zassert_ok(write_text(dev, "c"));
    zassert_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_RELATIVE, 3, 0));
    zassert_ok(write_text(dev, "d"));
    ASSERT_TEXT(dev, "        ba\n    c d");
}

ZTEST(api, test_the_display_can_shift_as_text_is_written) {
    FOR_EACH_WIRING(dev) {
        zassert_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 5, 0));
        zassert_ok(auxdisplay_cursor_shift_set(dev, AUXDISPLAY_DIRECTION_RIGHT, true));
        zassert_ok(write_text(dev, "abc"));
        ASSERT_TEXT(dev, "  abc");
        assert_window(dev, 3);
    }
}

ZTEST(api, test_the_window_moves_round_the_line_of_memory) {
    const struct device *dev = DISPLAY(spi);

    zassert_ok(write_text(dev, "0123456789"));
    zassert_ok(auxdisplay_display_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 4, 0));
    ASSERT_TEXT(dev, "456789");
    assert_window(dev, 4);
    zassert_ok(auxdisplay_display_position_set(dev, AUXDISPLAY_POSITION_RELATIVE, -6, 0));
    ASSERT_TEXT(dev, "  0123456789");
    assert_window(dev, 38);
    zassert_ok(auxdisplay_display_position_set(dev, AUXDISPLAY_POSITION_RELATIVE, 32003, 0));
    assert_window(dev, 1);
    zassert_ok(auxdisplay_cursor_shift_set(dev, AUXDISPLAY_DIRECTION_LEFT, false));
    zassert_ok(auxdisplay_display_position_set(dev, AUXDISPLAY_POSITION_RELATIVE_DIRECTION, 1, 0));
    assert_window(dev, 0);
}

ZTEST(api, test_the_window_has_80_places_in_one_line_mode) {
    const struct device *dev = DISPLAY(i80_8bit);

    zassert_ok(vfd_set_one_line(vfd_zephyr_device(dev), true));
    zassert_ok(auxdisplay_display_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 79, 0));
    assert_window(dev, 79);
    zassert_equal(auxdisplay_display_position_set(dev, AUXDISPLAY_POSITION_ABSOLUTE, 80, 0),
                  -EINVAL);
    zassert_ok(vfd_set_one_line(vfd_zephyr_device(dev), false));
}

ZTEST(api, test_brightness_has_four_levels) {
    static const uint8_t percent[] = {[1] = 25, [2] = 50, [3] = 75, [4] = 100};

    FOR_EACH_WIRING(dev) {
        for (uint8_t level = 1, read; level <= 4; level++) {
            zassert_ok(auxdisplay_brightness_set(dev, level));
            zassert_equal(modes_of(dev).brightness_percent, percent[level], "%s", dev->name);
            zassert_ok(auxdisplay_brightness_get(dev, &read));
            zassert_equal(read, level);
        }
    }
}

ZTEST(api, test_a_custom_character_has_a_byte_for_each_dot) {
    static uint8_t dots[8][5] = {
        {0xFF, 0, 0, 0, 0}, {0, 0xFF, 0, 0, 0}, {0, 0, 0x80, 0, 0}, {0, 0, 0, 0x01, 0},
        {0, 0, 0, 0, 0xFF}, {1, 1, 0, 0, 0},    {1, 1, 1, 0, 1},    {1, 0, 0, 0, 0},
    };
    static const uint8_t expected[8] = {0x10, 0x08, 0x04, 0x02, 0x01, 0x18, 0x1D, 0x10};

    FOR_EACH_WIRING(dev) {
        for (uint8_t index = 0; index < 8; index++) {
            struct auxdisplay_character character = {index, (uint8_t *)dots, 0xAA};
            uint8_t shown[8];

            zassert_ok(auxdisplay_custom_character_set(dev, &character));
            zassert_ok(auxdisplay_write(dev, &character.character_code, 1));
            zassert_equal(vfd_sim_get_code(vfd_zephyr_sim(dev), index, 0), index);
            zassert_true(vfd_sim_get_dots(vfd_zephyr_sim(dev), index, 0, shown) == VFD_OK);
            zassert_mem_equal(shown, expected, 7, "%s", dev->name);
        }
    }
    zassert_equal(vfd_sim_get_cgram(vfd_zephyr_sim(DISPLAY(m68_4bit)), 63), expected[7]);
}

ZTEST(api, test_a_custom_command_is_an_instruction_and_its_data) {
    struct auxdisplay_custom_data command = {(uint8_t[]){0xC2, 'h', 'i'}, 3, 0};

    FOR_EACH_WIRING(dev) {
        zassert_ok(auxdisplay_custom_command(dev, &command));
        zassert_ok(write_text(dev, "a"));
        ASSERT_TEXT(dev, "a\n  hi");
    }
}

ZTEST(api, test_capabilities_describe_the_module) {
    struct auxdisplay_capabilities found;

    zassert_ok(auxdisplay_capabilities_get(DISPLAY(m68_8bit), &found));
    zassert_true(found.columns == 20 && found.rows == 4);
    zassert_true(found.brightness.minimum == 1 && found.brightness.maximum == 4);
    zassert_equal(found.backlight.maximum, AUXDISPLAY_LIGHT_NOT_SUPPORTED);
    zassert_equal(found.custom_characters, 8);
    zassert_true(found.custom_character_width == 5 && found.custom_character_height == 8);
}
