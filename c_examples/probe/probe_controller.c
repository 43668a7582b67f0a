// What reads can tell of a controller. The display is dark throughout.
#include "probe_parts.h"

enum {
    // Only an LCD's controller takes this long to go home.
    SLOW_HOME_US = 1000,
    // The longest wait that a vfd_module_config can give, less a margin.
    LONGEST_CLEAR_US = 12800,
    // Any address with neighbours on both sides.
    SOMEWHERE = 0x05,
};

typedef struct duration {
    uint32_t least_us, most_us;
    bool was_seen_busy;
} duration;

static void go_to(probe *p, uint8_t address) {
    probe_instruct(p, DDRAM_ADDRESS | address);
}

static void write_at(probe *p, uint8_t address, uint8_t code) {
    go_to(p, address);
    probe_write(p, code);
}

static uint8_t read_at(probe *p, uint8_t address) {
    go_to(p, address);
    if (p->needs_dummy_read) probe_read(p);
    return probe_read(p);
}

static void say_whether(probe *p, const char *text, bool is_so) {
    probe_say(p, text);
    probe_say(p, is_so ? TEXT(": yes\n") : TEXT(": no\n"));
}

static duration time_instruction(probe *p, uint8_t instruction) {
    duration time = {0, 0, false};
    probe_send(p, false, instruction);
    const uint32_t after_us = p->setup->now_us();
    // Each poll takes over a microsecond, so this ends even if the clock stands still.
    for (uint16_t polls = 0; polls < LONGEST_CLEAR_US && time.most_us <= LONGEST_CLEAR_US;
         polls++) {
        const uint32_t asked_us = p->setup->now_us();
        const bool is_busy = probe_read_word(p, false) & BUSY;
        time.most_us = p->setup->now_us() - p->written_us;
        if (p->sends_nibbles) probe_read_word(p, false);
        if (!is_busy) return time;
        time.least_us = asked_us - after_us;
        time.was_seen_busy = true;
    }
    time.most_us = UINT32_MAX;
    return time;
}

static void say_duration(probe *p, const char *text, duration time) {
    probe_say(p, text);
    probe_say_number(p, (uint16_t)time.least_us);
    probe_say(p, TEXT(" to "));
    probe_say_number(p, (uint16_t)time.most_us);
    probe_say(p, TEXT(" us\n"));
}

static bool find_family_and_times(probe *p) {
    probe_start_controller(p);
    const bool took_brightness = probe_read_status(p) == 0;
    const duration home = time_instruction(p, HOME), clear = time_instruction(p, CLEAR);
    if (home.most_us > LONGEST_CLEAR_US || clear.most_us > LONGEST_CLEAR_US) {
        probe_say(p, TEXT("The module stays busy too long, or the host is too slow to time it.\n"));
        return false;
    }
    p->home_us = (uint16_t)home.most_us;
    p->clear_us = (uint16_t)clear.most_us;
    const bool is_m68 = p->setup->bus != PROBE_SERIAL && !probe_is_i80(p);
    p->family = took_brightness ? NORITAKE : is_m68 && p->home_us > SLOW_HOME_US ? HD44780 : PT6314;

    probe_say(p, TEXT("Controller: "));
    probe_say(p, p->family == NORITAKE ? TEXT("Noritake CU-U\n")
                 : p->family == PT6314 ? TEXT("PT6314 or uPD16314\n")
                 : home.was_seen_busy  ? TEXT("HD44780 or a clone\n")
                                       : TEXT("HD44780 or PT6314; the host is too slow to tell\n"));
    say_duration(p, TEXT("A clear takes: "), clear);
    say_duration(p, TEXT("A home takes: "), home);
    return true;
}

static bool examine_reads(probe *p) {
    write_at(p, 0, 'A');
    probe_write(p, 'B');
    go_to(p, 0);
    p->needs_dummy_read = probe_read(p) != 'A';
    if (read_at(p, 0) != 'A' || read_at(p, 1) != 'B') {
        probe_say(p, TEXT("Memory does not read back as it was written.\nCheck the supply, and "
                          "shorten the cable.\n"));
        return false;
    }
    say_whether(p, TEXT("A read needs a dummy read first"), p->needs_dummy_read);
    // A dummy read would hide the answer.
    if (!p->needs_dummy_read) {
        write_at(p, 0, 'C');
        say_whether(p, TEXT("A read after a write needs an address"), probe_read(p) != 'B');
    }
    return true;
}

static void say_counter_after_write_at(probe *p, uint8_t address) {
    write_at(p, address, ' ');
    const uint8_t counter = probe_read_status(p);
    probe_say(p, TEXT("After a write at "));
    probe_say_address(p, address);
    probe_say(p, TEXT(", the counter is at: "));
    probe_say_address(p, counter);
    probe_say(p, TEXT("\n"));
}

static void examine_lines(probe *p) {
    if (p->family == NORITAKE) {
        // With four lines, 14H does not exist. A write there is lost, or goes to 20H.
        write_at(p, 0x14, 'A');
        write_at(p, 0x20, 'B');
        p->has_four_lines = read_at(p, 0x14) != 'A';
    }
    probe_say(p, TEXT("Lines of memory: "));
    probe_say(p, p->has_four_lines ? TEXT("4 of 20 cells\n") : TEXT("2 of 40 cells\n"));
    const uint8_t first_end = p->has_four_lines ? 0x13 : 0x27;
    say_counter_after_write_at(p, first_end);
    say_counter_after_write_at(p, p->has_four_lines ? 0x73 : 0x67);
    say_counter_after_write_at(p, first_end + 1);
}

static void examine_clear_and_shift(probe *p) {
    go_to(p, SOMEWHERE);
    probe_instruct(p, SHIFT_DISPLAY_RIGHT);
    say_whether(p, TEXT("A display shift moves the counter"), probe_read_status(p) != SOMEWHERE);

    go_to(p, SOMEWHERE);
    probe_instruct(p, ENTRY_DECREMENT);
    probe_instruct(p, CLEAR);
    say_whether(p, TEXT("A clear sends the counter home"), probe_read_status(p) == 0);
    write_at(p, SOMEWHERE, ' ');
    say_whether(p, TEXT("A clear selects increment"), probe_read_status(p) == SOMEWHERE + 1);

    probe_instruct(p, ENTRY_DECREMENT);
    probe_instruct(p, CGRAM_ADDRESS | SOMEWHERE);
    probe_write(p, 0);
    say_whether(p, TEXT("Decrement applies to CGRAM"), probe_read_status(p) == SOMEWHERE - 1);
    probe_instruct(p, ENTRY_INCREMENT);
}

static void examine_function_set(probe *p) {
    if (p->obeys_before_function_set != NOT_TESTED) {
        say_whether(p, TEXT("It obeys before the first function set"),
                    p->obeys_before_function_set == YES);
    }
    // A CU-U has no one-line mode.
    if (p->family == NORITAKE) return;
    go_to(p, SOMEWHERE);
    probe_set_function(p, false);
    probe_set_function(p, true);
    say_whether(p, TEXT("A change of line count keeps the counter"),
                probe_read_status(p) == SOMEWHERE);
}

// The byte is an address if its first nibble's RS counts, and else data.
static void examine_nibbles(probe *p) {
    go_to(p, 0);
    probe_write_word(p, false, DDRAM_ADDRESS);
    probe_write_word(p, true, SOMEWHERE << 4);
    probe_wait_us(p, LONGEST_CLEAR_US);
    say_whether(p, TEXT("RS counts at the first nibble"), probe_read_status(p) == SOMEWHERE);
}

bool probe_examine_controller(probe *p) {
    if (!find_family_and_times(p) || !examine_reads(p)) return false;
    examine_lines(p);
    examine_clear_and_shift(p);
    examine_function_set(p);
    if (probe_is_four_bit(p)) examine_nibbles(p);
    return true;
}
