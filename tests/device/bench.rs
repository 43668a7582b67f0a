//! Ways to set a module up and to look at it.

use vfd::{Device, Module, Result};
use vfd_rigs::{Path, Rig, SimPort};
use vfd_sim::{Family, Module as Twin, Readings, RowEight, Sim, Wiring};

pub type Vfd = Device<'static, SimPort>;

pub const BELL: [u8; 8] = [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00];
pub const PARALLEL: [Wiring; 4] =
    [Wiring::M68Bit4, Wiring::M68Bit8, Wiring::I80Bit4, Wiring::I80Bit8];

/// A byte as the module took it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Byte {
    Instruction(u8),
    Data(u8),
}

pub trait Probe {
    fn sim(&mut self) -> &mut Sim;

    /// The bytes that a successful call writes to each controller.
    fn bytes_of_each(&mut self, call: impl FnOnce(&mut Self) -> Result) -> [Vec<Byte>; 2] {
        let start = self.sim().transfers().len();
        call(self).unwrap();
        let mut bytes = [Vec::new(), Vec::new()];
        for written in self.sim().transfers()[start..].iter().filter(|transfer| !transfer.read) {
            let kind = if written.rs { Byte::Data } else { Byte::Instruction };
            bytes[usize::from(written.second)].push(kind(written.byte));
        }
        bytes
    }

    /// The bytes that a successful call writes to the first controller.
    fn bytes_of(&mut self, call: impl FnOnce(&mut Self) -> Result) -> Vec<Byte> {
        let [first, _] = self.bytes_of_each(call);
        first
    }

    /// The data bytes that a successful call writes.
    fn data_of(&mut self, call: impl FnOnce(&mut Self) -> Result) -> Vec<u8> {
        let data = |byte| if let Byte::Data(code) = byte { Some(code) } else { None };
        self.bytes_of(call).into_iter().filter_map(data).collect()
    }

    /// The error of a call that must make no callback.
    #[track_caller]
    fn refusal_of<T>(&mut self, call: impl FnOnce(&mut Self) -> Result<T>) -> vfd::Error {
        let before = self.sim().counts();
        let error = call(self).err().expect("an error");
        assert_eq!(self.sim().counts(), before, "{error:?} came after a callback");
        error
    }

    /// Checks the picture, and that no rule was broken.
    #[track_caller]
    fn shows(&mut self, text: &str) {
        self.sim().assert_text(text);
        self.sim().assert_no_violations();
    }
}

impl Probe for Vfd {
    fn sim(&mut self) -> &mut Sim {
        &mut self.port_mut().sim
    }
}

/// Prints what was being tried if the test fails while this is in scope.
pub struct OnFailure<F: Fn() -> String>(pub F);

impl<F: Fn() -> String> Drop for OnFailure<F> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("with {}", self.0());
        }
    }
}

/// Runs a test on each of a rig's write paths, under both sets of readings.
pub fn on_every_path(mut rig: Rig, mut test: impl FnMut(&Rig)) {
    let paths = if rig.port.is_parallel() { Path::ALL.len() } else { 1 };
    for &path in &Path::ALL[..paths] {
        for (name, readings) in
            [("default", Readings::default()), ("opposite", Readings::opposite())]
        {
            (rig.port.path, rig.port.sim.readings) = (path, readings);
            let _context = OnFailure(|| format!("{rig}, {name} readings"));
            test(&rig);
        }
    }
}

/// Runs a test on every module, wiring and write path, under both sets of readings.
pub fn on_every_rig(test: impl FnMut(&Rig)) {
    on_rigs(|_| true, test);
}

/// As [`on_every_rig`], for the rigs that are `wanted`. There must be one.
pub fn on_rigs(wanted: impl Fn(&Rig) -> bool, mut test: impl FnMut(&Rig)) {
    let rigs: Vec<Rig> = Rig::on_every_wiring().filter(wanted).collect();
    assert!(!rigs.is_empty());
    rigs.into_iter().for_each(|rig| on_every_path(rig, &mut test));
}

/// As [`on_every_rig`], for a test that is too slow for that: see [`Rig::sample`].
pub fn on_a_sample(mut test: impl FnMut(&Rig)) {
    Rig::sample().for_each(|rig| on_every_path(rig, &mut test));
}

/// A module that has no constant, beside its simulated twin.
pub fn sibling(module: Module, twin: Twin, wiring: Wiring) -> Rig {
    Rig::new("a sibling", Box::leak(Box::new(module)), twin, wiring).expect("a possible twin")
}

/// An initialised module on the 4-bit M68 bus.
pub fn start(name: &str) -> Vfd {
    Rig::named(name, Wiring::M68Bit4).start()
}

pub fn family(rig: &Rig) -> Family {
    family_of(rig.port.sim.module())
}

/// A CU-UX counts as a CU-U, and a clone as an HD44780.
pub fn family_of(twin: &Twin) -> Family {
    match twin.family {
        Family::NoritakeCuUx => Family::NoritakeCuU,
        Family::Hd44780KeepingAddress => Family::Hd44780,
        family => family,
    }
}

pub fn has_boost(twin: &Twin) -> bool {
    twin.family == Family::NoritakeCuUx
}

pub fn has_two_controllers(rig: &Rig) -> bool {
    rig.port.sim.module().controllers() == 2
}

pub fn has_one_controller(rig: &Rig) -> bool {
    !has_two_controllers(rig)
}

/// A tube that lacks the eighth row has nowhere to show it.
pub fn has_underline(twin: &Twin) -> bool {
    twin.row_eight != RowEight::Hidden
}

pub fn can_read(rig: &Rig) -> bool {
    let sim = &rig.port.sim;
    (PARALLEL.contains(&sim.wiring()) || sim.wiring() == Wiring::Serial)
        && !sim.options.read_line_tied
}

pub fn is_four_bit(rig: &Rig) -> bool {
    matches!(rig.port.sim.wiring(), Wiring::M68Bit4 | Wiring::I80Bit4 | Wiring::I2c(_))
}

pub fn is_serial(rig: &Rig) -> bool {
    matches!(rig.port.sim.wiring(), Wiring::Serial | Wiring::Spi | Wiring::SpiChipSelect)
}

/// Letters that every ROM has, with no two neighbours alike.
pub fn letters(count: usize) -> String {
    ('A'..='Z').chain('a'..='z').chain('0'..='8').cycle().take(count).collect()
}

/// `text` cut into rows.
pub fn in_rows(text: &str, columns: usize) -> String {
    let rows: Vec<_> = text.as_bytes().chunks(columns).map(String::from_utf8_lossy).collect();
    rows.join("\n")
}
