// Joins Print's byte stream to vfd_write_mixed, which needs whole characters.
//
// A byte such as DFH is both a ROM code (the degree sign) and the start of a UTF-8 character, and
// nothing says whether more will come. So it is shown at once, and overwritten if the rest does.

#include "VfdBase.h"

static bool isContinuation(uint8_t byte) {
    return (byte & 0xC0) == 0x80;
}

/// The length of the UTF-8 character that `lead` would start.
static uint8_t characterLength(uint8_t lead) {
    if (lead < 0xC2 || lead > 0xF4) return 1;
    return lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
}

/// How many bytes before `end`, of at most `count`, start a character and do not finish it.
static uint8_t unfinishedLength(const uint8_t *end, size_t count) {
    for (uint8_t length = 1; length <= 3 && length <= count; ++length) {
        const uint8_t byte = *--end;
        if (!isContinuation(byte)) return characterLength(byte) > length ? length : 0;
    }
    return 0;
}

size_t VfdBase::write(uint8_t code) {
    return send(&code, 1, false) == VFD_OK;
}

size_t VfdBase::write(const uint8_t *bytes, size_t count) {
    return send(bytes, count, true) == VFD_OK ? count : 0;
}

vfd_status VfdBase::send(const uint8_t *bytes, size_t count, bool hasLines) {
    if (last_ == GLYPH_ADDRESS) return note(vfd_write(&device_, bytes, count));
    if (module_.decode_ && bytes) return note(module_.decode_(*this, bytes, count, hasLines));
    return note(vfd_write(device(), bytes, count));
}

vfd_status VfdBase::decodeUtf8(VfdBase &self, const uint8_t *bytes, size_t count, bool hasLines) {
    const uint8_t *const end = bytes + count;
    vfd_status status = VFD_OK;
    while (bytes != end && status == VFD_OK) {
        const uint8_t *stop = hasLines ? bytes : end;
        while (stop != end && (*stop > '\r' || (*stop != '\r' && *stop != '\n'))) {
            ++stop;
        }
        status = stop == bytes ? self.endLine(*stop++) : self.writeText(bytes, stop - bytes);
        bytes = stop;
    }
    return status;
}

vfd_status VfdBase::writeText(const uint8_t *bytes, size_t count) {
    while (partialLength_ != 0 && isContinuation(*bytes)) {
        const vfd_status status = continueCharacter(*bytes++);
        if (status != VFD_OK || --count == 0) return status;
    }
    device();
    last_ = TEXT;

    const uint8_t unfinished = unfinishedLength(bytes + count, count);
    if (unfinished != 0) {
        memcpy(partial_, bytes + count - unfinished, unfinished);
        count -= unfinished - 1;
    }
    const vfd_status status = vfd_write_mixed(&device_, bytes, count);
    if (status == VFD_OK) partialLength_ = unfinished;
    return status;
}

vfd_status VfdBase::continueCharacter(uint8_t byte) {
    partial_[partialLength_++] = byte;
    const uint8_t length = partialLength_;
    if (length < characterLength(partial_[0])) return VFD_OK;
    partialLength_ = 0;
    // The cell is blanked first, since a character such as a combining mark takes none.
    const uint8_t blank = ' ';
    vfd_status status = stepBack(true);
    if (status == VFD_OK) status = vfd_write(&device_, &blank, 1);
    if (status == VFD_OK) status = stepBack(true);
    if (status == VFD_OK) status = vfd_write_mixed(&device_, partial_, length);
    last_ = TEXT;
    return status;
}

void VfdBase::flush() {
    const uint8_t length = partialLength_;
    partialLength_ = 0;
    if (length > 1) note(vfd_write(&device_, partial_ + 1, length - 1));
}

vfd_status VfdBase::endLine(char lineEnd) {
    // The row that ends is the last character's: after a full one, the cursor may be in another.
    vfd_status status = last_ == TEXT ? stepBack(false) : VFD_OK;
    if (status == VFD_OK) status = vfd_print_n(device(), &lineEnd, 1);
    return status;
}

/// Returns the cursor to the last character written and, if asked, undoes its autoscroll.
vfd_status VfdBase::stepBack(bool unshift) {
    const vfd_state now = state();
    const int8_t forward = now.direction == VFD_DIRECTION_RIGHT ? 1 : -1;
    const vfd_status status = vfd_shift_cursor(&device_, -forward);
    if (status != VFD_OK || !unshift || !now.auto_shift) return status;
    return vfd_shift_display(&device_, forward);
}

#ifdef __AVR__
size_t VfdBase::print(const __FlashStringHelper *text) {
    const char *next = reinterpret_cast<const char *>(text);
    size_t total = 0;
    while (pgm_read_byte(next) != 0) {
        uint8_t chunk[24];
        uint8_t length = 0;
        for (uint8_t byte; length < sizeof chunk && (byte = pgm_read_byte(next)) != 0; ++next) {
            // Near the end, stop rather than split a character.
            if (length > sizeof chunk - 4 && !isContinuation(byte)) break;
            chunk[length++] = byte;
        }
        if (VfdBase::write(chunk, length) == 0) break;
        total += length;
    }
    return total;
}
#endif
