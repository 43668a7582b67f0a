# Defines vfd::stm32. It is compiled as part of whatever links it, so that it sees that target's HAL.
include(../common/sources.cmake)
add_library(vfd_stm32 INTERFACE)
add_library(vfd::stm32 ALIAS vfd_stm32)
target_sources(vfd_stm32 INTERFACE ${vfd_port_sources}
    "${CMAKE_CURRENT_SOURCE_DIR}/vfd_stm32.c" "${CMAKE_CURRENT_SOURCE_DIR}/vfd_stm32_peripherals.c")
target_include_directories(vfd_stm32 INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}" "${vfd_port_common}")
target_link_libraries(vfd_stm32 INTERFACE vfd::vfd)
