# See docs/freertos.md. Configure with ../bare_metal/board/cortex-m3.cmake as the toolchain file.
cmake_minimum_required(VERSION 3.20...3.31)
project(vfd_freertos_example C)

set(FREERTOS_KERNEL "" CACHE PATH "A checkout of FreeRTOS-Kernel")
if(NOT EXISTS "${FREERTOS_KERNEL}/tasks.c")
    message(FATAL_ERROR "Set FREERTOS_KERNEL to a checkout of FreeRTOS-Kernel")
endif()
set(FREERTOS_PORT GCC_ARM_CM3 CACHE STRING "The kernel's port")
set(FREERTOS_HEAP 4)
add_library(freertos_config INTERFACE)
target_include_directories(freertos_config INTERFACE .)
add_subdirectory("${FREERTOS_KERNEL}" kernel)

add_subdirectory(../.. libvfd)
add_subdirectory(../../ports/freertos libvfd_freertos)
add_subdirectory(../bare_metal/board board)

add_executable(example main.c)
target_link_libraries(example PRIVATE vfd::freertos freertos_kernel board)
