// An Uno with RS on pin 12, E on pin 11, DB4 to DB7 on pins 4 to 7, and R/W tied low. With
// EIGHT_BIT defined, DB0 to DB3 are on pins 0 to 3.
#ifndef HOST_H
#define HOST_H

#include <markers.h>
#include <vfd.h>

// Only pin_write and delay_ns.
extern const vfd_host plain_host;
// The same, and it states pin_write_ns.
extern const vfd_host timed_host;
extern const vfd_host whole_bus_host;
extern const vfd_host burst_host;
// For the byte buses, at the times of a Newhaven M0220MD.
extern const vfd_host bytes_host;

// Makes the pins outputs, and enables interrupts so that critical sections show.
void board_init(void);

#define CHECK(call)                                                                                \
    do {                                                                                           \
        if ((call) != VFD_OK) RUN_FAIL();                                                          \
    } while (0)

#endif
