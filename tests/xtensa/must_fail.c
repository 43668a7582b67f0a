// A failed check has to get from the simulator, through QEMU, to the test run.
#include <vfd_sim.h>

int main(void) {
    vfd_sim *sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT);
    VFD_SIM_ASSERT_TEXT(sim, "This check is meant to fail");
}
