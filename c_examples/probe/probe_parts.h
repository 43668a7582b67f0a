// What the probe's files share.
#ifndef PROBE_PARTS_H
#define PROBE_PARTS_H

#include "probe.h"

// An AVR would copy plain strings into its small RAM.
#ifdef __AVR__
#include <avr/pgmspace.h>
#define TEXT(text) PSTR(text)
#define TEXT_CHAR(pointer) pgm_read_byte(pointer)
#else
#define TEXT(text) (text)
#define TEXT_CHAR(pointer) (*(pointer))
#endif

enum {
    CLEAR = 0x01,
    HOME = 0x02,
    ENTRY_DECREMENT = 0x04,
    ENTRY_INCREMENT = 0x06,
    DISPLAY_OFF = 0x08,
    DISPLAY_ON = 0x0C,
    SHIFT_DISPLAY_RIGHT = 0x1C,
    FUNCTION = 0x20,
    FUNCTION_TWO_LINES = 0x08,
    FUNCTION_EIGHT_BITS = 0x10,
    CGRAM_ADDRESS = 0x40,
    DDRAM_ADDRESS = 0x80,
    BUSY = 0x80,
};

typedef enum probe_family { PT6314, NORITAKE, HD44780 } probe_family;
typedef enum probe_rom {
    ROM_J,
    ROM_E,
    ROM_INTERNATIONAL,
    ROM_CYRILLIC,
    ROM_OTHER,
    ROM_A00
} probe_rom;
typedef enum probe_answer { NOT_TESTED, NO, YES } probe_answer;

typedef struct probe {
    const probe_setup *setup;
    // A callback has failed, and no pin moves any more.
    bool has_failed;
    bool input_has_ended;
    bool drives_data;
    // Until this is set, each strobe of a 4-bit bus carries the high half of a whole byte.
    bool sends_nibbles;
    // The second controller of a 40x4 gets the strobes.
    bool is_on_second;
    // The time just before the edge that ended the last write.
    uint32_t written_us;

    probe_answer obeys_before_function_set;
    probe_family family;
    bool may_boost;
    bool needs_dummy_read;
    // Memory is four lines of 20 cells, at 00H, 20H, 40H and 60H.
    bool has_four_lines;
    // Upper bounds.
    uint16_t clear_us, home_us;
    uint8_t columns, rows;
    bool has_split_row;
    probe_rom rom;
} probe;

// probe_pins.c: strobes and frames, slow enough for any module.
bool probe_is_four_bit(const probe *p);
bool probe_is_i80(const probe *p);
// A bit for each data line that the bus has. On the serial bus, a bit for each in a frame.
uint8_t probe_data_lines(const probe *p);
void probe_wait_us(probe *p, uint32_t us);
void probe_make_idle(probe *p);
// Which lines are low while nothing drives them but for `pulled_low`, which the probe does.
uint8_t probe_find_low_lines(probe *p, uint8_t pulled_low);
void probe_write_word(probe *p, bool rs, uint8_t word);
uint8_t probe_read_word(probe *p, bool rs);

// probe_bytes.c: instructions and data.
void probe_send(probe *p, bool rs, uint8_t byte);
void probe_instruct(probe *p, uint8_t instruction);
void probe_write(probe *p, uint8_t data);
uint8_t probe_read(probe *p);
uint8_t probe_read_status(probe *p);
void probe_send_three_times(probe *p, uint8_t word);
void probe_set_function(probe *p, bool two_lines);
void probe_start_controller(probe *p);

// probe_dialogue.c: printing and asking. Each `text` comes from TEXT().
void probe_say(probe *p, const char *text);
void probe_say_number(probe *p, uint16_t number);
void probe_say_address(probe *p, uint8_t address);
uint8_t probe_ask_number(probe *p, const char *text, uint8_t most);
bool probe_ask_whether(probe *p, const char *text);

// The stages, in order. Each prints what it finds, and returns false if the next cannot follow.
bool probe_check_wiring(probe *p);
bool probe_examine_controller(probe *p);
bool probe_ask_about_glass(probe *p);

#endif
