//! Faults.

use super::driver::{VFD_ERROR_NULL, VFD_ERROR_RANGE, VFD_OK, vfd_status};
use super::{change, query};
use crate::{Failure, Fault, Pin, Sim};

/// Something that goes wrong with the module or its wires: one of `VFD_SIM_FAULT_*`.
pub type vfd_sim_fault = u8;

/// The module sees an extra write strobe, with RS = `target` and DB7 to DB0 = `value`.
pub const VFD_SIM_FAULT_STRAY_STROBE: vfd_sim_fault = 1;
/// The module misses the next strobe.
pub const VFD_SIM_FAULT_LOST_STROBE: vfd_sim_fault = 2;
/// The module sees RS inverted at the next strobe.
pub const VFD_SIM_FAULT_MISREAD_RS: vfd_sim_fault = 3;
/// The module alone loses power, and is deaf again for its power-up time.
pub const VFD_SIM_FAULT_POWER_CYCLE: vfd_sim_fault = 4;
/// Pin `target` stays at level `value` until `vfd_sim_repair`.
pub const VFD_SIM_FAULT_STUCK_PIN: vfd_sim_fault = 5;
/// The module is unplugged until `vfd_sim_repair`.
pub const VFD_SIM_FAULT_ABSENT: vfd_sim_fault = 6;
/// DDRAM address `target` becomes `value`.
pub const VFD_SIM_FAULT_POKE_DDRAM: vfd_sim_fault = 7;
/// CGRAM address `target` becomes `value`.
pub const VFD_SIM_FAULT_POKE_CGRAM: vfd_sim_fault = 8;
/// A stray strobe on E2. This and the next two change nothing in a module with one controller.
pub const VFD_SIM_FAULT_SECOND_STRAY_STROBE: vfd_sim_fault = 9;
/// The second controller's DDRAM address `target` becomes `value`.
pub const VFD_SIM_FAULT_SECOND_POKE_DDRAM: vfd_sim_fault = 10;
/// The second controller's CGRAM address `target` becomes `value`.
pub const VFD_SIM_FAULT_SECOND_POKE_CGRAM: vfd_sim_fault = 11;
/// The SPI peripheral holds SCK low, and enters mode 3 only inside its next write of a byte or
/// more. If STB is low by then, that frame has 17 clocks and is lost.
pub const VFD_SIM_FAULT_LATE_SPI_MODE: vfd_sim_fault = 12;

/// How a callback fails: one of `VFD_SIM_FAIL_*`.
pub type vfd_sim_failure = u8;

/// The failing callback does nothing.
pub const VFD_SIM_FAIL_BEFORE: vfd_sim_failure = 0;
/// The failing callback sends half of its bytes; nothing if it moves only pins.
pub const VFD_SIM_FAIL_MIDWAY: vfd_sim_failure = 1;
/// The failing callback does all of its work.
pub const VFD_SIM_FAIL_AFTER: vfd_sim_failure = 2;

fn decode(fault: vfd_sim_fault, target: u8, value: u8) -> Option<Fault> {
    Some(match fault {
        VFD_SIM_FAULT_STRAY_STROBE => Fault::StrayStrobe { rs: target != 0, data: value },
        VFD_SIM_FAULT_LOST_STROBE => Fault::LostStrobe,
        VFD_SIM_FAULT_MISREAD_RS => Fault::MisreadRs,
        VFD_SIM_FAULT_POWER_CYCLE => Fault::PowerCycle,
        VFD_SIM_FAULT_STUCK_PIN => {
            Fault::StuckPin { pin: Pin::from_number(target)?, high: value != 0 }
        }
        VFD_SIM_FAULT_ABSENT => Fault::Absent,
        VFD_SIM_FAULT_POKE_DDRAM => Fault::PokeDdram { address: target, value },
        VFD_SIM_FAULT_POKE_CGRAM => Fault::PokeCgram { address: target, value },
        VFD_SIM_FAULT_SECOND_STRAY_STROBE => {
            Fault::SecondStrayStrobe { rs: target != 0, data: value }
        }
        VFD_SIM_FAULT_SECOND_POKE_DDRAM => Fault::SecondPokeDdram { address: target, value },
        VFD_SIM_FAULT_SECOND_POKE_CGRAM => Fault::SecondPokeCgram { address: target, value },
        VFD_SIM_FAULT_LATE_SPI_MODE => Fault::LateSpiMode,
        _ => return None,
    })
}

/// Applies an argument that has been decoded. `None` is one that is out of range.
unsafe fn apply<T>(sim: *mut Sim, decoded: Option<T>, act: impl FnOnce(&mut Sim, T)) -> vfd_status {
    // SAFETY: the module's contract.
    let Some(sim) = (unsafe { sim.as_mut() }) else { return VFD_ERROR_NULL };
    decoded.map(|decoded| act(sim, decoded)).map_or(VFD_ERROR_RANGE, |()| VFD_OK)
}

/// Makes a fault happen now. It is `VFD_ERROR_RANGE` if there is no such fault or pin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_inject(
    sim: *mut Sim,
    fault: vfd_sim_fault,
    target: u8,
    value: u8,
) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { apply(sim, decode(fault, target, value), Sim::inject) }
}

/// As `vfd_sim_inject`, just before a later strobe or serial frame: 0 is the next one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_schedule(
    sim: *mut Sim,
    strobe: u64,
    fault: vfd_sim_fault,
    target: u8,
    value: u8,
) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { apply(sim, decode(fault, target, value), |sim, fault| sim.schedule(strobe, fault)) }
}

/// Makes one later callback fail: 0 is the next one, and delays do not count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_fail_callback(
    sim: *mut Sim,
    callback: u64,
    failure: vfd_sim_failure,
) -> vfd_status {
    let failure = [Failure::Before, Failure::Midway, Failure::After].get(usize::from(failure));
    // SAFETY: the module's contract.
    unsafe { apply(sim, failure, |sim, &failure| sim.fail_callback(callback, failure)) }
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
