/// @file
/// A simulated display module, for testing firmware on a PC. Link the CMake target `vfd::sim`.
///
/// It watches pin edges in virtual time and reports every breach of the datasheets. Make one with
/// `vfd_sim_new`, give `vfd_sim_host` to `vfd_init`, and check what it shows.
///
/// These rules hold for every call:
/// - One that can fail returns `VFD_OK` or a negative `VFD_ERROR_*`, and writes its outputs only on
///   success. A `bool` is the answer to a question.
/// - A null pointer is `VFD_ERROR_NULL`. A call with no status then does nothing, and gives zeros.
///   Any other pointer must be valid, and is not used after the call.
/// - Columns and rows count from 0, from the top left. Text is UTF-8.
/// - Use a simulation from one thread at a time.

// Generated from sim/src/ffi by `cargo xtask headers`. Edit the Rust, not this file.
// clang-format off

#ifndef VFD_SIM_H
#define VFD_SIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vfd.h>

#ifdef __cplusplus
extern "C" {
#endif

// ---- Making and adjusting a simulation ----------------------------------------------------------

/// A display module: one of these.
typedef uint8_t vfd_sim_module;

/// Newhaven M0220MD, 20x2.
#define VFD_SIM_NEWHAVEN_M0220MD 0
/// Newhaven M0216SD, 16x2.
#define VFD_SIM_NEWHAVEN_M0216SD 1
/// Futaba M202MD33AA, 20x2.
#define VFD_SIM_FUTABA_M202MD33AA 2
/// Sure Electronics DE-VM13111, 20x2.
#define VFD_SIM_SURE_DE_VM13111 3
/// Matrix Orbital MOP-AV204A, 20x4.
#define VFD_SIM_MATRIX_ORBITAL_AV204A 4
/// Any with a PT6314 or uPD16314; 20x2 unless configured.
#define VFD_SIM_GENERIC_PT6314 5
/// A Noritake CU-U with every bus, as slow as the CU20025ECPB-W1J; 20x2 unless configured.
#define VFD_SIM_GENERIC_NORITAKE_CUU 6
/// An HD44780 LCD; 16x2 with ROM A00 unless configured.
#define VFD_SIM_GENERIC_HD44780 7
/// A Noritake CU-UX, with brightness boost; 20x2 unless configured.
#define VFD_SIM_GENERIC_NORITAKE_CUX 8
/// Noritake CU16025-UX6J, 16x2, with brightness boost.
#define VFD_SIM_NORITAKE_CU16025_UX6J 9
/// Noritake CU16024-UX3J, 16x2, with brightness boost; serial only.
#define VFD_SIM_NORITAKE_CU16024_UX3J 10
/// Noritake CU20024-UX3J, 20x2, with brightness boost; serial only.
#define VFD_SIM_NORITAKE_CU20024_UX3J 11
/// Noritake CU16029-UW1J, 16x2.
#define VFD_SIM_NORITAKE_CU16029_UW1J 12
/// Noritake CU20045-UW4J, 20x4, with rows at 0x00, 0x20, 0x40 and 0x60 and an unknown ROM.
#define VFD_SIM_NORITAKE_CU20045_UW4J 13
/// Noritake CU40045-UW1J, 40x4, with two controllers.
#define VFD_SIM_NORITAKE_CU40045_UW1J 14
/// Noritake CU16025ECPB-W6J, 16x2.
#define VFD_SIM_NORITAKE_CU16025ECPB_W6J 15
/// Noritake CU16029ECPB-W1J, 16x2.
#define VFD_SIM_NORITAKE_CU16029ECPB_W1J 16
/// Noritake CU20025ECPB-W1J, 20x2.
#define VFD_SIM_NORITAKE_CU20025ECPB_W1J 17
/// Noritake CU20045SCPB-U2J, 20x4.
#define VFD_SIM_NORITAKE_CU20045SCPB_U2J 18
/// Matrix Orbital MOP-AV162A, 16x2.
#define VFD_SIM_MATRIX_ORBITAL_AV162A 19
/// Matrix Orbital MOP-AV202C, 20x2.
#define VFD_SIM_MATRIX_ORBITAL_AV202C 20
/// Samsung 20T202DA2JA, 20x2.
#define VFD_SIM_SAMSUNG_20T202DA2JA 21
/// Newhaven M0216MD, 16x2.
#define VFD_SIM_NEWHAVEN_M0216MD 22
/// Futaba M202MD15AJ, 20x2, with ROM E.
#define VFD_SIM_FUTABA_M202MD15AJ 23
/// Futaba M202MD15FA, 20x2.
#define VFD_SIM_FUTABA_M202MD15FA 24
/// Winstar WH1602B-YYH-CTK, a 16x2 LCD with a Cyrillic ROM.
#define VFD_SIM_WINSTAR_WH1602B_CTK 25
/// A 40x4 LCD with two HD44780s.
#define VFD_SIM_GENERIC_HD44780_40X4 26
/// A 16x2 clone of the HD44780 that runs at 140 kHz: a write takes 72 µs.
#define VFD_SIM_HD44780_SLOW_CLONE 27
/// A 16x2 clone of the HD44780 whose clear leaves the address counter where it was.
#define VFD_SIM_HD44780_KEEPING_ADDRESS 28
/// An unknown ROM, for a configuration's `rom`: only ASCII, without backslash and tilde, is sure.
#define VFD_SIM_ROM_ASCII 4
/// Noritake's International font G57206.
#define VFD_SIM_ROM_INTERNATIONAL 5
/// The Cyrillic ROM of Winstar's WH1602B-CTK.
#define VFD_SIM_ROM_CYRILLIC 6

/// How a module is wired: one of these, each for the `vfd_bus_*` of that name.
typedef uint8_t vfd_sim_wiring;

/// RS, R/W, E and DB4 to DB7. R/W is tied low until the host drives it.
#define VFD_SIM_M68_4BIT 0
/// RS, R/W, E and DB0 to DB7.
#define VFD_SIM_M68_8BIT 1
/// RS, /WR, /RD and DB4 to DB7. /RD is tied high until the host drives it.
#define VFD_SIM_I80_4BIT 2
/// RS, /WR, /RD and DB0 to DB7.
#define VFD_SIM_I80_8BIT 3
/// STB, SCK and SIO, each a pin of the host.
#define VFD_SIM_SERIAL 4
/// An SPI peripheral, with STB on a pin of the host.
#define VFD_SIM_SPI 5
/// An SPI peripheral whose chip select is STB, also for `vfd_bus_spi`. Each write is one frame.
#define VFD_SIM_SPI_CHIP_SELECT 6
/// A PCF8574 I2C backpack.
#define VFD_SIM_I2C_BACKPACK 7

/// The cells of the glass and their DDRAM addresses.
typedef struct vfd_sim_geometry {
    /// Cells in a row.
    uint8_t columns;
    /// Rows, 1 to 4. Four rows of more than 20 cells have two controllers.
    uint8_t rows;
    /// The address of each row's first cell.
    uint8_t row_addresses[4];
    /// The column at which a row goes on 0x40 higher: 8 for a 16x1 wired as 8x2. 0 means none.
    uint8_t split_column;
} vfd_sim_geometry;

/// A module and its wiring. Zero the parts that you do not change.
typedef struct vfd_sim_config {
    /// The module, or its family.
    vfd_sim_module module;
    /// Its wiring.
    vfd_sim_wiring wiring;
    /// `VFD_ROM_J`, `VFD_ROM_E`, `VFD_ROM_A00` or a `VFD_SIM_ROM_*`. 0 means the module's own.
    vfd_rom rom;
    /// 0 columns means the module's own size. If every row address is 0, they are the usual ones.
    vfd_sim_geometry geometry;
    /// Address 0 means the common board: 0x27, P0 RS, P1 R/W, P2 E, P3 backlight, P4 to P7 data.
    vfd_backpack backpack;
} vfd_sim_config;

/// A module, its wiring and a clock. Power comes on at time 0.
typedef struct vfd_sim vfd_sim;

/// Makes a module that has just been switched on. It is null if the module lacks that bus.
vfd_sim *vfd_sim_new(vfd_sim_module module, vfd_sim_wiring wiring);

/// As `vfd_sim_new`, with another size, ROM or backpack. It is null if that is impossible.
vfd_sim *vfd_sim_new_custom(const vfd_sim_config *config);

/// Makes an independent copy, for instance to compare pictures later.
vfd_sim *vfd_sim_clone(const vfd_sim *sim);

/// Frees a simulation.
void vfd_sim_free(vfd_sim *sim);

/// The wiring, as given when the simulation was made.
vfd_sim_wiring vfd_sim_get_wiring(const vfd_sim *sim);

/// Properties of the host and its board, and what to record.
typedef struct vfd_sim_options {
    /// Nanoseconds that pass in each pin or word write, before its edge. Default 0.
    uint32_t pin_write_ns;
    /// Delays round up to a multiple of this many nanoseconds. Default 0: they are exact.
    uint32_t timer_tick_ns;
    /// Nanoseconds that the supply takes to rise, added to the power-up time. Default 0.
    uint32_t supply_rise_ns;
    /// The SPI clock. Default 2,000,000.
    uint32_t spi_hz;
    /// The I2C clock. Default 100,000.
    uint32_t i2c_hz;
    /// In 4-bit wiring, DB0 to DB3 are grounded. Default false: they are open, and read high.
    bool low_data_grounded;
    /// R/W is tied low, or /RD high: what the host does with that pin has no effect. Default false.
    bool read_line_tied;
    /// Check framing only: no timing rule fires and the module is never busy. Default false.
    bool ignore_timing;
    /// Keep a log of the bytes transferred. Default true.
    bool record_transfers;
    /// Keep every change of the picture, with its time. Default false.
    bool record_pictures;
    /// Keep every edge, for a VCD file. Default false.
    bool record_waveform;
} vfd_sim_options;

/// The options in force; the defaults for null. Change some, then call `vfd_sim_set_options`.
vfd_sim_options vfd_sim_get_options(const vfd_sim *sim);

/// Sets the options, at any time.
void vfd_sim_set_options(vfd_sim *sim, vfd_sim_options options);

/// Points on which the datasheets disagree or are silent. Sound firmware works under either
/// reading of each, except `i80_dummy_read`, where no sequence suits both.
typedef struct vfd_sim_readings {
    /// Nanoseconds that a clear takes on a module whose datasheet gives no time. Default 0.
    uint32_t unstated_clear_ns;
    /// A CU-U clears in Noritake's 2.3 ms. Default false: in its own time, such as Matrix
    /// Orbital's 1.8 ms.
    bool slow_clear;
    /// A display shift also moves the address counter (Futaba, Newhaven M0220MD). Default false
    /// (NEC, Princeton).
    bool shift_moves_address;
    /// With auto-shift on, a DDRAM read shifts the display. Default false.
    bool read_shifts_display;
    /// Clear selects increment mode (the modules). Default true; NEC does not list it.
    bool clear_sets_increment;
    /// A CU-U, unless it is a UX or a 40x4, is busy after the first nibble too. Default true.
    bool busy_between_nibbles;
    /// A data read is invalid unless it follows an address set, another read or, except on a CU-U,
    /// a cursor shift. Default true.
    bool read_needs_address;
    /// On i80, a PT6314 answers each data read with the byte before (NEC, Princeton). Default true.
    bool i80_dummy_read;
    /// After a reset, a VFD ignores everything until a function set. Default false: it obeys.
    /// Either way that is a violation.
    bool ignores_until_function_set;
    /// A change of line count, as in the 3, 3, 3, 2 sequence, leaves a PT6314's address counter
    /// anywhere; and a CU-U's counter runs off the end of a line into addresses that do not exist.
    /// Default false: the first stays, and the second goes on to the next line.
    bool line_change_loses_address;
    /// Decrement mode applies to CGRAM too, so that rows land in reverse. Default true.
    bool cgram_decrements;
    /// On M68, a PT6314 counts data setup to the rising edge of E (NEC). Default false: to the
    /// falling edge (Princeton).
    bool data_setup_to_rising_edge;
    /// On i80, a PT6314 needs 55 ns of data setup and hold (Princeton). Default false: 30 and 10.
    bool long_i80_data_times;
    /// A 4-bit write takes RS from its first nibble. Default false: from the second.
    bool rs_from_first_nibble;
} vfd_sim_readings;

/// The readings in force; the defaults for null.
vfd_sim_readings vfd_sim_get_readings(const vfd_sim *sim);

/// The other reading of every point but `i80_dummy_read`. An unstated clear takes 1.52 ms.
vfd_sim_readings vfd_sim_get_opposite_readings(void);

/// Sets the readings, at any time.
void vfd_sim_set_readings(vfd_sim *sim, vfd_sim_readings readings);

/// Lets time pass, as when the firmware is busy elsewhere.
void vfd_sim_advance_ns(vfd_sim *sim, uint64_t ns);

/// Lets time pass until `time_ns`, if that is still to come.
void vfd_sim_advance_to_ns(vfd_sim *sim, uint64_t time_ns);

/// Forgets the violations, transfers, pictures, waveform, counts and brightness so far.
void vfd_sim_clear_log(vfd_sim *sim);

// ---- The callbacks for a `vfd_host` -------------------------------------------------------------

/// Sets a pin's electrical level. The context is the simulation, and the result is 0, or
/// -1 for a bad argument or a failure; so too in the callbacks below.
int vfd_sim_pin_write(void *context, vfd_pin pin, bool high);

/// Lets virtual time pass. It returns at once.
void vfd_sim_delay_ns(void *context, uint32_t ns);

/// Reads a pin's electrical level.
int vfd_sim_pin_read(void *context, vfd_pin pin, bool *high);

/// Makes a pin an output or an input.
int vfd_sim_pin_direction(void *context, vfd_pin pin, bool output);

/// Sends bytes in SPI mode 3, most significant bit first.
int vfd_sim_spi_write(void *context, const uint8_t *bytes, size_t count);

/// Writes bytes to the backpack. It fails at any other address.
int vfd_sim_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count);

/// Sets every pin of the wiring at one instant. Bit n is pin n.
int vfd_sim_bus_write(void *context, uint16_t levels);

/// Strobes whole bytes out on a parallel bus. `VFD_SIM_FAIL_MIDWAY` stops it after half of its
/// strobes, which may be between two nibbles.
int vfd_sim_bytes_write(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count);

/// Sets the times by which `vfd_sim_bytes_write` strobes: those of `vfd_get_timing`, or those that
/// your board gives. At first each is 1,000 ns, which suits every module.
void vfd_sim_set_bytes_timing(vfd_sim *sim, vfd_timing timing);

/// Runs a burst of write cycles on a parallel bus. Only a 40x4 looks at its `second`.
int vfd_sim_burst_write(void *context, const vfd_burst *burst);

/// A callback table for the simulation's wiring. It can read, unless `read_line_tied` is set. With
/// a backpack other than the common one, also set the table's `backpack`.
static inline vfd_host vfd_sim_host(vfd_sim *sim) {
    const vfd_sim_wiring wiring = vfd_sim_get_wiring(sim);
    vfd_host host;
    memset(&host, 0, sizeof host);
    host.context = sim;
    host.delay_ns = vfd_sim_delay_ns;
    if (wiring == VFD_SIM_I2C_BACKPACK) {
        host.i2c_write = vfd_sim_i2c_write;
    } else if (wiring == VFD_SIM_SPI_CHIP_SELECT) {
        host.spi_write = vfd_sim_spi_write;
    } else if (wiring == VFD_SIM_SPI) {
        host.spi_write = vfd_sim_spi_write;
        host.pin_write = vfd_sim_pin_write;
    } else {
        host.pin_write = vfd_sim_pin_write;
        if (wiring != VFD_SIM_SERIAL) host.bytes_write = vfd_sim_bytes_write;
        if (!vfd_sim_get_options(sim).read_line_tied) {
            host.pin_read = vfd_sim_pin_read;
            host.pin_direction = vfd_sim_pin_direction;
        }
    }
    return host;
}

// ---- Checks, files and the terminal -------------------------------------------------------------

/// Copies the visible text as UTF-8, with a newline between rows, and returns its full length, as
/// snprintf does. 324 bytes are enough for 80 cells, and 644 for a 40x4. A CGRAM glyph is U+2592,
/// the medium shade.
size_t vfd_sim_get_text(const vfd_sim *sim, char *buffer, size_t size);

/// Whether the display shows this UTF-8 text. If not, prints both screens on the standard error.
/// Spaces at the end of a row and blank rows at the bottom may be left out, and look-alikes such as
/// Cyrillic and Latin A are equal. A CGRAM cell matches U+2592, and any character whose dots in
/// `font` it shows. `font` may be null.
bool vfd_sim_check_text(const vfd_sim *sim, const char *expected, vfd_font font);

/// Whether no rule has been broken. If any has, prints the first ten on the standard error.
bool vfd_sim_check_no_violations(const vfd_sim *sim);

/// Names the place and ends the program with `EXIT_FAILURE`, unless a check passed.
static inline void vfd_sim_require(bool passed, const char *file, int32_t line) {
    if (passed) return;
    fprintf(stderr, "%s:%ld: assertion failed\n", file, (long)line);
    exit(EXIT_FAILURE);
}

/// Assertions that `NDEBUG` does not remove. In a test framework, assert on `vfd_sim_check_*`.
#define VFD_SIM_ASSERT_TEXT(sim, expected) VFD_SIM_ASSERT_TEXT_WITH_FONT(sim, expected, NULL)
#define VFD_SIM_ASSERT_TEXT_WITH_FONT(sim, expected, font) \
    vfd_sim_require(vfd_sim_check_text(sim, expected, font), __FILE__, __LINE__)
#define VFD_SIM_ASSERT_NO_VIOLATIONS(sim) \
    vfd_sim_require(vfd_sim_check_no_violations(sim), __FILE__, __LINE__)

/// Saves a picture of the glowing glass. On failure it prints why, and is `VFD_ERROR_HOST`.
vfd_status vfd_sim_save_png(const vfd_sim *sim, const char *path);

/// Saves the edges seen while `record_waveform` was set, for PulseView or GTKWave. On failure it
/// prints why, and is `VFD_ERROR_HOST`.
vfd_status vfd_sim_save_vcd(const vfd_sim *sim, const char *path);

/// Draws a still frame on the standard output, dot by dot; in colour if that is a terminal.
/// It is `VFD_ERROR_HOST` if it cannot write.
vfd_status vfd_sim_draw(const vfd_sim *sim);

/// As `vfd_sim_draw`, if the picture has changed since the last live frame. On a terminal it
/// replaces that frame, so print nothing in between.
vfd_status vfd_sim_draw_live(const vfd_sim *sim);

/// Leaves the last live frame where it is: the next one starts wherever the output has got to.
void vfd_sim_end_live(void);

// ---- Looking inside -----------------------------------------------------------------------------

/// Nanoseconds of virtual time since the simulation was made.
uint64_t vfd_sim_get_time_ns(const vfd_sim *sim);

/// The module's size and row addresses.
vfd_sim_geometry vfd_sim_get_geometry(const vfd_sim *sim);

/// The controller's registers.
typedef struct vfd_sim_modes {
    /// The address counter.
    uint8_t address;
    /// The address counter points into CGRAM.
    bool in_cgram;
    /// Entry mode I/D: the address counts up.
    bool increment;
    /// Entry mode S: a write shifts the display.
    bool auto_shift;
    /// The display is on.
    bool display_on;
    /// The underline cursor is on.
    bool underline;
    /// The cell at the cursor blinks.
    bool blink;
    /// Function set DL: the bus is 8 bits wide.
    bool eight_bit;
    /// Function set N: two lines.
    bool two_lines;
    /// 25, 50, 75 or 100; on a CU-UX 50, 100, 150 or 200.
    uint8_t brightness_percent;
    /// Cells by which the display is shifted left: less than a line's length, which is usually 40.
    uint8_t shift;
} vfd_sim_modes;

/// The address counter, bus width and modes: of the first controller, if there are two.
vfd_sim_modes vfd_sim_get_modes(const vfd_sim *sim);

/// Gives the modes of controller 0, or of 1, which a 40x4 has for rows 2 and 3. Here and in the
/// other calls that end in `_of`, a controller that does not exist is `VFD_ERROR_RANGE`.
vfd_status vfd_sim_get_modes_of(const vfd_sim *sim, uint8_t controller, vfd_sim_modes *modes);

/// The highest brightness at which the display was on, however briefly, since the log was cleared.
uint8_t vfd_sim_get_peak_brightness_percent(const vfd_sim *sim);

/// For how many nanoseconds the display was on above 100 %, since the log was cleared.
uint64_t vfd_sim_get_boosted_ns(const vfd_sim *sim);

/// Totals since the log was last cleared.
typedef struct vfd_sim_counts {
    /// Pulses of E, E2, /WR or /RD, or serial frames.
    uint64_t strobes;
    /// Host operations that can fail: all but delays.
    uint64_t callbacks;
    /// Delays.
    uint64_t delays;
    /// Whole bytes that the module took or gave.
    uint64_t transfers;
    /// Violations, including those past the 1,000 that are kept.
    uint64_t violations;
    /// Times that a backpack's backlight went on or off.
    uint64_t backlight_switches;
} vfd_sim_counts;

/// Totals of strobes, callbacks, transfers and violations.
vfd_sim_counts vfd_sim_get_counts(const vfd_sim *sim);

/// The code that a cell shows, or `VFD_ERROR_RANGE` if there is no such cell or the display is off.
int16_t vfd_sim_get_code(const vfd_sim *sim, uint8_t column, uint8_t row);

/// A row's brightness in percent: 0 while it is off, or `VFD_ERROR_RANGE` if there is no such row.
int16_t vfd_sim_get_row_brightness_percent(const vfd_sim *sim, uint8_t row);

/// The byte at a DDRAM address, or `VFD_ERROR_RANGE` if there is no such address.
int16_t vfd_sim_get_ddram(const vfd_sim *sim, uint8_t address);

/// As `vfd_sim_get_ddram`, for controller 0 or 1.
int16_t vfd_sim_get_ddram_of(const vfd_sim *sim, uint8_t controller, uint8_t address);

/// The byte at a CGRAM address, or `VFD_ERROR_RANGE` above 63.
int16_t vfd_sim_get_cgram(const vfd_sim *sim, uint8_t address);

/// As `vfd_sim_get_cgram`, for controller 0 or 1.
int16_t vfd_sim_get_cgram_of(const vfd_sim *sim, uint8_t controller, uint8_t address);

/// Fills eight bytes with a cell's lit dots, underline cursor included: rows from the top, bit 4 on
/// the left. It is `VFD_ERROR_RANGE` if there is no such cell.
vfd_status vfd_sim_get_dots(const vfd_sim *sim, uint8_t column, uint8_t row, uint8_t *rows);

/// Gives the cell that the address counter points at, or `VFD_ERROR_RANGE` if it is not in view.
/// Of two controllers it is the first's, unless only the second has its underline or blink on.
vfd_status vfd_sim_get_cursor(const vfd_sim *sim, uint8_t *column, uint8_t *row);

/// As `vfd_sim_get_cursor`, for controller 0 or 1.
vfd_status vfd_sim_get_cursor_of(const vfd_sim *sim, uint8_t controller, uint8_t *column,
                                 uint8_t *row);

/// The level that a probe on this pin would show.
bool vfd_sim_get_level(const vfd_sim *sim, vfd_pin pin);

/// Whether a backpack's backlight output is high.
bool vfd_sim_get_backlight(const vfd_sim *sim);

/// Whether the module, or either controller, waits for the second nibble of a byte.
bool vfd_sim_is_between_nibbles(const vfd_sim *sim);

/// Whether two displays look the same: dots, brightness and blinking cell.
bool vfd_sim_is_same_picture(const vfd_sim *sim, const vfd_sim *other);

/// For how many nanoseconds, with `record_pictures` set, `sim` did not look as `other` does now.
uint64_t vfd_sim_get_differing_ns(const vfd_sim *sim, const vfd_sim *other);

/// A whole byte that the module took or gave.
typedef struct vfd_sim_transfer {
    /// When.
    uint64_t time_ns;
    /// True for data; false for an instruction or the status.
    bool rs;
    /// True if the module gave it.
    bool read;
    /// The byte.
    uint8_t byte;
    /// True if it was the second controller's.
    bool second;
} vfd_sim_transfer;

/// Gives a logged transfer, counting from 0. Past the last it is `VFD_ERROR_RANGE`.
vfd_status vfd_sim_get_transfer(const vfd_sim *sim, size_t index, vfd_sim_transfer *transfer);

/// One breach of a datasheet's rule.
typedef struct vfd_sim_violation {
    /// When it happened.
    uint64_t time_ns;
    /// Nanoseconds for a timing rule. Otherwise the pin number, clock count, byte or address.
    uint64_t seen;
    /// The least nanoseconds allowed; 0 for other rules.
    uint64_t limit;
    /// The datasheet's symbol, such as "tAS", or a short name, such as "contention".
    char rule[32];
    /// All of this as a sentence.
    char message[192];
} vfd_sim_violation;

/// Gives one of the first 1,000 violations, counting from 0. Past the last it is `VFD_ERROR_RANGE`.
vfd_status vfd_sim_get_violation(const vfd_sim *sim, size_t index, vfd_sim_violation *violation);

// ---- Faults -------------------------------------------------------------------------------------

/// Something that goes wrong with the module or its wires: one of `VFD_SIM_FAULT_*`.
typedef uint8_t vfd_sim_fault;

/// The module sees an extra write strobe, with RS = `target` and DB7 to DB0 = `value`.
#define VFD_SIM_FAULT_STRAY_STROBE 1
/// The module misses the next strobe.
#define VFD_SIM_FAULT_LOST_STROBE 2
/// The module sees RS inverted at the next strobe.
#define VFD_SIM_FAULT_MISREAD_RS 3
/// The module alone loses power, and is deaf again for its power-up time.
#define VFD_SIM_FAULT_POWER_CYCLE 4
/// Pin `target` stays at level `value` until `vfd_sim_repair`.
#define VFD_SIM_FAULT_STUCK_PIN 5
/// The module is unplugged until `vfd_sim_repair`.
#define VFD_SIM_FAULT_ABSENT 6
/// DDRAM address `target` becomes `value`.
#define VFD_SIM_FAULT_POKE_DDRAM 7
/// CGRAM address `target` becomes `value`.
#define VFD_SIM_FAULT_POKE_CGRAM 8
/// A stray strobe on E2. This and the next two change nothing in a module with one controller.
#define VFD_SIM_FAULT_SECOND_STRAY_STROBE 9
/// The second controller's DDRAM address `target` becomes `value`.
#define VFD_SIM_FAULT_SECOND_POKE_DDRAM 10
/// The second controller's CGRAM address `target` becomes `value`.
#define VFD_SIM_FAULT_SECOND_POKE_CGRAM 11
/// The SPI peripheral holds SCK low, and enters mode 3 only inside its next write of a byte or
/// more. If STB is low by then, that frame has 17 clocks and is lost.
#define VFD_SIM_FAULT_LATE_SPI_MODE 12

/// How a callback fails: one of `VFD_SIM_FAIL_*`.
typedef uint8_t vfd_sim_failure;

/// The failing callback does nothing.
#define VFD_SIM_FAIL_BEFORE 0
/// The failing callback sends half of its bytes; nothing if it moves only pins.
#define VFD_SIM_FAIL_MIDWAY 1
/// The failing callback does all of its work.
#define VFD_SIM_FAIL_AFTER 2

/// Makes a fault happen now. It is `VFD_ERROR_RANGE` if there is no such fault or pin.
vfd_status vfd_sim_inject(vfd_sim *sim, vfd_sim_fault fault, uint8_t target, uint8_t value);

/// As `vfd_sim_inject`, just before a later strobe or serial frame: 0 is the next one.
vfd_status vfd_sim_schedule(vfd_sim *sim, uint64_t strobe, vfd_sim_fault fault, uint8_t target,
                            uint8_t value);

/// Makes one later callback fail: 0 is the next one, and delays do not count.
vfd_status vfd_sim_fail_callback(vfd_sim *sim, uint64_t callback, vfd_sim_failure failure);

/// Whether a scheduled fault or a callback's failure is still to come.
bool vfd_sim_has_pending_fault(const vfd_sim *sim);

/// Frees stuck pins, plugs an absent module in (it powers up), and cancels faults to come.
void vfd_sim_repair(vfd_sim *sim);

// ---- The version --------------------------------------------------------------------------------

/// Not for you to call. If the linker cannot find it, this header and libvfd_sim.a are of different
/// versions: take both from one release, and compile everything again.
vfd_sim *vfd_sim_header_needs_library_1_1_0(vfd_sim *sim);

/// These make that check. Each is also a function.
#define vfd_sim_new(...) vfd_sim_header_needs_library_1_1_0(vfd_sim_new(__VA_ARGS__))
#define vfd_sim_new_custom(...) vfd_sim_header_needs_library_1_1_0(vfd_sim_new_custom(__VA_ARGS__))

#ifdef __cplusplus
}
#endif

#endif // VFD_SIM_H
