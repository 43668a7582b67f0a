/* An oven's display. Two tasks and a timer interrupt draw; one task owns the bus, and sleeps until
 * they notify it or the poller has something due. */
#include <vfd_freertos.h>

#include "board.h"
#include "task.h"

static vfd_freertos port;
static const vfd_host host = {
    .context = &port,
    .pin_write = board_pin_write,
    .delay_ns = vfd_freertos_delay_ns,
    .lock = vfd_freertos_lock,
    .unlock = vfd_freertos_unlock,
};
static vfd_device vfd;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];
static vfd_poller poller;
static TaskHandle_t display;

static void start_task(TaskFunction_t task, const char *name, UBaseType_t priority,
                       TaskHandle_t *handle) {
    const BaseType_t created = xTaskCreate(task, name, 256, NULL, priority, handle);
    configASSERT(created == pdPASS);
}

static void on_timer(void) {
    static uint16_t percent;
    board_check(vfd_screen_draw_bar(&screen, 0, 1, 20, ++percent, 100));
    if (percent == 100) board_stop_timer();

    BaseType_t should_yield = pdFALSE;
    vTaskNotifyGiveFromISR(display, &should_yield);
    portYIELD_FROM_ISR(should_yield);
}

static void fan_task(void *unused) {
    (void)unused;
    for (int32_t percent = 0; percent <= 75; percent++) {
        board_check(vfd_screen_draw_number(&screen, 16, 0, 2, VFD_ALIGN_RIGHT, percent, 0));
        xTaskNotifyGive(display);
        vTaskDelay(pdMS_TO_TICKS(3));
    }
    vTaskDelete(NULL);
}

static void heater_task(void *unused) {
    (void)unused;
    for (int32_t degrees = 20; degrees <= 180; degrees++) {
        /* In a frame, the label's blanks are not sent before the number is drawn over them. */
        board_check(vfd_screen_begin_frame(&screen));
        board_check(vfd_screen_draw_field(&screen, 0, 0, 11, VFD_ALIGN_LEFT,
                                          degrees < 180 ? "Heat    °C" : "Oven    °C"));
        board_check(vfd_screen_draw_number(&screen, 5, 0, 3, VFD_ALIGN_RIGHT, degrees, 0));
        board_check(vfd_screen_end_frame(&screen));
        board_check(vfd_poller_wake(&poller)); /* This is activity, so do not dim yet. */
        xTaskNotifyGive(display);
        vTaskDelay(pdMS_TO_TICKS(2)); /* The display task needs this pause between frames. */
    }
    vTaskDelay(pdMS_TO_TICKS(1500)); /* Time for the idle display to dim. */
    board_exit(true);
}

static void display_task(void *unused) {
    (void)unused;
    static const vfd_poller_config care = {.dim_after_ms = 1000, .heal_every_ms = 100};
    board_check(vfd_init(&vfd, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, &host));
    board_check(vfd_screen_init(&screen, &vfd, cells, sizeof cells));
    board_check(vfd_poller_init(&poller, &screen, &care));
    board_check(vfd_screen_print(&screen, 12, 0, "Fan    %"));

    start_task(heater_task, "heater", 2, NULL);
    start_task(fan_task, "fan", 3, NULL);
    board_start_timer(2300000, on_timer);

    for (;;) {
        /* This clock wraps as it should with 32-bit ticks of a whole number of milliseconds. */
        const uint32_t now_ms = xTaskGetTickCount() * portTICK_PERIOD_MS;
        uint32_t wait_ms;
        board_check(vfd_poller_poll(&poller, now_ms, &wait_ms));
        /* Round up, or a wait of less than a tick would be a busy loop. */
        ulTaskNotifyTake(pdTRUE, (wait_ms + portTICK_PERIOD_MS - 1) / portTICK_PERIOD_MS);
    }
}

int main(void) {
    board_check(vfd_freertos_init(&port, board_spin_ns));
    start_task(display_task, "display", 1, &display);
    vTaskStartScheduler();
    return 1;
}

void assertion_failed(const char *condition) {
    board_note(condition);
    board_exit(false);
}
