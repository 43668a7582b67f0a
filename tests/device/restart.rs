//! The host restarts after every callback of a run, while the module keeps its power.

use vfd::{Backpack, Burst, BytesKind, Capability, Device, Pin, Port, Result};
use vfd_rigs::{Rig, SimPort};
use vfd_sim::Failure;

use crate::bench::{OnFailure, Probe, on_a_sample};
use crate::call::{Call, realistic_run};
use crate::reference::Reference;

/// A port that, at each callback, tries a restart on a copy of the module.
struct Restarting {
    rig: Rig,
    restarts: u64,
}

impl Restarting {
    fn restart(&mut self, port: SimPort) {
        self.restarts += 1;
        let _context = OnFailure(|| format!("restart {}", self.restarts));
        let mut device = Device::new(self.rig.module, self.rig.bus(), port).unwrap();
        device.init().unwrap();
        assert!(device.sim().peak_brightness_percent() <= 100);
        // What the restart cut short may break a rule as it ends. Nothing after init may.
        device.sim().clear_log();
        Reference::new(&self.rig).step(&Call::Print("ok".into()), &mut device);
        device.sim().assert_no_violations();
    }

    fn after<T>(&mut self, callback: impl FnOnce(&mut SimPort) -> T) -> T {
        let result = callback(&mut self.rig.port);
        self.restart(self.rig.port.clone());
        result
    }

    fn within_and_after(&mut self, callback: impl Fn(&mut SimPort) -> Result) -> Result {
        let mut cut_short = self.rig.port.clone();
        cut_short.sim.fail_callback(0, Failure::Midway);
        assert!(callback(&mut cut_short).is_err());
        self.restart(cut_short);
        self.after(callback)
    }
}

impl Port for Restarting {
    fn has(&self, capability: Capability) -> bool {
        self.rig.port.has(capability)
    }

    fn backpack(&self) -> Backpack {
        self.rig.port.backpack()
    }

    fn delay_ns(&mut self, ns: u32) {
        self.rig.port.delay_ns(ns);
    }

    fn write_pin(&mut self, pin: Pin, high: bool) -> Result {
        self.after(|port| port.write_pin(pin, high))
    }

    fn read_pin(&mut self, pin: Pin) -> Result<bool> {
        self.after(|port| port.read_pin(pin))
    }

    fn set_direction(&mut self, pin: Pin, output: bool) -> Result {
        self.after(|port| port.set_direction(pin, output))
    }

    fn write_bus(&mut self, levels: u16) -> Result {
        self.after(|port| port.write_bus(levels))
    }

    fn write_burst(&mut self, burst: Burst<'_>) -> Result {
        self.within_and_after(|port| port.write_burst(burst))
    }

    fn write_bytes(&mut self, kind: BytesKind, bytes: &[u8]) -> Result {
        if bytes.is_empty() {
            return self.after(|port| port.write_bytes(kind, bytes));
        }
        self.within_and_after(|port| port.write_bytes(kind, bytes))
    }

    fn write_spi(&mut self, bytes: &[u8]) -> Result {
        self.within_and_after(|port| port.write_spi(bytes))
    }

    fn write_i2c(&mut self, address: u8, bytes: &[u8]) -> Result {
        // The expander's outputs change with each byte, so a restart can come after any.
        bytes.chunks(1).try_for_each(|byte| self.after(|port| port.write_i2c(address, byte)))
    }
}

#[test]
fn init_gives_a_clean_display_after_a_restart_at_any_callback() {
    on_a_sample(|rig| {
        let mut port = Restarting { rig: rig.clone(), restarts: 0 };
        port.rig.port.sim.options.record_transfers = false;
        let mut device = Device::new(rig.module, rig.bus(), port).unwrap();
        let mut reference = Reference::new(rig);
        for call in [Call::Init].into_iter().chain(realistic_run()) {
            assert_eq!(call.make(&mut device), reference.apply(&call));
        }
        let Restarting { rig, restarts } = device.release();
        assert!(restarts >= rig.port.sim.counts().callbacks);
    });
}
