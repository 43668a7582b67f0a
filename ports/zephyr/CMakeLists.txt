# Zephyr adds this directory through zephyr/module.yml. See docs/zephyr.md.
if(NOT CONFIG_LIBVFD)
    return()
endif()
if("${KERNEL_VERSION_MAJOR}.${KERNEL_VERSION_MINOR}" VERSION_LESS 4.3)
    message(FATAL_ERROR "libvfd needs Zephyr 4.3 or later, for the SPI chip-select delays.")
endif()

include("${ZEPHYR_CURRENT_MODULE_DIR}/cmake/VfdLibrary.cmake")
include(RustTarget.cmake)
vfd_zephyr_rust_target(triple)
vfd_add_library(libvfd RUST_TARGET "${triple}")

zephyr_include_directories(include "${ZEPHYR_CURRENT_MODULE_DIR}/include")
zephyr_library_named(libvfd_port)
zephyr_library_link_libraries(libvfd)
zephyr_library_sources(src/critical_section.c src/errno.c)
if(CONFIG_ARM AND CONFIG_MINIMAL_LIBC)
    zephyr_library_sources(src/aeabi.c)
endif()

if(CONFIG_AUXDISPLAY_LIBVFD)
    zephyr_library_sources(src/auxdisplay.c src/devices.c src/host.c src/pins.c src/sharing.c
                           src/start.c)
    zephyr_library_sources_ifdef(CONFIG_PM_DEVICE src/power.c)
    # Zephyr warns if none of its own auxdisplay drivers is in use.
    if(TARGET drivers__auxdisplay)
        set_property(TARGET drivers__auxdisplay PROPERTY ALLOW_EMPTY TRUE)
    endif()
endif()

if(CONFIG_EMUL_LIBVFD)
    zephyr_library_sources(emul/modules.c)
    zephyr_library_sources_ifdef(CONFIG_GPIO_EMUL emul/gpio.c)
    zephyr_library_sources_ifdef(CONFIG_SPI_EMUL emul/spi.c)
    zephyr_library_sources_ifdef(CONFIG_I2C_EMUL emul/i2c.c)

    # The simulator needs the host's C library, so it links into the runner and not the image.
    vfd_add_simulator(libvfd_sim DRIVER libvfd)
    add_dependencies(libvfd_port libvfd_sim)
    get_target_property(archive libvfd_sim IMPORTED_LOCATION)
    set_property(TARGET native_simulator APPEND PROPERTY RUNNER_LINK_LIBRARIES "${archive}")
endif()
