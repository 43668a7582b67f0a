// Measures what runs between the markers of markers.h.
#include "runner.h"

#include <stdio.h>
#include <string.h>

enum { GPIOR0_ADDRESS = 0x3E };
enum { NO_MARKER = -1, JOB_STOP = 0, RUN_FAIL = 254, RUN_END = 255 };
enum { MAX_FLASH_WORDS = 128 * 1024 };
// `out SPL, rN`, with the register masked out.
enum { OUT_MASK = 0xFE0F, OUT_SPL = 0xBE0D, OUT_SPH = 0xBE0E };

struct stretch {
    unsigned long long cycles;
    avr_flashaddr_t start;
};

static struct {
    int number;
    unsigned long long cycles;
    struct stretch masked, longest_masked;
    unsigned stack_top, stack_bottom;
} job;

static struct { unsigned long long cycles, runs; } profile[MAX_FLASH_WORDS];

static bool is_profiling;
// A prologue sets the stack pointer's high byte first, and so passes through a false value.
static bool is_stack_pointer_torn;
static int marker;

static void write_marker(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)unused;
    avr->data[address] = value;
    marker = value;
}

void jobs_attach(avr_t *avr, bool wants_profile) {
    is_profiling = wants_profile;
    avr_register_io_write(avr, GPIOR0_ADDRESS, write_marker, NULL);
}

static unsigned stack_pointer(const avr_t *avr) {
    return avr->data[R_SPL] | avr->data[R_SPH] << 8;
}

static void account(avr_t *avr, avr_flashaddr_t address, unsigned cycles, bool was_masked) {
    job.cycles += cycles;
    profile[address / 2].cycles += cycles;
    profile[address / 2].runs++;

    if (was_masked) {
        job.masked.cycles += cycles;
        if (job.masked.cycles > job.longest_masked.cycles) job.longest_masked = job.masked;
    } else {
        job.masked = (struct stretch){.start = address};
    }

    unsigned opcode = (avr->flash[address] | avr->flash[address + 1] << 8) & OUT_MASK;
    if (opcode == OUT_SPH || opcode == OUT_SPL) is_stack_pointer_torn = opcode == OUT_SPH;
    if (!is_stack_pointer_torn && stack_pointer(avr) < job.stack_bottom)
        job.stack_bottom = stack_pointer(avr);
}

static void print_job(void) {
    for (unsigned word = 0; is_profiling && word < MAX_FLASH_WORDS; word++)
        if (profile[word].runs)
            printf("# at %u %llu %llu\n", 2 * word, profile[word].cycles, profile[word].runs);
    printf("# job %d %llu %llu %u %u\n", job.number, job.cycles, job.longest_masked.cycles,
           job.longest_masked.start, job.stack_top - job.stack_bottom);
}

static void start_job(const avr_t *avr, int number) {
    memset(&job, 0, sizeof job);
    memset(profile, 0, sizeof profile);
    job.number = number;
    job.masked.start = avr->pc;
    job.stack_top = job.stack_bottom = stack_pointer(avr);
}

bool jobs_step(avr_t *avr) {
    avr_flashaddr_t address = avr->pc;
    avr_cycle_count_t before = avr->cycle;
    bool was_masked = !avr->sreg[S_I];
    marker = NO_MARKER;
    int state = avr_run(avr);
    if (state == cpu_Crashed || state == cpu_Done || marker == RUN_FAIL)
        fail("the firmware %s at 0x%x, after %llu ns", marker == RUN_FAIL ? "failed" : "stopped",
             address, now_ns(avr));

    if (marker == NO_MARKER) {
        if (job.number != JOB_STOP) account(avr, address, avr->cycle - before, was_masked);
        return true;
    }
    if (job.number != JOB_STOP) print_job();
    start_job(avr, marker);
    return marker != RUN_END;
}
