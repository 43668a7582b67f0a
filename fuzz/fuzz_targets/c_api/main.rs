//! Any sequence of C calls, with any arguments, keeps the rules of `vfd.h` and of the datasheets,
//! and leaves a screen that still works.
#![no_main]
// Every pointer that is passed is null or points into the one `World`, which outlives the calls.
#![allow(unsafe_op_in_unsafe_fn)]

mod call;
mod world;

use std::ffi::CStr;

use arbitrary::{Arbitrary, Unstructured};
use libfuzzer_sys::fuzz_target;
use vfd::ffi::*;
use vfd_sim::{Failure, Fault};

use call::{Bus, Drawing};
use world::{Pick, Setup, World};

#[derive(Arbitrary, Debug)]
enum Event {
    Drawing(Pick, Drawing),
    Bus(Pick, Bus),
    FailingCallback(u8, bool),
    StrayStrobe(bool, u8),
    LostStrobe(u8),
    PowerCycle,
}

unsafe fn run(world: &mut World, events: Vec<Event>) {
    let (mut has_failures, mut has_noise) = (false, false);
    for event in events {
        let before = world.sim().counts();
        let status = match &event {
            Event::Drawing(pick, call) => call.make(world, *pick),
            Event::Bus(pick, call) => call.make(world, *pick),
            &Event::FailingCallback(number, has_effect) => {
                let how = if has_effect { Failure::After } else { Failure::Midway };
                world.sim().fail_callback(number.into(), how);
                has_failures = true;
                continue;
            }
            noise => {
                match *noise {
                    Event::StrayStrobe(rs, data) => {
                        world.sim().inject(Fault::StrayStrobe { rs, data })
                    }
                    Event::LostStrobe(number) => {
                        world.sim().schedule(number.into(), Fault::LostStrobe)
                    }
                    _ => world.sim().inject(Fault::PowerCycle),
                }
                has_noise = true;
                continue;
            }
        };
        // Raw bytes may break any rule, and put the module in any state.
        has_noise |= matches!(event, Event::Bus(_, Bus::SendRaw(..)));
        let name = CStr::from_ptr(vfd_status_name(status));
        match status {
            VFD_OK if matches!(event, Event::Bus(..)) => {}
            VFD_ERROR_HOST => assert!(has_failures, "{event:?}"),
            VFD_ERROR_TIMEOUT => {}
            VFD_ERROR_CORRUPT | VFD_ERROR_NO_MODULE => assert!(has_noise, "{event:?}"),
            VFD_ERROR_BUSY => panic!("{event:?} found an object still taken"),
            _ => assert_eq!(world.sim().counts(), before, "{event:?} gave {name:?}"),
        }
        if !has_failures && !has_noise {
            world.sim().assert_no_violations();
        }
    }
    check_still_works(world, has_noise);
}

/// Ends every frame, and fills the screen with one glyph.
unsafe fn check_still_works(world: &mut World, has_noise: bool) {
    world.sim().repair();
    world.sim().advance_ns(300_000_000);
    let (device, screen) = (world.device(Pick::USUAL), world.screen(Pick::USUAL));
    let geometry = world.sim().module().geometry;
    let text = vec!["č".repeat(geometry.columns.into()); geometry.rows.into()].join("\n");
    assert!((0..=255).any(|_| vfd_screen_end_frame(screen) == VFD_ERROR_RANGE));
    // A basic screen has no font, so the glyph is in a table.
    let mut rows = [0; 8];
    assert!(vfd::font::latin('č' as u16, &mut rows));
    let glyph = vfd_glyph { character: 'č' as u16, fallback: 0, rows, pinned: false.into() };
    assert_eq!(vfd_screen_set_glyphs(screen, world.keep(vec![glyph]), 1), VFD_OK);
    assert_eq!(vfd_screen_reserve_slots(screen, 0), VFD_OK);
    assert_eq!(vfd_screen_print_n(screen, 0, 0, text.as_ptr().cast(), text.len()), VFD_OK);
    assert_eq!(vfd_set_display(device, true.into()), VFD_OK);
    assert!(matches!(vfd_set_brightness(device, 50), VFD_OK | VFD_ERROR_UNSUPPORTED));
    let status = if has_noise { vfd_screen_refresh(screen) } else { vfd_screen_flush(screen) };
    assert_eq!(status, VFD_OK);
    if let Err(mismatch) = world.sim().check_text_with_font(&text, |_| Some(rows)) {
        panic!("{mismatch}");
    }
}

#[derive(Debug)]
struct Input(Setup, Vec<Event>);

// A derived list would end at the first even byte, and so hardly ever be long.
impl Arbitrary<'_> for Input {
    fn arbitrary(bytes: &mut Unstructured) -> arbitrary::Result<Self> {
        let mut input = Self(bytes.arbitrary()?, Vec::new());
        while !bytes.is_empty() {
            input.1.push(bytes.arbitrary()?);
        }
        Ok(input)
    }
}

fuzz_target!(|input: Input| {
    // SAFETY: as at the top of this file.
    unsafe {
        if let Some(mut world) = World::new(&input.0) {
            run(&mut world, input.1);
        }
    }
});
