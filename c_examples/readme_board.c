/* Runs the README's example on a board that is the simulator. */
#include <vfd.h>
#include <vfd_sim.h>

vfd_status show(void);

static vfd_host board;

int board_pin_write(void *context, vfd_pin pin, bool high) {
    (void)context;
    return board.pin_write(board.context, pin, high);
}

void board_delay_ns(void *context, uint32_t ns) {
    (void)context;
    board.delay_ns(board.context, ns);
}

int main(void) {
    vfd_sim *sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT);
    board = vfd_sim_host(sim);
    const vfd_status status = show();
    VFD_SIM_ASSERT_TEXT_WITH_FONT(sim, "Žluťoučký 5 €\n21.5°C", vfd_font_all);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_free(sim);
    return status == VFD_OK ? 0 : 1;
}
