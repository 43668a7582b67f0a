/* Greets through Zephyr's auxdisplay API, then counts on libvfd's buffered screen. */

#include <vfd_zephyr.h>
#include <zephyr/drivers/auxdisplay.h>
#include <zephyr/kernel.h>

static const struct device *const display = DEVICE_DT_GET(DT_NODELABEL(auxdisplay_0));

static int greet(void) {
    static const uint8_t greeting[] = "Hello from Zephyr";
    const int error = auxdisplay_brightness_set(display, 3);

    return error ? error : auxdisplay_write(display, greeting, sizeof greeting - 1);
}

static int show_count(vfd_screen *screen, uint16_t count) {
    vfd_status status = vfd_screen_print(screen, 0, 0, "21.5°C  Žluťoučký");

    if (status == VFD_OK)
        status = vfd_screen_draw_number(screen, 0, 1, 3, VFD_ALIGN_RIGHT, count, 0);
    if (status == VFD_OK) status = vfd_screen_draw_bar(screen, 4, 1, 10, count, 10);
    if (status == VFD_OK) status = vfd_screen_flush(screen);
    return vfd_zephyr_errno(status);
}

int main(void) {
    int error = device_is_ready(display) ? greet() : -ENODEV;

    for (uint16_t count = 0; count <= 10 && !error; count++) {
        k_msleep(count == 0 ? 1000 : 200);
        error = show_count(vfd_zephyr_screen(display), count);
    }
    if (error) printk("The display failed: %d\n", error);
    return 0;
}
