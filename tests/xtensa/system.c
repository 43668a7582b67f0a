// What picolibc leaves to the system. It is call0 code on every chip, as picolibc is.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "simcall.h"

static int put_on_console(char character, FILE *file) {
    (void)file;
    return simcall(SIMCALL_WRITE, STANDARD_ERROR, &character, 1) == 1 ? 0 : EOF;
}

static FILE console = FDEV_SETUP_STREAM(put_on_console, NULL, NULL, _FDEV_SETUP_WRITE);
FILE *const stdout = &console, *const stderr = &console;

void _exit(int status) {
    for (;;) {
        simcall(SIMCALL_EXIT, status, NULL, 0);
    }
}

void abort(void) {
    _exit(EXIT_FAILURE);
}

// One temporary file at a time, which is written and then read.
static char contents[0x10000];
static size_t length, position;

static int put_in_file(char character, FILE *file) {
    (void)file;
    if (length == sizeof contents) return EOF;
    contents[length++] = character;
    return 0;
}

static int get_from_file(FILE *file) {
    (void)file;
    return position < length ? (unsigned char)contents[position++] : _FDEV_EOF;
}

FILE *tmpfile(void) {
    static FILE file;
    file = (FILE)FDEV_SETUP_STREAM(put_in_file, get_from_file, NULL, _FDEV_SETUP_RW);
    length = 0;
    return &file;
}

void rewind(FILE *file) {
    (void)file;
    position = 0;
}
