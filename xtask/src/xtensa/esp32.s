/* Teaches the ESP8266's assembler, the only one that Debian has, the instructions that an ESP32
 * adds. The encodings are those of the Xtensa instruction set. */

.irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    .set .La\n, \n
.endr
.set .Lsp, 1

.macro encode word
    .byte (\word) & 255, (\word) >> 8 & 255, (\word) >> 16
.endm

.macro entry s, size
    .if (\size) % 8 || (\size) > 32760
        .error "entry cannot take this frame size"
    .endif
    encode (0x000036|(.L\s<<8)|((\size)/8<<12))
.endm

.macro retw.n
    .byte 0x1D, 0xF0
.endm

.macro callx4 s
    encode (0x0000D0|(.L\s<<8))
.endm

.macro callx8 s
    encode (0x0000E0|(.L\s<<8))
.endm

/* The linker cannot relocate a call8, and the call overwrites a8 in any case. */
.macro call8 function
    movi a8, \function
    callx8 a8
.endm

.macro s32c1i t, s, offset
    encode (0x00E002|(.L\t<<4)|(.L\s<<8)|((\offset)/4<<16))
.endm

.macro write_special t, number
    encode (0x130000|(.L\t<<4)|((\number)<<8))
.endm

.macro wsr.scompare1 t
    write_special \t, 12
.endm
