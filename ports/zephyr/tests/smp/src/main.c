/* The critical section that the port gives libvfd, between two cores. */

#include <vfd.h>
#include <zephyr/ztest.h>

#define VISIT_US 20000

BUILD_ASSERT(CONFIG_MP_MAX_NUM_CPUS > 1);

ZTEST_SUITE(smp, NULL, NULL, NULL, NULL, NULL);

static const vfd_critical_section *section;

/* The linker sends the port's call here. */
vfd_status __real_vfd_set_critical_section(const vfd_critical_section *replacement);
vfd_status __wrap_vfd_set_critical_section(const vfd_critical_section *replacement) {
    const vfd_status status = __real_vfd_set_critical_section(replacement);

    if (status == VFD_OK) section = replacement;
    return status;
}

static atomic_t may_knock, has_knocked, has_entered;

static void knock(void *first, void *second, void *third) {
    ARG_UNUSED(first);
    ARG_UNUSED(second);
    ARG_UNUSED(third);
    while (!atomic_get(&may_knock)) {
        arch_nop();
    }
    atomic_set(&has_knocked, true);
    const size_t state = section->enter();
    atomic_set(&has_entered, true);
    section->exit(state);
}

ZTEST(smp, test_a_second_core_waits_outside) {
    static K_KERNEL_STACK_DEFINE(stack, 1024);
    static struct k_thread rival;

    zassert_not_null(section);
    k_thread_create(&rival, stack, K_KERNEL_STACK_SIZEOF(stack), knock, NULL, NULL, NULL,
                    K_PRIO_PREEMPT(1), 0, K_NO_WAIT);

    /* Interrupts are masked here, so only another core can knock. */
    const size_t state = section->enter();
    atomic_set(&may_knock, true);
    while (!atomic_get(&has_knocked)) {
        arch_nop();
    }
    k_busy_wait(VISIT_US);
    const bool entered_early = atomic_get(&has_entered);
    section->exit(state);

    zassert_false(entered_early);
    zassert_ok(k_thread_join(&rival, K_SECONDS(10)));
    zassert_true(atomic_get(&has_entered));
}
