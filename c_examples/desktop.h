/* Runs an example's firmware on a simulated module. None of this goes on a board.
 *
 * On a terminal the display is animated in real time. Otherwise it takes no time, and only the
 * pictures that the example checks are printed. `--png DIRECTORY` also saves those. */
#ifndef DESKTOP_H
#define DESKTOP_H

#include <vfd.h>
#include <vfd_sim.h>

/* One turn of a firmware's main loop. It returns how many milliseconds it may sleep. */
typedef uint32_t (*desktop_loop)(uint32_t now_ms);

/* Reads the command line, and switches on a Futaba M202MD33AA on a 4-bit M68 bus. */
const vfd_host *desktop_open(int argc, char **argv);

/* Ends the program unless the status is VFD_OK. */
void desktop_check(vfd_status status);

/* The time that the loop was last given. */
uint32_t desktop_now_ms(void);

/* Says what comes next. */
void desktop_say(const char *caption);

/* Runs the loop for this long, from a clock that started at 0. */
void desktop_run(desktop_loop loop, uint32_t duration_ms);

/* The same, at once and unseen. */
void desktop_skip(desktop_loop loop, uint32_t duration_ms);

/* Shows the picture, and ends the program unless it has this brightness and text. Block elements
 * stand for the pieces of bars and big digits: see `pieces` in desktop.c. */
void desktop_expect(const char *name, uint8_t brightness_percent, const char *text);

/* Checks that no datasheet rule was broken, and gives main's result. */
int desktop_close(void);

#endif
