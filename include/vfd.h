/// @file
/// libvfd: a driver for character vacuum fluorescent displays.
///
/// Fill in a `vfd_host` with two callbacks and call `vfd_init`. Then use the direct calls, which
/// each go to the bus at once, or a `vfd_screen`, which sends only what changed.
///
/// These rules hold for every call:
/// - It returns `VFD_OK` or a negative `VFD_ERROR_*`, and writes its outputs only on success. An
///   output may be null only where the call says so.
/// - A null pointer, an object that is zeroed but not initialised, or an argument out of range is
///   an error before any pin moves. Any other pointer must be valid and, unless the call says that
///   it is kept, is not used after the call.
/// - Only `VFD_ERROR_HOST`, and the errors that a read finds, can come after a pin has moved.
/// - You own all storage. Zero each object before its init call (a static one is), then leave its
///   bytes alone and do not move or copy it. Nothing needs to be freed. Sizes may change between
///   versions.
/// - In a struct that you fill in, zero means absent or unchanged. Zero the whole of it first, as
///   a designated initialiser does, since later versions may add fields.
/// - Columns and rows count from 0, from the top left. Text is UTF-8; other bytes are read as
///   Windows-1252.
/// - Drawing calls move no pin, and any task or interrupt may make them at any time. Other calls
///   take the device: while one runs, another waits on the host's lock or gets `VFD_ERROR_BUSY`.

// Generated from src/ffi by `cargo xtask headers`. Edit the Rust, not this file.
// clang-format off

#ifndef VFD_H
#define VFD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// ---- Results ------------------------------------------------------------------------------------

/// `VFD_OK`, or a negative `VFD_ERROR_*`.
typedef int8_t vfd_status;

/// The call succeeded.
#define VFD_OK 0
/// An argument is out of range.
#define VFD_ERROR_RANGE (-1)
/// A callback returned non-zero. The transfer stopped, and the next call resynchronises.
#define VFD_ERROR_HOST (-2)
/// The module does not have this bus.
#define VFD_ERROR_UNSUPPORTED_BUS (-3)
/// The module or processor does not have this feature.
#define VFD_ERROR_UNSUPPORTED (-4)
/// The host table lacks a callback that this bus or call needs.
#define VFD_ERROR_NOT_WIRED (-5)
/// The call has to read, which needs `pin_read`, `pin_direction` and a bus of pins.
#define VFD_ERROR_WRITE_ONLY (-6)
/// The busy flag never cleared. Check DB7 and the module's supply.
#define VFD_ERROR_TIMEOUT (-7)
/// The module's memory differs from what was sent. Refresh the screen.
#define VFD_ERROR_CORRUPT (-8)
/// Nothing answers on the bus. Check the cable and the module's supply.
#define VFD_ERROR_NO_MODULE (-9)
/// The buffer is smaller than `VFD_SCREEN_BUFFER_SIZE` for this module.
#define VFD_ERROR_BUFFER_SIZE (-10)
/// A pointer is null.
#define VFD_ERROR_NULL (-11)
/// The object's init call has not been made.
#define VFD_ERROR_NO_INIT (-12)
/// Another call is using the object, or the host's lock failed. Nothing was done.
#define VFD_ERROR_BUSY (-13)

/// The name of a status, such as "VFD_ERROR_RANGE". It is never null.
const char *vfd_status_name(vfd_status status);

// ---- The host's callbacks -----------------------------------------------------------------------

/// A pin of the module's connector: one of `VFD_PIN_*`.
typedef uint8_t vfd_pin;

/// Data bit 0. DB0 to DB3 are for 8-bit buses only.
#define VFD_PIN_DB0 0
/// Data bit 1.
#define VFD_PIN_DB1 1
/// Data bit 2.
#define VFD_PIN_DB2 2
/// Data bit 3.
#define VFD_PIN_DB3 3
/// Data bit 4.
#define VFD_PIN_DB4 4
/// Data bit 5.
#define VFD_PIN_DB5 5
/// Data bit 6.
#define VFD_PIN_DB6 6
/// Data bit 7.
#define VFD_PIN_DB7 7
/// Register select: low for an instruction, high for data.
#define VFD_PIN_RS 8
/// M68 R/W: high to read. It may be tied low.
#define VFD_PIN_RW 9
/// M68 enable, active high.
#define VFD_PIN_E 10
/// i80 /WR, active low.
#define VFD_PIN_WR 11
/// i80 /RD, active low. It may be tied high.
#define VFD_PIN_RD 12
/// Serial strobe, low during a frame.
#define VFD_PIN_STB 13
/// The enable of a 40x4's second controller. It shares its number with STB: no bus has both.
#define VFD_PIN_E2 13
/// Serial clock, idle high.
#define VFD_PIN_SCK 14
/// Serial data, both ways.
#define VFD_PIN_SIO 15
/// Reset, active low. Only `vfd_reset` writes it, so start it high yourself. On a Noritake module
/// it must be open-drain: for high, let the pin float.
#define VFD_PIN_RST 16
/// The length of a table that is indexed by pin.
#define VFD_PIN_COUNT 17
/// In a `vfd_backpack`, a signal that no output drives.
#define VFD_BACKPACK_UNUSED 255

/// A PCF8574 backpack: its address, and which of its outputs, 0 to 7, goes to each pin.
typedef struct vfd_backpack {
    /// The 7-bit I2C address.
    uint8_t address;
    /// The output that drives RS.
    uint8_t rs;
    /// The output that drives R/W, or `VFD_BACKPACK_UNUSED`. On a 40x4 it drives E2 instead.
    uint8_t rw;
    /// The output that drives E.
    uint8_t e;
    /// The output that lights an LCD's backlight while high, or `VFD_BACKPACK_UNUSED`.
    uint8_t backlight;
    /// The outputs that drive DB4 to DB7.
    uint8_t data[4];
} vfd_backpack;

/// A run of write cycles on a parallel bus.
///
/// Set RS, and R/W low. Then for each word: put it on the data lines, wait `setup_ns`, make E or
/// /WR active, wait `pulse_ns`, make it idle, and wait `hold_ns`.
typedef struct vfd_burst {
    /// Levels of DB7 to DB0. On a 4-bit bus each word is one nibble, and its low half is zero.
    const uint8_t *words;
    /// How many words there are: at least one.
    size_t count;
    /// The least time from setting the lines to the strobe's start.
    uint16_t setup_ns;
    /// The least length of the strobe.
    uint16_t pulse_ns;
    /// The least time from the strobe's end to the next change of any line.
    uint16_t hold_ns;
    /// The level of RS.
    bool rs;
    /// It is for the second controller of a 40x4: strobe E2 in place of E.
    bool second;
} vfd_burst;

/// What the bytes given to `bytes_write` are: 0 for instructions, or some of `VFD_BYTES_*`.
typedef uint8_t vfd_bytes_kind;

/// They are data, sent with RS high.
#define VFD_BYTES_DATA 1
/// There is one byte, of which only the high nibble is sent. Only 4-bit buses ask for this.
#define VFD_BYTES_HIGH_NIBBLE 2
/// They are for the second controller of a 40x4: strobe E2 in place of E.
#define VFD_BYTES_SECOND 4

/// How the driver reaches your hardware. Most hosts need only `pin_write` and `delay_ns`.
///
/// A callback that returns `int` returns 0 for success. Anything else stops the transfer, and the
/// call gives `VFD_ERROR_HOST`. No callback runs within a critical section.
typedef struct vfd_host {
    /// Passed to every callback.
    void *context;
    /// Sets the electrical level of a pin, which you have made an output. For a pin that is tied,
    /// such as R/W, do nothing and return 0. The SPI, I2C and `_bytes` buses need none.
    int (*pin_write)(void *context, vfd_pin pin, bool high);
    /// Waits at least `ns` nanoseconds. Any longer wait is harmless. Every bus needs it.
    void (*delay_ns)(void *context, uint32_t ns);
    /// Reads a data pin or SIO. Reads need this and `pin_direction`, and R/W or /RD wired.
    int (*pin_read)(void *context, vfd_pin pin, bool *high);
    /// Makes a data pin or SIO an output, or an input for the module to drive.
    int (*pin_direction)(void *context, vfd_pin pin, bool output);
    /// For `vfd_bus_spi`: sends one frame in mode 3, most significant bit first, at 2 MHz or less,
    /// and returns when it is out. If there is a `pin_write`, the driver moves STB with it. If not,
    /// hold chip select low from 100 ns before the frame until 500 ns after.
    ///
    /// Put the peripheral in mode 3 before `vfd_init`, so that SCK is high when STB falls. If it
    /// enters the mode only in here, that frame is lost: init survives that, and no other call
    /// does.
    int (*spi_write)(void *context, const uint8_t *bytes, size_t count);
    /// For `vfd_bus_i2c_backpack`: writes up to 24 bytes to a 7-bit address in one transaction.
    int (*i2c_write)(void *context, uint8_t address, const uint8_t *bytes, size_t count);
    /// For `vfd_bus_i2c_backpack`. Null is the common board: address 0x27, with RS, R/W, E and the
    /// backlight on P0 to P3, and DB4 to DB7 on P4 to P7.
    const vfd_backpack *backpack;
    /// Called first by every call that takes the device, so that a second task waits. Non-zero
    /// gives `VFD_ERROR_BUSY`: return that in an interrupt. Set both this and `unlock`, or neither.
    int (*lock)(void *context);
    /// Called last, once for each `lock` that succeeded.
    void (*unlock)(void *context);
    /// A fast path for parallel writes: sets the data lines, RS, R/W and the strobes in one call.
    /// Bit n of `levels` is the level of pin n. Ignore the pins that your bus does not have.
    int (*bus_write)(void *context, uint16_t levels);
    /// A faster path for parallel writes: runs a burst, and returns when it has ended.
    int (*burst_write)(void *context, const vfd_burst *burst);
    /// The least time between the effects of two consecutive `pin_write` or `bus_write` calls. The
    /// driver leaves out the delays that this covers.
    uint16_t pin_write_ns;
    /// For the `_bytes` buses, which are the fastest and smallest, and suit any wiring. Set RS as
    /// `kind` says, then strobe each byte out with the timing that `vfd_get_timing` gives. On a
    /// 4-bit bus, send the high nibble and then the low one.
    ///
    /// With a count of 0, end whatever a failure or a restart cut short: wait a pulse's time,
    /// make every strobe idle (E2 too), wait the hold time, then make R/W low and the data lines
    /// outputs. Do not read `bytes`.
    int (*bytes_write)(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count);
} vfd_host;

// ---- Modules ------------------------------------------------------------------------------------

/// A display module: its size, ROM, features and timing. Use one of the constants, or make one
/// with `vfd_module_resize` or `vfd_module_init`.
typedef struct vfd_module {
    const void *opaque_word;
    uint8_t opaque_bytes[23];
} vfd_module;

/// Newhaven M0220MD-202MDAR1-3: 20x2; M68, i80 and serial.
extern const vfd_module vfd_newhaven_m0220md;
/// Newhaven M0216SD-162SDAR1: 16x2; M68 and i80.
extern const vfd_module vfd_newhaven_m0216sd;
/// Futaba M202MD33AA: 20x2; M68, i80 and serial. It has no one-line mode and no reset pin.
extern const vfd_module vfd_futaba_m202md33aa;
/// Sure Electronics DE-VM13111: 20x2; serial only.
extern const vfd_module vfd_sure_de_vm13111;
/// Matrix Orbital MOP-AV204A: 20x4; M68 and i80. Its cursor blinks but has no underline.
extern const vfd_module vfd_matrix_orbital_av204a;
/// Matrix Orbital MOP-AV162A: 16x2; M68 only, with no reset pin.
extern const vfd_module vfd_matrix_orbital_av162a;
/// Matrix Orbital MOP-AV202C: 20x2; M68 only, with no reset pin.
extern const vfd_module vfd_matrix_orbital_av202c;
/// Newhaven M0216MD-162MDBR2-J: 16x2; M68, i80 and serial.
extern const vfd_module vfd_newhaven_m0216md;
/// Samsung 20T202DA2JA: 20x2; serial only.
extern const vfd_module vfd_samsung_20t202da2ja;
/// Futaba M202MD15AJ: 20x2 with ROM E; M68, i80 and serial.
extern const vfd_module vfd_futaba_m202md15aj;
/// Futaba M202MD15FA: 20x2; M68, i80 and serial.
extern const vfd_module vfd_futaba_m202md15fa;
/// Noritake CU16025-UX6J: 16x2 with brightness boost; M68, i80 and serial.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
extern const vfd_module vfd_noritake_cu16025_ux6j;
/// Noritake CU16029-UW1J: 16x2; M68, i80 and serial.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
extern const vfd_module vfd_noritake_cu16029_uw1j;
/// Noritake CU20045-UW4J: 20x4, with rows at 00H, 20H, 40H and 60H; M68, i80 and serial. Its
/// font is its own, so it has `VFD_ROM_ASCII`.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
extern const vfd_module vfd_noritake_cu20045_uw4j;
/// Noritake CU40045-UW1J: 40x4, with enables E and E2; M68 only.
extern const vfd_module vfd_noritake_cu40045_uw1j;
/// Noritake CU16025ECPB-W6J: 16x2; M68 and i80.
extern const vfd_module vfd_noritake_cu16025ecpb_w6j;
/// Noritake CU16029ECPB-W1J: 16x2; M68 and i80.
extern const vfd_module vfd_noritake_cu16029ecpb_w1j;
/// Noritake CU20025ECPB-W1J: 20x2; M68 and i80.
extern const vfd_module vfd_noritake_cu20025ecpb_w1j;
/// Noritake CU20045SCPB-U2J: 20x4; M68 and i80. Its cursor blinks but has no underline.
extern const vfd_module vfd_noritake_cu20045scpb_u2j;
/// Any 20x2 module built on Princeton's PT6314 or NEC's uPD16314, with ROM J.
extern const vfd_module vfd_generic_pt6314;
/// Any 20x2 module of Noritake's CU-U series but a -UX. It is wrong for those, which it would
/// drive at 200 percent: use `vfd_generic_noritake_cux`.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
extern const vfd_module vfd_generic_noritake_cuu;
/// Any 20x2 module of Noritake's CU-UX series. Only `vfd_boost_brightness` takes it above its rated
/// brightness.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
extern const vfd_module vfd_generic_noritake_cux;
/// A 16x2 LCD built on Hitachi's HD44780 with ROM A00, to prototype on. It cannot dim.
extern const vfd_module vfd_generic_hd44780;

/// A character ROM: one of `VFD_ROM_*`.
typedef uint8_t vfd_rom;

/// The Japanese ROM: PT6314-001, uPD16314-002 and Noritake's G57131.
#define VFD_ROM_J 1
/// The European ROM: PT6314-002, uPD16314-001 and the HD44780's A02.
#define VFD_ROM_E 2
/// The HD44780's A00, which is J with nothing at 10H-1FH and 80H-9FH.
#define VFD_ROM_A00 3
/// Any ROM at all. Only 20H to 7AH are used, without the backslash. All else comes from CGRAM or a
/// look-alike.
#define VFD_ROM_ASCII 4

/// A ROM of your own: it gives the code of a character, or 0 if the ROM lacks it. It is not asked
/// for the characters of `VFD_ROM_ASCII`. Its answer for a character must not change, and one below
/// 0x10 counts as 0.
typedef uint8_t (*vfd_rom_table)(uint16_t character);

/// A ROM table: Noritake's International font G57206, in the models whose names end in A.
uint8_t vfd_rom_international(uint16_t character);

/// A ROM table: the Cyrillic ROM of many LCDs, as in Winstar's WH1602B-YYH-CTK.
uint8_t vfd_rom_cyrillic(uint16_t character);

/// Whether a data read on an i80 bus starts with a dummy read: one of `VFD_DUMMY_READ_*`.
typedef uint8_t vfd_dummy_read;

/// It does, as NEC and Princeton ask.
#define VFD_DUMMY_READ_ON 1
/// It does not. Choose this if reads return the next cell.
#define VFD_DUMMY_READ_OFF 2

/// How a module differs from a known one. A field that is zero stays as in `base`.
typedef struct vfd_module_config {
    /// The nearest known module or family. It must be set.
    const vfd_module *base;
    /// The DDRAM address of each row's first cell: one for each row, or two for a split row. Each
    /// row must lie within 00H-27H or 40H-67H, unless four rows lie within the 20 cells from 00H,
    /// 20H, 40H and 60H. A new size brings the usual addresses.
    const uint8_t *row_addresses;
    /// 1 to 40. With over two rows it is at most 20, or 40 for a 40x4.
    uint8_t columns;
    /// 1 to 4.
    uint8_t rows;
    /// The one row has its right half at 40H, as on a 16x1 that is wired as 8x2.
    bool split_row;
    /// The character ROM.
    vfd_rom rom;
    /// It is on for the PT6314 family, and off for the others.
    vfd_dummy_read dummy_read;
    /// The module has long had power, so `vfd_init` need not wait for it.
    bool skip_power_up;
    /// The wait after power-up and after a reset: up to 4,000.
    uint16_t power_up_ms;
    /// The wait after a clear: up to 16,000.
    uint16_t clear_us;
    /// A wait after every byte, as an LCD needs: up to 255.
    uint16_t execute_us;
    /// Added to every phase of every strobe and clock, for long cables: up to 30,000.
    uint16_t edge_ns;
    /// How long the parallel lines settle before a strobe. Set this and the next two together,
    /// each up to 2,550.
    uint16_t setup_ns;
    /// How long a parallel strobe is active.
    uint16_t pulse_ns;
    /// How long the parallel lines hold after a strobe.
    uint16_t hold_ns;
    /// One of the `vfd_rom_*` functions, or your own. `rom` must then be 0 or `VFD_ROM_ASCII`.
    vfd_rom_table rom_table;
} vfd_module_config;

/// Makes `module` the same as `base` but for its size, with the usual row addresses. The limits are
/// those of `vfd_module_config`. A 40x4 has two controllers, with enables E and E2, and only the
/// M68 buses. Rows that are 20H apart stay so if the size is the same. No device may be using
/// `module` meanwhile.
vfd_status vfd_module_resize(vfd_module *module, const vfd_module *base, uint8_t columns,
                             uint8_t rows);

/// Gives a module's size, in cells. Either output may be null.
vfd_status vfd_module_get_size(const vfd_module *module, uint8_t *columns, uint8_t *rows);

/// Describes a module that has no constant, or overrides the timing of one that has. No device
/// may be using `module` meanwhile.
vfd_status vfd_module_init(vfd_module *module, const vfd_module_config *config);

// ---- Buses --------------------------------------------------------------------------------------

/// A way of wiring a module. Firmware links only those that it names.
typedef struct vfd_bus vfd_bus;

/// RS, E, DB4 to DB7, and R/W unless it is tied low.
extern const vfd_bus vfd_bus_m68_4bit;
/// RS, E, DB0 to DB7, and R/W unless it is tied low.
extern const vfd_bus vfd_bus_m68_8bit;
/// RS, /WR, DB4 to DB7, and /RD unless it is tied high.
extern const vfd_bus vfd_bus_i80_4bit;
/// RS, /WR, DB0 to DB7, and /RD unless it is tied high.
extern const vfd_bus vfd_bus_i80_8bit;
/// `vfd_bus_m68_4bit`, strobed by the host's `bytes_write`.
extern const vfd_bus vfd_bus_m68_4bit_bytes;
/// `vfd_bus_m68_8bit`, strobed by the host's `bytes_write`.
extern const vfd_bus vfd_bus_m68_8bit_bytes;
/// `vfd_bus_i80_4bit`, strobed by the host's `bytes_write`.
extern const vfd_bus vfd_bus_i80_4bit_bytes;
/// `vfd_bus_i80_8bit`, strobed by the host's `bytes_write`.
extern const vfd_bus vfd_bus_i80_8bit_bytes;
/// STB, SCK and SIO, bit-banged.
extern const vfd_bus vfd_bus_serial;
/// The serial interface through the host's `spi_write`. It cannot read.
extern const vfd_bus vfd_bus_spi;
/// The 4-bit M68 interface through a PCF8574 and the host's `i2c_write`. It cannot read.
extern const vfd_bus vfd_bus_i2c_backpack;

/// The least times of one write cycle on a parallel bus.
typedef struct vfd_timing {
    /// From setting the lines to the strobe's start.
    uint16_t setup_ns;
    /// The length of the strobe.
    uint16_t pulse_ns;
    /// From the strobe's end to the next change of any line.
    uint16_t hold_ns;
} vfd_timing;

/// Gives the write cycle that a module needs on a parallel bus, for your `bytes_write`. It is
/// `VFD_ERROR_UNSUPPORTED_BUS` if the module lacks the bus, or the bus is serial.
vfd_status vfd_get_timing(const vfd_module *module, const vfd_bus *bus, vfd_timing *timing);

/// Gives the error that `vfd_init` would for this module, bus and host, and calls no callback. Use
/// it to refuse a wrong choice before you make any pin an output.
vfd_status vfd_check_bus(const vfd_module *module, const vfd_bus *bus, const vfd_host *host);

// ---- The device ---------------------------------------------------------------------------------

/// A module on a bus, and what the driver knows of its state.
typedef struct vfd_device {
    void *opaque_words[7];
    uint8_t opaque_bytes[17];
} vfd_device;

/// Waits for the module to power up, and leaves it on, blank, at its rated brightness, with no
/// cursor. It works from any state that the module is in, and may be called again.
///
/// `module` and `host` are kept, so they must last, unchanged, as long as the device: make them
/// static. After `VFD_ERROR_HOST` the device is usable, and its next call tries again. If the new
/// host has another lock than the old, no other call may be running meanwhile.
vfd_status vfd_init(vfd_device *device, const vfd_module *module, const vfd_bus *bus,
                    const vfd_host *host);

/// Pulses `VFD_PIN_RST`, then does as `vfd_init`. It is `VFD_ERROR_UNSUPPORTED` if the module has
/// no reset pin on this bus. On a Noritake the pin must be open-drain: release it for high.
vfd_status vfd_reset(vfd_device *device);

/// Restores bus width, nibble phase, modes, brightness, shift and cursor after noise or a power
/// dip, with no read and no clear. Write the text and glyphs again, or flush a screen, which does.
vfd_status vfd_resync(vfd_device *device);

/// Does as `vfd_init`, then fills the display with a picture that shows up swapped data lines, the
/// wrong ROM and the wrong size. A 20x2 module should show:
///
/// ```text
/// 1ABDHP°890123456789<
/// 2234567890123456789<
/// ```
vfd_status vfd_show_test_pattern(vfd_device *device);

// ---- Writing directly ---------------------------------------------------------------------------

/// Blanks the display, undoes any shift and moves the cursor to the top left. Glyphs stay.
vfd_status vfd_clear(vfd_device *device);

/// Undoes any shift and moves the cursor to the top left.
vfd_status vfd_home(vfd_device *device);

/// Moves the cursor to a cell of the unshifted picture.
vfd_status vfd_set_cursor(vfd_device *device, uint8_t column, uint8_t row);

/// As `vfd_set_cursor`, but the column may lie in the memory past the right edge, which shifting
/// the display brings into view. A line of memory has 40 cells, or 80 in one-line mode.
vfd_status vfd_set_cursor_unclipped(vfd_device *device, uint8_t column, uint8_t row);

/// Moves the cursor to a DDRAM address, as LCD libraries do. An address in the gap after a line
/// means the start of the next. On a 40x4, add 0x80 for the lower two rows. On any other module,
/// 0x80 and above are `VFD_ERROR_RANGE`.
vfd_status vfd_set_address(vfd_device *device, uint8_t address);

/// Moves the cursor through memory: right if `columns` is positive, else left.
vfd_status vfd_shift_cursor(vfd_device *device, int8_t columns);

/// Moves the whole picture: right if `columns` is positive, else left. Each line of memory is a
/// ring, and the cursor stays with its character.
vfd_status vfd_shift_display(vfd_device *device, int8_t columns);

/// Prints text at the cursor. A character that the ROM lacks shows as a look-alike, or as `?`; a
/// screen can show its true shape.
///
/// Text wraps to the next row, and from the last row to the first. `\n` starts the next row and
/// `\r` this one again; straight after a full row, neither skips a row. Other control characters
/// and escape sequences are dropped. With auto-shift on, text does not wrap.
vfd_status vfd_print(vfd_device *device, const char *text);

/// As `vfd_print`, for `count` bytes of text that need not end with a zero.
vfd_status vfd_print_n(vfd_device *device, const char *text, size_t count);

/// Writes ROM codes at the cursor, untranslated. Codes 0 to 7 are the glyphs. The cursor runs
/// through display memory, and so does not wrap at the visible edge.
vfd_status vfd_write(vfd_device *device, const uint8_t *codes, size_t count);

/// As `vfd_write`, but it wraps from row to row as `vfd_print` does.
vfd_status vfd_write_wrapped(vfd_device *device, const uint8_t *codes, size_t count);

/// As `vfd_write`, but valid multi-byte UTF-8 is translated as `vfd_print` does. It suits text
/// written for LCD libraries, in which any other byte is a ROM code.
vfd_status vfd_write_mixed(vfd_device *device, const uint8_t *bytes, size_t count);

/// Defines the glyph of code `slot`, 0 to 7. The cursor stays where it was.
///
/// Each row, from the top, has five dots, with bit 4 on the left. The eighth is five dots, an
/// underline lit by bit 4, or not shown, as the module has it.
vfd_status vfd_define_glyph(vfd_device *device, uint8_t slot, const uint8_t rows[8]);

/// Sends an instruction byte and tracks its effect, with the waits and follow-ups that the named
/// call would add. After a CGRAM address, `vfd_write` writes glyph rows until an address is set.
///
/// A function set of the wrong bus width, or an address that does not exist, is `VFD_ERROR_RANGE`.
/// On a 40x4, a DDRAM address is one of the upper two rows.
///
/// Two kinds of bit are replaced. In a function set for a module without brightness bits, the low
/// two are sent as 0, and a CU-U then gets its brightness byte. At brightness 0, the display bit of
/// a display control is sent as 0. `vfd_send_raw` replaces nothing.
vfd_status vfd_send_instruction(vfd_device *device, uint8_t instruction);

/// Sends an instruction and then `count` bytes of data, exactly as given, for a maker's own
/// commands. With a count of 0, `data` may be null. Nothing is sent between two of these calls
/// unless one fails. On a 40x4, both controllers get every byte.
///
/// Afterwards the next write sets its address, and a screen sends its text and glyphs again. Modes
/// are not tracked: whatever the bytes changed lasts until a call sets that mode, as `vfd_resync`
/// and a refresh do for all of them.
vfd_status vfd_send_raw(vfd_device *device, uint8_t instruction, const uint8_t *data, size_t count);

// ---- Modes --------------------------------------------------------------------------------------

/// The way that the cursor moves after each character: one of `VFD_DIRECTION_*`.
typedef uint8_t vfd_direction;

/// Text runs left to right.
#define VFD_DIRECTION_RIGHT 0
/// Text runs right to left.
#define VFD_DIRECTION_LEFT 1

/// Sets the brightness, from 0 to 100, rounded up to 25, 50, 75 or 100, or to 50 or 100 on a CU-UX.
/// At 0 the display is dark. On an LCD it is `VFD_ERROR_UNSUPPORTED`.
vfd_status vfd_set_brightness(vfd_device *device, uint8_t percent);

/// Drives a Noritake CU-UX at 150 or 200 percent, which shortens the life of its tube. The boost
/// lasts until the next `vfd_set_brightness`, init or reset, or until a poller dims the display or
/// switches it off. On any other module it is `VFD_ERROR_UNSUPPORTED`.
vfd_status vfd_boost_brightness(vfd_device *device, uint8_t percent);

/// Switches the backlight of an I2C backpack, which init switches on. It is `VFD_ERROR_UNSUPPORTED`
/// on any other bus, and `VFD_ERROR_NOT_WIRED` if the backpack has no such output.
vfd_status vfd_set_backlight(vfd_device *device, bool on);

/// Switches the picture on or off. The module's memory is kept.
vfd_status vfd_set_display(vfd_device *device, bool on);

/// Shows or hides the cursor. An underline on a module with none is `VFD_ERROR_UNSUPPORTED`.
vfd_status vfd_set_cursor_style(vfd_device *device, bool underline, bool blink);

/// Sets which way the cursor moves after each character, and whether the picture shifts the other
/// way so that the cursor seems to stand still. On a 40x4, that shift is `VFD_ERROR_UNSUPPORTED`.
vfd_status vfd_set_entry_mode(vfd_device *device, vfd_direction direction, bool auto_shift);

/// Chooses one line of 80 characters, of which the top row shows a part, or the usual two of 40.
/// A change sends the cursor home and undoes any shift. It is `VFD_ERROR_UNSUPPORTED` if the
/// module has no such mode, or its rows need two lines.
vfd_status vfd_set_one_line(vfd_device *device, bool one_line);

/// A device's size and settings.
typedef struct vfd_state {
    /// Visible columns.
    uint8_t columns;
    /// Visible rows.
    uint8_t rows;
    /// The cursor's column. In hidden memory it is past the right edge.
    uint8_t column;
    /// The cursor's row.
    uint8_t row;
    /// The column of memory that shifts have brought to the left edge.
    uint8_t shift;
    /// 0, 25, 50, 75 or 100, or during a boost 150 or 200.
    uint8_t brightness_percent;
    /// As for `vfd_set_entry_mode`.
    vfd_direction direction;
    /// As for `vfd_set_entry_mode`.
    bool auto_shift;
    /// As for `vfd_set_display`.
    bool display_on;
    /// As for `vfd_set_cursor_style`.
    bool underline;
    /// As for `vfd_set_cursor_style`.
    bool blink;
    /// As for `vfd_set_one_line`.
    bool one_line;
} vfd_state;

/// Gives the device's size and settings, as the driver tracks them. No pin moves.
vfd_status vfd_get_state(vfd_device *device, vfd_state *state);

// ---- Reading ------------------------------------------------------------------------------------

/// Reads the busy flag and the address counter. Like every read, it is `VFD_ERROR_WRITE_ONLY`
/// without `pin_read` and `pin_direction`, and on SPI and I2C.
vfd_status vfd_read_status(vfd_device *device, bool *busy, uint8_t *address);

/// Polls the busy flag every 10 us until it is clear, or gives `VFD_ERROR_TIMEOUT` after at least
/// `timeout_us`. No other call needs this, since each waits as long as the datasheet asks.
vfd_status vfd_wait_ready(vfd_device *device, uint32_t timeout_us);

/// Reads the code in a cell of the unshifted picture. The cursor stays where it was.
vfd_status vfd_read_code(vfd_device *device, uint8_t column, uint8_t row, uint8_t *code);

/// Reads the rows of the glyph in `slot`, 0 to 7. The cursor stays where it was.
vfd_status vfd_read_glyph(vfd_device *device, uint8_t slot, uint8_t rows[8]);

// ---- The screen ---------------------------------------------------------------------------------

/// What a display should show. Draw on it from anywhere, and flush it to send what changed.
///
/// Direct calls may be mixed in. Brightness, display on or off and the cursor's place and style
/// stay as they were set. The next flush draws over direct text, and undoes shifts, entry modes,
/// one-line mode and glyphs in slots that are not reserved.
typedef struct vfd_screen {
    void *opaque_words[11];
    uint8_t opaque_bytes[38];
} vfd_screen;

/// The bytes of storage that `vfd_screen_init` needs for a display of this many columns and rows.
#define VFD_SCREEN_BUFFER_SIZE(columns, rows) (3 * (columns) * (rows))

/// Makes a blank screen for an initialised device, with all the built-in fonts. No pin moves.
///
/// `device` and `buffer` are kept. The buffer needs `VFD_SCREEN_BUFFER_SIZE(columns, rows)` bytes.
/// Nothing else may be using the screen meanwhile, and its marquees need their init call again.
vfd_status vfd_screen_init(vfd_screen *screen, vfd_device *device, uint8_t *buffer, size_t size);

/// Glyphs for characters that the ROM lacks. It fills in eight rows and returns true, or returns
/// false if it has no such character. Its answer for a character must not change.
typedef bool (*vfd_font)(uint16_t character, uint8_t *rows);

/// As `vfd_screen_init`, with one of `vfd_font_*`, a font of your own, or null for none. Fonts that
/// are not named take no flash.
vfd_status vfd_screen_init_with_font(vfd_screen *screen, vfd_device *device, uint8_t *buffer,
                                     size_t size, vfd_font font);

/// Drawing: blanks every cell.
vfd_status vfd_screen_clear(vfd_screen *screen);

/// Drawing: puts text from a cell, which must be on the screen, and clips it at the edges. `\n`
/// goes on in the next row and `\r` in this one, both from the starting column. Other control
/// characters and escape sequences are dropped.
///
/// A character comes from your glyphs, else the ROM, else the font, else a look-alike, else `?`.
vfd_status vfd_screen_print(vfd_screen *screen, uint8_t column, uint8_t row, const char *text);

/// Drawing: as `vfd_screen_print`, for `count` bytes of text that need not end with a zero.
vfd_status vfd_screen_print_n(vfd_screen *screen, uint8_t column, uint8_t row, const char *text,
                              size_t count);

/// Drawing: puts ROM codes at a cell, untranslated and clipped at the edge. A CGRAM code shows as
/// `?` unless `vfd_screen_reserve_slots` has reserved its slot.
vfd_status vfd_screen_write(vfd_screen *screen, uint8_t column, uint8_t row, const uint8_t *codes,
                            size_t count);

/// Drawing: says where the next flush leaves the cursor, as does any flush that has to draw over
/// direct text or recover from a failure. `vfd_set_cursor_style` shows it.
vfd_status vfd_screen_set_cursor(vfd_screen *screen, uint8_t column, uint8_t row);

/// Drawing: opens a frame, so that nothing of a picture drawn in several calls is sent until all is
/// drawn. Until every frame has ended, no flush takes anything from the screen, even one that is
/// under way, and the display keeps what it has. Frames may overlap, and never block.
///
/// A frame that is never ended freezes the display until `vfd_screen_init`, though a refresh still
/// restores what was last sent, unless a resync or a direct call has discarded that. Frames without
/// a pause between them do the same, so flush after ending one, or yield to the task that does.
/// With 255 open, it is `VFD_ERROR_RANGE`.
vfd_status vfd_screen_begin_frame(vfd_screen *screen);

/// Drawing: ends a frame, which any task or interrupt may have opened. With none open, it is
/// `VFD_ERROR_RANGE`.
vfd_status vfd_screen_end_frame(vfd_screen *screen);

/// Sends every cell and glyph that has changed. What is drawn meanwhile goes with the next flush,
/// if not with this one.
vfd_status vfd_screen_flush(vfd_screen *screen);

/// Sends at most `max_bytes` of the changes, which must be 1 or more. Each call goes on where the
/// last stopped. Restoring modes after a failure or a direct call comes on top of the budget.
///
/// `more`, which may be null, says whether any is left. What an open frame holds back does not
/// count.
vfd_status vfd_screen_flush_some(vfd_screen *screen, uint16_t max_bytes, bool *more);

/// Repairs whatever noise or a power dip did: it restores bus width, nibble phase, modes,
/// brightness, glyphs and text, then flushes. It needs no read and sends no clear.
vfd_status vfd_screen_refresh(vfd_screen *screen);

/// Does about ten bytes of a refresh, without the flush, for an idle loop. A fault is repaired by
/// the end of the first round that starts after it. A round's first step also waits out a clear:
/// up to 2.4 ms, or 10 ms in all on an LCD.
///
/// `more`, which may be null, says whether this round has more steps.
vfd_status vfd_screen_refresh_step(vfd_screen *screen, bool *more);

/// Reads the text and glyphs back, and gives `VFD_ERROR_CORRUPT` or `VFD_ERROR_NO_MODULE` unless
/// they are as sent. The next flush then draws everything again. Modes cannot be read.
vfd_status vfd_screen_verify(vfd_screen *screen);

/// Counts the cells that show a fallback, a look-alike or `?` in place of their true shape.
vfd_status vfd_screen_count_substitutes(vfd_screen *screen, uint8_t *count);

// ---- Fonts and glyphs ---------------------------------------------------------------------------

/// A glyph of your own, shown wherever its character appears in text.
typedef struct vfd_glyph {
    /// Its code point, usually a private one from 0xE000 on, which is "\uE000" in a string.
    uint16_t character;
    /// The code point to show while no slot is free. Zero is a look-alike of `character`, or `?`.
    uint16_t fallback;
    /// As for `vfd_define_glyph`.
    uint8_t rows[8];
    /// It has a slot of its own, and so never falls back.
    bool pinned;
} vfd_glyph;

/// As a `vfd_glyph`'s character: the glyph of a slot that you have reserved, which the screen then
/// loads and heals. `vfd_screen_write` shows it by the slot's code. It cannot be pinned.
#define VFD_GLYPH_IN_SLOT(slot) (0xDB00 + (slot))

/// Replaces the table of your own glyphs, which may have any length. The table is kept: change it
/// only through `vfd_screen_redefine_glyph`. With a count of 0 it may be null. If it has voiced
/// hiragana, set it before you draw them.
///
/// It is `VFD_ERROR_RANGE` if over eight slots would be pinned or reserved, or if a character is
/// listed twice, is ASCII, or is one that text reads as another, such as a no-break space.
vfd_status vfd_screen_set_glyphs(vfd_screen *screen, vfd_glyph *glyphs, size_t count);

/// Gives a glyph of your table new rows, to animate it. The next flush changes every cell that
/// shows it. It is `VFD_ERROR_RANGE` if the table has no such character.
vfd_status vfd_screen_redefine_glyph(vfd_screen *screen, uint16_t character, const uint8_t rows[8]);

/// Leaves the first `count` slots to `vfd_define_glyph` and `vfd_screen_write`. A refresh restores
/// those only if their rows are in your table, under `VFD_GLYPH_IN_SLOT`. Over eight, with the
/// pinned, is `VFD_ERROR_RANGE`.
vfd_status vfd_screen_reserve_slots(vfd_screen *screen, uint8_t count);

/// A font: all four below.
bool vfd_font_all(uint16_t character, uint8_t *rows);

/// A font: Latin-1, Latin Extended-A and Romanian.
bool vfd_font_latin(uint16_t character, uint8_t *rows);

/// A font: modern Greek.
bool vfd_font_greek(uint16_t character, uint8_t *rows);

/// A font: Russian, Ukrainian and Belarusian.
bool vfd_font_cyrillic(uint16_t character, uint8_t *rows);

/// A font: currency signs, arrows, punctuation and common symbols.
bool vfd_font_symbols(uint16_t character, uint8_t *rows);

// ---- The console --------------------------------------------------------------------------------

/// Draws a byte stream on a screen, for printf and the like. It wraps at the
/// right edge and scrolls at the bottom, and the screen's cursor follows it.
///
/// Its calls move no pin. It serves one stream: a call during another gets `VFD_ERROR_BUSY`.
typedef struct vfd_console {
    void *opaque_words[4];
    uint8_t opaque_bytes[14];
} vfd_console;

/// Makes a console that starts at the top left of a screen, which is kept.
vfd_status vfd_console_init(vfd_console *console, vfd_screen *screen);

/// As `vfd_console_init`, for a console that also obeys backspace, form feed, and the ANSI
/// sequences that move the cursor (those that end in `A` to `H`, `d` or `f`) or erase the line or
/// the screen (`K` and `J`). The cursor stops at the edges. Any other sequence is dropped.
vfd_status vfd_console_init_terminal(vfd_console *console, vfd_screen *screen);

/// Prints the next `count` bytes of the stream. A character or a sequence may be split between
/// calls. `\n` starts the next row and `\r` this one again. Other control characters and escape
/// sequences are dropped, unless it is a terminal.
vfd_status vfd_console_print_n(vfd_console *console, const char *text, size_t count);

/// Ends the stream. Last bytes that could have started a UTF-8 character show as Windows-1252.
vfd_status vfd_console_finish(vfd_console *console);

/// Ends the stream, and goes on from another cell.
vfd_status vfd_console_set_cursor(vfd_console *console, uint8_t column, uint8_t row);

/// Blanks the screen and starts again at the top left.
vfd_status vfd_console_clear(vfd_console *console);

// ---- Widgets ------------------------------------------------------------------------------------

/// Where in its field something shorter goes: one of `VFD_ALIGN_*`.
typedef uint8_t vfd_align;

/// At the left.
#define VFD_ALIGN_LEFT 0
/// At the right.
#define VFD_ALIGN_RIGHT 1
/// In the middle, or half a cell left of it.
#define VFD_ALIGN_CENTER 2
/// At the right. `vfd_screen_draw_number` adds leading zeros, after the sign.
#define VFD_ALIGN_ZEROS 3

/// Drawing: puts text in exactly `width` cells, padded with spaces or cut at its end. Like every
/// widget, it is `VFD_ERROR_RANGE` unless all its cells are on the screen.
vfd_status vfd_screen_draw_field(vfd_screen *screen, uint8_t column, uint8_t row, uint8_t width,
                                 vfd_align align, const char *text);

/// Drawing: puts a number in exactly `width` cells, with its last `decimals` digits, 0 to 9, after
/// a point: 215 with one decimal is "21.5". If it does not fit, every cell shows `#`.
vfd_status vfd_screen_draw_number(vfd_screen *screen, uint8_t column, uint8_t row, uint8_t width,
                                  vfd_align align, int32_t value, uint8_t decimals);

/// Drawing: a bar that grows rightwards, dot by dot, over `width` cells. It is full at `maximum`,
/// which is 1 or more, and above. It takes no slot on ROM J.
vfd_status vfd_screen_draw_bar(vfd_screen *screen, uint8_t column, uint8_t row, uint8_t width,
                               uint16_t value, uint16_t maximum);

/// Drawing: a bar that grows upwards over `height` rows, of which `row` is the top one. Any number
/// of them take up to six slots in all on ROM J, and seven on the others.
vfd_status vfd_screen_draw_vertical_bar(vfd_screen *screen, uint8_t column, uint8_t row,
                                        uint8_t height, uint16_t value, uint16_t maximum);

/// Drawing: digits two rows high, from `row` down, in exactly `width` cells. A digit is three cells
/// wide, as is `_`, a blank digit; `:`, `.`, `-` and a space are one; anything else is
/// `VFD_ERROR_RANGE`. If they do not fit, every cell shows `#`. They take up to seven slots in all
/// on ROM J, and eight on the others.
vfd_status vfd_screen_draw_big_digits(vfd_screen *screen, uint8_t column, uint8_t row,
                                      uint8_t width, vfd_align align, const char *text);

// ---- The marquee --------------------------------------------------------------------------------

/// Scrolls text of any length through some cells of a row: it pauses, moves left a cell at a time
/// until its end shows, pauses, and starts again. Text that fits stands still.
///
/// Its calls move no pin. A call during another on the same marquee gets `VFD_ERROR_BUSY`.
typedef struct vfd_marquee {
    void *opaque_words[15];
    uint8_t opaque_bytes[16];
} vfd_marquee;

/// Makes a marquee, with no text yet, in `width` cells of a screen, which is kept. It moves every
/// `step_ms`, which is 1 or more, and rests for `pause_ms` more at each end.
vfd_status vfd_marquee_init(vfd_marquee *marquee, vfd_screen *screen, uint8_t column, uint8_t row,
                            uint8_t width, uint16_t step_ms, uint16_t pause_ms);

/// Starts again with other text, which is kept and must not change meanwhile.
vfd_status vfd_marquee_set_text(vfd_marquee *marquee, const char *text);

/// Lets go of the text, and leaves the cells alone until there is text again.
vfd_status vfd_marquee_stop(vfd_marquee *marquee);

/// Moves the text if that is due, and draws it; a poller does this for you. `now_ms` is any
/// millisecond clock, and may wrap round.
///
/// `wait_ms`, which may be null, gets the time until the next move: at most a minute.
vfd_status vfd_marquee_update(vfd_marquee *marquee, uint32_t now_ms, uint32_t *wait_ms);

// ---- The poller ---------------------------------------------------------------------------------

/// What a poller does, and when. Zero leaves each part out.
///
/// A fixed picture burns the phosphor, so an idle display can dim, then move, then switch off.
typedef struct vfd_poller_config {
    /// An array of marquees to keep moving, which is kept. Any that are zeroed are passed over.
    vfd_marquee *marquees;
    /// Its length.
    size_t marquee_count;
    /// The idle time after which the display dims.
    uint32_t dim_after_ms;
    /// The idle time after which the picture moves, and then moves again. It goes one column to
    /// either side, and only into a column that is blank in every row.
    uint32_t move_after_ms;
    /// The idle time after which the display switches off.
    uint32_t off_after_ms;
    /// The time between two calls of `vfd_screen_refresh_step`.
    uint32_t heal_every_ms;
    /// The budget of each poll's flush, as for `vfd_screen_flush_some`. Zero is no limit. Care and
    /// healing come on top.
    uint16_t max_bytes;
    /// The brightness when dimmed, up to 100. Zero is 25.
    uint8_t dim_percent;
} vfd_poller_config;

/// Serves a screen from one call: marquees, care of the tube, healing and flushing.
typedef struct vfd_poller {
    void *opaque_words[6];
    uint32_t opaque_numbers[12];
} vfd_poller;

/// Makes a poller for a screen, which is kept. The idle time starts at the first poll. A display
/// that an earlier poller left dimmed or off comes back as you had set it.
vfd_status vfd_poller_init(vfd_poller *poller, vfd_screen *screen, const vfd_poller_config *config);

/// Does what is due. `now_ms` is any millisecond clock, and may wrap round.
///
/// `wait_ms`, which may be null, gets the time until the next poll is needed: 0 if the flush has
/// more to send, 10 if a frame holds it back, and at most a minute. Poll sooner after drawing or
/// waking.
vfd_status vfd_poller_poll(vfd_poller *poller, uint32_t now_ms, uint32_t *wait_ms);

/// Reports activity, from any task or interrupt. The next poll restores the display, and the idle
/// time starts again then.
vfd_status vfd_poller_wake(vfd_poller *poller);

// ---- Basic text ---------------------------------------------------------------------------------

/// As `vfd_print`, but a character that the ROM lacks shows as `?`, and far less is linked. Define
/// `VFD_BASIC_TEXT` to have each plain name mean its `_basic` form.
vfd_status vfd_print_basic(vfd_device *device, const char *text);

/// As `vfd_print_n`, with basic text.
vfd_status vfd_print_n_basic(vfd_device *device, const char *text, size_t count);

/// As `vfd_write_mixed`, with basic text.
vfd_status vfd_write_mixed_basic(vfd_device *device, const uint8_t *bytes, size_t count);

/// As `vfd_screen_init`, with no font, and with basic text for the screen, its widgets and its
/// consoles.
vfd_status vfd_screen_init_basic(vfd_screen *screen, vfd_device *device, uint8_t *buffer,
                                 size_t size);

/// As `vfd_screen_init_with_font`, with basic text.
vfd_status vfd_screen_init_with_font_basic(vfd_screen *screen, vfd_device *device, uint8_t *buffer,
                                           size_t size, vfd_font font);

// ---- Critical sections --------------------------------------------------------------------------

/// How to keep every other task, interrupt and core out for a few instructions. The library never
/// nests sections, and calls nothing from within one.
typedef struct vfd_critical_section {
    /// Enters, from a task or an interrupt, and returns whatever `exit` needs.
    size_t (*enter)(void);
    /// Leaves.
    void (*exit)(size_t state);
} vfd_critical_section;

/// Replaces the built-in critical section, which masks interrupts on Xtensa and on one Cortex-M,
/// RISC-V or AVR core, and is a spin lock elsewhere. Multi-core and unprivileged firmware need
/// this. So does any other processor on which a libvfd call can be preempted, unless it runs a
/// desktop OS. No NMI or signal handler may call libvfd.
///
/// Call it before any other libvfd call. `section` is kept. On AVR it is `VFD_ERROR_UNSUPPORTED`.
vfd_status vfd_set_critical_section(const vfd_critical_section *section);

// ---- The version --------------------------------------------------------------------------------

/// This header's version. Later ones compile the same programs, though objects may change size.
#define VFD_VERSION_MAJOR 1
#define VFD_VERSION_MINOR 1
#define VFD_VERSION_PATCH 0

/// Not for you to call. If the linker cannot find it, this header and libvfd.a are of different
/// versions: take both from one release, and compile everything again.
vfd_status vfd_header_needs_library_1_1_0(vfd_status status);

/// Makes that check. `vfd_init` is also a function: to mock it, `#undef` this first.
#define vfd_init(...) vfd_header_needs_library_1_1_0(vfd_internal_init(__VA_ARGS__))

// ---- Linking less ----

/// Define `VFD_BASIC_TEXT` for the whole program if it prints only what the ROM has, such as
/// English with ° and µ. No combining marks, look-alikes or kana tables are then linked, and any
/// other character shows as `?`. `vfd_screen_init` then links no font either.
#ifdef VFD_BASIC_TEXT
#define vfd_print vfd_print_basic
#define vfd_print_n vfd_print_n_basic
#define vfd_write_mixed vfd_write_mixed_basic
#define vfd_screen_init vfd_screen_init_basic
#define vfd_screen_init_with_font vfd_screen_init_with_font_basic
#endif

// The rest is not for you to name. Where the compiler can see a host table or a module's config, it
// picks a bus or a function that links only what that uses. On a PC it does not, so that a unit
// test can mock the functions that it names.
#if defined(__GNUC__) && defined(__OPTIMIZE__) &&                                                  \
    (defined(VFD_INTERNAL_NARROW_ON_PC) ||                                                         \
     !(defined(__unix__) || defined(__APPLE__) || defined(_WIN32)))

// Not static, since an inline function of yours could not call that.
#define VFD_INTERNAL_INLINE extern inline __attribute__((gnu_inline, always_inline))
#define VFD_INTERNAL_SURELY(condition) (__builtin_constant_p(condition) && (condition))

extern const vfd_bus vfd_internal_m68_4bit_pins, vfd_internal_m68_8bit_pins;
extern const vfd_bus vfd_internal_i80_4bit_pins, vfd_internal_i80_8bit_pins;
extern const vfd_bus vfd_internal_m68_4bit_whole, vfd_internal_m68_8bit_whole;
extern const vfd_bus vfd_internal_i80_4bit_whole, vfd_internal_i80_8bit_whole;
extern const vfd_bus vfd_internal_m68_4bit_burst, vfd_internal_m68_8bit_burst;
extern const vfd_bus vfd_internal_i80_4bit_burst, vfd_internal_i80_8bit_burst;

#define VFD_INTERNAL_NARROW(name)                                                                  \
    if (VFD_INTERNAL_SURELY(bus == &vfd_bus_##name)) {                                             \
        if (VFD_INTERNAL_SURELY(bursts)) return &vfd_internal_##name##_burst;                      \
        if (VFD_INTERNAL_SURELY(!bursts && whole)) return &vfd_internal_##name##_whole;            \
        if (VFD_INTERNAL_SURELY(!bursts && !whole)) return &vfd_internal_##name##_pins;            \
    }

VFD_INTERNAL_INLINE const vfd_bus *vfd_internal_narrow(const vfd_bus *bus, const vfd_host *host) {
    const bool bursts = host && host->burst_write, whole = host && host->bus_write;
    VFD_INTERNAL_NARROW(m68_4bit)
    VFD_INTERNAL_NARROW(m68_8bit)
    VFD_INTERNAL_NARROW(i80_4bit)
    VFD_INTERNAL_NARROW(i80_8bit)
    return bus;
}

VFD_INTERNAL_INLINE vfd_status vfd_internal_init(vfd_device *device, const vfd_module *module,
                                                 const vfd_bus *bus, const vfd_host *host) {
    return (vfd_init)(device, module, vfd_internal_narrow(bus, host), host);
}

vfd_status vfd_internal_module_init_without_rom_e(vfd_module *module,
                                                  const vfd_module_config *config);

VFD_INTERNAL_INLINE vfd_status vfd_internal_module_init(vfd_module *module,
                                                        const vfd_module_config *config) {
    const bool is_size_only =
        config && config->columns && config->rows && !config->row_addresses && !config->split_row &&
        !config->rom && !config->rom_table && !config->dummy_read && !config->skip_power_up &&
        !config->power_up_ms && !config->clear_us && !config->execute_us && !config->edge_ns &&
        !config->setup_ns && !config->pulse_ns && !config->hold_ns;
    const bool is_not_rom_e = config && config->rom != VFD_ROM_E;
    if (VFD_INTERNAL_SURELY(is_size_only))
        return vfd_module_resize(module, config->base, config->columns, config->rows);
    if (VFD_INTERNAL_SURELY(is_not_rom_e))
        return vfd_internal_module_init_without_rom_e(module, config);
    return vfd_module_init(module, config);
}

#define vfd_module_init(...) vfd_internal_module_init(__VA_ARGS__)

#else
#define vfd_internal_init(...) (vfd_init)(__VA_ARGS__)
#endif

// ---- Text and glyphs in an AVR's flash ----

// To C, a PROGMEM pointer looks like any other. The calls below read flash when you give them a
// PROGMEM array by its name or at a constant index, or a PSTR(), in an optimised build by GCC, or
// any `__flash` pointer. For a PROGMEM pointer that is worked out at run time, use their `_P`
// forms. All other calls read RAM only.
//
// A marquee reads its text in place. The other calls copy theirs to the stack.
// Like `vfd_init`, each is also a function: to mock it, `#undef` it first.
#if defined(__AVR__) && defined(__GNUC__)

#define vfd_print_P(...) vfd_internal_flash_print(__VA_ARGS__)
#define vfd_define_glyph_P(...) vfd_internal_flash_define_glyph(__VA_ARGS__)
#define vfd_screen_print_P(...) vfd_internal_flash_screen_print(__VA_ARGS__)
#define vfd_screen_redefine_glyph_P(...) vfd_internal_flash_screen_redefine_glyph(__VA_ARGS__)
#define vfd_screen_draw_field_P(...) vfd_internal_flash_screen_draw_field(__VA_ARGS__)
#define vfd_screen_draw_big_digits_P(...) vfd_internal_flash_screen_draw_big_digits(__VA_ARGS__)
#define vfd_marquee_set_text_P(...) vfd_internal_flash_marquee_set_text(__VA_ARGS__)

// The rest is not for you to name.

// The linker puts RAM at 800000H, so the third byte of a symbol's address tells the two apart. A
// pointer that comes in a register has no symbol, and counts as RAM.
static inline __attribute__((always_inline)) bool vfd_internal_is_in_flash(const void *pointer) {
#ifdef __clang__
    // It has no operand that is either a symbol or a register.
    (void)pointer;
    return false;
#else
    // The compiler can compare only the addresses that it knows. For any other, this is false at
    // compile time, and no way to read flash is linked.
    static const char other = 0;
    if (!__builtin_constant_p(pointer == &other)) return false;
    uint8_t third_byte;
    __asm__(
        ".set .Lvfd_is_symbol, 1\n"
        ".irp n,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30\n"
        ".ifc %1,r\\n\n.set .Lvfd_is_symbol, 0\n.endif\n.endr\n"
        ".if .Lvfd_is_symbol\nldi %0, hh8(%1)\n.else\nldi %0, 0x80\n.endif"
        : "=d"(third_byte)
        : "sr"(pointer));
    return third_byte == 0;
#endif
}

static inline size_t vfd_internal_read_flash(void *copy, const void *flash, size_t count) {
    // With no count, it goes as far as a string's end. With no copy, it only measures.
    for (size_t done = 0;;) {
        uint8_t byte;
        __asm__("lpm %0, Z" : "=r"(byte) : "z"((const uint8_t *)flash + done));
        if (copy) ((uint8_t *)copy)[done] = byte;
        if (++done == count || (count == 0 && byte == 0)) return done;
    }
}

#define VFD_INTERNAL_LIST(...) __VA_ARGS__

// Gives the call `vfd_NAME`, whose last argument is `count` bytes or a string, a form that is told
// which memory that is in, a form for flash, and a form that finds out.
#define VFD_INTERNAL_FROM_EITHER(name, type, count, parameters, arguments)                         \
    static inline vfd_status vfd_internal_any_##name(VFD_INTERNAL_LIST parameters,                 \
                                                     const type *source, bool is_in_flash) {       \
        if (is_in_flash && source) {                                                               \
            void *const copy =                                                                     \
                __builtin_alloca(count ? count : vfd_internal_read_flash(NULL, source, 0));        \
            vfd_internal_read_flash(copy, source, count);                                          \
            source = (const type *)copy;                                                           \
        }                                                                                          \
        return vfd_##name(VFD_INTERNAL_LIST arguments, source);                                    \
    }                                                                                              \
    VFD_INTERNAL_FORMS(name, type, parameters, arguments)

#define VFD_INTERNAL_FORMS(name, type, parameters, arguments)                                      \
    static inline vfd_status vfd_internal_flash_##name(VFD_INTERNAL_LIST parameters,               \
                                                       const type *source) {                       \
        return vfd_internal_any_##name(VFD_INTERNAL_LIST arguments, source, true);                 \
    }                                                                                              \
    static inline __attribute__((always_inline))                                                   \
    vfd_status vfd_internal_##name(VFD_INTERNAL_LIST parameters, const type *source) {             \
        const bool is_in_flash = vfd_internal_is_in_flash(source);                                 \
        if (__builtin_constant_p(is_in_flash))                                                     \
            return vfd_##name(VFD_INTERNAL_LIST arguments, source);                                \
        return vfd_internal_any_##name(VFD_INTERNAL_LIST arguments, source, is_in_flash);          \
    }

vfd_status vfd_internal_marquee_set_flash_text(vfd_marquee *marquee, const char *text);

static inline vfd_status vfd_internal_any_marquee_set_text(vfd_marquee *marquee, const char *text,
                                                           bool is_in_flash) {
    return is_in_flash ? vfd_internal_marquee_set_flash_text(marquee, text)
                       : vfd_marquee_set_text(marquee, text);
}

VFD_INTERNAL_FORMS(marquee_set_text, char, (vfd_marquee * marquee), (marquee))
VFD_INTERNAL_FROM_EITHER(print, char, 0, (vfd_device * device), (device))
VFD_INTERNAL_FROM_EITHER(print_basic, char, 0, (vfd_device * device), (device))
VFD_INTERNAL_FROM_EITHER(define_glyph, uint8_t, 8, (vfd_device * device, uint8_t slot),
                         (device, slot))
VFD_INTERNAL_FROM_EITHER(screen_redefine_glyph, uint8_t, 8,
                         (vfd_screen * screen, uint16_t character), (screen, character))
VFD_INTERNAL_FROM_EITHER(screen_print, char, 0, (vfd_screen * screen, uint8_t column, uint8_t row),
                         (screen, column, row))
VFD_INTERNAL_FROM_EITHER(screen_draw_field, char, 0,
                         (vfd_screen * screen, uint8_t column, uint8_t row, uint8_t width,
                          vfd_align align),
                         (screen, column, row, width, align))
VFD_INTERNAL_FROM_EITHER(screen_draw_big_digits, char, 0,
                         (vfd_screen * screen, uint8_t column, uint8_t row, uint8_t width,
                          vfd_align align),
                         (screen, column, row, width, align))

#ifdef __cplusplus
extern "C++" {
template <typename Char> char vfd_internal_writable(Char *);
template <typename Char> long vfd_internal_writable(const Char *);
long vfd_internal_writable(...);
}
#define VFD_INTERNAL_IS_WRITABLE(source) (sizeof(vfd_internal_writable(source)) == 1)
#else
#define VFD_INTERNAL_POINTS_TO(space, source)                                                      \
    (__builtin_types_compatible_p(__typeof__(((void)0, source)), space char *) ||                  \
     __builtin_types_compatible_p(__typeof__(((void)0, source)), space uint8_t *))
#define VFD_INTERNAL_IS_WRITABLE(source) VFD_INTERNAL_POINTS_TO(, source)
#endif

#if defined(__FLASH) && !defined(__cplusplus) && !defined(__STRICT_ANSI__)
#define VFD_INTERNAL_IS_TYPED_FLASH(source) VFD_INTERNAL_POINTS_TO(const __flash, source)
#else
#define VFD_INTERNAL_IS_TYPED_FLASH(source) 0
#endif

// A string literal or a buffer is in RAM, and so links none of this.
#define VFD_INTERNAL_PICK(name, ...)                                                               \
    (VFD_INTERNAL_IS_TYPED_FLASH((__VA_ARGS__)) ? vfd_internal_flash_##name                        \
     : VFD_INTERNAL_IS_WRITABLE((__VA_ARGS__)) || __builtin_constant_p((__VA_ARGS__))              \
         ? vfd_##name                                                                              \
         : vfd_internal_##name)

#ifndef VFD_BASIC_TEXT
#define vfd_print(a, ...) VFD_INTERNAL_PICK(print, __VA_ARGS__)(a, __VA_ARGS__)
#endif
#define vfd_print_basic(a, ...) VFD_INTERNAL_PICK(print_basic, __VA_ARGS__)(a, __VA_ARGS__)
#define vfd_marquee_set_text(a, ...)                                                               \
    VFD_INTERNAL_PICK(marquee_set_text, __VA_ARGS__)(a, __VA_ARGS__)
#define vfd_screen_print(a, b, c, ...)                                                             \
    VFD_INTERNAL_PICK(screen_print, __VA_ARGS__)(a, b, c, __VA_ARGS__)
#define vfd_screen_draw_field(a, b, c, d, e, ...)                                                  \
    VFD_INTERNAL_PICK(screen_draw_field, __VA_ARGS__)(a, b, c, d, e, __VA_ARGS__)
#define vfd_screen_draw_big_digits(a, b, c, d, e, ...)                                             \
    VFD_INTERNAL_PICK(screen_draw_big_digits, __VA_ARGS__)(a, b, c, d, e, __VA_ARGS__)
#define vfd_define_glyph(a, b, ...) VFD_INTERNAL_PICK(define_glyph, __VA_ARGS__)(a, b, __VA_ARGS__)
#define vfd_screen_redefine_glyph(a, b, ...)                                                       \
    VFD_INTERNAL_PICK(screen_redefine_glyph, __VA_ARGS__)(a, b, __VA_ARGS__)

#endif

// ---- For the Arduino library ----

// None of this is for you to name: it may change with any version. No pointer but a device's or
// the bytes' may be null.

// A module of either family, whose brightness is left alone.
extern const vfd_module vfd_internal_either_family;

// A write cycle that suits every module on a short cable.
#define VFD_INTERNAL_USUAL_TIMING                                                                  \
    { 200, 500, 420 }
// The longest phase of this module's cycle, or 0 if the usual one will do.
uint16_t vfd_internal_slow_phase_ns(const vfd_module *module, bool is_i80);

// Makes a copy of a device use a copy of its host.
void vfd_internal_move_to_host(vfd_device *device, const vfd_host *host);

// Clamps the row, and adds any column to the row's address.
vfd_status vfd_internal_set_cursor(vfd_device *device, uint8_t column, uint8_t row);

// Text for `vfd_write_mixed` that comes in pieces. It starts zeroed. End it before any other call.
typedef struct vfd_internal_stream {
    uint8_t opaque_bytes[7];
} vfd_internal_stream;

vfd_status vfd_internal_stream_write(vfd_internal_stream *stream, vfd_device *device,
                                     const uint8_t *bytes, size_t count, bool has_lines);
vfd_status vfd_internal_stream_write_basic(vfd_internal_stream *stream, vfd_device *device,
                                           const uint8_t *bytes, size_t count, bool has_lines);
vfd_status vfd_internal_stream_flush(vfd_internal_stream *stream, vfd_device *device, bool is_end);

#ifdef __cplusplus
}
#endif

#endif // VFD_H
