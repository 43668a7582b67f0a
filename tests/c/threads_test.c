// Direct calls from two threads are refused or queued, never interleaved (dbrgn/RPLCD#131).
#include "check.h"
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <vfd_sim.h>

static vfd_sim *sim;
static vfd_host host;
static vfd_device vfd;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_t second_thread;
static vfd_status second_status;
// The second thread has got as far as it can while the first holds the device.
static atomic_bool has_arrived;
// Pin writes to go until the second thread starts.
static int countdown;

static int lock(void *context) {
    (void)context;
    if (pthread_mutex_trylock(&mutex) == 0) return 0;
    has_arrived = true;
    return pthread_mutex_lock(&mutex);
}

static void unlock(void *context) {
    (void)context;
    CHECK_EQUAL(pthread_mutex_unlock(&mutex), 0);
}

static void *print_second(void *argument) {
    second_status = vfd_print(&vfd, "cd");
    has_arrived = true;
    return argument;
}

static int pin_write(void *context, vfd_pin pin, bool high) {
    if (countdown > 0 && --countdown == 0) {
        CHECK_EQUAL(pthread_create(&second_thread, NULL, print_second, NULL), 0);
        while (!has_arrived)
            sched_yield();
    }
    return vfd_sim_pin_write(context, pin, high);
}

// Lets the second thread in at each pin write of the first thread's call in turn.
static void check_at_every_pin_write(bool has_lock, vfd_status status, const char *text) {
    for (int step = 1;; step++) {
        sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT);
        host = vfd_sim_host(sim);
        host.pin_write = pin_write;
        host.lock = has_lock ? lock : NULL;
        host.unlock = has_lock ? unlock : NULL;
        CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &host));

        has_arrived = false;
        countdown = step;
        CHECK_OK(vfd_print(&vfd, "ab"));
        if (!has_arrived) {
            // Four nibbles have eight edges of E.
            CHECK(step > 8);
            countdown = 0;
            vfd_sim_free(sim);
            return;
        }
        CHECK_EQUAL(pthread_join(second_thread, NULL), 0);
        CHECK_STATUS(second_status, status);
        VFD_SIM_ASSERT_TEXT(sim, text);
        VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
        vfd_sim_free(sim);
    }
}

int main(void) {
    check_at_every_pin_write(false, VFD_ERROR_BUSY, "ab");
    check_at_every_pin_write(true, VFD_OK, "abcd");
}
