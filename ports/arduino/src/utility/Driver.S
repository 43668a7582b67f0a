/* The compiled driver, for the boards that would not link its archive. The files in driver/ are
 * written when the zip is made. */

#include "Driver.h"

#if defined(VFD_DRIVER_FILE) && (!defined(VFD_ARCHIVE_IS_LINKED) || defined(VFD_ASSEMBLE_DRIVER))
#include VFD_DRIVER_FILE
#endif
