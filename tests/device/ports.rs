//! What the driver asks of a port, and what it makes of one that is wrongly described.

use vfd::{Bus, Capability, Device, Error, Module, Pin, Port};
use vfd_rigs::{Path, Rig};
use vfd_sim::Wiring;

use crate::bench::{Probe, Vfd};

/// It admits to one thing besides its pins, and implements nothing.
struct Hollow(Option<Capability>);

impl Port for Hollow {
    fn has(&self, capability: Capability) -> bool {
        matches!(capability, Capability::Pin(_)) || Some(capability) == self.0
    }

    fn delay_ns(&mut self, _: u32) {}
}

/// As [`Hollow`], but its pins can be written, so that a call gets as far as the other method.
struct PinsOnly(Capability);

impl Port for PinsOnly {
    fn has(&self, capability: Capability) -> bool {
        Hollow(Some(self.0)).has(capability)
    }

    fn delay_ns(&mut self, _: u32) {}

    fn write_pin(&mut self, _: Pin, _: bool) -> vfd::Result {
        Ok(())
    }
}

fn init<P: Port>(bus: Bus<P>, port: P) -> vfd::Result {
    Device::new(&Module::NEWHAVEN_M0220MD, bus, port)?.init()
}

#[test]
fn a_method_that_a_port_leaves_out_fails_rather_than_loses_bytes() {
    assert_eq!(init(Bus::M68_8BIT, Hollow(None)), Err(Error::Host));
    assert_eq!(Hollow(None).read_pin(Pin::Db7), Err(Error::NotWired));
    for (bus, capability) in [
        (Bus::M68_8BIT, Capability::Read),
        (Bus::M68_8BIT, Capability::WholeBus),
        (Bus::M68_8BIT, Capability::Burst),
        (Bus::M68_8BIT_BYTES, Capability::Bytes),
        (Bus::SPI, Capability::Spi),
        (Bus::I2C_BACKPACK, Capability::I2c),
    ] {
        assert_eq!(init(bus, PinsOnly(capability)), Err(Error::Host), "{capability:?}");
    }
}

/// The delays that a call asks for, and the simulated time that it takes.
fn cost_of(device: &mut Vfd, call: impl FnOnce(&mut Vfd) -> vfd::Result) -> (u64, u64) {
    let (delays, start_ns) = (device.sim().counts().delays, device.sim().now_ns());
    call(device).unwrap();
    device.sim().assert_no_violations();
    (device.sim().counts().delays - delays, device.sim().now_ns() - start_ns)
}

#[test]
fn whole_bus_writes_leave_out_the_delays_that_they_cover() {
    // The cycle is 80, 230 and 190 ns. A phase lasts that long, or as long as a write takes.
    for (write_ns, cost) in
        [(0, (3, 500)), (50, (3, 500)), (80, (2, 500)), (190, (1, 610)), (230, (0, 690))]
    {
        let mut rig = Rig::named("M0220MD", Wiring::M68Bit8);
        (rig.port.path, rig.port.sim.options.pin_write_ns) = (Path::WholeBus, write_ns);
        assert_eq!(cost_of(&mut rig.start(), |device| device.write(b"a")), cost, "{write_ns} ns");
    }
}

#[test]
fn a_serial_frame_has_the_waits_of_the_timing_table_and_no_more() {
    // Sixteen clocks, then STB's hold and its time high. A read also waits between its bytes.
    let frame_ns = 16 * (250 + 250) + 500 + 500;
    let mut device = Rig::named("M0220MD", Wiring::Serial).start();
    assert_eq!(cost_of(&mut device, |device| device.write(b"a")).1, frame_ns);
    assert_eq!(cost_of(&mut device, |device| device.read_status().map(drop)).1, frame_ns + 1000);
}
