# The code that the SDKs' ports share, with the simulator in place of an SDK.
include(../../ports/common/sources.cmake)
add_executable(port_test port_test.c ${vfd_port_sources})
target_include_directories(port_test PRIVATE . ../c "${vfd_port_common}")
vfd_link(port_test sim)
add_test(NAME port_test COMMAND port_test)
