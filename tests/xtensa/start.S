/* Reset and the exception vectors, for QEMU's `sim` machine with an lx106 or a de212 processor. */

#define PS_USER_VECTOR 0x20

#ifdef __XTENSA_WINDOWED_ABI__
#define PS_RUNNING (0x40000 | PS_USER_VECTOR)
#define USER_VECTOR 0x340
#define DOUBLE_VECTOR 0x3C0

.macro call_c function
    movi a4, \function
    callx4 a4
.endm

/* s32e and l32e. */
.macro spill t, s, offset
    encode (0x490000|(.L\t<<4)|(.L\s<<8)|((\offset+64)/4<<12))
.endm
.macro fill t, s, offset
    encode (0x090000|(.L\t<<4)|(.L\s<<8)|((\offset+64)/4<<12))
.endm

/* Moves four registers to or from the 16 bytes that end at `end` from `base`. */
.macro four move, base, end, first, second, third, fourth
    \move \first, \base, (\end-16)
    \move \second, \base, (\end-12)
    \move \third, \base, (\end-8)
    \move \fourth, \base, (\end-4)
.endm
#define RFWO encode 0x003400
#define RFWU encode 0x003500

#else
#define PS_RUNNING PS_USER_VECTOR
#define USER_VECTOR 0x50
#define DOUBLE_VECTOR 0x70

.macro call_c function
    call0 \function
.endm
#endif

    .section .reset, "ax"
    j 2f
    .balign 4
1:  .word reset
2:  l32r a0, 1b
    jx a0

    .section .vectors, "ax"
vectors:
#ifdef __XTENSA_WINDOWED_ABI__
    /* Overflow and underflow of a window, after a call4 and after a call8. */
    four spill, a5, 0, a0, a1, a2, a3
    RFWO
    .org 0x40
    four fill, a5, 0, a0, a1, a2, a3
    RFWU
    .org 0x80
    four spill, a9, 0, a0, a1, a2, a3
    fill a0, a1, -12
    four spill, a0, -16, a4, a5, a6, a7
    RFWO
    .org 0xC0
    four fill, a9, 0, a0, a1, a2, a3
    fill a7, a1, -12
    four fill, a7, -16, a4, a5, a6, a7
    RFWU
#endif
    .org USER_VECTOR
    j exception
    /* A fault within a vector ends the run, with this status. */
    .org DOUBLE_VECTOR
    movi a2, 1
    movi a3, 99
    simcall

    .text
    .global reset
reset:
    movi a0, vectors
    wsr.vecbase a0
    movi a1, stack_top - 16
#ifdef __XTENSA_WINDOWED_ABI__
    /* WINDOWSTART: only this window is in use. */
    movi a0, 1
    write_special a0, 73
    /* ATOMCTL: allow s32c1i in any memory. */
    movi a0, 0x15
    write_special a0, 99
#endif
    movi a0, PS_RUNNING
    wsr.ps a0
    rsync
    call_c board_start

/* It calls C as the interrupted function might have, which leaves windows to the vectors above.
 * Interrupts do not nest, so the registers go to a fixed place. */
exception:
    wsr.excsave1 a2
    movi a2, saved
    s32i a0, a2, 0
    s32i a3, a2, 12
    rsr.epc1 a0
    rsr.ps a3
    s32i a0, a2, 4
    s32i a3, a2, 8
    movi a0, PS_RUNNING | 1
    wsr.ps a0
    rsync
    .irp n, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    s32i a\n, a2, 4 * \n
    .endr
    rsr.sar a0
    s32i a0, a2, 64

    call_c machine_exception

    movi a2, saved
    l32i a0, a2, 64
    wsr.sar a0
    .irp n, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    l32i a\n, a2, 4 * \n
    .endr
    l32i a0, a2, 4
    l32i a3, a2, 8
    wsr.ps a3
    wsr.epc1 a0
    rsync
    l32i a3, a2, 12
    l32i a0, a2, 0
    rsr.excsave1 a2
    rfe

    .bss
    .balign 4
saved:
    .space 68
