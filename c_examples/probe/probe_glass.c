// What only the user can see: the size, the ROM and the part number.
#include "probe_parts.h"

enum { SECOND_LINE = 0x40, LINE_CELLS = 40 };

static void start_picture(probe *p) {
    for (uint8_t controller = 1 + p->setup->has_e2; controller-- > 0;) {
        p->is_on_second = controller;
        probe_start_controller(p);
        probe_instruct(p, CLEAR);
        probe_instruct(p, DISPLAY_ON);
    }
}

// Counts from 1 in each cell, so that the tenth shows 0.
static uint8_t ruler(uint8_t column) {
    return '0' + (column + 1) % 10;
}

// Fills all of memory: the first line with digits, and the second with letters.
static void show_every_cell(probe *p) {
    start_picture(p);
    for (uint8_t controller = 0; controller <= p->setup->has_e2; controller++) {
        p->is_on_second = controller;
        for (uint8_t cell = 0; cell < 2 * LINE_CELLS; cell++) {
            const uint8_t line = cell / LINE_CELLS, column = cell % LINE_CELLS;
            if (column == 0) probe_instruct(p, DDRAM_ADDRESS | line * SECOND_LINE);
            probe_write(p, line == 0 ? ruler(column) : 'a' + column % 10);
        }
    }
}

static uint8_t address_of(const probe *p, uint8_t column, uint8_t row) {
    const uint8_t half = p->columns / 2;
    if (p->has_four_lines) return row * 0x20 + column;
    if (p->has_split_row && column >= half) return SECOND_LINE + column - half;
    return row % 2 * SECOND_LINE + (row >= 2 && !p->setup->has_e2 ? p->columns : 0) + column;
}

static void show_rows(probe *p) {
    start_picture(p);
    for (uint8_t row = 0; row < p->rows; row++) {
        p->is_on_second = p->setup->has_e2 && row >= 2;
        for (uint8_t column = 0; column < p->columns; column++) {
            probe_instruct(p, DDRAM_ADDRESS | address_of(p, column, row));
            probe_write(p, column == 0                ? '1' + row
                           : column == p->columns - 1 ? '<'
                                                      : ruler(column));
        }
    }
}

static bool ask_size(probe *p) {
    if (p->has_four_lines) {
        p->rows = 4;
        p->columns = 20;
    } else {
        show_every_cell(p);
        probe_say(p, TEXT("\nEvery cell should now show a digit or a letter. If an LCD shows none, "
                          "turn its contrast.\n"));
        p->rows = p->setup->has_e2 ? 4 : probe_ask_number(p, TEXT("How many rows are there?"), 4);
        const uint8_t most = p->rows <= 2 || p->setup->has_e2 ? LINE_CELLS : LINE_CELLS / 2;
        p->columns = probe_ask_number(p, TEXT("How many characters are in the top row?"), most);
        p->has_split_row =
            p->rows == 1 && probe_ask_whether(p, TEXT("Does its right half show letters?"));
    }
    show_rows(p);
    if (probe_ask_whether(p, TEXT("Does each row start with its number and end with <?"))) {
        return true;
    }
    if (!p->input_has_ended) {
        probe_say(p,
                  TEXT("Count again. If the size was right, the rows have unusual addresses: take "
                       "row_addresses\nfrom the module's datasheet.\n"));
    }
    return false;
}

static void show_codes(probe *p, uint8_t first, uint8_t second) {
    start_picture(p);
    probe_instruct(p, DDRAM_ADDRESS);
    probe_write(p, first);
    probe_write(p, second);
}

static void ask_rom(probe *p) {
    show_codes(p, 0xB1, 0xDF);
    // In the order of probe_rom.
    p->rom = (probe_rom)(probe_ask_number(p,
                                          TEXT("\n1: a Japanese letter, and a small raised square\n"
                                               "2: a plus-minus sign, and a German sharp s\n"
                                               "3: an I with two dots, and an o with an accent\n"
                                               "4: a mirrored R, and a dot\n"
                                               "5: anything else\n"
                                               "Which two characters are shown?"),
                                          ROM_OTHER + 1) -
                         1);
    if (p->rom != ROM_J) return;
    // ROM J has its bars where A00 has nothing.
    show_codes(p, 0x14, 0x14);
    if (!probe_ask_whether(p, TEXT("Are two solid blocks shown?"))) p->rom = ROM_A00;
}

bool probe_ask_about_glass(probe *p) {
    if (!ask_size(p)) return false;
    ask_rom(p);
    // No read tells a UX from the others. The one model with four lines is not a UX.
    if (p->family == NORITAKE && !p->has_four_lines) {
        p->may_boost = probe_ask_whether(
            p, TEXT("\nA Noritake -UX wears out if it is driven as another model.\n"
                    "Does the part number have UX in it? If unsure, say yes."));
    }
    return !p->input_has_ended;
}
