/* A simulated module for each display in the devicetree. */

#include "emul.h"

#include <zephyr/arch/posix/posix_trace.h>
#include <zephyr/init.h>

/* The longest result of vfd_sim_get_text. */
#define TEXT_SIZE 644
#define PRINT_PERIOD K_MSEC(100)

struct module {
    const struct device *dev;
    vfd_sim_config config;
    bool no_dummy_read;
    vfd_sim *sim;
    char printed_text[TEXT_SIZE];
    uint64_t printed_violations;
};

/* clang-format off */
#define ROM_j VFD_ROM_J
#define ROM_e VFD_ROM_E
#define ROM_a00 VFD_ROM_A00
#define ROM_ascii VFD_SIM_ROM_ASCII
#define ROM_international VFD_SIM_ROM_INTERNATIONAL
#define ROM_cyrillic VFD_SIM_ROM_CYRILLIC

#define MODULE(node, bus, ...) {                                                                   \
    .dev = DEVICE_DT_GET(node),                                                                    \
    .no_dummy_read = DT_PROP_OR(node, no_dummy_read, 0),                                           \
    .config.module = UTIL_CAT(VFD_SIM_, DT_STRING_UPPER_TOKEN(node, module)),                      \
    .config.wiring = bus,                                                                          \
    .config.geometry.columns = DT_PROP(node, columns),                                             \
    .config.geometry.rows = DT_PROP(node, rows),                                                   \
    .config.geometry.split_column = DT_PROP(node, split_row) ? DT_PROP(node, columns) / 2 : 0,     \
    .config.geometry.row_addresses = DT_PROP_OR(node, row_addresses, {0}),                         \
    IF_ENABLED(DT_NODE_HAS_PROP(node, character_rom),                                              \
               (.config.rom = UTIL_CAT(ROM_, DT_STRING_TOKEN(node, character_rom)),))              \
    __VA_ARGS__                                                                                    \
},
#define PARALLEL(node, narrow, wide)                                                               \
    MODULE(node, DT_PROP_LEN(node, data_bus_gpios) == 4 ? narrow : wide)
#define BACKPACK(node) MODULE(node, VFD_SIM_I2C_BACKPACK,                                          \
    .config.backpack.address = DT_REG_ADDR(node),                                                  \
    .config.backpack.rs = DT_PROP(node, register_select_output),                                   \
    .config.backpack.rw = DT_PROP(node, read_write_output),                                        \
    .config.backpack.e = DT_PROP(node, enable_output),                                             \
    .config.backpack.backlight = DT_PROP(node, backlight_output),                                  \
    .config.backpack.data = DT_PROP(node, data_outputs))

static struct module modules[] = {
    DT_FOREACH_STATUS_OKAY_VARGS(libvfd_m68, PARALLEL, VFD_SIM_M68_4BIT, VFD_SIM_M68_8BIT)
    DT_FOREACH_STATUS_OKAY_VARGS(libvfd_i80, PARALLEL, VFD_SIM_I80_4BIT, VFD_SIM_I80_8BIT)
    DT_FOREACH_STATUS_OKAY_VARGS(libvfd_serial, MODULE, VFD_SIM_SERIAL)
    DT_FOREACH_STATUS_OKAY_VARGS(libvfd_spi, MODULE, VFD_SIM_SPI)
    DT_FOREACH_STATUS_OKAY(libvfd_pcf8574, BACKPACK)
};
/* clang-format on */

vfd_sim *vfd_zephyr_sim(const struct device *dev) {
    ARRAY_FOR_EACH_PTR(modules, module) {
        if (module->dev != dev) continue;
        catch_up(module->sim);
        return module->sim;
    }
    return NULL;
}

/* It prints on the host, since printk can stop at the first byte that is not ASCII. */
static void print_if_changed(struct module *module) {
    char text[TEXT_SIZE] = "";
    const uint64_t violations = vfd_sim_get_counts(module->sim).violations;

    vfd_sim_get_text(module->sim, text, sizeof text);
    if (!strcmp(text, module->printed_text) && violations == module->printed_violations) return;
    strcpy(module->printed_text, text);

    for (const char *row = text; *row;) {
        const size_t length = strcspn(row, "\n");
        posix_print_trace("%s: |%.*s|\n", module->dev->name, (int)length, row);
        row += length + (row[length] == '\n');
    }
    posix_print_trace("%s: %llu violations\n", module->dev->name, (unsigned long long)violations);

    vfd_sim_violation first_new;
    if (vfd_sim_get_violation(module->sim, module->printed_violations, &first_new) == VFD_OK) {
        posix_print_trace("%s: %s\n", module->dev->name, first_new.message);
    }
    module->printed_violations = violations;
}

static void print_changes(struct k_work *work) {
    ARRAY_FOR_EACH_PTR(modules, module) {
        print_if_changed(module);
    }
    k_work_schedule(k_work_delayable_from_work(work), PRINT_PERIOD);
}

/* A size would bring the usual row addresses, which this model does not have. */
static void keep_own_rows(vfd_sim_config *config) {
    static const uint8_t unset[4], own[4] = {0x00, 0x20, 0x40, 0x60};
    vfd_sim_geometry *geometry = &config->geometry;

    if (config->module == VFD_SIM_NORITAKE_CU20045_UW4J && geometry->columns == 20 &&
        geometry->rows == 4 && !memcmp(geometry->row_addresses, unset, sizeof unset)) {
        memcpy(geometry->row_addresses, own, sizeof own);
    }
}

static void power_up(struct module *module) {
    keep_own_rows(&module->config);
    module->sim = vfd_sim_new_custom(&module->config);
    if (!module->sim) posix_print_trace("%s: no such module can be simulated\n", module->dev->name);

    /* The log would grow for as long as the firmware runs. */
    vfd_sim_options options = vfd_sim_get_options(module->sim);
    options.record_transfers = false;
    vfd_sim_set_options(module->sim, options);

    vfd_sim_readings readings = vfd_sim_get_readings(module->sim);
    readings.i80_dummy_read = !module->no_dummy_read;
    vfd_sim_set_readings(module->sim, readings);
}

static int start_modules(void) {
    static struct k_work_delayable printer;

    ARRAY_FOR_EACH_PTR(modules, module) {
        power_up(module);
    }
    if (IS_ENABLED(CONFIG_GPIO_EMUL)) vfd_zephyr_emul_wire_pins();
    if (IS_ENABLED(CONFIG_EMUL_LIBVFD_PRINT)) {
        k_work_init_delayable(&printer, print_changes);
        k_work_schedule(&printer, PRINT_PERIOD);
    }
    return 0;
}

SYS_INIT(start_modules, POST_KERNEL, CONFIG_EMUL_LIBVFD_INIT_PRIORITY);
