/* Device power management. */

#include "fixture.h"

#include <zephyr/irq_offload.h>
#include <zephyr/pm/device.h>
#include <zephyr/pm/device_runtime.h>

ZTEST_SUITE(power, NULL, NULL, NULL, NULL, NULL);

static int suspend(const struct device *dev) {
    return pm_device_action_run(dev, PM_DEVICE_ACTION_SUSPEND);
}

static int resume(const struct device *dev) {
    return pm_device_action_run(dev, PM_DEVICE_ACTION_RESUME);
}

static bool is_backlit(const struct device *dev) {
    return vfd_sim_get_backlight(vfd_zephyr_sim(dev));
}

ZTEST(power, test_a_suspended_display_is_off_and_comes_back_as_it_was) {
    FOR_EACH_WIRING(dev) {
        zassert_ok(write_text(dev, "before"));
        zassert_ok(auxdisplay_brightness_set(dev, 2));
        zassert_ok(auxdisplay_position_blinking_set_enabled(dev, true));
        zassert_ok(suspend(dev));
        zassert_ok(write_text(dev, ", during"));
        zassert_false(modes_of(dev).display_on, "%s", dev->name);
        zassert_ok(resume(dev));
        ASSERT_TEXT(dev, "before, during");
        zassert_true(modes_of(dev).blink && modes_of(dev).brightness_percent == 50);
    }
}

ZTEST(power, test_a_display_that_was_off_stays_off) {
    const struct device *dev = DISPLAY(boost);

    zassert_ok(vfd_set_display(vfd_zephyr_device(dev), false));
    zassert_ok(suspend(dev));
    zassert_ok(resume(dev));
    zassert_false(modes_of(dev).display_on);
}

ZTEST(power, test_switching_a_suspended_display_takes_effect_when_it_resumes) {
    const struct device *dev = DISPLAY(backpack);

    for (int on = 0; on <= 1; on++) {
        zassert_ok(suspend(dev));
        zassert_ok(on ? auxdisplay_display_on(dev) : auxdisplay_display_off(dev));
        zassert_ok(auxdisplay_backlight_set(dev, on));
        zassert_true(!modes_of(dev).display_on && !is_backlit(dev));
        zassert_ok(resume(dev));
        zassert_true(modes_of(dev).display_on == on && is_backlit(dev) == on);
    }
}

ZTEST(power, test_runtime_management_lights_it_while_it_has_a_user) {
    const struct device *dev = DISPLAY(backpack);

    zassert_ok(pm_device_runtime_enable(dev));
    zassert_true(!modes_of(dev).display_on && !is_backlit(dev));
    zassert_ok(pm_device_runtime_get(dev));
    zassert_true(modes_of(dev).display_on && is_backlit(dev));
    zassert_ok(pm_device_runtime_put(dev));
    zassert_true(!modes_of(dev).display_on && !is_backlit(dev));
    zassert_ok(pm_device_runtime_disable(dev));
    zassert_true(modes_of(dev).display_on && is_backlit(dev));
}

ZTEST(power, test_a_failed_suspend_leaves_it_lit_and_a_failed_resume_can_be_repeated) {
    const struct device *dev = DISPLAY(backpack);
    vfd_sim *sim = vfd_zephyr_sim(dev);

    for (int transfer = 0; transfer < 2; transfer++) {
        zassert_true(vfd_sim_fail_callback(sim, transfer, VFD_SIM_FAIL_BEFORE) == VFD_OK);
        zassert_equal(suspend(dev), -EIO);
        zassert_ok(write_text(dev, "a"));
        zassert_true(modes_of(dev).display_on && is_backlit(dev), "transfer %d", transfer);

        zassert_ok(suspend(dev));
        zassert_true(vfd_sim_fail_callback(sim, transfer, VFD_SIM_FAIL_BEFORE) == VFD_OK);
        zassert_equal(resume(dev), -EIO);
        zassert_ok(resume(dev));
        zassert_true(modes_of(dev).display_on && is_backlit(dev), "transfer %d", transfer);
    }
}

static void suspend_without_waiting(const void *dev) {
    zexpect_equal(suspend(dev), -ENOTSUP);
}

/* The idle thread cannot wait either, but a test cannot run in it. */
ZTEST(power, test_a_context_that_cannot_wait_leaves_it_alone) {
    irq_offload(suspend_without_waiting, DISPLAY(spi));
    zassert_true(modes_of(DISPLAY(spi)).display_on);
}
