// Instructions and data, with waits that outlast the slowest clone.
#include "probe_parts.h"

enum {
    EXECUTE_US = 300,
    CLEAR_US = 20000,
    // A CU-U takes the data byte after a function set as its brightness. This one is 100 % on a
    // CU-UX and 50 % on the others. Any other controller writes it to a cell.
    RATED_ON_UX = 0x02,
};

void probe_send(probe *p, bool rs, uint8_t byte) {
    probe_write_word(p, rs, byte);
    if (p->sends_nibbles) probe_write_word(p, rs, (uint8_t)(byte << 4));
}

void probe_instruct(probe *p, uint8_t instruction) {
    probe_send(p, false, instruction);
    probe_wait_us(p, instruction == CLEAR || instruction == HOME ? CLEAR_US : EXECUTE_US);
}

void probe_write(probe *p, uint8_t data) {
    probe_send(p, true, data);
    probe_wait_us(p, EXECUTE_US);
}

static uint8_t receive(probe *p, bool rs) {
    const uint8_t word = probe_read_word(p, rs);
    return p->sends_nibbles ? word | probe_read_word(p, rs) >> 4 : word;
}

uint8_t probe_read(probe *p) {
    const uint8_t data = receive(p, true);
    probe_wait_us(p, EXECUTE_US);
    return data;
}

uint8_t probe_read_status(probe *p) {
    return receive(p, false);
}

// If the word is an 8-bit function set, this reaches 8-bit mode from either width and either
// nibble.
void probe_send_three_times(probe *p, uint8_t word) {
    for (uint8_t turn = 0; turn < 3; turn++) {
        probe_write_word(p, false, word);
        probe_wait_us(p, turn == 0 ? CLEAR_US : EXECUTE_US);
    }
}

void probe_set_function(probe *p, bool two_lines) {
    const uint8_t width = probe_is_four_bit(p) ? 0 : FUNCTION_EIGHT_BITS;
    probe_instruct(p, FUNCTION | width | (two_lines ? FUNCTION_TWO_LINES : 0));
}

// Leaves it dark, at a brightness that is no boost. The counter is at 0 on a CU-U, and else at 1.
void probe_start_controller(probe *p) {
    probe_send_three_times(p, FUNCTION | FUNCTION_EIGHT_BITS | FUNCTION_TWO_LINES);
    if (probe_is_four_bit(p)) {
        probe_write_word(p, false, FUNCTION);
        probe_wait_us(p, EXECUTE_US);
        p->sends_nibbles = true;
    }
    probe_set_function(p, true);
    probe_instruct(p, DISPLAY_OFF);
    probe_instruct(p, ENTRY_INCREMENT);
    probe_instruct(p, CLEAR);
    probe_instruct(p, DDRAM_ADDRESS);
    probe_set_function(p, true);
    probe_write(p, RATED_ON_UX);
}
