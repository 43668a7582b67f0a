/* Debian's C library and libgcc for Xtensa are call0 code. `bridge f` defines windowed_f, through
 * which windowed code calls f. Both conventions pass arguments alike. */

.macro bridge function
    .text
    .balign 4
    .global windowed_\function
windowed_\function:
    entry a1, 32
    /* No window may overflow while a1 is elsewhere. Naming a15 claims every register. */
    rsil a15, 1
    mov a12, a0
    /* Step over the 16 bytes that hold the caller's registers, and copy 8 words of arguments. */
    addi a1, a1, -48
    .irp offset, 0, 4, 8, 12, 16, 20, 24, 28
    l32i a8, a1, 80 + \offset
    s32i a8, a1, \offset
    .endr
    movi a8, \function
    callx0 a8
    addi a1, a1, 48
    mov a0, a12
    wsr.ps a15
    rsync
    retw.n
.endm
