# See docs/pico.md.
cmake_minimum_required(VERSION 3.20)
include("$ENV{PICO_SDK_PATH}/pico_sdk_init.cmake")
project(hello C CXX ASM)
pico_sdk_init()

add_executable(hello main.c)
target_link_libraries(hello pico_stdlib)
add_subdirectory(../../.. libvfd)
vfd_link(hello pico)
pico_add_extra_outputs(hello)
