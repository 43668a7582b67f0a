//! The ports over embedded-hal, on a simulated board.

use std::cell::RefCell;
use std::rc::Rc;

use embedded_hal::delay::DelayNs;
use embedded_hal::{digital, i2c, spi};
use vfd::hal::{Gpio, I2c, Spi};
use vfd::{Backpack, Bus, Device, Error, Module, Pin, Pin::*, Port};
use vfd_sim::{Failure, HostError, Module as Twin, Readings, Sim, Wiring};

/// A timer, an SPI device and an I2C bus, all of which reach every module on the board.
#[derive(Clone)]
struct Board(Rc<RefCell<Vec<Sim>>>);

struct Line {
    board: Board,
    pin: vfd_sim::Pin,
    /// The one module that it reaches, unless it reaches all.
    only: Option<usize>,
    is_open_drain: bool,
}

type Pins = Gpio<Line, Board>;

const MODULE: &Module = &Module::NEWHAVEN_M0220MD;
const NIBBLE: &[Pin] = &[Db4, Db5, Db6, Db7];
const BYTE: &[Pin] = &[Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7];

/// Each bus of pins, with its data lines, the other lines that it needs, and its read line.
type Layout = (Wiring, Bus<Pins>, &'static [Pin], [Pin; 2], Option<Pin>);
const LAYOUTS: [Layout; 5] = [
    (Wiring::M68Bit4, Bus::M68_4BIT, NIBBLE, [Rs, E], Some(Rw)),
    (Wiring::M68Bit8, Bus::M68_8BIT, BYTE, [Rs, E], Some(Rw)),
    (Wiring::I80Bit4, Bus::I80_4BIT, NIBBLE, [Rs, Wr], Some(Rd)),
    (Wiring::I80Bit8, Bus::I80_8BIT, BYTE, [Rs, Wr], Some(Rd)),
    (Wiring::Serial, Bus::SERIAL, &[Sio], [Sck, Stb], None),
];

impl Board {
    fn new(wiring: Wiring, modules: usize) -> Self {
        let mut sim = Sim::new(Twin::NEWHAVEN_M0220MD, wiring).unwrap();
        sim.readings = Readings::opposite();
        Self(Rc::new(RefCell::new(vec![sim; modules])))
    }

    fn line(&self, pin: Pin) -> Line {
        let pin = vfd_sim::Pin::from_name(&format!("{pin:?}")).unwrap();
        Line { board: self.clone(), pin, only: None, is_open_drain: false }
    }

    fn gpio<'a>(&self, pins: impl IntoIterator<Item = &'a Pin>) -> Pins {
        pins.into_iter().fold(Gpio::new(self.clone()), |port, &pin| port.with(pin, self.line(pin)))
    }

    fn first<T>(&self, work: impl FnOnce(&mut Sim) -> T) -> T {
        work(&mut self.0.borrow_mut()[0])
    }
}

impl DelayNs for Board {
    fn delay_ns(&mut self, ns: u32) {
        self.0.borrow_mut().iter_mut().for_each(|sim| sim.delay_ns(ns));
    }
}

impl digital::ErrorType for Line {
    type Error = digital::ErrorKind;
}

impl Line {
    fn set(&mut self, high: bool) -> Result<(), HostError> {
        for (index, sim) in self.board.0.borrow_mut().iter_mut().enumerate() {
            if self.only.is_none_or(|only| only == index) {
                sim.write_pin(self.pin, high)?;
                if self.is_open_drain {
                    sim.set_direction(self.pin, !high)?;
                }
            }
        }
        Ok(())
    }
}

impl digital::OutputPin for Line {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.set(false).or(Err(Self::Error::Other))
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.set(true).or(Err(Self::Error::Other))
    }
}

impl digital::InputPin for Line {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        self.board.first(|sim| sim.read_pin(self.pin)).or(Err(Self::Error::Other))
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        self.is_high().map(|high| !high)
    }
}

impl spi::ErrorType for Board {
    type Error = spi::ErrorKind;
}

/// Chip select moves with no margin of its own, so the port has to ask for STB's times.
impl spi::SpiDevice for Board {
    fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Self::Error> {
        let transaction = |sim: &mut Sim| {
            sim.write_pin(vfd_sim::Pin::Stb, false)?;
            for operation in operations {
                match operation {
                    spi::Operation::Write(bytes) => sim.write_spi(bytes)?,
                    spi::Operation::DelayNs(ns) => sim.delay_ns(*ns),
                    _ => panic!("SIO is not wired for reading"),
                }
            }
            sim.write_pin(vfd_sim::Pin::Stb, true)
        };
        self.first(transaction).or(Err(Self::Error::Other))
    }
}

impl i2c::ErrorType for Board {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Board {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Self::Error> {
        let [i2c::Operation::Write(bytes)] = operations else { panic!("more than one write") };
        self.first(|sim| sim.write_i2c(address, bytes)).or(Err(Self::Error::Other))
    }
}

fn prints_and_survives_a_failure<P: Port>(board: &Board, bus: Bus<P>, port: P) -> P {
    let mut device = Device::new(MODULE, bus, port).unwrap();
    device.init().unwrap();
    device.print("Oven\n").unwrap();
    board.first(|sim| sim.fail_callback(0, Failure::Before));
    assert_eq!(device.print("lost"), Err(Error::Host));
    device.print("21.5°C").unwrap();
    assert_eq!(device.read_status(), Err(Error::WriteOnly));
    board.first(|sim| sim.assert_text("Oven\n21.5°C"));
    board.first(|sim| sim.assert_no_violations());
    device.release()
}

#[test]
fn output_pins_drive_every_bus_with_or_without_the_read_line() {
    for (wiring, bus, data, controls, read_line) in LAYOUTS {
        for read_line in [read_line, None] {
            let board = Board::new(wiring, 1);
            let port = board.gpio(data.iter().chain(&controls).chain(&read_line));
            prints_and_survives_a_failure(&board, bus, port);
        }
    }
}

#[test]
fn each_missing_pin_is_refused() {
    for (wiring, bus, data, controls, _) in LAYOUTS {
        for &missing in data.iter().chain(&controls) {
            let mut port = Board::new(wiring, 1).gpio(data.iter().chain(&controls));
            assert!(port.take(missing).is_some());
            assert_eq!(Device::new(MODULE, bus, port).err(), Some(Error::NotWired), "{missing:?}");
        }
    }
}

#[test]
fn open_drain_pins_can_read_if_the_read_line_is_wired() {
    for (wiring, bus, data, controls, read_line) in LAYOUTS {
        let board = Board::new(wiring, 1);
        let mut port = board.gpio(controls.iter().chain(&read_line)).readable();
        for &pin in data {
            port = port.with(pin, Line { is_open_drain: true, ..board.line(pin) });
        }
        let mut device = Device::new(MODULE, bus, port).unwrap();
        device.print("ab").unwrap();
        assert_eq!(device.read_code(1, 0), Ok(b'b'));
        device.print("c").unwrap();
        board.first(|sim| {
            sim.assert_text("abc");
            // The simulator does not count a pull-up as driving a line.
            assert_eq!(sim.violations().iter().find(|v| v.rule.name() != "undriven"), None);
        });
        if let Some(pin) = read_line {
            let mut port = device.release();
            port.take(pin);
            assert_eq!(
                Device::new(MODULE, bus, port).unwrap().read_status(),
                Err(Error::WriteOnly)
            );
        }
    }
}

#[test]
fn reset_needs_its_pin() {
    for (reset, result) in [(None, Err(Error::NotWired)), (Some(Rst), Ok(()))] {
        let board = Board::new(Wiring::M68Bit4, 1);
        let port = board.gpio(NIBBLE.iter().chain(&[Rs, E]).chain(&reset));
        let mut device = Device::new(MODULE, Bus::M68_4BIT, port).unwrap();
        device.print("a").unwrap();
        assert_eq!(device.reset(), result);
        board.first(|sim| sim.assert_text(if reset.is_some() { "" } else { "a" }));
    }
}

#[test]
fn displays_that_share_all_but_the_strobe_each_show_their_own_text() {
    for (wiring, bus, data, [shared, strobe], _) in LAYOUTS {
        let board = Board::new(wiring, 2);
        let mut devices = [0, 1].map(|index| {
            let own = Line { only: Some(index), ..board.line(strobe) };
            let port = board.gpio(data.iter().chain([&shared])).with(strobe, own);
            Device::new(MODULE, bus, port).unwrap()
        });
        for (column, (left, right)) in (0..).zip("UUUU33".bytes().zip("**LL*L".bytes())) {
            devices[0].write(&[left]).unwrap();
            devices[1].write(&[right]).unwrap();
            devices[1].set_cursor(column + 1, 0).unwrap();
        }
        for (sim, text) in board.0.borrow().iter().zip(["UUUU33", "**LL*L"]) {
            sim.assert_text(text);
            sim.assert_no_violations();
        }
    }
}

#[test]
fn an_spi_device_drives_the_serial_bus() {
    let board = Board::new(Wiring::Spi, 1);
    let port =
        prints_and_survives_a_failure(&board, Bus::SPI, Spi::new(board.clone(), board.clone()));
    assert_eq!(Device::new(MODULE, Bus::SERIAL, port).err(), Some(Error::NotWired));
}

#[test]
fn an_i2c_bus_drives_a_backpack() {
    let board = Board::new(Wiring::I2c(vfd_sim::Backpack::COMMON), 1);
    let port = I2c::new(board.clone(), board.clone(), Backpack::COMMON);
    let (bus, delay) = prints_and_survives_a_failure(&board, Bus::I2C_BACKPACK, port).release();

    let elsewhere = I2c::new(bus, delay, Backpack { address: 0x3F, ..Backpack::COMMON });
    assert_eq!(Device::new(MODULE, Bus::I2C_BACKPACK, elsewhere).unwrap().init(), Err(Error::Host));
}

#[test]
fn a_backpack_has_outputs_0_to_7_and_no_other() {
    let board = Board::new(Wiring::I2c(vfd_sim::Backpack::COMMON), 1);
    for rs in 0..=255 {
        // Only P0 is free.
        let port = I2c::new(board.clone(), board.clone(), Backpack { rs, ..Backpack::COMMON });
        let error = Device::new(MODULE, Bus::I2C_BACKPACK, port).err();
        assert_eq!(error, (rs != 0).then_some(Error::Range), "RS on output {rs}");
    }
}
