/* The compiled driver, for the boards that would not link its archive. The files in driver/ are
 * written when the zip is made. */

#include "Driver.h"

#if defined(VFD_ASSEMBLE_DRIVER) && defined(VFD_DRIVER_FILE)
#include VFD_DRIVER_FILE
#endif
