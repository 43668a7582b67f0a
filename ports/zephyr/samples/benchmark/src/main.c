/* The simulated time of one 40-character auxdisplay_write, beside Zephyr's HD44780 driver. */

#include <vfd_zephyr_sim.h>
#include <zephyr/drivers/auxdisplay.h>
#include <zephyr/kernel.h>

#define TOP "ABCDEFGHIJKLMNOPQRST"
#define BOTTOM "abcdefghijklmnopqrst"

/* A time counts only if the picture is right and no rule of the datasheet was broken. */
static void measure(const char *name, const struct device *display, vfd_sim *sim) {
    static const uint8_t text[] = TOP BOTTOM;
    const bool was_blank = auxdisplay_clear(display) == 0 && vfd_sim_check_text(sim, "", NULL);

    vfd_sim_clear_log(sim);
    const uint64_t start = k_cycle_get_64();
    const int error = auxdisplay_write(display, text, sizeof text - 1);
    const unsigned long long us = k_cyc_to_us_ceil64(k_cycle_get_64() - start);

    if (was_blank && !error && vfd_sim_check_text(sim, TOP "\n" BOTTOM, NULL) &&
        vfd_sim_check_no_violations(sim)) {
        printk("%s: 40 characters in %llu us\n", name, us);
    } else {
        printk("%s: failed\n", name);
    }
}

int main(void) {
    const struct device *libvfd = DEVICE_DT_GET(DT_NODELABEL(libvfd));
    const struct device *in_tree = DEVICE_DT_GET(DT_NODELABEL(in_tree));

    measure("libvfd", libvfd, vfd_zephyr_sim(libvfd));
    if (device_init(in_tree) == 0) measure("hit,hd44780", in_tree, vfd_zephyr_sim(libvfd));
    return 0;
}
