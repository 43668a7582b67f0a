// The SPI master, edge by edge. simavr's own moves no pin and takes 100 us a byte at any clock.
#include "runner.h"

#include <stdio.h>
#include <string.h>

#include <avr_spi.h>

enum { SPE = 0x40, DORD = 0x20, MSTR = 0x10, CPOL = 0x08, CPHA = 0x04, SPR = 0x03 };
enum { SPIF = 0x80, SPI2X = 0x01 };

static avr_spi_t *spi;
static uint8_t sck_mask, mosi_mask, byte;
static bool is_sending, mosi;
// Clock edges so far, of the byte's 16.
static int edges;

static bool is_master(const avr_t *avr) {
    return (avr->data[spi->r_spcr] & (SPE | MSTR)) == (SPE | MSTR);
}

static unsigned half_period(const avr_t *avr) {
    static const unsigned dividers[] = {4, 16, 64, 128};
    return dividers[avr->data[spi->r_spcr] & SPR] / (avr->data[spi->r_spsr] & SPI2X ? 4 : 2);
}

static void drive(avr_t *avr) {
    uint8_t control = avr->data[spi->r_spcr];
    int phase = edges - (control & CPHA ? 1 : 0);
    if (is_sending && phase >= 0 && phase < 16)
        mosi = byte >> (control & DORD ? phase / 2 : 7 - phase / 2) & 1;
    bool sck = (edges % 2 == 1) != ((control & CPOL) != 0);
    pins_override('B', is_master(avr) ? sck_mask | mosi_mask : 0,
                  (sck ? sck_mask : 0) | (mosi ? mosi_mask : 0));
}

static avr_cycle_count_t clock_edge(avr_t *avr, avr_cycle_count_t due, void *unused) {
    (void)unused;
    edges++;
    drive(avr);
    // Timers run between instructions, which may be after the edge was due.
    avr_cycle_count_t now = avr->cycle;
    avr->cycle = due;
    pins_print_changes(avr);
    if (edges == 16) printf("# spi %llu %u\n", now_ns(avr), byte);
    avr->cycle = now;
    if (edges < 16) return due + half_period(avr);
    is_sending = false;
    avr_raise_interrupt(avr, &spi->spi);
    return 0;
}

static void write_data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)address;
    (void)unused;
    if (!is_master(avr)) return;
    if (is_sending) fail("SPDR was written during a transfer, at 0x%x", avr->pc);
    avr->data[spi->r_spsr] &= ~SPIF;
    byte = value;
    edges = 0;
    is_sending = true;
    drive(avr);
    // The writing instruction's own cycle has not been counted yet.
    avr_cycle_timer_register(avr, 1 + half_period(avr), clock_edge, NULL);
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)unused;
    avr->data[address] = value;
    drive(avr);
}

void spi_attach(avr_t *avr) {
    spi = (avr_spi_t *)find_io(avr->io_port, "spi");
    if (!spi) return;
    // The ATmega328P's pins, or those of the ATmega2560 and ATmega32U4.
    bool is_uno = strncmp(avr->mmcu, "atmega328", 9) == 0;
    sck_mask = is_uno ? 1 << 5 : 1 << 1;
    mosi_mask = is_uno ? 1 << 3 : 1 << 2;
    avr->io[AVR_DATA_TO_IO(spi->r_spdr)].w.c = write_data;
    avr->io[AVR_DATA_TO_IO(spi->r_spcr)].w.c = write_control;
}
