/* The simulated backpacks as targets of zephyr,i2c-emul-controller, clocked at 100 kHz. */

#include "emul.h"

#include <zephyr/drivers/emul.h>
#include <zephyr/drivers/i2c.h>
#include <zephyr/drivers/i2c_emul.h>

#if DT_HAS_COMPAT_STATUS_OKAY(libvfd_pcf8574)

static int transfer(const struct emul *target, struct i2c_msg *messages, int count, int address) {
    vfd_sim *sim = vfd_zephyr_sim(target->dev);

    if (count != 1 || messages->flags & I2C_MSG_READ) return -ENOTSUP;
    const int failed = vfd_sim_i2c_write(sim, address, messages->buf, messages->len);
    wait_for(sim);
    return failed ? -EIO : 0;
}

static const struct i2c_emul_api api = {.transfer = transfer};

/* The emulation framework calls this without a check. The module is made in modules.c. */
static int attach(const struct emul *target, const struct device *bus) {
    ARG_UNUSED(target);
    ARG_UNUSED(bus);
    return 0;
}

#define DEFINE_TARGET(node) EMUL_DT_DEFINE(node, attach, NULL, NULL, &api, NULL)
DT_FOREACH_STATUS_OKAY(libvfd_pcf8574, DEFINE_TARGET)

#endif
