//! The screen: drawing, flushing and healing.

use core::cell::UnsafeCell;
use core::ffi::{c_char, c_void};
use core::mem::{MaybeUninit, transmute};
use core::ptr::null_mut;
use core::slice;
use core::sync::atomic::Ordering::{Acquire, Release};

use super::arguments::{array, assert_holds, check_array, input, offer, output, string};
use super::device::{take_device_if, use_taken_device, with_device};
use super::port::HostPort;
use super::status::{Failure, Outcome, report};
use super::word::Word;
use super::{CBool, vfd_device, vfd_font, vfd_font_all, vfd_status};
use crate::font::Font;
use crate::screen::{Cell, Grid, Ledger, NO_BUDGET, ScreenState, Sender, Stop, UNKNOWN_CODE};
use crate::{Canvas, Error, Text};

/// What a display should show. Draw on it from anywhere, and flush it to send what changed.
///
/// Direct calls may be mixed in. Brightness, display on or off and the cursor's place and style
/// stay as they were set. The next flush draws over direct text, and undoes shifts, entry modes,
/// one-line mode and glyphs in slots that are not reserved.
#[repr(C)]
pub struct vfd_screen {
    opaque_words: [*mut c_void; 11],
    opaque_bytes: [u8; 38],
}

/// cbindgen:ignore
type HostSender<'s> = Sender<'s, 'static, 'static, HostPort>;

#[repr(C)]
struct Shared {
    /// Null until the rest is initialised.
    device: Word<vfd_device>,
    ledger: UnsafeCell<MaybeUninit<Ledger>>,
    canvas: UnsafeCell<MaybeUninit<Canvas<'static>>>,
    /// It belongs to whoever has taken the device.
    state: UnsafeCell<MaybeUninit<ScreenState<'static>>>,
}

const _: () = assert_holds::<vfd_screen, Shared>();

unsafe fn initialised(screen: *mut vfd_screen) -> Outcome<(&'static Shared, *mut vfd_device)> {
    let shared = input(screen.cast::<Shared>())?;
    let device = shared.device.load(Acquire);
    if device.is_null() { Err(Failure::NO_INIT) } else { Ok((shared, device)) }
}

pub(super) unsafe fn canvas_of(screen: *mut vfd_screen) -> Outcome<&'static Canvas<'static>> {
    Ok((*initialised(screen)?.0.canvas.get()).assume_init_ref())
}

/// The buffer holds the cells and then their codes, which saves the screen a second pointer.
fn shown_after(cells: &[Cell]) -> *mut u8 {
    // `init_screen` exposed the whole buffer.
    core::ptr::with_exposed_provenance_mut(cells.as_ptr_range().end.addr())
}

/// Takes the screen's device, if that still suits it.
unsafe fn take(screen: *mut vfd_screen) -> Outcome {
    let (shared, device) = initialised(screen)?;
    // The device may have been initialised again, for another module.
    take_device_if(device, |device| {
        Ok((*shared.canvas.get()).assume_init_ref().check_size(device.module())?)
    })
}

/// Takes the screen's device, and with it its state.
pub(super) unsafe fn use_screen(
    screen: *mut vfd_screen,
    work: impl FnOnce(&mut HostSender) -> Outcome,
) -> Outcome {
    take(screen)?;
    let shared = &*screen.cast::<Shared>();
    use_taken_device(shared.device.load(Acquire), |device| {
        let canvas = (*shared.canvas.get()).assume_init_ref();
        let shown =
            slice::from_raw_parts_mut(shown_after(canvas.grid.cells), canvas.grid.cells.len());
        work(&mut Sender::new(device, canvas, (*shared.state.get()).assume_init_mut(), shown))
    })
}

/// Runs the body of an entry point that needs the screen and its device.
pub(super) unsafe fn with_screen(
    screen: *mut vfd_screen,
    body: impl FnOnce(&mut HostSender) -> Outcome,
) -> vfd_status {
    report(|| use_screen(screen, body))
}

/// Work on the bus, given a budget. It says whether more is left.
type Job = fn(&mut HostSender, u16) -> crate::Result<bool>;

/// The one body of all entry points that go to the bus, since making a sender takes much code.
unsafe fn run(screen: *mut vfd_screen, budget: u16, more: *mut CBool, job: Job) -> vfd_status {
    with_screen(screen, |sender| {
        offer(more, job(sender, budget)?.into());
        Ok(())
    })
}

/// Makes a blank screen for an initialised device, with all the built-in fonts. No pin moves.
///
/// `device` and `buffer` are kept. The buffer needs `VFD_SCREEN_BUFFER_SIZE(columns, rows)` bytes.
/// Nothing else may be using the screen meanwhile, and its marquees need their init call again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_init(
    screen: *mut vfd_screen,
    device: *mut vfd_device,
    buffer: *mut u8,
    size: usize,
) -> vfd_status {
    vfd_screen_init_with_font(screen, device, buffer, size, Some(vfd_font_all))
}

/// As `vfd_screen_init`, with one of `vfd_font_*`, a font of your own, or null for none. Fonts that
/// are not named take no flash.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_init_with_font(
    screen: *mut vfd_screen,
    device: *mut vfd_device,
    buffer: *mut u8,
    size: usize,
    font: vfd_font,
) -> vfd_status {
    init_screen(screen, device, buffer, size, font, Text::FULL)
}

pub(super) unsafe fn init_screen(
    screen: *mut vfd_screen,
    device: *mut vfd_device,
    buffer: *mut u8,
    size: usize,
    font: vfd_font,
    text: Text,
) -> vfd_status {
    with_device(device, |taken| {
        let shared = input(screen.cast::<Shared>())?;
        check_array(buffer, size)?;
        let module = taken.module();
        let (cells, count) = (buffer.cast::<Cell>(), usize::from(module.cells()));
        if size < count * (size_of::<Cell>() + 1) {
            return Err(Error::BufferSize.into());
        }
        buffer.expose_provenance();
        for index in 0..count {
            cells.add(index).write(Cell::new());
            cells.add(count).cast::<u8>().add(index).write_volatile(UNKNOWN_CODE);
        }
        let ledger = (*shared.ledger.get()).write(Ledger::new());
        let grid = Grid::new(slice::from_raw_parts(cells, count), ledger, text);
        let canvas =
            (*shared.canvas.get()).write(Canvas::on(grid, module.columns(), module.rows()));
        // A pointer to the first of eight bytes and a reference to all eight are passed alike.
        let font = transmute::<vfd_font, Option<Font>>(font);
        (*shared.state.get()).write(ScreenState::new(canvas, font));
        shared.device.store(device, Release);
        Ok(())
    })
}

/// Drawing: blanks every cell.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_clear(screen: *mut vfd_screen) -> vfd_status {
    report(|| canvas_of(screen).map(Canvas::clear))
}

/// Drawing: puts text from a cell, which must be on the screen, and clips it at the edges. `\n`
/// goes on in the next row and `\r` in this one, both from the starting column. Other control
/// characters and escape sequences are dropped.
///
/// A character comes from your glyphs, else the ROM, else the font, else a look-alike, else `?`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_print(
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
    text: *const c_char,
) -> vfd_status {
    report(|| Ok(canvas_of(screen)?.print(column, row, string(text)?)?))
}

/// Drawing: as `vfd_screen_print`, for `count` bytes of text that need not end with a zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_print_n(
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
    text: *const c_char,
    count: usize,
) -> vfd_status {
    report(|| Ok(canvas_of(screen)?.print(column, row, array(text.cast::<u8>(), count)?)?))
}

/// Drawing: puts ROM codes at a cell, untranslated and clipped at the edge. A CGRAM code shows as
/// `?` unless `vfd_screen_reserve_slots` has reserved its slot.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_write(
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
    codes: *const u8,
    count: usize,
) -> vfd_status {
    report(|| Ok(canvas_of(screen)?.write(column, row, array(codes, count)?)?))
}

/// Drawing: says where the next flush leaves the cursor, as does any flush that has to draw over
/// direct text or recover from a failure. `vfd_set_cursor_style` shows it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_set_cursor(
    screen: *mut vfd_screen,
    column: u8,
    row: u8,
) -> vfd_status {
    report(|| Ok(canvas_of(screen)?.set_cursor(column, row)?))
}

/// Drawing: opens a frame, so that nothing of a picture drawn in several calls is sent until all is
/// drawn. Until every frame has ended, no flush takes anything from the screen, even one that is
/// under way, and the display keeps what it has. Frames may overlap, and never block.
///
/// A frame that is never ended freezes the display until `vfd_screen_init`, though a refresh still
/// restores what was last sent, unless a resync or a direct call has discarded that. Frames without
/// a pause between them do the same, so flush after ending one, or yield to the task that does.
/// With 255 open, it is `VFD_ERROR_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_begin_frame(screen: *mut vfd_screen) -> vfd_status {
    report(|| Ok(canvas_of(screen)?.begin_frame()?))
}

/// Drawing: ends a frame, which any task or interrupt may have opened. With none open, it is
/// `VFD_ERROR_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_end_frame(screen: *mut vfd_screen) -> vfd_status {
    report(|| Ok(canvas_of(screen)?.end_frame()?))
}

/// Sends every cell and glyph that has changed. What is drawn meanwhile goes with the next flush,
/// if not with this one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_flush(screen: *mut vfd_screen) -> vfd_status {
    vfd_screen_flush_some(screen, NO_BUDGET, null_mut())
}

/// Sends at most `max_bytes` of the changes, which must be 1 or more. Each call goes on where the
/// last stopped. Restoring modes after a failure or a direct call comes on top of the budget.
///
/// `more`, which may be null, says whether any is left. What an open frame holds back does not
/// count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_flush_some(
    screen: *mut vfd_screen,
    max_bytes: u16,
    more: *mut CBool,
) -> vfd_status {
    run(screen, max_bytes, more, |sender, budget| {
        Ok(sender.flush(budget)? == Some(Stop::OutOfBudget))
    })
}

/// Repairs whatever noise or a power dip did: it restores bus width, nibble phase, modes,
/// brightness, glyphs and text, then flushes. It needs no read and sends no clear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_refresh(screen: *mut vfd_screen) -> vfd_status {
    run(screen, NO_BUDGET, null_mut(), |sender, budget| {
        sender.repair_all()?;
        sender.flush(budget).map(|_| false)
    })
}

/// Does about ten bytes of a refresh, without the flush, for an idle loop. A fault is repaired by
/// the end of the first round that starts after it. A round's first step also waits out a clear:
/// up to 2.4 ms, or 10 ms in all on an LCD.
///
/// `more`, which may be null, says whether this round has more steps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_refresh_step(
    screen: *mut vfd_screen,
    more: *mut CBool,
) -> vfd_status {
    run(screen, NO_BUDGET, more, |sender, _| sender.refresh_step())
}

/// Reads the text and glyphs back, and gives `VFD_ERROR_CORRUPT` or `VFD_ERROR_NO_MODULE` unless
/// they are as sent. The next flush then draws everything again. Modes cannot be read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_verify(screen: *mut vfd_screen) -> vfd_status {
    run(screen, NO_BUDGET, null_mut(), |sender, _| sender.verify().map(|()| false))
}

/// Counts the cells that show a fallback, a look-alike or `?` in place of their true shape.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_screen_count_substitutes(
    screen: *mut vfd_screen,
    count: *mut u8,
) -> vfd_status {
    with_screen(screen, |sender| {
        output(count)?.write(sender.state.count_substitutes(
            sender.canvas,
            sender.shown,
            sender.device.module().characters(),
        ));
        Ok(())
    })
}
