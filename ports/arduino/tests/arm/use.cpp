// Uses each class that needs no more than Arduino.h, so that the linker has to find its calls.

#include <VfdDisplay.h>
#include <VfdLiquidCrystal.h>
#include <VfdSPI_VFD.h>
#include <VfdScreen.h>

VfdDisplay m68(vfd_newhaven_m0220md, 12, 10, 11, 5, 4, 3, 2);
VfdI80 i80(vfd_generic_noritake_cuu, 12, 9, 5, 4, 3, 2);
VfdSerial serial(vfd_sure_de_vm13111, 6, 7, 8);
VfdScreen<20, 2> page(m68);
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
SPI_VFD spiVfd(2, 3, 4);

int main() {
    lcd.setModule(vfd_newhaven_m0220md);
    lcd.command(0x28);
    spiVfd.begin(20, 2);
    i80.print("i80");
    serial.setBrightness(50);
    m68.begin(20, 2);
    page.begin();
    page.print("screen");
    page.flush();
    return 0;
}
