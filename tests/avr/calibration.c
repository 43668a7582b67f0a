// Firmware whose cycles and edges are known from the AVR instruction set, to check the runner.
#include <avr/interrupt.h>

#include "markers.h"

static void twi_do(uint8_t action) {
    TWCR = _BV(TWINT) | _BV(TWEN) | action;
    loop_until_bit_is_set(TWCR, TWINT);
}

int main(void) {
    DDRD = _BV(PD2);
    sei();

    JOB_START(1);
    __asm__ volatile("sbi %0, 2 \n cli \n push r0 \n pop r0 \n sei \n nop \n cbi %0, 2" ::"I"(
        _SFR_IO_ADDR(PORTD)));
    JOB_STOP();

    // Mode 3 at 2 MHz.
    SPCR = _BV(SPE) | _BV(MSTR) | _BV(CPOL) | _BV(CPHA) | _BV(SPR0);
    SPSR = _BV(SPI2X);
    DDRB = _BV(PB2) | _BV(PB3) | _BV(PB5);
    SPDR = 0xC5;
    loop_until_bit_is_set(SPSR, SPIF);

    TWBR = 72;
    twi_do(_BV(TWSTA));
    TWDR = 0x27 << 1;
    twi_do(0);
    TWDR = 0x01;
    twi_do(0);
    RUN_END();
    return 0;
}
