cmake_minimum_required(VERSION 3.20)
list(APPEND EXTRA_ZEPHYR_MODULES "${CMAKE_CURRENT_LIST_DIR}/../../../..")
find_package(Zephyr REQUIRED HINTS $ENV{ZEPHYR_BASE})
project(vfd_auxdisplay_test)

target_sources(app PRIVATE src/api.c src/backpack.c src/errors.c src/fixture.c src/modules.c
                           src/noritake.c src/ports.c src/power.c src/threads.c)
