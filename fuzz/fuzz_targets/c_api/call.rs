//! Every function of `vfd.h`, with arbitrary arguments.

use std::mem::zeroed;
use std::ptr::{null, null_mut};

use arbitrary::{Arbitrary, Result, Unstructured};
use vfd::ffi::*;

use crate::world::{BUFFER_SIZE, Pick, World};

/// Up to 63 bytes, with their length in front so that a change leaves later calls alone.
#[derive(Debug)]
pub struct Text(Vec<u8>);

impl Arbitrary<'_> for Text {
    fn arbitrary(bytes: &mut Unstructured) -> Result<Self> {
        let length = usize::from(bytes.arbitrary::<u8>()? % 64).min(bytes.len());
        Ok(Self(bytes.bytes(length)?.to_vec()))
    }
}

/// Calls that move no pin.
#[derive(Arbitrary, Debug)]
pub enum Drawing {
    ModuleInit([u8; 4], [u8; 6], [u16; 7]),
    GetState,
    ModuleResize(u8, u8),
    GetTiming,
    CheckBus,
    RomTable(bool, u16),
    ScreenInit(u16, u8),
    BeginFrame,
    EndFrame,
    Clear,
    Print(u8, u8, Text),
    PrintN(u8, u8, Text),
    Write(u8, u8, Text),
    SetCursor(u8, u8),
    CountSubstitutes,
    SetGlyphs(Vec<(u16, u16, [u8; 8], u8)>),
    RedefineGlyph(u16, [u8; 8]),
    ReserveSlots(u8),
    Font(u8, u16),
    ConsoleInit(Pick),
    TerminalInit(Pick),
    ConsoleWrite(Text),
    ConsoleFinish,
    ConsoleSetCursor(u8, u8),
    ConsoleClear,
    Field([u8; 4], Text),
    Number([u8; 5], i32),
    Bar([u8; 3], u16, u16),
    VerticalBar([u8; 3], u16, u16),
    BigDigits([u8; 4], Text),
    MarqueeInit(Pick, [u8; 3], u16, u16),
    MarqueeSetText(Text),
    MarqueeStop,
    MarqueeUpdate(u32),
    PollerInit(Pick, u8, [u32; 4], u16, u8),
    PollerWake,
    SetNoCriticalSection,
}

impl Drawing {
    pub unsafe fn make(&self, world: &mut World, pick: Pick) -> vfd_status {
        let (screen, console) = (world.screen(pick), world.console(pick));
        let (device, marquee) = (world.device(Pick::USUAL), world.marquee(pick));
        match *self {
            Self::ModuleInit(ref addresses, bytes, words) => init_module(addresses, bytes, words),
            Self::ModuleResize(columns, rows) => {
                vfd_module_resize(&mut zeroed(), &vfd_generic_pt6314, columns, rows)
            }
            Self::GetState => vfd_get_state(world.device(pick), &mut zeroed()),
            Self::GetTiming => vfd_get_timing(world.module(), world.bus, &mut zeroed()),
            Self::CheckBus => vfd_check_bus(world.module(), world.bus, &zeroed()),
            Self::RomTable(is_cyrillic, character) => {
                let table = if is_cyrillic { vfd_rom_cyrillic } else { vfd_rom_international };
                assert!(!(1..0x10).contains(&table(character)));
                VFD_OK
            }
            Self::ScreenInit(size, kind) => {
                let (buffer, size) = (world.buffer(pick).cast(), BUFFER_SIZE.min(size.into()));
                let font: vfd_font = Some(vfd_font_latin);
                match kind % 4 {
                    0 => vfd_screen_init(screen, device, buffer, size),
                    1 => vfd_screen_init_with_font(screen, device, buffer, size, font),
                    2 => vfd_screen_init_with_font_basic(screen, device, buffer, size, font),
                    _ => vfd_screen_init_basic(screen, device, buffer, size),
                }
            }
            Self::BeginFrame => vfd_screen_begin_frame(screen),
            Self::EndFrame => vfd_screen_end_frame(screen),
            Self::Clear => vfd_screen_clear(screen),
            Self::Print(x, y, Text(ref text)) => vfd_screen_print(screen, x, y, world.string(text)),
            Self::PrintN(x, y, Text(ref text)) => {
                vfd_screen_print_n(screen, x, y, text.as_ptr().cast(), text.len())
            }
            Self::Write(x, y, Text(ref codes)) => {
                vfd_screen_write(screen, x, y, codes.as_ptr(), codes.len())
            }
            Self::SetCursor(x, y) => vfd_screen_set_cursor(screen, x, y),
            Self::CountSubstitutes => vfd_screen_count_substitutes(screen, &mut 0),
            Self::SetGlyphs(ref glyphs) => {
                let table = glyphs.iter().map(|&(character, fallback, rows, pinned)| vfd_glyph {
                    character,
                    fallback,
                    rows,
                    pinned: CBool(pinned),
                });
                vfd_screen_set_glyphs(screen, world.keep(table.collect()), glyphs.len())
            }
            Self::RedefineGlyph(character, ref rows) => {
                vfd_screen_redefine_glyph(screen, character, rows.as_ptr())
            }
            Self::ReserveSlots(count) => vfd_screen_reserve_slots(screen, count),
            Self::Font(number, character) => {
                let fonts = [
                    vfd_font_all,
                    vfd_font_latin,
                    vfd_font_greek,
                    vfd_font_cyrillic,
                    vfd_font_symbols,
                ];
                let mut rows = [0; 8];
                let is_found = fonts[usize::from(number % 5)](character, rows.as_mut_ptr());
                assert_eq!(is_found, rows != [0; 8]);
                VFD_OK
            }
            Self::ConsoleInit(on) => vfd_console_init(console, world.screen(on)),
            Self::TerminalInit(on) => vfd_console_init_terminal(console, world.screen(on)),
            Self::ConsoleWrite(Text(ref text)) => {
                vfd_console_print_n(console, text.as_ptr().cast(), text.len())
            }
            Self::ConsoleFinish => vfd_console_finish(console),
            Self::ConsoleSetCursor(x, y) => vfd_console_set_cursor(console, x, y),
            Self::ConsoleClear => vfd_console_clear(console),
            Self::Field([x, y, width, align], Text(ref text)) => {
                vfd_screen_draw_field(screen, x, y, width, align, world.string(text))
            }
            Self::Number([x, y, width, align, decimals], value) => {
                vfd_screen_draw_number(screen, x, y, width, align, value, decimals)
            }
            Self::Bar([x, y, width], value, full) => {
                vfd_screen_draw_bar(screen, x, y, width, value, full)
            }
            Self::VerticalBar([x, y, height], value, full) => {
                vfd_screen_draw_vertical_bar(screen, x, y, height, value, full)
            }
            Self::BigDigits([x, y, width, align], Text(ref text)) => {
                vfd_screen_draw_big_digits(screen, x, y, width, align, world.string(text))
            }
            Self::MarqueeInit(on, [x, y, width], step_ms, pause_ms) => {
                vfd_marquee_init(marquee, world.screen(on), x, y, width, step_ms, pause_ms)
            }
            Self::MarqueeSetText(Text(ref text)) => {
                vfd_marquee_set_text(marquee, world.string(text))
            }
            Self::MarqueeStop => vfd_marquee_stop(marquee),
            Self::MarqueeUpdate(now_ms) => {
                with_wait(|wait| vfd_marquee_update(marquee, now_ms, wait))
            }
            Self::PollerInit(on, count, times, max_bytes, dim_percent) => {
                let [dim_after_ms, move_after_ms, off_after_ms, heal_every_ms] = times;
                let config = vfd_poller_config {
                    marquees: world.marquee(Pick::USUAL),
                    marquee_count: usize::from(count % 3),
                    dim_after_ms,
                    move_after_ms,
                    off_after_ms,
                    heal_every_ms,
                    max_bytes,
                    dim_percent,
                };
                vfd_poller_init(world.poller(pick), world.screen(on), &config)
            }
            Self::PollerWake => vfd_poller_wake(world.poller(pick)),
            Self::SetNoCriticalSection => vfd_set_critical_section(null()),
        }
    }
}

unsafe fn init_module(addresses: &[u8; 4], bytes: [u8; 6], words: [u16; 7]) -> vfd_status {
    let [columns, rows, split_row, rom, dummy_read, flags] = bytes;
    let [power_up_ms, clear_us, execute_us, edge_ns, setup_ns, pulse_ns, hold_ns] = words;
    let config = vfd_module_config {
        base: &vfd_generic_pt6314,
        row_addresses: if flags & 1 == 0 { null() } else { addresses.as_ptr() },
        columns,
        rows,
        split_row: CBool(split_row),
        rom,
        dummy_read,
        skip_power_up: CBool(flags >> 2),
        power_up_ms,
        clear_us,
        execute_us,
        edge_ns,
        setup_ns,
        pulse_ns,
        hold_ns,
        rom_table: (flags & 2 != 0).then_some(vfd_rom_cyrillic),
    };
    vfd_module_init(&mut zeroed(), &config)
}

fn with_wait(call: impl FnOnce(*mut u32) -> vfd_status) -> vfd_status {
    let mut wait_ms = u32::MAX;
    let status = call(&mut wait_ms);
    assert!(if status == VFD_OK { wait_ms <= 60_000 } else { wait_ms == u32::MAX });
    status
}

/// Calls that may use the bus.
#[derive(Arbitrary, Debug)]
pub enum Bus {
    Init,
    Reset,
    Resync,
    TestPattern,
    Clear,
    Home,
    SetCursor(u8, u8),
    SetCursorUnclipped(u8, u8),
    SetAddress(u8),
    ShiftCursor(i8),
    ShiftDisplay(i8),
    Print(Text),
    PrintN(Text),
    PrintBasic(Text),
    PrintNBasic(Text),
    Write(Text),
    WriteWrapped(Text),
    WriteMixed(Text),
    WriteMixedBasic(Text),
    DefineGlyph(u8, [u8; 8]),
    SendInstruction(u8),
    SendRaw(u8, Text),
    SetBrightness(u8),
    BoostBrightness(u8),
    SetBacklight(u8),
    SetDisplay(u8),
    SetCursorStyle(u8, u8),
    SetEntryMode(u8, u8),
    SetOneLine(u8),
    ReadStatus,
    WaitReady(u8),
    ReadCode(u8, u8),
    ReadGlyph(u8),
    Flush,
    FlushSome(u16),
    Refresh,
    RefreshStep,
    Verify,
    Poll(u32),
}

impl Bus {
    pub unsafe fn make(&self, world: &mut World, pick: Pick) -> vfd_status {
        let (device, screen) = (world.device(pick), world.screen(pick));
        match *self {
            // The spare device stays zeroed: two devices cannot share one module.
            Self::Init => world.init(if pick.is_usual() { device } else { null_mut() }),
            Self::Reset => vfd_reset(device),
            Self::Resync => vfd_resync(device),
            Self::TestPattern => vfd_show_test_pattern(device),
            Self::Clear => vfd_clear(device),
            Self::Home => vfd_home(device),
            Self::SetCursor(x, y) => vfd_set_cursor(device, x, y),
            Self::SetCursorUnclipped(x, y) => vfd_set_cursor_unclipped(device, x, y),
            Self::SetAddress(address) => vfd_set_address(device, address),
            Self::ShiftCursor(columns) => vfd_shift_cursor(device, columns),
            Self::ShiftDisplay(columns) => vfd_shift_display(device, columns),
            Self::Print(Text(ref text)) => vfd_print(device, world.string(text)),
            Self::PrintN(Text(ref text)) => vfd_print_n(device, text.as_ptr().cast(), text.len()),
            Self::PrintBasic(Text(ref text)) => vfd_print_basic(device, world.string(text)),
            Self::PrintNBasic(Text(ref text)) => {
                vfd_print_n_basic(device, text.as_ptr().cast(), text.len())
            }
            Self::Write(Text(ref codes)) => vfd_write(device, codes.as_ptr(), codes.len()),
            Self::WriteWrapped(Text(ref codes)) => {
                vfd_write_wrapped(device, codes.as_ptr(), codes.len())
            }
            Self::WriteMixed(Text(ref text)) => vfd_write_mixed(device, text.as_ptr(), text.len()),
            Self::WriteMixedBasic(Text(ref text)) => {
                vfd_write_mixed_basic(device, text.as_ptr(), text.len())
            }
            Self::DefineGlyph(slot, ref rows) => vfd_define_glyph(device, slot, rows.as_ptr()),
            Self::SendInstruction(byte) => vfd_send_instruction(device, byte),
            Self::SendRaw(byte, Text(ref data)) => {
                vfd_send_raw(device, byte, data.as_ptr(), data.len())
            }
            Self::SetBrightness(percent) => vfd_set_brightness(device, percent),
            Self::BoostBrightness(percent) => vfd_boost_brightness(device, percent),
            Self::SetBacklight(on) => vfd_set_backlight(device, CBool(on)),
            Self::SetDisplay(on) => vfd_set_display(device, CBool(on)),
            Self::SetCursorStyle(line, blink) => {
                vfd_set_cursor_style(device, CBool(line), CBool(blink))
            }
            Self::SetEntryMode(direction, shifts) => {
                vfd_set_entry_mode(device, direction, CBool(shifts))
            }
            Self::SetOneLine(one_line) => vfd_set_one_line(device, CBool(one_line)),
            Self::ReadStatus => vfd_read_status(device, &mut CBool(0), &mut 0),
            Self::WaitReady(timeout_us) => vfd_wait_ready(device, timeout_us.into()),
            Self::ReadCode(x, y) => vfd_read_code(device, x, y, &mut 0),
            Self::ReadGlyph(slot) => vfd_read_glyph(device, slot, [0; 8].as_mut_ptr()),
            Self::Flush => vfd_screen_flush(screen),
            Self::FlushSome(budget) => vfd_screen_flush_some(screen, budget, &mut CBool(0)),
            Self::Refresh => vfd_screen_refresh(screen),
            Self::RefreshStep => vfd_screen_refresh_step(screen, &mut CBool(0)),
            Self::Verify => vfd_screen_verify(screen),
            Self::Poll(now_ms) => {
                with_wait(|wait| vfd_poller_poll(world.poller(pick), now_ms, wait))
            }
        }
    }
}
