/* Pins, as the lines that vfd-replay reads. Each line is one semihosting call, so none is split. */
#include "machine.h"

enum { SYS_WRITE0 = 0x04, TIME_DIGITS = 12, PIN_AT = 13, LEVEL_AT = 16 };

/* Not guarded: libvfd lets one caller at a time write pins. */
static char edge[] = "000000000000 00 0\n";
static uint32_t edge_ns;

/* The time is kept in decimal, so that it outlasts the clock's wrapping round. */
static void add_time(uint32_t ns) {
    for (int digit = TIME_DIGITS - 1; digit >= 0 && ns != 0; digit--) {
        ns += (uint32_t)(edge[digit] - '0');
        edge[digit] = (char)('0' + ns % 10);
        ns /= 10;
    }
}

int board_pin_write(void *context, vfd_pin pin, bool high) {
    (void)context;
    const uint32_t now_ns = board_now_ns();
    add_time(now_ns - edge_ns);
    edge_ns = now_ns;
    edge[PIN_AT] = pin < 10 ? '0' : '1';
    edge[PIN_AT + 1] = (char)('0' + (pin < 10 ? pin : pin - 10));
    edge[LEVEL_AT] = high ? '1' : '0';
    machine_semihost(SYS_WRITE0, edge);
    return 0;
}

void board_note(const char *text) {
    char line[100];
    size_t length = 0;
    line[length++] = '#';
    line[length++] = ' ';
    while (*text != '\0' && length < sizeof line - 2) {
        line[length++] = *text++;
    }
    line[length++] = '\n';
    line[length] = '\0';
    machine_semihost(SYS_WRITE0, line);
}
