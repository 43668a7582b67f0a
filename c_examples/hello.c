/* Prints on a simulated Futaba M202MD33AA, and draws its glass in the terminal.
 * On a board, `host` holds your own pin_write and delay_ns, and the vfd_sim_* calls go. */
#include <stdio.h>
#include <stdlib.h>

#include <vfd.h>
#include <vfd_sim.h>

static vfd_device vfd;

static void check(vfd_status status) {
    if (status == VFD_OK) return;
    fprintf(stderr, "libvfd: %s\n", vfd_status_name(status));
    exit(EXIT_FAILURE);
}

int main(void) {
    static const uint8_t bell[8] = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};
    static const uint8_t bell_slot = 0;

    vfd_sim *sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT);
    const vfd_host host = vfd_sim_host(sim);

    check(vfd_init(&vfd, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, &host));
    check(vfd_define_glyph(&vfd, bell_slot, bell));
    check(vfd_print(&vfd, "Hello from libvfd!\n21.5°C"));
    check(vfd_set_cursor(&vfd, 13, 1));
    check(vfd_write(&vfd, &bell_slot, 1));
    check(vfd_print(&vfd, " 07:30"));

    const bool drawn = vfd_sim_draw(sim) == VFD_OK;
    /* The simulator reads a custom glyph back as a shaded cell. */
    VFD_SIM_ASSERT_TEXT(sim, "Hello from libvfd!\n21.5°C       ▒ 07:30");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_free(sim);
    return drawn ? EXIT_SUCCESS : EXIT_FAILURE;
}
