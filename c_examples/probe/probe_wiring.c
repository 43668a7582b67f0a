// Finding lines that are stuck, joined or swapped.
//
// A byte that is written and read back passes a swap twice, and hides it. So the module is made to
// count instead: from address 0, the lines of the status go high in the order DB0, DB1 and so on.
//
// A CU-UX powers up dark but boosted, so no word may arrive as "display on", 0000 11xx. Lines that
// are held low are ruled out before the first strobe. After that, every word has at most two zeros,
// however the lines are swapped. No data follows a function set, where it would be a brightness.
#include "probe_parts.h"

enum {
    ALL_HIGH = 0xFF,
    EIGHT_BIT_FUNCTION = 0x3F,
    // Every module has 4FH, and also 40H, which it is if DB0 to DB3 are grounded.
    COMMON_ADDRESS = DDRAM_ADDRESS | 0x4F,
    // More writes than the counter needs to come back to where it was.
    LAP = 130,
};

typedef struct count {
    // For each of the module's lines, the bit of the host's pin that it reaches.
    uint8_t pin_of[8];
    bool is_complete;
    uint8_t ever_low;
} count;

static bool is_one_line(uint8_t lines) {
    return lines != 0 && (lines & (lines - 1)) == 0;
}

static void say_lines(probe *p, uint8_t lines) {
    if (p->setup->bus == PROBE_SERIAL) {
        probe_say(p, TEXT(" SIO"));
        return;
    }
    for (uint8_t line = 0; line < 8; line++) {
        if (!(lines >> line & 1)) continue;
        probe_say(p, TEXT(" DB"));
        probe_say_number(p, line);
    }
}

static bool check_idle_lines(probe *p) {
    const uint8_t low = probe_find_low_lines(p, 0);
    if (low) {
        probe_say(p, TEXT("Stuck low:"));
        say_lines(p, low);
        probe_say(p, TEXT("\nLook for a short to ground. A module with no power, a strobe that is "
                          "stuck active,\nor an input with no pull-up can look the same.\n"));
        return false;
    }
    for (uint8_t line = 0x80; line & probe_data_lines(p); line >>= 1) {
        const uint8_t followers = probe_find_low_lines(p, line);
        if (!followers) continue;
        probe_say(p, TEXT("Joined:"));
        say_lines(p, line | followers);
        probe_say(p, TEXT("\nLook for a bridge of solder between them.\n"));
        return false;
    }
    return true;
}

// Only a module that nothing has driven since power-on can tell, and its counter is still at 0.
// Each word goes twice, in case the module is in 4-bit mode after all.
static void try_before_function_set(probe *p) {
    const uint8_t first = probe_read_status(p), second = probe_read_status(p);
    if (first != 0 || second != 0) return;
    probe_instruct(p, COMMON_ADDRESS);
    probe_instruct(p, COMMON_ADDRESS);
    p->obeys_before_function_set = probe_read_status(p) != 0 ? YES : NO;
    probe_read_status(p);
}

static count watch_counter(probe *p) {
    const uint8_t lines = probe_data_lines(p);
    count found = {{0}, false, 0};
    uint8_t next = probe_is_four_bit(p) ? 4 : 0, seen = 0;
    bool has_started = false;
    // If RS is stuck high, each status is really a cell of memory. This makes those all ones.
    for (uint8_t step = 0; step < LAP; step++)
        probe_write(p, ALL_HIGH);
    for (uint16_t step = 0; step < 2 * LAP && next < 7; step++) {
        probe_write(p, ALL_HIGH);
        const uint8_t status = probe_read_status(p), fresh = status & ~seen;
        found.ever_low |= lines & ~status;
        has_started |= status == 0;
        if (!has_started || !fresh) continue;
        if (!is_one_line(fresh)) return found;
        found.pin_of[next++] = fresh;
        seen |= fresh;
    }
    // The line that is left has the busy flag.
    found.pin_of[7] = lines & ~seen;
    found.is_complete = next == 7;
    return found;
}

// Some modules ignore everything until a function set, which is the word with DB7 and DB6 low. So
// this tries every pair of lines. It says whether the module ever drove a line low.
static bool try_every_function_set(probe *p) {
    const uint8_t lines = probe_data_lines(p);
    bool has_answered = false;
    for (uint8_t first = 0x80; first & lines; first >>= 1) {
        for (uint8_t second = first >> 1; second & lines; second >>= 1) {
            probe_send_three_times(p, ALL_HIGH & ~(first | second));
            has_answered |= probe_read_status(p) != lines;
        }
    }
    return has_answered;
}

static void say_control_fault(probe *p) {
    probe_say(p, TEXT("The module answers, but does not obey.\nCheck "));
    probe_say(p, p->setup->bus == PROBE_SERIAL ? TEXT("STB and SCK")
                 : probe_is_i80(p)             ? TEXT("RS and /WR")
                                               : TEXT("RS and R/W"));
    probe_say(p, TEXT(", and switch the power off and on before you try again.\n"));
}

static void say_why_it_did_not_count(probe *p, uint8_t ever_low, bool has_answered) {
    const uint8_t stuck = probe_data_lines(p) & ~ever_low;
    if (!ever_low && !has_answered) {
        probe_say(p, TEXT("Nothing answers.\nCheck the supply, the jumpers for this bus, and "));
        probe_say(p, p->setup->bus == PROBE_SERIAL ? TEXT("STB, SCK and SIO.\n")
                     : probe_is_i80(p)             ? TEXT("/RD, /WR and RS.\n")
                                                   : TEXT("E, R/W and RS.\n"));
    } else if (!stuck || !ever_low || is_one_line(ever_low) || p->setup->bus == PROBE_SERIAL) {
        // With RS stuck low, the data sets the last address, and only the busy flag is ever low.
        say_control_fault(p);
    } else {
        probe_say(p, TEXT("Stuck high:"));
        say_lines(p, stuck);
        probe_say(p, TEXT("\nLook for a broken wire, or a short to the supply.\n"));
    }
}

static bool check_order(probe *p, const count *found) {
    bool is_straight = true;
    for (uint8_t line = 0; line < 8; line++) {
        if (found->pin_of[line] == 0 || found->pin_of[line] == 1 << line) continue;
        is_straight = false;
        probe_say(p, TEXT("Swapped: the module's"));
        say_lines(p, 1 << line);
        probe_say(p, TEXT(" is on your pin for"));
        say_lines(p, found->pin_of[line]);
        probe_say(p, TEXT("\n"));
    }
    return is_straight;
}

static bool takes_an_address(probe *p) {
    probe_start_controller(p);
    probe_instruct(p, DDRAM_ADDRESS | 0x12);
    return probe_read_status(p) == 0x12;
}

bool probe_check_wiring(probe *p) {
    if (!check_idle_lines(p)) return false;
    try_before_function_set(p);
    probe_send_three_times(p, EIGHT_BIT_FUNCTION);
    probe_instruct(p, COMMON_ADDRESS);
    count found = watch_counter(p);
    if (!found.is_complete) {
        const bool has_answered = try_every_function_set(p);
        // This is a DDRAM address in any order of the lines.
        probe_instruct(p, ALL_HIGH);
        found = watch_counter(p);
        if (!found.is_complete) {
            say_why_it_did_not_count(p, found.ever_low, has_answered);
            return false;
        }
    }
    if (!check_order(p, &found)) return false;
    // Reads count too, so the counter has moved even if R/W is stuck high.
    if (!takes_an_address(p)) {
        say_control_fault(p);
        return false;
    }
    p->is_on_second = p->setup->has_e2;
    if (p->is_on_second && !takes_an_address(p)) {
        probe_say(p, TEXT("The second controller does not answer.\nCheck E2.\n"));
        return false;
    }
    p->is_on_second = false;
    probe_say(p, TEXT("Wiring: every line works\n"));
    return true;
}
