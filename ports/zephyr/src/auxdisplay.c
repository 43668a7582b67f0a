/* The auxdisplay API, in terms of libvfd's direct calls. */

#include "display.h"

#define GLYPH_SLOTS 8
#define GLYPH_WIDTH 5
#define GLYPH_HEIGHT 8

/* Levels 1 to 4, as Zephyr's own PT6314 driver has them. A CU-UX has two, since the others are a
 * boost, and an LCD has none. */
static uint8_t brightest_level(const struct device *dev) {
    const uint8_t percent_per_level = data_of(dev)->percent_per_level;
    return percent_per_level ? 100 / percent_per_level : 0;
}

/* Starts a change that depends on the state. On success the mutex is held until `end_change`. */
static int begin_change(const struct device *dev, vfd_state *state) {
    if (vfd_zephyr_lock((void *)dev) != 0) return -EBUSY;
    const int error = vfd_zephyr_errno(vfd_get_state(device_of(dev), state));
    if (error) vfd_zephyr_unlock((void *)dev);
    return error;
}

static int end_change(const struct device *dev, vfd_status status) {
    vfd_zephyr_unlock((void *)dev);
    return vfd_zephyr_errno(status);
}

static int target_column(const vfd_state *state, enum auxdisplay_position type, int now, int x) {
    if (type == AUXDISPLAY_POSITION_ABSOLUTE) return x;
    const bool is_reversed =
        type == AUXDISPLAY_POSITION_RELATIVE_DIRECTION && state->direction == VFD_DIRECTION_LEFT;
    return is_reversed ? now - x : now + x;
}

/* A suspended display stays dark, and gets what was last asked for when it resumes. */
static int switch_light(const struct device *dev, vfd_status (*set)(vfd_device *, bool),
                        bool *wanted, bool on) {
    if (vfd_zephyr_lock((void *)dev) != 0) return -EBUSY;
    const vfd_status status = set(device_of(dev), on && !data_of(dev)->is_suspended);
    if (status == VFD_OK) *wanted = on;
    return end_change(dev, status);
}

static int display_on(const struct device *dev) {
    return switch_light(dev, vfd_set_display, &data_of(dev)->is_on, true);
}

static int display_off(const struct device *dev) {
    return switch_light(dev, vfd_set_display, &data_of(dev)->is_on, false);
}

static int cursor_set_enabled(const struct device *dev, bool enabled) {
    vfd_state state;
    const int error = begin_change(dev, &state);

    if (error) return error;
    return end_change(dev, vfd_set_cursor_style(device_of(dev), enabled, state.blink));
}

static int position_blinking_set_enabled(const struct device *dev, bool enabled) {
    vfd_state state;
    const int error = begin_change(dev, &state);

    if (error) return error;
    return end_change(dev, vfd_set_cursor_style(device_of(dev), state.underline, enabled));
}

static int cursor_shift_set(const struct device *dev, uint8_t direction, bool display_shift) {
    const vfd_direction towards =
        direction == AUXDISPLAY_DIRECTION_LEFT ? VFD_DIRECTION_LEFT : VFD_DIRECTION_RIGHT;

    return vfd_zephyr_errno(vfd_set_entry_mode(device_of(dev), towards, display_shift));
}

static int cursor_position_set(const struct device *dev, enum auxdisplay_position type, int16_t x,
                               int16_t y) {
    vfd_state state;
    const int error = begin_change(dev, &state);

    if (error) return error;
    const int column = target_column(&state, type, state.column, x);
    const int row = type == AUXDISPLAY_POSITION_ABSOLUTE ? y : state.row + y;
    if (!IN_RANGE(column, 0, UINT8_MAX) || !IN_RANGE(row, 0, UINT8_MAX)) {
        return end_change(dev, VFD_ERROR_RANGE);
    }
    return end_change(dev, vfd_set_cursor(device_of(dev), column, row));
}

static int cursor_position_get(const struct device *dev, int16_t *x, int16_t *y) {
    vfd_state state;
    const int error = x && y ? vfd_zephyr_errno(vfd_get_state(device_of(dev), &state)) : -EINVAL;

    if (error) return error;
    *x = state.column;
    *y = state.row;
    return 0;
}

/* The position is the column of memory at the left edge. Each line of memory is a ring. */
static int display_position_set(const struct device *dev, enum auxdisplay_position type, int16_t x,
                                int16_t y) {
    vfd_state state;
    const int error = begin_change(dev, &state);

    if (error) return error;
    const int ring = state.one_line ? 80 : data_of(dev)->line_cells;
    if (y != 0 || (type == AUXDISPLAY_POSITION_ABSOLUTE && x >= ring)) {
        return end_change(dev, VFD_ERROR_RANGE);
    }
    const int rightwards = (state.shift - target_column(&state, type, state.shift, x)) % ring;
    return end_change(dev, vfd_shift_display(device_of(dev), rightwards));
}

static int display_position_get(const struct device *dev, int16_t *x, int16_t *y) {
    vfd_state state;
    const int error = x && y ? vfd_zephyr_errno(vfd_get_state(device_of(dev), &state)) : -EINVAL;

    if (error) return error;
    *x = state.shift;
    *y = 0;
    return 0;
}

static int capabilities_get(const struct device *dev, struct auxdisplay_capabilities *out) {
    const struct display_config *config = config_of(dev);

    if (!out) return -EINVAL;
    *out = (struct auxdisplay_capabilities){
        .columns = config->module.columns,
        .rows = config->module.rows,
        .custom_characters = GLYPH_SLOTS,
        .custom_character_width = GLYPH_WIDTH,
        .custom_character_height = GLYPH_HEIGHT,
    };
    if (brightest_level(dev)) out->brightness = (struct auxdisplay_light){1, brightest_level(dev)};
    if (has_backlight(dev)) out->backlight = (struct auxdisplay_light){0, 1};
    return 0;
}

static int clear(const struct device *dev) {
    return vfd_zephyr_errno(vfd_clear(device_of(dev)));
}

static int brightness_get(const struct device *dev, uint8_t *level) {
    vfd_state state;
    const int error = level ? vfd_zephyr_errno(vfd_get_state(device_of(dev), &state)) : -EINVAL;

    if (error) return error;
    if (!brightest_level(dev)) return -ENOSYS;
    *level = MIN(state.brightness_percent / data_of(dev)->percent_per_level, brightest_level(dev));
    return 0;
}

static int brightness_set(const struct device *dev, uint8_t level) {
    const uint8_t percent = level * data_of(dev)->percent_per_level;

    if (!device_is_ready(dev)) return -ENODEV;
    if (!brightest_level(dev)) return -ENOSYS;
    if (!IN_RANGE(level, 1, brightest_level(dev))) return -EINVAL;
    return vfd_zephyr_errno(vfd_set_brightness(device_of(dev), percent));
}

static int backlight_get(const struct device *dev, uint8_t *level) {
    if (!has_backlight(dev)) return -ENOSYS;
    if (!level) return -EINVAL;
    if (!device_is_ready(dev)) return -ENODEV;
    *level = data_of(dev)->is_backlit;
    return 0;
}

static int backlight_set(const struct device *dev, uint8_t level) {
    if (!has_backlight(dev)) return -ENOSYS;
    if (level > 1) return -EINVAL;
    return switch_light(dev, vfd_set_backlight, &data_of(dev)->is_backlit, level);
}

static int is_busy(const struct device *dev) {
    bool busy;
    uint8_t address;
    const int error = vfd_zephyr_errno(vfd_read_status(device_of(dev), &busy, &address));

    return error ? error : busy;
}

static int custom_character_set(const struct device *dev, struct auxdisplay_character *character) {
    uint8_t rows[GLYPH_HEIGHT] = {0};

    if (!character || !character->data) return -EINVAL;
    for (int dot = 0; dot < GLYPH_WIDTH * GLYPH_HEIGHT; dot++) {
        uint8_t *row = &rows[dot / GLYPH_WIDTH];
        *row = *row << 1 | (character->data[dot] != 0);
    }
    const int error = vfd_zephyr_errno(vfd_define_glyph(device_of(dev), character->index, rows));
    if (!error) character->character_code = character->index;
    return error;
}

static int write_codes(const struct device *dev, const uint8_t *codes, uint16_t count) {
    return vfd_zephyr_errno(vfd_write_wrapped(device_of(dev), codes, count));
}

/* The first byte is an instruction, and the rest are its data. */
static int custom_command(const struct device *dev, struct auxdisplay_custom_data *command) {
    if (!command || !command->data || command->len == 0 || command->options != 0) return -EINVAL;
    const uint8_t *bytes = command->data;

    return vfd_zephyr_errno(vfd_send_raw(device_of(dev), bytes[0], bytes + 1, command->len - 1));
}

DEVICE_API(auxdisplay, vfd_zephyr_api) = {
    .display_on = display_on,
    .display_off = display_off,
    .cursor_set_enabled = cursor_set_enabled,
    .position_blinking_set_enabled = position_blinking_set_enabled,
    .cursor_shift_set = cursor_shift_set,
    .cursor_position_set = cursor_position_set,
    .cursor_position_get = cursor_position_get,
    .display_position_set = display_position_set,
    .display_position_get = display_position_get,
    .capabilities_get = capabilities_get,
    .clear = clear,
    .brightness_get = brightness_get,
    .brightness_set = brightness_set,
    .backlight_get = backlight_get,
    .backlight_set = backlight_set,
    .is_busy = is_busy,
    .custom_character_set = custom_character_set,
    .write = write_codes,
    .custom_command = custom_command,
};
