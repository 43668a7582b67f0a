//! The callback table as a [`Port`].

use core::ffi::c_int;

use super::status::{Failure, Outcome};
use super::{CBool, VFD_BACKPACK_UNUSED, vfd_burst, vfd_host};
use crate::error::{Error, Result, ensure};
use crate::{Backpack, Burst, BytesKind, Capability, Pin, Port};

/// A table whose owner promised that it stays valid and that its callbacks take these arguments.
#[derive(Clone, Copy)]
pub(super) struct HostPort(pub &'static vfd_host);

/// Calls a callback that is known to be there, and maps its result.
macro_rules! call {
    ($table:expr, $callback:ident($($argument:expr),*)) => {
        // SAFETY: see `HostPort`. The driver calls only what `Port::has` admits to.
        result_of(unsafe { $table.$callback.unwrap_unchecked()($table.context, $($argument),*) })
    };
}

fn result_of(code: c_int) -> Result {
    ensure(code == 0, Error::Host)
}

impl HostPort {
    pub unsafe fn new(host: &'static vfd_host) -> Outcome<Self> {
        let is_complete = host.delay_ns.is_some() && host.lock.is_some() == host.unlock.is_some();
        ensure(is_complete, Error::NotWired)?;
        Ok(Self(host))
    }

    pub fn lock(self) -> Outcome {
        if self.0.lock.is_some() {
            call!(self.0, lock()).map_err(|_| Failure::BUSY)
        } else {
            Ok(())
        }
    }

    pub fn unlock(self) {
        if let Some(unlock) = self.0.unlock {
            // SAFETY: see `HostPort`.
            unsafe { unlock(self.0.context) }
        }
    }
}

impl Port for HostPort {
    // Inlined, this is one comparison.
    #[inline(always)]
    fn has(&self, capability: Capability) -> bool {
        match capability {
            Capability::Pin(_) => self.0.pin_write.is_some(),
            Capability::Read => self.0.pin_read.is_some() && self.0.pin_direction.is_some(),
            Capability::WholeBus => self.0.bus_write.is_some(),
            Capability::Burst => self.0.burst_write.is_some(),
            Capability::Spi => self.0.spi_write.is_some(),
            Capability::I2c => self.0.i2c_write.is_some(),
            Capability::Bytes => self.0.bytes_write.is_some(),
        }
    }

    fn delay_ns(&mut self, ns: u32) {
        // SAFETY: see `HostPort`, which is made only of a table that has this callback.
        unsafe { self.0.delay_ns.unwrap_unchecked()(self.0.context, ns) }
    }

    fn write_pin(&mut self, pin: Pin, high: bool) -> Result {
        call!(self.0, pin_write(pin as u8, high.into()))
    }

    fn pin_write_ns(&self) -> u16 {
        self.0.pin_write_ns
    }

    fn read_pin(&mut self, pin: Pin) -> Result<bool> {
        let mut high = CBool::default();
        call!(self.0, pin_read(pin as u8, &raw mut high))?;
        Ok(high.into())
    }

    fn set_direction(&mut self, pin: Pin, output: bool) -> Result {
        call!(self.0, pin_direction(pin as u8, output.into()))
    }

    fn write_bus(&mut self, levels: u16) -> Result {
        call!(self.0, bus_write(levels))
    }

    #[inline(always)]
    fn write_burst(
        &mut self,
        Burst { words, setup_ns, pulse_ns, hold_ns, rs, second }: Burst<'_>,
    ) -> Result {
        let (words, count, rs, second) = (words.as_ptr(), words.len(), rs.into(), second.into());
        let burst = vfd_burst { words, count, setup_ns, pulse_ns, hold_ns, rs, second };
        call!(self.0, burst_write(&raw const burst))
    }

    fn write_bytes(&mut self, kind: BytesKind, bytes: &[u8]) -> Result {
        call!(self.0, bytes_write(kind.0, bytes.as_ptr(), bytes.len()))
    }

    fn write_spi(&mut self, bytes: &[u8]) -> Result {
        call!(self.0, spi_write(bytes.as_ptr(), bytes.len()))
    }

    fn write_i2c(&mut self, address: u8, bytes: &[u8]) -> Result {
        call!(self.0, i2c_write(address, bytes.as_ptr(), bytes.len()))
    }

    fn backpack(&self) -> Backpack {
        // SAFETY: see `HostPort`.
        let Some(map) = (unsafe { self.0.backpack.as_ref() }) else { return Backpack::common() };
        let optional = |output| (output != VFD_BACKPACK_UNUSED).then_some(output);
        Backpack {
            address: map.address,
            rs: map.rs,
            rw: optional(map.rw),
            e: map.e,
            data: map.data,
            backlight: optional(map.backlight),
        }
    }
}
