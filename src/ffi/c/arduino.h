// ---- For the Arduino library ----

// None of this is for you to name: it may change with any version. No pointer but a device's or
// the bytes' may be null.

// A module of either family, whose brightness is left alone.
extern const vfd_module vfd_internal_either_family;

// A write cycle that suits every module on a short cable.
#define VFD_INTERNAL_USUAL_TIMING                                                                  \
    { 200, 500, 420 }
// The longest phase of this module's cycle, or 0 if the usual one will do.
uint16_t vfd_internal_slow_phase_ns(const vfd_module *module, bool is_i80);

// Makes a copy of a device use a copy of its host.
void vfd_internal_move_to_host(vfd_device *device, const vfd_host *host);

// Clamps the row, and adds any column to the row's address.
vfd_status vfd_internal_set_cursor(vfd_device *device, uint8_t column, uint8_t row);

// Text for `vfd_write_mixed` that comes in pieces. It starts zeroed. End it before any other call.
typedef struct vfd_internal_stream {
    uint8_t opaque_bytes[7];
} vfd_internal_stream;

vfd_status vfd_internal_stream_write(vfd_internal_stream *stream, vfd_device *device,
                                     const uint8_t *bytes, size_t count, bool has_lines);
vfd_status vfd_internal_stream_write_basic(vfd_internal_stream *stream, vfd_device *device,
                                           const uint8_t *bytes, size_t count, bool has_lines);
vfd_status vfd_internal_stream_flush(vfd_internal_stream *stream, vfd_device *device, bool is_end);
