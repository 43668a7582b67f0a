//! Seeded random calls, valid and not, against the reference.

use fastrand::Rng;
use vfd_rigs::Rig;

use crate::bench::{OnFailure, Probe, on_a_sample};
use crate::call::Call;
use crate::reference::Reference;

/// Mostly below `limit`, often at its edge, and sometimes anything.
fn near(rng: &mut Rng, limit: u8) -> u8 {
    match rng.u8(..10) {
        0 => rng.u8(..),
        1 => limit,
        2 => limit - 1,
        _ => rng.u8(..limit),
    }
}

fn random_call(rng: &mut Rng, columns: u8, rows: u8) -> Call {
    let length = match rng.u8(..12) {
        0 => rng.u16(80..300),
        1..4 => columns.into(),
        _ => rng.u16(1..12),
    };
    let distance = if rng.u8(..4) == 0 { rng.i8(..) } else { rng.i8(-3..=3) };
    match rng.u8(..32) {
        0 if rng.bool() => Call::Init,
        0 | 1 => Call::Resync,
        2 => Call::Clear,
        3 => Call::Home,
        4..7 => Call::SetCursor(near(rng, columns), near(rng, rows)),
        7 => Call::SetCursorUnclipped(near(rng, 80), near(rng, rows)),
        8 => Call::ShiftCursor(distance),
        9 => Call::ShiftDisplay(distance),
        10 | 11 => Call::Write((1..length).map(|_| rng.u8(..)).collect()),
        12 => Call::WriteWrapped((0..length).map(|_| rng.u8(..)).collect()),
        13 => Call::DefineGlyph(near(rng, 8), rng.u64(..).to_le_bytes()),
        14 if rng.u8(..4) == 0 => Call::Boost(rng.u8(2..=5) * 50),
        14 => Call::Brightness(if rng.u8(..5) == 0 { 0 } else { near(rng, 101) }),
        15 => Call::Display(rng.bool()),
        16 => Call::Style { underline: rng.bool(), blink: rng.bool() },
        17 | 18 => Call::Entry { increment: rng.u8(..3) != 0, auto_shift: rng.u8(..3) == 0 },
        19 => Call::OneLine(rng.u8(..3) == 0),
        20 => Call::WaitReady,
        21 => Call::ReadCode(near(rng, columns), near(rng, rows)),
        22 => Call::ReadGlyph(near(rng, 8)),
        23..26 => {
            Call::Print(rng.choice(["\n", "\r", "\r\n", "\n\n", "\nb", "\rc"]).unwrap().into())
        }
        _ => Call::Print((0..length).map(|_| rng.alphanumeric()).collect()),
    }
}

/// Makes `count` random calls. A failure prints the seed and the last calls.
pub fn agrees_with_the_reference(rig: &Rig, seed: u64, count: usize) {
    let (mut rng, geometry) = (Rng::with_seed(seed), rig.port.sim.module().geometry);
    let calls: Vec<_> =
        (0..count).map(|_| random_call(&mut rng, geometry.columns, geometry.rows)).collect();
    let (mut device, mut reference) = (rig.start(), Reference::new(rig));
    device.sim().options.record_transfers = false;
    for (index, call) in calls.iter().enumerate() {
        let last_calls = &calls[index.saturating_sub(5)..=index];
        let _context = OnFailure(|| format!("{geometry:?}, seed {seed}, after {last_calls:?}"));
        reference.step(call, &mut device);
        device.sim().assert_no_violations();
    }
}

#[test]
fn random_calls_agree_with_the_reference() {
    let mut seed = 0;
    on_a_sample(|rig| {
        seed += 1;
        let mut rig = rig.clone();
        rig.port.sim.options.low_data_grounded = seed % 3 == 0;
        rig.port.sim.options.read_line_tied = seed % 5 == 0;
        rig.port.sim.options.pin_write_ns = if seed % 7 < 3 { 0 } else { seed as u32 * 3 };
        agrees_with_the_reference(&rig, seed, 400);
    });
}
