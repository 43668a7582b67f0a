// With the drop-in libraries installed, a sketch that does not ask for them gets the usual ones.

#include <VfdDisplay.h>

#include <LiquidCrystal.h>
#include <LiquidCrystal_I2C.h>
#include <SPI_VFD.h>
#include <expect.h>
#include <vfd_printf.h>

static void runTests() {
    EXPECT(LiquidCrystal::isTheUsualOne() && LiquidCrystal_I2C::isTheUsualOne());
    EXPECT(SPI_VFD::isTheUsualOne());
    PLUG_IN("newhaven-m0220md 20x2 m68-4bit " USUAL_PINS);
    VfdDisplay vfd(vfdRaw(vfd_newhaven_m0220md), 12, 11, 5, 4, 3, 2);
    EXPECT(vfd_printf(vfd.device(), "beside %d", 3) == VFD_OK);
    EXPECT_TEXT("beside 3");
}
