# The sources that the SDKs' ports share.
set(vfd_port_common "${CMAKE_CURRENT_LIST_DIR}")
set(vfd_port_sources vfd_port.c vfd_port_gpio.c vfd_port_parallel.c vfd_port_freertos.c)
list(TRANSFORM vfd_port_sources PREPEND "${vfd_port_common}/")
