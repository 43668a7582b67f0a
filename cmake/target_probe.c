/* Turns the compiler's predefined macros into a Rust target, which CMake reads from the object.
 * The answer is "TRIPLE", "TRIPLE CPU", "host:TRIPLE" or "host"; it is empty if none fits. */

#define QUOTE(name) #name
#define EXPAND_AND_QUOTE(name) QUOTE(name)

/* -mfloat-abi=softfp passes arguments as soft does, so it takes the soft target. */
#ifdef __ARM_PCS_VFP
#define ARM_ABI "eabihf"
#else
#define ARM_ABI "eabi"
#endif

#if defined(__x86_64__) || defined(_M_X64)
#define HOST_CPU "x86_64"
#elif defined(__i386__) || defined(_M_IX86)
#define HOST_CPU "i686"
#elif defined(__aarch64__) || defined(_M_ARM64)
#define HOST_CPU "aarch64"
#elif defined(__riscv) && __riscv_xlen == 64
#define HOST_CPU "riscv64gc"
#endif

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#define RUST_TARGET "host"

#elif defined(__linux__) && defined(__arm__) && __ARM_ARCH >= 7
#define RUST_TARGET "host:armv7-unknown-linux-gnu" ARM_ABI
#elif defined(__linux__) && defined(__arm__)
#define RUST_TARGET "host:arm-unknown-linux-gnu" ARM_ABI
#elif defined(__linux__) && defined(HOST_CPU)
#define RUST_TARGET "host:" HOST_CPU "-unknown-linux-gnu"
#elif defined(__APPLE__) && defined(HOST_CPU)
#define RUST_TARGET "host:" HOST_CPU "-apple-darwin"
#elif defined(_MSC_VER) && defined(HOST_CPU)
#define RUST_TARGET "host:" HOST_CPU "-pc-windows-msvc"
#elif defined(_WIN32) && defined(HOST_CPU)
#define RUST_TARGET "host:" HOST_CPU "-pc-windows-gnu"
#elif defined(__unix__)
#define RUST_TARGET "host"

/* These two are described in xtensa/. */
#elif defined(__XTENSA_WINDOWED_ABI__)
#define RUST_TARGET "xtensa-windowed"
#elif defined(__XTENSA_CALL0_ABI__)
#define RUST_TARGET "xtensa-call0"

#elif defined(__AVR_DEVICE_NAME__)
#define RUST_TARGET "avr-none " EXPAND_AND_QUOTE(__AVR_DEVICE_NAME__)

#elif defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M'
#if __ARM_ARCH >= 8 && __ARM_ARCH_ISA_THUMB >= 2
#define RUST_TARGET "thumbv8m.main-none-" ARM_ABI
#elif __ARM_ARCH >= 8
#define RUST_TARGET "thumbv8m.base-none-eabi"
#elif __ARM_ARCH == 7 && defined(__ARM_FEATURE_DSP)
#define RUST_TARGET "thumbv7em-none-" ARM_ABI
#elif __ARM_ARCH == 7
#define RUST_TARGET "thumbv7m-none-eabi"
#else
#define RUST_TARGET "thumbv6m-none-eabi"
#endif

/* The richest target that uses no extension the core lacks. Rust has none for the ilp32d ABI. */
#elif defined(__riscv) && __riscv_xlen == 32 && !defined(__riscv_float_abi_double)
#if defined(__riscv_mul) && defined(__riscv_atomic) && defined(__riscv_compressed)
#ifdef __riscv_float_abi_single
#define RISCV_ISA "imafc"
#else
#define RISCV_ISA "imac"
#endif
#elif defined(__riscv_mul) && defined(__riscv_compressed)
#define RISCV_ISA "imc"
#elif defined(__riscv_mul)
#define RISCV_ISA "im"
#else
#define RISCV_ISA "i"
#endif
#if defined(__riscv_32e)
#define RUST_TARGET "riscv32e-unknown-none-elf"
#elif !defined(__riscv_float_abi_single) ||                                                        \
    (defined(__riscv_mul) && defined(__riscv_atomic) && defined(__riscv_compressed))
#define RUST_TARGET "riscv32" RISCV_ISA "-unknown-none-elf"
#endif
#endif

#ifndef RUST_TARGET
#define RUST_TARGET ""
#endif

extern const char vfd_target[];
const char vfd_target[] = "vfd-target<" RUST_TARGET ">";
