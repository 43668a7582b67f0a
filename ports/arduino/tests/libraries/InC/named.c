// In a file of its own, so that its users do not know its size.

#include <avr/pgmspace.h>

const char named[] PROGMEM = "named";
