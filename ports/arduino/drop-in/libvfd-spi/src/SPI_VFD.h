// Adafruit's SPI_VFD class, on libvfd. A sketch asks for it with VfdSPI_VFD.h; this file has the
// usual name so that add-on libraries then find it.

#ifndef VFD_DROP_IN_SPI_VFD_H
#define VFD_DROP_IN_SPI_VFD_H

// Add-on libraries test for the usual guard.
#define SPI_VFD_h

#include <VfdBase.h>

#include <utility/HideMacros.h>

#include <utility/SerialLines.h>
#include <utility/VfdDropIn.h>

// The PT6314's instruction codes, under the names that SPI_VFD sketches use.
#define VFD_CLEARDISPLAY 0x01
#define VFD_RETURNHOME 0x02

#define VFD_ENTRYMODESET 0x04
#define VFD_ENTRYLEFT 0x02
#define VFD_ENTRYRIGHT 0x00
#define VFD_ENTRYSHIFTINCREMENT 0x01
#define VFD_ENTRYSHIFTDECREMENT 0x00

#define VFD_DISPLAYCONTROL 0x08
#define VFD_DISPLAYON 0x04
#define VFD_DISPLAYOFF 0x00
#define VFD_CURSORON 0x02
#define VFD_CURSOROFF 0x00
#define VFD_BLINKON 0x01
#define VFD_BLINKOFF 0x00

#define VFD_CURSORSHIFT 0x10
#define VFD_DISPLAYMOVE 0x08
#define VFD_CURSORMOVE 0x00
#define VFD_MOVERIGHT 0x04
#define VFD_MOVELEFT 0x00

#define VFD_FUNCTIONSET 0x30
#define VFD_2LINE 0x08
#define VFD_1LINE 0x00
#define VFD_BRIGHTNESS100 0x00
#define VFD_BRIGHTNESS75 0x01
#define VFD_BRIGHTNESS50 0x02
#define VFD_BRIGHTNESS25 0x03

#define VFD_SETCGRAMADDR 0x40
#define VFD_SETDDRAMADDR 0x80

// Where the usual library is not installed, a sketch that did not ask for this one fails to link.
extern "C" void vfd_needs_the_sketch_to_include_VfdSPI_VFD_h();

/// Brightness is a `VFD_BRIGHTNESS*`, from 0, the brightest, to 3.
class SPI_VFD : public vfd_detail::DropIn<SPI_VFD, vfd_detail::SerialLines> {
  public:
    /// With no begin(), the first call starts a 20x2 module at this brightness.
    SPI_VFD(uint8_t data, uint8_t clock, uint8_t strobe, uint8_t brightness = VFD_BRIGHTNESS100)
        : DropIn(vfd_generic_pt6314), firstPercent_(percentOf(brightness)) {
        vfd_needs_the_sketch_to_include_VfdSPI_VFD_h();
        lines().wire(strobe, clock, data);
        setRowsOfTwenty(2);
    }

    /// Any other brightness is the brightest.
    void begin(uint8_t, uint8_t rows, uint8_t brightness = VFD_BRIGHTNESS100) {
        firstPercent_ = percentOf(brightness);
        setRowsOfTwenty(rows);
        start(rows);
    }

    /// Any other brightness is `VFD_ERROR_RANGE`, and changes nothing.
    void setBrightness(uint8_t brightness) {
        note(brightness > VFD_BRIGHTNESS25 ? VFD_ERROR_RANGE
                                           : vfd_set_brightness(device(), percentOf(brightness)));
    }

    uint8_t getBrightness() {
        const uint8_t percent = brightnessPercent();
        return (percent < 100) + (percent < 75) + (percent < 50);
    }

    /// Names the module, which is kept, if it is not built on a PT6314. Call it before begin().
    void setModule(const vfd_module &module) { useModule(module); }

  private:
    friend DropIn;
    void afterStart(vfd_device *device) { note(vfd_set_brightness(device, firstPercent_)); }

    static uint8_t percentOf(uint8_t brightness) {
        return brightness > VFD_BRIGHTNESS25 ? 100 : 100 - 25 * brightness;
    }

    uint8_t firstPercent_;
};

#include <utility/RestoreMacros.h>

#endif
