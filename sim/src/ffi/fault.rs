//! Injecting faults from C.

use super::{change, query};
use crate::{Failure, Fault, Pin, Sim};

/// Fault: the module sees an extra write strobe, with RS = `target` and DB7 to DB0 = `value`.
pub const VFD_SIM_STRAY_STROBE: u8 = 1;
/// Fault: the module misses the next strobe.
pub const VFD_SIM_LOST_STROBE: u8 = 2;
/// Fault: the module sees RS inverted at the next strobe.
pub const VFD_SIM_MISREAD_RS: u8 = 3;
/// Fault: the module alone loses power, and is deaf again for its power-up time.
pub const VFD_SIM_POWER_CYCLE: u8 = 4;
/// Fault: pin `target` stays at level `value` until vfd_sim_repair.
pub const VFD_SIM_STUCK_PIN: u8 = 5;
/// Fault: the module is unplugged until vfd_sim_repair.
pub const VFD_SIM_ABSENT: u8 = 6;
/// Fault: DDRAM address `target` becomes `value`.
pub const VFD_SIM_POKE_DDRAM: u8 = 7;
/// Fault: CGRAM address `target` becomes `value`.
pub const VFD_SIM_POKE_CGRAM: u8 = 8;

/// The failing callback does nothing.
pub const VFD_SIM_FAIL_BEFORE: u8 = 0;
/// The failing callback sends half of its bytes; nothing if it moves only pins.
pub const VFD_SIM_FAIL_MIDWAY: u8 = 1;
/// The failing callback does all of its work.
pub const VFD_SIM_FAIL_AFTER: u8 = 2;

fn decode(fault: u8, target: u8, value: u8) -> Option<Fault> {
    Some(match fault {
        VFD_SIM_STRAY_STROBE => Fault::StrayStrobe { rs: target != 0, data: value },
        VFD_SIM_LOST_STROBE => Fault::LostStrobe,
        VFD_SIM_MISREAD_RS => Fault::MisreadRs,
        VFD_SIM_POWER_CYCLE => Fault::PowerCycle,
        VFD_SIM_STUCK_PIN => Fault::StuckPin { pin: Pin::from_number(target)?, high: value != 0 },
        VFD_SIM_ABSENT => Fault::Absent,
        VFD_SIM_POKE_DDRAM => Fault::PokeDdram { address: target, value },
        VFD_SIM_POKE_CGRAM => Fault::PokeCgram { address: target, value },
        _ => return None,
    })
}

/// Makes a fault happen now. Returns false if there is no such fault or pin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_inject(sim: *mut Sim, fault: u8, target: u8, value: u8) -> bool {
    // SAFETY: the module's contract.
    decode(fault, target, value)
        .and_then(|fault| unsafe { sim.as_mut() }.map(|sim| sim.inject(fault)))
        .is_some()
}

/// Like vfd_sim_inject, just before a later strobe or serial frame: 0 is the next one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_schedule(
    sim: *mut Sim,
    strobe: u64,
    fault: u8,
    target: u8,
    value: u8,
) -> bool {
    let Some(fault) = decode(fault, target, value) else {
        return false;
    };
    // SAFETY: the module's contract.
    unsafe { sim.as_mut() }.map(|sim| sim.schedule(strobe, fault)).is_some()
}

/// Makes one later callback fail: 0 is the next one, and delays do not count. `how` is one of
/// VFD_SIM_FAIL_*; otherwise the result is false.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_fail_callback(sim: *mut Sim, callback: u64, how: u8) -> bool {
    let failures = [Failure::Before, Failure::Midway, Failure::After];
    let Some(&failure) = failures.get(usize::from(how)) else {
        return false;
    };
    // SAFETY: the module's contract.
    unsafe { sim.as_mut() }.map(|sim| sim.fail_callback(callback, failure)).is_some()
}

/// Whether a scheduled fault or a callback's failure is still to come.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_has_pending_fault(sim: *const Sim) -> bool {
    // SAFETY: the module's contract.
    unsafe { query(sim, Sim::has_pending_fault) }
}

/// Frees stuck pins, plugs an absent module in (it powers up), and cancels faults to come.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_repair(sim: *mut Sim) {
    // SAFETY: the module's contract.
    unsafe { change(sim, Sim::repair) }
}
