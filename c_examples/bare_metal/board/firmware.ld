/* CMakeLists.txt gives each machine's flash_origin and ram_origin. */
MEMORY {
    FLASH (rx) : ORIGIN = flash_origin, LENGTH = 256K
    RAM (rw) : ORIGIN = ram_origin, LENGTH = 16K
}

SECTIONS {
    .text : {
        KEEP(*(.start))
        *(.text .text.* .rodata .rodata.* .srodata .srodata.*)
    } > FLASH
    .ARM.exidx : { *(.ARM.exidx .ARM.exidx.*) } > FLASH
    .data : ALIGN(4) {
        data_start = .;
        *(.data .data.* .sdata .sdata.*)
        data_end = ALIGN(4);
    } > RAM AT > FLASH
    data_image = LOADADDR(.data);
    .bss : ALIGN(4) {
        bss_start = .;
        *(.bss .bss.* .sbss .sbss.* COMMON)
        bss_end = ALIGN(4);
    } > RAM
    stack_top = ORIGIN(RAM) + LENGTH(RAM);
    ASSERT(stack_top - bss_end >= 1K, "no room for the stack")
}
