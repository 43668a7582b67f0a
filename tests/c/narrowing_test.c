// What the header picks for an optimising compiler behaves as what it stands for.
#define VFD_INTERNAL_NARROW_ON_PC
#include "check.h"
#include <vfd_sim.h>

static vfd_sim *sim;
static vfd_device vfd;

static int pin_write(void *context, vfd_pin pin, bool high) {
    (void)context;
    return vfd_sim_pin_write(sim, pin, high);
}

static void delay_ns(void *context, uint32_t ns) {
    (void)context;
    vfd_sim_delay_ns(sim, ns);
}

static int fast_writes;

static int bus_write(void *context, uint16_t levels) {
    (void)context;
    fast_writes++;
    return vfd_sim_bus_write(sim, levels);
}

static int burst_write(void *context, const vfd_burst *burst) {
    (void)context;
    fast_writes++;
    return vfd_sim_burst_write(sim, burst);
}

static const vfd_host pins = {.pin_write = pin_write, .delay_ns = delay_ns};
static const vfd_host whole = {
    .pin_write = pin_write, .delay_ns = delay_ns, .bus_write = bus_write};
static const vfd_host bursts = {
    .pin_write = pin_write, .delay_ns = delay_ns, .burst_write = burst_write};

static void finish(const char *text) {
    CHECK_OK(vfd_print(&vfd, text));
    VFD_SIM_ASSERT_TEXT(sim, text);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_free(sim);
}

// Macros, since the compiler has to see each table and bus.
#define TRY_HOST(wiring, bus, host)                                                                \
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, wiring);                                           \
    fast_writes = 0;                                                                               \
    CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, &bus, &host));                                  \
    finish("21.5°C");                                                                              \
    CHECK_EQUAL(fast_writes != 0, host.bus_write || host.burst_write)
#define TRY_BUS(wiring, bus)                                                                       \
    TRY_HOST(wiring, bus, pins);                                                                   \
    TRY_HOST(wiring, bus, whole);                                                                  \
    TRY_HOST(wiring, bus, bursts)

static void every_bus_by_every_write_path(void) {
    TRY_BUS(VFD_SIM_M68_4BIT, vfd_bus_m68_4bit);
    TRY_BUS(VFD_SIM_M68_8BIT, vfd_bus_m68_8bit);
    TRY_BUS(VFD_SIM_I80_4BIT, vfd_bus_i80_4bit);
    TRY_BUS(VFD_SIM_I80_8BIT, vfd_bus_i80_8bit);
}

#define TRY_CONFIG(text, twin, ...)                                                                \
    sim = vfd_sim_new_custom(&twin);                                                               \
    CHECK_OK(vfd_module_init(                                                                      \
        &module, &(const vfd_module_config){.base = &vfd_generic_pt6314, __VA_ARGS__}));           \
    CHECK_OK(vfd_init(&vfd, &module, &vfd_bus_m68_4bit, &pins));                                   \
    finish(text)

static void every_kind_of_config(void) {
    static vfd_module module;
    const vfd_sim_config small = {.module = VFD_SIM_GENERIC_PT6314,
                                  .geometry = {.columns = 8, .rows = 2}};
    const vfd_sim_config european = {.module = VFD_SIM_GENERIC_PT6314, .rom = VFD_ROM_E};
    TRY_CONFIG("one\ntwo", small, .columns = 8, .rows = 2);
    TRY_CONFIG("one\ntwo", small, .columns = 8, .edge_ns = 100);
    TRY_CONFIG("é°", european, .rom = VFD_ROM_E);
    CHECK_STATUS(vfd_module_init(&module, NULL), VFD_ERROR_NULL);
}

// C99 lets such a function use nothing static.
inline vfd_status start(vfd_device *device, const vfd_host *host) {
    return vfd_init(device, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, host);
}
extern vfd_status start(vfd_device *device, const vfd_host *host);

static void an_inline_function_may_call_init(void) {
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT);
    CHECK_OK(start(&vfd, &pins));
    finish("ok");
}

int main(void) {
    RUN(every_bus_by_every_write_path);
    RUN(every_kind_of_config);
    RUN(an_inline_function_may_call_init);
    return 0;
}
