// All in the header, so that only the sketches that include it get the SPI library.

#ifndef VFD_SPI_H
#define VFD_SPI_H

#include "utility/HideMacros.h"

#include <SPI.h>

#include "VfdBase.h"

/// A display on the serial interface, through hardware SPI: SCK to SCK, MOSI to SIO, and any pin
/// to STB. Other devices may share the bus. begin() starts it.
class VfdSpi : public VfdBase {
  public:
    VfdSpi(Module module, uint8_t stb, SPIClass &spi = SPI) : VfdBase(module), spi_(&spi) {
        setBus(vfd_bus_spi);
        strobe_.assign(stb);
        host_.spi_write = writeFrame;
    }

  private:
    vfd_status startBus(const vfd_module &module) override {
        const vfd_status status = check(module, vfd_detail::locatePins(&strobe_, 1, 1));
        if (status != VFD_OK) return status;
        strobe_.start(true);
        spi_->begin();
        return VFD_OK;
    }

    // STB moves within the transaction, since starting one may move the clock to its idle level.
    static int writeFrame(void *context, const uint8_t *bytes, size_t count) {
        const VfdSpi &self = *static_cast<VfdSpi *>(owner(context));
        self.spi_->beginTransaction(SPISettings(2000000, MSBFIRST, SPI_MODE3));
        self.strobe_.write(false);
        vfd_detail::delayNs(nullptr, 100);
        while (count-- != 0) {
            self.spi_->transfer(*bytes++);
        }
        vfd_detail::delayNs(nullptr, 500);
        self.strobe_.write(true);
        self.spi_->endTransaction();
        return 0;
    }

    SPIClass *spi_;
    vfd_detail::Pin strobe_ = {};
};

#include "utility/RestoreMacros.h"

#endif
