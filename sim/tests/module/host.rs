//! A slow and careful host, which keeps every limit of every module by a wide margin.

use vfd_sim::{Module, Pin, Rule, Sim, Wiring};

const STEP_NS: u32 = 1000;
const SLOWEST_WRITE_NS: u32 = 80_000;
const SLOWEST_CLEAR_NS: u32 = 3_000_000;

pub trait Host {
    /// Sets a pin, then waits.
    fn set(&mut self, pin: Pin, high: bool);
    /// One parallel write strobe, with a nibble in the high half of `word`.
    fn strobe(&mut self, rs: bool, word: u8);
    /// One byte, with no wait for its execution.
    fn send(&mut self, rs: bool, byte: u8);
    fn instructions(&mut self, bytes: &[u8]);
    fn data(&mut self, bytes: &[u8]);
    fn read(&mut self, rs: bool) -> u8;
    fn rules_broken(&self) -> Vec<Rule>;
}

/// A module past its power-up time, that has had no instruction.
pub fn powered(module: Module, wiring: Wiring) -> Sim {
    let mut sim = Sim::new(module, wiring).unwrap();
    sim.delay_ns(260_000_000);
    sim
}

/// A module that is on, blank and in two-line mode, with an empty log.
pub fn ready(module: Module, wiring: Wiring) -> Sim {
    let mut sim = powered(module, wiring);
    let enables = &[Pin::E, Pin::E2][..module.controllers().into()];
    if let (Wiring::I2c(board), 2) = (wiring, enables.len()) {
        // With R/W tied low, the first fall of each enable is a write. This makes it a function set.
        let three = 1 << board.data[0] | 1 << board.data[1];
        sim.write_i2c(board.address, &[three | 1 << board.e | 1 << board.rw, three]).unwrap();
    }
    for &enable in enables.iter().filter(|_| is_four_bit(wiring)) {
        strobe_with(&mut sim, enable, false, 0x20);
        sim.delay_ns(SLOWEST_WRITE_NS);
    }
    let setup = [if is_four_bit(wiring) { 0x28 } else { 0x38 }, 0x0C];
    sim.instructions(&setup);
    if enables.len() == 2 {
        send_to(&mut sim, Pin::E2, false, &setup);
    }
    sim.assert_no_violations();
    sim.clear_log();
    sim
}

pub fn pt6314() -> Sim {
    ready(Module::GENERIC_PT6314, Wiring::M68Bit8)
}

pub fn cu_u() -> Sim {
    ready(Module::MATRIX_ORBITAL_AV204A, Wiring::M68Bit8)
}

fn is_four_bit(wiring: Wiring) -> bool {
    matches!(wiring, Wiring::M68Bit4 | Wiring::I80Bit4 | Wiring::I2c(_))
}

fn is_i80(wiring: Wiring) -> bool {
    matches!(wiring, Wiring::I80Bit4 | Wiring::I80Bit8)
}

fn data_pins(wiring: Wiring) -> &'static [Pin] {
    &Pin::ALL[if is_four_bit(wiring) { 4 } else { 0 }..8]
}

pub fn shift_out(sim: &mut Sim, byte: u8) {
    for bit in (0..8).rev() {
        sim.set(Pin::Sck, false);
        sim.set(Pin::Sio, byte >> bit & 1 == 1);
        sim.set(Pin::Sck, true);
    }
}

pub fn set_data_direction(sim: &mut Sim, output: bool) {
    for &pin in data_pins(sim.wiring()) {
        sim.set_direction(pin, output).unwrap();
    }
}

/// One parallel write strobe. On M68 it is of `enable`.
fn strobe_with(sim: &mut Sim, enable: Pin, rs: bool, word: u8) {
    if let Wiring::I2c(board) = sim.wiring() {
        let bits = (0..4).map(|bit| (word >> (4 + bit) & 1) << board.data[bit]);
        let idle = bits.sum::<u8>() | u8::from(rs) << board.rs;
        if sim.level(Pin::E) {
            // The outputs are high from power-up. E must fall while R/W still is.
            sim.write_i2c(board.address, &[!(1 << board.e)]).unwrap();
        }
        let output = if enable == Pin::E { board.e } else { board.rw };
        return sim.write_i2c(board.address, &[idle, idle | 1 << output, idle]).unwrap();
    }
    let is_i80 = is_i80(sim.wiring());
    let strobe = if is_i80 { Pin::Wr } else { enable };
    for &pin in data_pins(sim.wiring()) {
        sim.write_pin(pin, word >> pin as u8 & 1 == 1).unwrap();
    }
    if !is_i80 {
        sim.write_pin(Pin::Rw, false).unwrap();
    }
    sim.set(Pin::Rs, rs);
    sim.set(strobe, !is_i80);
    sim.set(strobe, is_i80);
}

/// Sends bytes to one controller of two, and waits for each.
pub fn send_to(sim: &mut Sim, enable: Pin, rs: bool, bytes: &[u8]) {
    for &byte in bytes {
        strobe_with(sim, enable, rs, byte);
        if is_four_bit(sim.wiring()) {
            strobe_with(sim, enable, rs, byte << 4);
        }
        sim.delay_ns(SLOWEST_CLEAR_NS);
    }
}

pub fn read_word(sim: &mut Sim, enable: Pin, rs: bool) -> u8 {
    let is_i80 = is_i80(sim.wiring());
    let strobe = if is_i80 { Pin::Rd } else { enable };
    set_data_direction(sim, false);
    sim.set(Pin::Rs, rs);
    if !is_i80 {
        sim.set(Pin::Rw, true);
    }
    sim.set(strobe, !is_i80);
    let pins = data_pins(sim.wiring()).iter();
    let word = pins.map(|&pin| u8::from(sim.read_pin(pin).unwrap()) << pin as u8).sum();
    sim.set(strobe, is_i80);
    set_data_direction(sim, true);
    word
}

fn read_frame(sim: &mut Sim, rs: bool) -> u8 {
    sim.set(Pin::Stb, false);
    shift_out(sim, if rs { 0xFE } else { 0xFC });
    sim.set_direction(Pin::Sio, false).unwrap();
    let byte = (0..8).fold(0, |byte, _| {
        sim.set(Pin::Sck, false);
        let bit = sim.read_pin(Pin::Sio).unwrap();
        sim.set(Pin::Sck, true);
        byte << 1 | u8::from(bit)
    });
    sim.set(Pin::Stb, true);
    sim.set_direction(Pin::Sio, true).unwrap();
    byte
}

impl Host for Sim {
    fn set(&mut self, pin: Pin, high: bool) {
        self.write_pin(pin, high).unwrap();
        self.delay_ns(STEP_NS);
    }

    fn strobe(&mut self, rs: bool, word: u8) {
        strobe_with(self, Pin::E, rs, word);
    }

    fn send(&mut self, rs: bool, byte: u8) {
        let frame = [if rs { 0xFA } else { 0xF8 }, byte];
        match self.wiring() {
            Wiring::Serial => {
                self.set(Pin::Stb, false);
                frame.into_iter().for_each(|byte| shift_out(self, byte));
                self.set(Pin::Stb, true);
            }
            Wiring::Spi => {
                self.set(Pin::Stb, false);
                self.write_spi(&frame).unwrap();
                self.delay_ns(STEP_NS);
                self.set(Pin::Stb, true);
            }
            Wiring::SpiChipSelect => {
                self.write_spi(&frame).unwrap();
                self.delay_ns(STEP_NS);
            }
            wiring if is_four_bit(wiring) => {
                self.strobe(rs, byte);
                self.strobe(rs, byte << 4);
            }
            _ => self.strobe(rs, byte),
        }
    }

    fn instructions(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.send(false, byte);
            self.delay_ns(SLOWEST_CLEAR_NS);
        }
    }

    fn data(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.send(true, byte);
            self.delay_ns(SLOWEST_WRITE_NS);
        }
    }

    fn read(&mut self, rs: bool) -> u8 {
        let byte = match self.wiring() {
            Wiring::Serial => read_frame(self, rs),
            wiring if is_four_bit(wiring) => {
                read_word(self, Pin::E, rs) | read_word(self, Pin::E, rs) >> 4
            }
            _ => read_word(self, Pin::E, rs),
        };
        self.delay_ns(SLOWEST_WRITE_NS);
        byte
    }

    fn rules_broken(&self) -> Vec<Rule> {
        self.violations().iter().map(|violation| violation.rule).collect()
    }
}

/// A path in Cargo's directory for the files that tests make.
pub fn scratch(name: &str) -> String {
    format!("{}/sim-{name}", env!("CARGO_TARGET_TMPDIR"))
}
