#ifndef CORTEX_M_H
#define CORTEX_M_H

#include "machine.h"

void cortex_m_enable_timer_interrupt(void);
void cortex_m_cancel_timer_interrupt(void);

#endif
