# The ESP-IDF component. The top CMakeLists.txt includes this when IDF takes the checkout as one.
include("${CMAKE_CURRENT_LIST_DIR}/../common/sources.cmake")
set(port "${CMAKE_CURRENT_LIST_DIR}")

idf_build_get_property(idf_target IDF_TARGET)
if(idf_target STREQUAL "linux")
    set(machine "${port}/simulated")
    set(machine_sources "${machine}/gpio.c")
    set(drivers "")
else()
    set(machine "${port}/chip")
    # Apart, so that firmware links only the IDF drivers that it uses.
    set(machine_sources "${machine}/gpio.c" "${machine}/spi.c" "${machine}/i2c.c")
    set(drivers esp_driver_gpio esp_driver_i2c esp_driver_spi)
endif()

idf_component_register(
    SRCS ${vfd_port_sources} "${port}/kernel.c" ${machine_sources}
    INCLUDE_DIRS "${port}" "${vfd_port_common}"
    PRIV_INCLUDE_DIRS "${machine}"
    REQUIRES ${drivers})

include("${port}/../../cmake/VfdLibrary.cmake")
# The compiler and its flags, which follow IDF_TARGET, name the processor.
vfd_add_library(vfd_driver RUST_TARGET "${VFD_RUST_TARGET}")
# IDF names its own archive after the checkout's folder, which may be vfd.
set_property(TARGET vfd_driver PROPERTY OUTPUT_NAME vfd_driver)
target_link_libraries(${COMPONENT_LIB} PUBLIC vfd_driver)
# Firmware that has callbacks of its own needs IDF's critical section too.
target_link_libraries(${COMPONENT_LIB} INTERFACE "-u vfd_port_set_idf_section")

if(idf_target STREQUAL "linux")
    vfd_add_simulator(vfd_simulator DRIVER vfd_driver)
    target_link_libraries(${COMPONENT_LIB} PUBLIC vfd_simulator)
endif()
