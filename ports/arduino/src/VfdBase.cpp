#include "VfdBase.h"

VfdBase::VfdBase(Module module) : module_(module) {
    host_.delay_ns = vfd_detail::delayNs;
    vfd_detail::guardAgainstOtherCore();
}

vfd_status VfdBase::begin(uint8_t columns, uint8_t rows, uint8_t) {
    // At its own size, a module keeps its own row addresses.
    uint8_t ownColumns = 0, ownRows = 0;
    vfd_module_get_size(module_.module_, &ownColumns, &ownRows);
    if (columns == 0) columns = ownColumns;
    if (rows == 0) rows = ownRows;
    if (columns == ownColumns && rows == ownRows) return begin();
    const vfd_status status = note(vfd_module_resize(&resized_, module_.module_, columns, rows));
    return status == VFD_OK ? start(resized_) : status;
}

vfd_status VfdBase::start(const vfd_module &module) {
    host_.context = this;
    begun_ = this;
    move_ = nullptr;
    stream_ = {};
    const vfd_status status = startBus(module);
    return note(status == VFD_OK ? vfd_init(&device_, &module, bus_, &host_) : status);
}

vfd_status VfdBase::check(const vfd_module &module, bool hasUsablePins) const {
    return hasUsablePins ? vfd_check_bus(&module, bus_, &host_) : VFD_ERROR_RANGE;
}

vfd_device *VfdBase::device() {
    // LiquidCrystal works with no begin().
    if (begun_ != this) begin();
    flushStream(true);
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
    return note(move_ ? move_(*this, column, row) : vfd_internal_set_cursor(&device_, column, row));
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
    const uint8_t lastRow = self.state().rows - 1;
    const unsigned address = self.rowOffsets_[(row < lastRow ? row : lastRow) % 4] + column;
    if (address >= LCD_SETDDRAMADDR) return VFD_ERROR_RANGE;
    return vfd_send_instruction(&self.device_, LCD_SETDDRAMADDR | address);
}

size_t VfdBase::write(uint8_t code) {
    return send(&code, 1, false) == VFD_OK;
}

size_t VfdBase::write(const uint8_t *bytes, size_t count) {
    return send(bytes, count, true) == VFD_OK ? count : 0;
}

vfd_status VfdBase::send(const uint8_t *bytes, size_t count, bool hasLines) {
    if (begun_ != this) begin();
    const Decoder decode = module_.decode_;
    return note(decode ? decode(&stream_, &device_, bytes, count, hasLines)
                       : vfd_write(&device_, bytes, count));
}

void VfdBase::flush() {
    if (begun_ == this) flushStream(false);
}

void VfdBase::flushStream(bool isEnd) {
    if (module_.flush_) note(module_.flush_(&stream_, &device_, isEnd));
}

#ifdef __AVR__
size_t VfdBase::print(const __FlashStringHelper *text) {
    const char *next = reinterpret_cast<const char *>(text);
    for (;;) {
        const size_t total = next - reinterpret_cast<const char *>(text);
        uint8_t chunk[32];
        uint8_t length = 0;
        for (uint8_t byte; length < sizeof chunk && (byte = pgm_read_byte(next)) != 0; ++next) {
            // Near the end, stop rather than split a character or an `ESC [`, whose first byte
            // would show for a moment.
            if (length >= sizeof chunk - 4 && (byte >= 0xC0 || byte == 0x1B)) break;
            chunk[length++] = byte;
        }
        if (length == 0 || send(chunk, length, true) != VFD_OK) return total;
    }
}
#endif
