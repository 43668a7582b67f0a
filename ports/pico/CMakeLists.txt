# Defines vfd::pico. Like the SDK's own libraries, it is compiled as part of whatever links it.
include(../common/sources.cmake)
add_library(vfd_pico INTERFACE)
add_library(vfd::pico ALIAS vfd_pico)
target_sources(vfd_pico INTERFACE ${vfd_port_sources}
    "${CMAKE_CURRENT_SOURCE_DIR}/vfd_pico.c" "${CMAKE_CURRENT_SOURCE_DIR}/vfd_pico_peripherals.c")
target_include_directories(vfd_pico INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}" "${vfd_port_common}")
target_link_libraries(vfd_pico INTERFACE
    vfd::vfd hardware_clocks hardware_gpio hardware_i2c hardware_spi hardware_sync pico_sync)
