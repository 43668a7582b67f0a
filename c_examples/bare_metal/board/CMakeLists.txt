# Defines `board`: start-up code, a timer and the pin trace, for the toolchain file's BOARD.
add_library(board OBJECT runtime.c trace.c)
target_include_directories(board PUBLIC .)
target_compile_options(board PUBLIC -Wall -Wextra -Werror)
target_link_libraries(board PUBLIC vfd::vfd)

if(BOARD MATCHES "^(microbit|mps2-an385)$")
    target_sources(board PRIVATE cortex_m.c ${BOARD}.c)
    target_link_options(board INTERFACE -nostartfiles --specs=nano.specs
                        -Wl,--defsym=flash_origin=0,--defsym=ram_origin=0x20000000)
elseif(BOARD STREQUAL "virt")
    # Debian's RISC-V compiler has no C library to supply memcpy and its kin.
    target_sources(board PRIVATE virt.c ../../../xtask/fixtures/firmware/freestanding.c)
    target_link_options(board INTERFACE -nostdlib
                        -Wl,--defsym=flash_origin=0x80000000,--defsym=ram_origin=0x80040000)
    target_link_libraries(board INTERFACE gcc)
else()
    message(FATAL_ERROR "Pass --toolchain with a .cmake file from ${CMAKE_CURRENT_SOURCE_DIR}")
endif()

set(script "${CMAKE_CURRENT_SOURCE_DIR}/firmware.ld")
target_link_options(board INTERFACE -Wl,--gc-sections,--entry=flash_origin "-T${script}")
set_target_properties(board PROPERTIES INTERFACE_LINK_DEPENDS "${script}")
