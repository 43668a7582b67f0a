//! The picture for bringing up real hardware.

use vfd::Rom;
use vfd_rigs::Rig;
use vfd_sim::{Fault, Module as Twin, Pin, Wiring};

use crate::panel::Panel;

const PATTERN: &str = "1ABDHP°890123456789<\n2234567890123456789<";

#[test]
fn it_fills_every_rom_and_size() {
    let tall = format!("{PATTERN}\n3234567890123456789<\n4234567890123456789<");
    for (mut panel, shown) in [
        (Panel::plain(), PATTERN),
        (Panel::with_rom(Rom::E), PATTERN),
        (Panel::with_rom(Rom::A00), PATTERN),
        (Panel::tall(), &tall),
        (Panel::named("M0216SD"), "1ABDHP°89012345<\n223456789012345<"),
    ] {
        panel.device().set_display(false).unwrap();
        panel.device().show_test_pattern().unwrap();
        panel.assert_shows(shown);
    }
}

#[test]
fn it_shows_up_the_wrong_rom_the_wrong_size_and_each_stuck_data_line() {
    let wrong =
        [Twin::GENERIC_PT6314.with_rom(vfd_sim::Rom::E), Twin::GENERIC_PT6314.with_size(24, 2)];
    let rig = |twin| Rig::new("", &vfd::Module::GENERIC_PT6314, twin, Wiring::M68Bit8).unwrap();
    let text = |rig: &Rig| {
        let mut device = rig.device();
        device.show_test_pattern().unwrap();
        device.port().sim.text()
    };
    assert_eq!(text(&rig(Twin::GENERIC_PT6314)), PATTERN);
    assert_eq!(text(&rig(wrong[0])), PATTERN.replace('°', "ß"));
    assert!(text(&rig(wrong[1])).lines().all(|row| row.ends_with("<    ")));
    for (&pin, high) in Pin::ALL[..8].iter().flat_map(|pin| [(pin, false), (pin, true)]) {
        let mut stuck = rig(Twin::GENERIC_PT6314);
        stuck.port.sim.inject(Fault::StuckPin { pin, high });
        assert_ne!(text(&stuck), PATTERN, "{pin:?}");
    }
}
