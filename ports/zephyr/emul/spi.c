/* The simulated modules as targets of zephyr,spi-emul-controller. */

#include "emul.h"

#include <zephyr/drivers/emul.h>
#include <zephyr/drivers/spi.h>
#include <zephyr/drivers/spi_emul.h>

#if DT_HAS_COMPAT_STATUS_OKAY(libvfd_spi)

/* The only format in which the simulator clocks bytes in. */
static bool is_mode_3_msb_first(spi_operation_t operation) {
    const spi_operation_t format = SPI_MODE_CPOL | SPI_MODE_CPHA | SPI_TRANSFER_LSB;
    return (operation & format) == (SPI_MODE_CPOL | SPI_MODE_CPHA) &&
           SPI_WORD_SIZE_GET(operation) == 8;
}

/* Does as a controller would, with the clock rate and chip-select delays that it is given. */
static int transfer(const struct emul *target, const struct spi_config *config,
                    const struct spi_buf_set *tx, const struct spi_buf_set *rx) {
    const struct spi_cs_control *cs = &config->cs;
    vfd_sim *sim = vfd_zephyr_sim(target->dev);

    if (!tx || rx || !is_mode_3_msb_first(config->operation)) return -ENOTSUP;
    vfd_sim_options options = vfd_sim_get_options(sim);
    options.spi_hz = config->frequency;
    vfd_sim_set_options(sim, options);

    int failed = vfd_sim_pin_write(sim, VFD_PIN_STB, false);
    vfd_sim_advance_ns(sim, cs->cs_is_gpio ? cs->delay * NSEC_PER_USEC : cs->setup_ns);
    for (size_t i = 0; i < tx->count && !failed; i++) {
        failed = vfd_sim_spi_write(sim, tx->buffers[i].buf, tx->buffers[i].len);
    }
    vfd_sim_advance_ns(sim, cs->cs_is_gpio ? cs->delay * NSEC_PER_USEC : cs->hold_ns);
    failed |= vfd_sim_pin_write(sim, VFD_PIN_STB, true);

    wait_for(sim);
    return failed ? -EIO : 0;
}

static const struct spi_emul_api api = {.io = transfer};

/* The emulation framework calls this without a check. The module is made in modules.c. */
static int attach(const struct emul *target, const struct device *bus) {
    ARG_UNUSED(target);
    ARG_UNUSED(bus);
    return 0;
}

#define DEFINE_TARGET(node) EMUL_DT_DEFINE(node, attach, NULL, NULL, &api, NULL)
DT_FOREACH_STATUS_OKAY(libvfd_spi, DEFINE_TARGET)

#endif
