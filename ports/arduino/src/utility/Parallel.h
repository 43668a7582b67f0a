// What the M68 and i80 classes share. This is no part of the library's interface.

#ifndef VFD_UTILITY_PARALLEL_H
#define VFD_UTILITY_PARALLEL_H

#include "../VfdBase.h"
#include "ParallelLines.h"

namespace vfd_detail {

class Parallel : public VfdBase {
  protected:
    explicit Parallel(Module module) : VfdBase(module) {
        // With no reset pin to pulse, vfd_reset() still starts the module afresh.
        host_.pin_write = [](void *, vfd_pin, bool) { return 0; };
    }

    void wireRead(uint8_t number) {
        lines_.wireRead(number);
        if (number != noPin) ParallelLines::allowReads(host_);
    }

    ParallelLines lines_ = {};

  private:
    vfd_status startBus(const vfd_module &module) override {
        setBus(lines_.bus());
        vfd_status status = lines_.connect(module, host_);
        if (status == VFD_OK) status = lines_.adaptTo(module);
        lines_.speedUp(host_);
        return status;
    }
};

} // namespace vfd_detail

#endif
