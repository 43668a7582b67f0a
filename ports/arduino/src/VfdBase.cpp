#include "VfdBase.h"

VfdBase::VfdBase(Module module) : module_(module) {
    host_.delay_ns = vfd_detail::delayNs;
    host_.pin_write_ns = vfd_detail::PIN_WRITE_NS;
    vfd_detail::guardAgainstOtherCore();
}

vfd_status VfdBase::begin(uint8_t columns, uint8_t rows, uint8_t) {
    vfd_module_config config = {};
    config.base = module_.module_;
    config.columns = columns;
    config.rows = rows;
    const vfd_status status = note(vfd_module_init(&resized_, &config));
    return status == VFD_OK ? start(resized_) : status;
}

vfd_status VfdBase::start(const vfd_module &module) {
    host_.context = this;
    move_ = nullptr;
    partialLength_ = 0;
    last_ = OTHER;
    vfd_status status = startBus(module);
    if (status == VFD_OK) status = vfd_init(&device_, &module, bus_, &host_);
    vfd_state state = {};
    vfd_get_state(&device_, &state);
    rows_ = state.rows;
    return note(status);
}

// vfd_init checks its arguments before its first write, which this host refuses.
vfd_status VfdBase::check(const vfd_module &module, bool hasUsablePins) const {
    if (!hasUsablePins) return VFD_ERROR_RANGE;
    vfd_host refusing = {};
    refusing.delay_ns = [](void *, uint32_t) {};
    refusing.pin_write = [](void *, vfd_pin, bool) { return 1; };
    refusing.spi_write = [](void *, const uint8_t *, size_t) { return 1; };
    refusing.i2c_write = [](void *, uint8_t, const uint8_t *, size_t) { return 1; };
    refusing.backpack = host_.backpack;
    vfd_device trial = {};
    const vfd_status status = vfd_init(&trial, &module, bus_, &refusing);
    return status == VFD_ERROR_HOST ? VFD_OK : status;
}

vfd_device *VfdBase::device() {
    // LiquidCrystal works with no begin(). A copy has another address, and so starts afresh.
    if (host_.context != this) begin();
    if (partialLength_ != 0) VfdBase::flush();
    last_ = OTHER;
    return &device_;
}

vfd_status VfdBase::note(vfd_status status) {
    if (status != VFD_OK && getWriteError() == 0) setWriteError(status);
    return status;
}

vfd_state VfdBase::state() {
    vfd_state state = {};
    // If this fails, so does the call that needs it.
    vfd_get_state(device(), &state);
    return state;
}

vfd_status VfdBase::setCursor(uint8_t column, uint8_t row) {
    device();
    if (row >= rows_) row = rows_ - 1;
    return note(move_ ? move_(*this, column, row)
                      : vfd_set_cursor_unclipped(&device_, column, row));
}

vfd_status VfdBase::setRowOffsets(int row0, int row1, int row2, int row3) {
    if ((row0 | row1 | row2 | row3) & ~0x7F) return note(VFD_ERROR_RANGE);
    device();
    rowOffsets_[0] = row0;
    rowOffsets_[1] = row1;
    rowOffsets_[2] = row2;
    rowOffsets_[3] = row3;
    move_ = moveByOffsets;
    return VFD_OK;
}

vfd_status VfdBase::moveByOffsets(VfdBase &self, uint8_t column, uint8_t row) {
    const unsigned address = self.rowOffsets_[row % 4] + column;
    if (address >= LCD_SETDDRAMADDR) return VFD_ERROR_RANGE;
    return vfd_send_instruction(&self.device_, LCD_SETDDRAMADDR | address);
}

vfd_status VfdBase::command(uint8_t instruction) {
    const vfd_status status = note(vfd_send_instruction(device(), instruction));
    const bool isGlyphAddress = instruction >= LCD_SETCGRAMADDR && instruction < LCD_SETDDRAMADDR;
    if (status == VFD_OK && isGlyphAddress) last_ = GLYPH_ADDRESS;
    return status;
}
