// Requests to QEMU, which passes them on to the host's system.
#ifndef SIMCALL_H
#define SIMCALL_H

#include <stddef.h>

enum { SIMCALL_EXIT = 1, SIMCALL_READ = 3, SIMCALL_WRITE = 4 };
enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR };

static inline int simcall(int request, int number, const void *bytes, size_t count) {
    register int a2 __asm__("a2") = request;
    register int a3 __asm__("a3") = number;
    register const void *a4 __asm__("a4") = bytes;
    register size_t a5 __asm__("a5") = count;
    __asm__ volatile("simcall" : "+a"(a2), "+a"(a3) : "a"(a4), "a"(a5) : "memory");
    return a2;
}

#endif
