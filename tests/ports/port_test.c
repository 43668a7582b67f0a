// Lists of wires, good and bad, on the simulator.
#include <vfd_sim.h>

#include "check.h"
#include "vfd_port_internal.h"

enum { BANK_SIZE = 16, GPIO_COUNT = 32 };

#define BIT(name) PIN_BIT(VFD_PIN_##name)
#define M68_4BIT (0xF0 | BIT(RS) | BIT(E))
#define I80_4BIT (0xF0 | BIT(RS) | BIT(WR))

static const vfd_module *const futaba = &vfd_futaba_m202md33aa;
static vfd_sim *sim;
static vfd_wire wires[VFD_PIN_COUNT + 1];
static size_t wire_count, writes;
static vfd_pin first_started;
static bool is_locked;
static vfd_port port;
static vfd_device vfd;

static vfd_pin pin_on(uintptr_t bank, uint32_t mask) {
    size_t index = 0;
    while (wires[index].gpio != bank * BANK_SIZE + __builtin_ctz(mask)) {
        CHECK(++index < wire_count);
    }
    return wires[index].pin;
}

void sdk_write(uintptr_t bank, uint32_t high, uint32_t low) {
    CHECK(is_locked && (high & low) == 0);
    writes++;
    for (uint32_t mask = 1; mask != 0; mask <<= 1) {
        if (!((high | low) & mask)) continue;
        // Nothing may drive /RST high.
        CHECK(pin_on(bank, mask) != VFD_PIN_RST || (low & mask));
        vfd_sim_pin_write(sim, pin_on(bank, mask), high & mask);
    }
}

void sdk_spin(uint32_t turns) {
    vfd_sim_advance_ns(sim, turns);
}

vfd_port_lines vfd_sdk_locate(const vfd_wire *wire) {
    if (wire->gpio >= GPIO_COUNT) return (vfd_port_lines){0, 0};
    return (vfd_port_lines){wire->gpio / BANK_SIZE, 1u << wire->gpio % BANK_SIZE};
}

void vfd_sdk_start_output(vfd_port_lines line, bool high) {
    if (writes == 0) first_started = pin_on(line.opaque_bank, line.opaque_mask);
    sdk_write(line.opaque_bank, high ? line.opaque_mask : 0, high ? 0 : line.opaque_mask);
}

void vfd_sdk_start_input(vfd_port_lines line) {
    vfd_sim_pin_write(sim, pin_on(line.opaque_bank, line.opaque_mask), true);
}

void vfd_sdk_set_direction(vfd_port_lines line, bool output) {
    vfd_sim_pin_direction(sim, pin_on(line.opaque_bank, line.opaque_mask), output);
}

bool vfd_sdk_read(vfd_port_lines line) {
    bool high;
    CHECK(vfd_sim_pin_read(sim, pin_on(line.opaque_bank, line.opaque_mask), &high) == 0);
    return high;
}

vfd_status vfd_sdk_start(void) {
    static int calls;
    CHECK_EQUAL(++calls, 1);
    return VFD_OK;
}

int vfd_sdk_lock(void *context) {
    (void)context;
    if (is_locked) return -1;
    is_locked = true;
    return 0;
}

void vfd_sdk_unlock(void *context) {
    (void)context;
    is_locked = false;
}

void vfd_sdk_delay_ns(void *context, uint32_t ns) {
    (void)context;
    sdk_spin(ns);
}

// Wires each of `pins` to the GPIO of its number, plus `offset`.
static void set_up(vfd_sim_module module, vfd_sim_wiring wiring, uint32_t pins, uint8_t offset) {
    vfd_sim_free(sim);
    sim = vfd_sim_new(module, wiring);
    memset(&port, 0, sizeof port);
    memset(&vfd, 0, sizeof vfd);
    wire_count = writes = 0;
    for (vfd_pin pin = 0; pin < VFD_PIN_COUNT; pin++) {
        if (pins & PIN_BIT(pin)) wires[wire_count++] = (vfd_wire){pin, pin + offset};
    }
}

static void start(const vfd_module *module) {
    CHECK_OK(vfd_port_init_gpio(&port, module, wires, wire_count));
    CHECK_OK(vfd_init(&vfd, module, port.bus, &port.host));
}

static void each_list_of_wires_makes_its_bus(void) {
    static const struct {
        vfd_sim_wiring wiring;
        uint32_t pins;
        vfd_status read;
    } cases[] = {
        {VFD_SIM_M68_4BIT, M68_4BIT, VFD_ERROR_WRITE_ONLY},
        {VFD_SIM_M68_4BIT, M68_4BIT | BIT(RW), VFD_OK},
        {VFD_SIM_M68_8BIT, M68_4BIT | 0x0F | BIT(RW), VFD_OK},
        {VFD_SIM_I80_4BIT, I80_4BIT, VFD_ERROR_WRITE_ONLY},
        {VFD_SIM_I80_4BIT, I80_4BIT | BIT(RD), VFD_OK},
        {VFD_SIM_I80_8BIT, I80_4BIT | 0x0F | BIT(RD), VFD_OK},
        {VFD_SIM_SERIAL, SERIAL_PINS, VFD_OK},
    };
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        // From 9 on, the data lines lie in both banks.
        for (uint8_t offset = 0; offset <= 12; offset += 3) {
            set_up(VFD_SIM_FUTABA_M202MD33AA, cases[index].wiring, cases[index].pins, offset);
            start(futaba);
            CHECK(PIN_BIT(first_started) & (BIT(E) | BIT(WR) | BIT(STB)));
            CHECK_OK(vfd_print(&vfd, "Wired\n"));
            uint8_t code = 'r';
            CHECK_STATUS(vfd_read_code(&vfd, 2, 0, &code), cases[index].read);
            CHECK_EQUAL(code, 'r');
            CHECK_OK(vfd_print(&vfd, "21.5°C"));
            VFD_SIM_ASSERT_TEXT(sim, "Wired\n21.5°C");
            VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
        }
    }
}

static void a_reset_needs_its_wire(void) {
    set_up(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT, M68_4BIT | BIT(RST), 0);
    start(&vfd_newhaven_m0220md);
    CHECK_OK(vfd_reset(&vfd));
    CHECK_OK(vfd_print(&vfd, "Released"));
    VFD_SIM_ASSERT_TEXT(sim, "Released");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);

    set_up(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT, M68_4BIT, 0);
    start(&vfd_newhaven_m0220md);
    CHECK_STATUS(vfd_reset(&vfd), VFD_ERROR_HOST);
}

static void check_refused(const vfd_module *module, vfd_status expected) {
    CHECK_STATUS(vfd_port_init_gpio(&port, module, wires, wire_count), expected);
    CHECK(writes == 0 && port.bus == NULL && port.host.delay_ns == NULL);
}

static void wire_up(uint32_t pins) {
    set_up(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT, pins, 0);
}

static void a_40x4_needs_its_second_enable(void) {
    static vfd_module large;
    CHECK_OK(vfd_module_resize(&large, &vfd_generic_noritake_cuu, 40, 4));
    set_up(VFD_SIM_NORITAKE_CU40045_UW1J, VFD_SIM_M68_4BIT, M68_4BIT, 0);
    check_refused(&large, VFD_ERROR_NOT_WIRED);

    set_up(VFD_SIM_NORITAKE_CU40045_UW1J, VFD_SIM_M68_4BIT, M68_4BIT | BIT(RW) | BIT(E2), 0);
    check_refused(&vfd_matrix_orbital_av204a, VFD_ERROR_RANGE);
    start(&large);
    CHECK_OK(vfd_print(&vfd, "One\nTwo\nThree\nFour"));
    uint8_t code = 0;
    CHECK_OK(vfd_read_code(&vfd, 0, 3, &code));
    CHECK_EQUAL(code, 'F');
    VFD_SIM_ASSERT_TEXT(sim, "One\nTwo\nThree\nFour");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
}

static void any_missing_wire_is_refused(void) {
    static const uint32_t buses[] = {M68_4BIT, M68_4BIT | 0x0F, I80_4BIT, SERIAL_PINS};
    for (size_t index = 0; index < COUNT_OF(buses); index++) {
        for (vfd_pin pin = 0; pin < VFD_PIN_COUNT; pin++) {
            if (!(buses[index] & PIN_BIT(pin))) continue;
            wire_up(buses[index] & ~PIN_BIT(pin));
            check_refused(futaba, VFD_ERROR_NOT_WIRED);
        }
    }
}

static void a_wrong_wire_is_refused(void) {
    static const vfd_wire extras[] = {
        {VFD_PIN_RD, 20},    {VFD_PIN_WR, 20},         {VFD_PIN_E, 20},
        {VFD_PIN_COUNT, 20}, {VFD_PIN_RW, GPIO_COUNT}, {VFD_PIN_RW, VFD_PIN_DB4},
    };
    for (size_t index = 0; index < COUNT_OF(extras); index++) {
        wire_up(M68_4BIT);
        wires[wire_count++] = extras[index];
        check_refused(futaba, VFD_ERROR_RANGE);
    }
}

static void other_bad_calls_are_refused(void) {
    wire_up(M68_4BIT);
    check_refused(&vfd_sure_de_vm13111, VFD_ERROR_UNSUPPORTED_BUS);
    check_refused(NULL, VFD_ERROR_NULL);
    CHECK_STATUS(vfd_port_init_gpio(NULL, futaba, wires, wire_count), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_port_init_gpio(&port, futaba, NULL, wire_count), VFD_ERROR_NULL);
    is_locked = true;
    check_refused(futaba, VFD_ERROR_BUSY);
    is_locked = false;
}

int main(void) {
    RUN(each_list_of_wires_makes_its_bus);
    RUN(a_reset_needs_its_wire);
    RUN(a_40x4_needs_its_second_enable);
    RUN(any_missing_wire_is_refused);
    RUN(a_wrong_wire_is_refused);
    RUN(other_bad_calls_are_refused);
    vfd_sim_free(sim);
}
