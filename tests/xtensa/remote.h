// The simulator cannot run on Xtensa, so a test's calls go down a pipe, from remote_client.c in
// QEMU to remote_server.c on the host. A request is the call's number, the simulator's number, and
// the arguments. A function that a test needs goes in remote_calls.def, or in both of those files.
#ifndef REMOTE_H
#define REMOTE_H

#include <vfd_sim.h>

// The calls that are not in remote_calls.def.
enum {
    REMOTE_NEW = 1000,
    REMOTE_NEW_CUSTOM,
    REMOTE_CLONE,
    REMOTE_OPPOSITE_READINGS,
    REMOTE_FAIL_CALLBACK,
    REMOTE_PIN_WRITE,
    REMOTE_PIN_DIRECTION,
    REMOTE_BUS_WRITE,
    REMOTE_PIN_READ,
    REMOTE_SPI_WRITE,
    REMOTE_I2C_WRITE,
    REMOTE_BYTES_WRITE,
    REMOTE_BURST_WRITE,
    REMOTE_GET_DOTS,
    REMOTE_CHECK_TEXT,
};

static void put(const void *bytes, size_t count);
static void get(void *bytes, size_t count);

#define PUT(Type, value) put((Type[]){value}, sizeof(Type))
#define GET(Type, name)                                                                            \
    Type name;                                                                                     \
    get(&name, sizeof name)

#endif
