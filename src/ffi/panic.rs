//! No panic is reachable, and a test finds this handler in no archive. A compiler that cannot prove
//! as much costs the firmware a few bytes, and not its link.

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halt_after_panic()
}

/// Never inlined, so that its name shows in an archive that has a way to it.
#[inline(never)]
fn halt_after_panic() -> ! {
    loop {
        core::hint::spin_loop();
    }
}
