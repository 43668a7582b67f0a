//! Every module on every bus, with callbacks that take no time.

use vfd_rigs::{Path, Rig};
use vfd_sim::Readings;

#[test]
fn text_shows_with_no_violation() {
    for mut rig in Rig::all() {
        for (path, readings) in Path::ALL
            .into_iter()
            .flat_map(|path| [(path, Readings::default()), (path, Readings::opposite())])
        {
            (rig.port.path, rig.port.sim.readings) = (path, readings);
            let mut device = rig.start();
            device.print("Oven\n21.5°C").unwrap();
            let sim = &device.port().sim;
            assert_eq!(sim.check_no_violations(), Ok(()), "{rig}");
            sim.assert_text("Oven\n21.5°C");
        }
    }
}
