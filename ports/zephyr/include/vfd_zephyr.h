/**
 * @file
 * From a Zephyr auxdisplay device to the rest of libvfd.
 *
 * Calls on the objects given here take the same mutex as the auxdisplay API, so the two may be
 * mixed, from any thread. Displays that share a pin share that mutex. An interrupt may only draw.
 * The objects are kernel memory, out of reach of user-mode threads.
 */

#ifndef VFD_ZEPHYR_H
#define VFD_ZEPHYR_H

#include <vfd.h>
#include <zephyr/device.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The display's device, for the direct calls. Null unless `dev` is a libvfd display and ready. */
vfd_device *vfd_zephyr_device(const struct device *dev);

/**
 * The display's screen, or null as above. It needs `CONFIG_AUXDISPLAY_LIBVFD_SCREEN`.
 *
 * A flush draws over what `auxdisplay_write` wrote, and over custom characters unless
 * `vfd_screen_reserve_slots` has reserved theirs.
 */
vfd_screen *vfd_zephyr_screen(const struct device *dev);

/** 0 for `VFD_OK`, else the negative errno that the auxdisplay API gives for this status. */
int vfd_zephyr_errno(vfd_status status);

#ifdef __cplusplus
}
#endif

#endif /* VFD_ZEPHYR_H */
