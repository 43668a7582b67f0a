/* The built-in section only masks interrupts, which does not keep a second core out. */

#include <vfd_zephyr.h>
#include <zephyr/init.h>
#include <zephyr/spinlock.h>

static struct k_spinlock spinlock;

static size_t enter_section(void) {
    return (size_t)k_spin_lock(&spinlock).key;
}

static void exit_section(size_t state) {
    k_spin_unlock(&spinlock, (k_spinlock_key_t){.key = (int)state});
}

static int install_section(void) {
    static const vfd_critical_section section = {.enter = enter_section, .exit = exit_section};
    return vfd_zephyr_errno(vfd_set_critical_section(&section));
}

SYS_INIT(install_section, PRE_KERNEL_1, 0);
