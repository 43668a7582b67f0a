/* The displays of app.overlay, and assertions on their simulated modules. */

#ifndef FIXTURE_H
#define FIXTURE_H

#include <vfd_zephyr.h>
#include <vfd_zephyr_sim.h>
#include <zephyr/drivers/auxdisplay.h>
#include <zephyr/ztest.h>

#define DISPLAY(label) DEVICE_DT_GET(DT_NODELABEL(label))

/* One of each wiring, with at least 16x2 cells and ROM J. */
extern const struct device *const wirings[8];

/* Runs the next statement with `dev` as each of `wirings`. */
#define FOR_EACH_WIRING(dev)                                                                       \
    for (const struct device *const *next = wirings, *dev;                                         \
         next < wirings + ARRAY_SIZE(wirings) && (dev = *next) != NULL; next++)

#define ASSERT_TEXT(dev, expected)                                                                 \
    zassert_true(vfd_sim_check_text(vfd_zephyr_sim(dev), expected, vfd_font_all), "%s", (dev)->name)

static inline int write_text(const struct device *dev, const char *text) {
    return auxdisplay_write(dev, (const uint8_t *)text, strlen(text));
}

static inline vfd_sim_modes modes_of(const struct device *dev) {
    return vfd_sim_get_modes(vfd_zephyr_sim(dev));
}

/* How often the driver has touched a pin or the SPI controller. */
static inline uint64_t traffic_of(const struct device *dev) {
    return vfd_sim_get_counts(vfd_zephyr_sim(dev)).callbacks;
}

#endif /* FIXTURE_H */
