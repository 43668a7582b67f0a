//! Joining a module that was at work before the capture began.

use super::player::Player;
use super::sampling::Sampling;
use super::{Result, Sample};
use crate::wiring::Bus;
use crate::{Fault, Pin, Sim, Transfer};

/// Puts the simulator in the state that best explains the first samples, and at the first of them.
pub(super) fn join(
    sim: &mut Sim,
    probed: u32,
    sampling: Sampling,
    power_on_ns: Option<i64>,
    samples: &[Sample],
) -> Result<Player> {
    let (&first, rest) = samples.split_first().ok_or("the capture has no samples")?;
    let player = Player::new(sim, probed, power_on_ns.unwrap_or(first.time_ns), first);
    sim.uncertainty_ns = sampling.uncertainty_ns;
    if power_on_ns.is_some() {
        return Ok(player);
    }
    sim.chips.iter_mut().for_each(|chip| chip.powered = None);
    if !sim.lines.is_high(Pin::Rst) {
        return Ok(player);
    }
    assume_initialised(sim);
    if sim.wiring.bus() == Bus::Serial {
        if !sim.lines.is_high(Pin::Stb) && holds_whole_frame(samples) {
            sim.serial.frame = Some(Default::default());
        }
    } else if takes_nibbles(sim) {
        let mut mid_byte = sim.clone();
        mid_byte.inject(Fault::LostStrobe);
        let mid_start_up = ends_start_up(sim.clone(), player, rest).then(|| {
            let mut sim = sim.clone();
            sim.chips.iter_mut().for_each(|chip| chip.controller.modes.eight_bit = true);
            sim
        });
        let states = [sim.clone(), mid_byte].into_iter().chain(mid_start_up);
        let best = states.min_by_key(|state| misfit(state.clone(), player, rest));
        *sim = best.expect("there are at least two states");
    }
    Ok(player)
}

fn takes_nibbles(sim: &Sim) -> bool {
    sim.wiring.data_lines() == 0xF0
}

/// The state in which most firmware leaves a module. An initialisation in the capture replaces it.
fn assume_initialised(sim: &mut Sim) {
    let eight_bit = !takes_nibbles(sim);
    let two_lines = sim.module.needs_two_lines
        || sim.module.family.is_noritake()
        || sim.module.geometry.rows > 1;
    for controller in sim.chips.iter_mut().map(|chip| &mut chip.controller) {
        (controller.function_is_set, controller.read_is_prepared) = (true, true);
        let modes = &mut controller.modes;
        (modes.display_on, modes.eight_bit, modes.two_lines) = (true, eight_bit, two_lines);
    }
}

/// Whether the frame that is under way has all its clocks, as when STB triggered the capture.
fn holds_whole_frame(samples: &[Sample]) -> bool {
    let pairs = samples.windows(2).take_while(|pair| pair[0].high & Pin::Stb.mask() == 0);
    pairs.filter(|pair| !pair[0].high & pair[1].high & Pin::Sck.mask() != 0).count() >= 16
}

/// Whether the first nibbles are the 3 and 2 that end the switch from 8 bits to 4. Any other part of
/// that sequence comes out right from one of the two 4-bit states.
fn ends_start_up(mut sim: Sim, mut player: Player, samples: &[Sample]) -> bool {
    let first = samples.iter().find_map(|&sample| {
        player.play(&mut sim, sample);
        sim.log.transfers.first().copied()
    });
    first.is_some_and(|first| (first.rs, first.read, first.byte) == (false, false, 0x32))
}

/// How badly the nibbles pair up. The two of a byte have the same RS and direction, and are seldom
/// further apart than two bytes: so this counts the pairs that differ, and then their mean gap.
/// Data that is taken in 8-bit mode counts as such a pair.
fn misfit(mut sim: Sim, mut player: Player, samples: &[Sample]) -> (u32, u64) {
    const KIND: u32 = Pin::Rs.mask() | Pin::Rw.mask();
    let (mut differing, mut pairs, mut apart_ns) = (0, 0, 0);
    let mut first_nibbles = [None; 2];
    sim.options.ignore_timing = true;
    for &sample in samples {
        let before = sim.lines.levels;
        player.play(&mut sim, sample);
        let is_lone =
            |it: &&Transfer| it.rs && sim.chips[usize::from(it.second)].controller.modes.eight_bit;
        differing += sim.log.transfers.iter().filter(is_lone).count() as u32;
        sim.clear_log();
        // A read is taken as its strobe starts, and a write as it ends.
        let is_read = sim.lines.answer.is_some();
        let kind = (is_read, if is_read { sim.lines.levels } else { before } & KIND);
        for (chip, first) in sim.chips.iter().zip(&mut first_nibbles) {
            if chip.half.is_some() {
                first.get_or_insert((kind, sim.now));
            } else if let Some((first_kind, since)) = first.take() {
                differing += u32::from(kind != first_kind);
                (pairs, apart_ns) = (pairs + 1, apart_ns + sim.now - since);
            }
        }
    }
    (differing, apart_ns.checked_div(pairs).unwrap_or(u64::MAX))
}
