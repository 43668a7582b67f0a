# Defines vfd::freertos. Its source is compiled as part of whatever links it, so that it sees that
# target's FreeRTOSConfig.h, however the kernel is built.
add_library(vfd_freertos INTERFACE)
add_library(vfd::freertos ALIAS vfd_freertos)
target_sources(vfd_freertos INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/vfd_freertos.c")
target_include_directories(vfd_freertos INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
# With this, the Pico SDK and STM32Cube ports take their lock and delay from here.
target_compile_definitions(vfd_freertos INTERFACE VFD_PORT_FREERTOS)
target_link_libraries(vfd_freertos INTERFACE vfd::vfd)
