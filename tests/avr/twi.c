// The TWI master transmitter, with a PCF8574 on its bus. simavr's own ignores the bit rate.
#include "runner.h"

#include <stdio.h>

#include <avr_twi.h>

enum { TWINT = 0x80, TWSTA = 0x20, TWSTO = 0x10, TWEN = 0x04, TWPS = 0x03 };
enum status {
    STARTED = 0x08,
    RESTARTED = 0x10,
    ADDRESS_ACK = 0x18,
    ADDRESS_NACK = 0x20,
    DATA_ACK = 0x28,
    DATA_NACK = 0x30,
    IDLE = 0xF8,
};

static avr_twi_t *twi;
static uint8_t expander;
static enum status status = IDLE;

static enum status send(avr_t *avr, uint8_t byte) {
    if (status == STARTED || status == RESTARTED) {
        if (byte & 1) fail("TWI reads are not modelled");
        return byte >> 1 == expander ? ADDRESS_ACK : ADDRESS_NACK;
    }
    if (status != ADDRESS_ACK && status != DATA_ACK) return DATA_NACK;
    printf("# twi %llu %u %u\n", now_ns(avr), expander, byte);
    pins_override(EXPANDER_PORT, 0xFF, byte);
    return DATA_ACK;
}

static avr_cycle_count_t finish(avr_t *avr, avr_cycle_count_t due, void *unused) {
    (void)due;
    (void)unused;
    uint8_t control = avr->data[twi->r_twcr];
    if (control & TWSTO) status = IDLE;
    if (control & TWSTA)
        status = status == IDLE ? STARTED : RESTARTED;
    else if (!(control & TWSTO))
        status = send(avr, avr->data[twi->r_twdr]);
    avr->data[twi->r_twcr] &= ~TWSTO;
    avr->data[twi->r_twsr] = status | (avr->data[twi->r_twsr] & TWPS);
    if (status != IDLE) avr_raise_interrupt(avr, &twi->twi);
    return 0;
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)unused;
    // Writing a one clears TWINT, and that starts the next action.
    avr->data[address] = value & TWINT ? value & ~TWINT : value | (avr->data[address] & TWINT);
    if (!(value & TWINT) || !(value & TWEN)) return;
    avr_clear_interrupt(avr, &twi->twi);
    bool is_condition = value & (TWSTA | TWSTO);
    if (!is_condition && status == IDLE) return;
    unsigned prescaler = 1 << 2 * (avr->data[twi->r_twsr] & TWPS);
    unsigned bit_cycles = 16 + 2 * avr->data[twi->r_twbr] * prescaler;
    avr_cycle_timer_register(avr, (is_condition ? 1 : 9) * bit_cycles, finish, NULL);
}

void twi_attach(avr_t *avr, uint8_t expander_address) {
    twi = (avr_twi_t *)find_io(avr->io_port, "twi");
    if (!twi) return;
    expander = expander_address;
    avr->io[AVR_DATA_TO_IO(twi->r_twcr)].w.c = write_control;
}
