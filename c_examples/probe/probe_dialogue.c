// Printing and asking, with no C library.
#include "probe_parts.h"

// After a callback has failed, every finding would be false.
static void put(probe *p, char character) {
    if (!p->has_failed) p->setup->put_char(character);
}

void probe_say(probe *p, const char *text) {
    for (char character; (character = TEXT_CHAR(text)) != '\0'; text++)
        put(p, character);
}

void probe_say_number(probe *p, uint16_t number) {
    if (number >= 10) probe_say_number(p, number / 10);
    put(p, '0' + number % 10);
}

static void say_hex_digit(probe *p, uint8_t digit) {
    put(p, digit < 10 ? '0' + digit : 'A' + digit - 10);
}

void probe_say_address(probe *p, uint8_t address) {
    say_hex_digit(p, address >> 4);
    say_hex_digit(p, address & 0x0F);
    put(p, 'H');
}

enum { NOT_A_NUMBER = 0, TOO_LARGE = 100 };

typedef struct reply {
    // In lower case, or 0 if the input has ended.
    char first;
    uint8_t number;
} reply;

// Reads the next line that is not blank, with any line ending.
static reply read_reply(probe *p) {
    reply line = {0, NOT_A_NUMBER};
    bool has_gap = false;
    while (!p->has_failed && !p->input_has_ended) {
        const int character = p->setup->get_char();
        p->input_has_ended = character < 0 && !line.first;
        if (line.first && (character < 0 || character == '\r' || character == '\n')) break;
        if (character <= ' ') {
            has_gap = line.first;
            continue;
        }
        if (!line.first) line.first = (char)(character | ('a' - 'A'));
        const bool goes_on = character >= '0' && character <= '9' && line.number < 10 && !has_gap;
        line.number = goes_on ? line.number * 10 + (character - '0') : TOO_LARGE;
    }
    return line;
}

// Gives 1 to `most`. Without an answer, it gives 1 and the caller finds `input_has_ended`.
uint8_t probe_ask_number(probe *p, const char *text, uint8_t most) {
    if (p->input_has_ended) return 1;
    for (;;) {
        probe_say(p, text);
        probe_say(p, TEXT(" [1-"));
        probe_say_number(p, most);
        probe_say(p, TEXT("]\n"));
        const reply line = read_reply(p);
        if (!line.first) return 1;
        if (line.number >= 1 && line.number <= most) return line.number;
    }
}

bool probe_ask_whether(probe *p, const char *text) {
    if (p->input_has_ended) return false;
    for (;;) {
        probe_say(p, text);
        probe_say(p, TEXT(" [y/n]\n"));
        const reply line = read_reply(p);
        if (line.first == 'y' || line.first == 'n' || !line.first) return line.first == 'y';
    }
}
