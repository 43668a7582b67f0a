// Runs AVR firmware in simavr at 16 MHz, and prints a trace for vfd-replay. All else is comments:
//
//   <ns> <pin> <0|1|z>
//   # spi <ns> <byte>
//   # twi <ns> <address> <byte>
//   # uart <ns> <byte>
//   # at <address> <cycles> <times run>       with --profile, for the job that follows
//   # job <number> <cycles> <most cycles with interrupts off> <where that began> <stack bytes>
#include "runner.h"

#include <getopt.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <avr_uart.h>
#include <sim_elf.h>

static const char usage[] =
    "usage: runner [--profile] [--expander ADDRESS] [--stop-ms MS] MCU ELF [PIN=B4]...";

// Firmware that has not ended the run by then has hung.
#define PATIENCE_MS 20000

void fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

unsigned long long now_ns(const avr_t *avr) {
    return avr->cycle * 1000 / (CLOCK_HZ / 1000000);
}

avr_io_t *find_io(avr_io_t *io, const char *kind) {
    while (io && strcmp(io->kind, kind) != 0)
        io = io->next;
    return io;
}

static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    (void)avr;
    if (level == LOG_ERROR) vfprintf(stderr, format, arguments);
}

static void skip_sleep(avr_t *avr, avr_cycle_count_t cycles) {
    (void)avr;
    (void)cycles;
}

static void print_uart_byte(avr_irq_t *irq, uint32_t byte, void *avr) {
    (void)irq;
    printf("# uart %llu %u\n", now_ns(avr), byte & 0xFF);
}

static void uart_attach(avr_t *avr) {
    avr_irq_t *output = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT);
    if (!output) return;
    uint32_t no_echo_or_sleep = 0;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_echo_or_sleep);
    avr_irq_register_notify(output, print_uart_byte, avr);
}

static avr_t *load(const char *mcu, const char *path) {
    static elf_firmware_t firmware;
    avr_global_logger_set(log_errors);
    if (elf_read_firmware(path, &firmware) != 0 || firmware.flashsize == 0)
        fail("%s is not AVR firmware", path);
    avr_t *avr = avr_make_mcu_by_name(mcu);
    if (!avr) fail("simavr has no %s", mcu);
    avr_init(avr);
    if (firmware.flashsize > avr->flashend + 1) fail("%s does not fit an %s", path, mcu);
    firmware.frequency = CLOCK_HZ;
    avr_load_firmware(avr, &firmware);
    avr->sleep = skip_sleep;
    return avr;
}

static unsigned long number(const char *text, unsigned long most) {
    char *end;
    unsigned long value = strtoul(text, &end, 0);
    if (*end || value == 0 || value > most) fail("%s is not from 1 to %lu", text, most);
    return value;
}

int main(int count, char **arguments) {
    static const struct option options[] = {{"profile", no_argument, NULL, 'p'},
                                            {"expander", required_argument, NULL, 'e'},
                                            {"stop-ms", required_argument, NULL, 's'},
                                            {0}};
    bool profile = false;
    unsigned long expander = 0x27, stop_ms = 0;
    for (int option; (option = getopt_long(count, arguments, "", options, NULL)) != -1;) {
        if (option == '?') fail("%s", usage);
        if (option == 'p') profile = true;
        if (option == 'e') expander = number(optarg, 0x7F);
        if (option == 's') stop_ms = number(optarg, 3600000);
    }
    if (count - optind < 2) fail("%s", usage);

    avr_t *avr = load(arguments[optind], arguments[optind + 1]);
    for (int index = optind + 2; index < count; index++)
        pins_watch(avr, arguments[index]);
    spi_attach(avr);
    twi_attach(avr, expander);
    uart_attach(avr);
    jobs_attach(avr, profile);

    avr_cycle_count_t last_cycle = (stop_ms ? stop_ms : PATIENCE_MS) * (CLOCK_HZ / 1000);
    while (jobs_step(avr)) {
        pins_print_changes(avr);
        if (avr->cycle < last_cycle) continue;
        if (stop_ms) break;
        fail("the firmware was still running after %d ms, at 0x%x", PATIENCE_MS, avr->pc);
    }
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
