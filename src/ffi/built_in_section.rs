//! Each processor's usual critical section. No `asm!` here says `nomem`, so each is also a fence.

pub(super) use processor::{enter, exit};

#[cfg(all(target_arch = "arm", target_os = "none"))]
mod processor {
    use core::arch::asm;

    pub unsafe fn enter() -> usize {
        let primask;
        asm!("mrs {}, PRIMASK", "cpsid i", out(reg) primask, options(nostack, preserves_flags));
        primask
    }

    pub unsafe fn exit(primask: usize) {
        asm!("msr PRIMASK, {}", in(reg) primask, options(nostack, preserves_flags));
    }
}

#[cfg(all(
    any(target_arch = "riscv32", target_arch = "riscv64"),
    any(target_os = "none", target_os = "espidf")
))]
mod processor {
    use core::arch::asm;

    /// Machine-mode interrupts are enabled.
    const MIE: usize = 1 << 3;

    pub unsafe fn enter() -> usize {
        let mstatus;
        asm!("csrrci {}, mstatus, {}", out(reg) mstatus, const MIE, options(nostack));
        mstatus
    }

    pub unsafe fn exit(mstatus: usize) {
        asm!("csrs mstatus, {}", in(reg) mstatus & MIE, options(nostack));
    }
}

#[cfg(target_arch = "avr")]
mod processor {
    use core::arch::asm;

    pub unsafe fn enter() -> usize {
        let sreg: u8;
        asm!("in {}, 0x3F", "cli", out(reg) sreg, options(nostack));
        sreg.into()
    }

    pub unsafe fn exit(sreg: usize) {
        asm!("out 0x3F, {}", in(reg) sreg as u8, options(nostack));
    }
}

/// Rust has no `asm!` for Xtensa, so these are in `cmake/xtensa/section.c`.
#[cfg(target_arch = "xtensa")]
mod processor {
    unsafe extern "C" {
        #[link_name = "vfd_xtensa_enter"]
        pub fn enter() -> usize;
        #[link_name = "vfd_xtensa_exit"]
        pub fn exit(state: usize);
    }
}

#[cfg(not(any(
    all(target_arch = "arm", target_os = "none"),
    all(
        any(target_arch = "riscv32", target_arch = "riscv64"),
        any(target_os = "none", target_os = "espidf")
    ),
    target_arch = "avr",
    target_arch = "xtensa",
)))]
mod processor {
    use core::sync::atomic::AtomicBool;
    use core::sync::atomic::Ordering::{Acquire, Release};

    static IS_HELD: AtomicBool = AtomicBool::new(false);

    #[cfg(unix)]
    unsafe extern "C" {
        safe fn sched_yield() -> core::ffi::c_int;
    }

    pub unsafe fn enter() -> usize {
        while IS_HELD.swap(true, Acquire) {
            // The holder may be waiting for this very core.
            #[cfg(unix)]
            sched_yield();
            core::hint::spin_loop();
        }
        0
    }

    pub unsafe fn exit(_: usize) {
        IS_HELD.store(false, Release);
    }
}
