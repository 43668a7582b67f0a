#include <errno.h>
#include <vfd_zephyr.h>

int vfd_zephyr_errno(vfd_status status) {
    switch (status) {
    case VFD_OK:
        return 0;
    case VFD_ERROR_RANGE:
    case VFD_ERROR_NULL:
    case VFD_ERROR_BUFFER_SIZE:
        return -EINVAL;
    case VFD_ERROR_UNSUPPORTED:
    case VFD_ERROR_UNSUPPORTED_BUS:
    case VFD_ERROR_NOT_WIRED:
    case VFD_ERROR_WRITE_ONLY:
        return -ENOSYS;
    case VFD_ERROR_NO_INIT:
    case VFD_ERROR_NO_MODULE:
        return -ENODEV;
    case VFD_ERROR_TIMEOUT:
        return -ETIMEDOUT;
    case VFD_ERROR_BUSY:
        return -EBUSY;
    default:
        return -EIO;
    }
}
