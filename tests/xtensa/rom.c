// The arithmetic that Debian's libgcc leaves out, because an ESP8266 has it in ROM.
#include <stdint.h>

#define DEFINE_DIVISION(Word, divide, modulo)                                                      \
    Word divide(Word dividend, Word divisor) {                                                     \
        Word quotient = 0, bit = 1;                                                                \
        for (; divisor != 0 && divisor <= dividend >> 1; divisor <<= 1) {                          \
            bit <<= 1;                                                                             \
        }                                                                                          \
        for (; bit != 0; bit >>= 1, divisor >>= 1) {                                               \
            if (dividend < divisor) continue;                                                      \
            dividend -= divisor;                                                                   \
            quotient |= bit;                                                                       \
        }                                                                                          \
        return quotient;                                                                           \
    }                                                                                              \
    Word modulo(Word dividend, Word divisor) {                                                     \
        return dividend - divide(dividend, divisor) * divisor;                                     \
    }

DEFINE_DIVISION(uint32_t, __udivsi3, __umodsi3)
DEFINE_DIVISION(uint64_t, __udivdi3, __umoddi3)

static uint32_t magnitude(int32_t value) {
    return value < 0 ? -(uint32_t)value : (uint32_t)value;
}

int32_t __divsi3(int32_t dividend, int32_t divisor) {
    const uint32_t quotient = __udivsi3(magnitude(dividend), magnitude(divisor));
    return (int32_t)((dividend < 0) == (divisor < 0) ? quotient : -quotient);
}

uint64_t __muldi3(uint64_t left, uint64_t right) {
    uint64_t product = 0;
    for (; right != 0; right >>= 1, left <<= 1) {
        if (right & 1) product += left;
    }
    return product;
}

uint64_t __umulsidi3(uint32_t left, uint32_t right) {
    return __muldi3(left, right);
}
