/* Device power management: a suspended display is dark, and keeps its memory. */

#include "display.h"

static vfd_status darken(const struct device *dev) {
    vfd_state state;
    vfd_status status = vfd_get_state(device_of(dev), &state);

    if (status != VFD_OK) return status;
    /* A direct call or a poller may have switched it, so only the device knows. */
    data_of(dev)->is_on = state.display_on;
    if (has_backlight(dev)) status = vfd_set_backlight(device_of(dev), false);
    return status == VFD_OK && state.display_on ? vfd_set_display(device_of(dev), false) : status;
}

static vfd_status restore(const struct device *dev) {
    const struct display_data *data = data_of(dev);
    const vfd_status status =
        has_backlight(dev) ? vfd_set_backlight(device_of(dev), data->is_backlit) : VFD_OK;

    return status == VFD_OK && data->is_on ? vfd_set_display(device_of(dev), true) : status;
}

int vfd_zephyr_pm_action(const struct device *dev, enum pm_device_action action) {
    const bool suspends = action == PM_DEVICE_ACTION_SUSPEND;

    if (!suspends && action != PM_DEVICE_ACTION_RESUME) return -ENOTSUP;
    /* The idle thread cannot wait for a mutex or a bus, and a display should not go dark whenever
     * the processor sleeps. For this error, the kernel leaves the device alone and sleeps anyway.
     */
    if (!k_can_yield()) return -ENOTSUP;
    if (!device_is_ready(dev)) return -ENODEV;

    vfd_zephyr_lock((void *)dev);
    const vfd_status status = suspends ? darken(dev) : restore(dev);
    /* The device stays active, so whatever did go dark has to be lit again. */
    if (status != VFD_OK && suspends) restore(dev);
    if (status == VFD_OK) data_of(dev)->is_suspended = suspends;
    vfd_zephyr_unlock((void *)dev);
    return vfd_zephyr_errno(status);
}
