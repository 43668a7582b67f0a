/* QEMU loads everything straight into the memory of its `sim` machine, which starts at .reset. */
ENTRY(reset)

SECTIONS
{
    .reset 0x50000000 : { KEEP(*(.reset)) }
    .vectors 0x60000000 : { KEEP(*(.vectors)) }
    .text 0x60000400 : { *(.literal .literal.* .text .text.*) }
    .rodata : { *(.rodata .rodata.*) }
    .data ALIGN(8) : { data_start = .; *(.data .data.*) . = ALIGN(4); data_end = .; }
    data_image = data_start;
    .bss ALIGN(8) : { bss_start = .; *(.bss .bss.* COMMON) . = ALIGN(4); bss_end = .; }
    __heap_start = ALIGN(16);
    __heap_end = __heap_start + 1M;
    stack_top = __heap_end + 1M;
}
