//! No panic is reachable, and the linker proves it: nothing defines what this handler calls.

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn vfd_panic_is_unreachable() -> !;
    }
    vfd_panic_is_unreachable()
}
