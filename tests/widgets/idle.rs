//! Dimming, switching off and waking.

use vfd::{Error, Poller, PollerConfig};
use vfd_sim::Failure;

use crate::panel::{Panel, poller};

fn dims_then_switches_off() -> Poller {
    poller(|it| (it.dim_after_ms, it.off_after_ms) = (1000, 5000))
}

/// The brightness on the glass after a poll at each time.
fn polled<const N: usize>(panel: &mut Panel, poller: &mut Poller, times: [u32; N]) -> [u8; N] {
    times.map(|now_ms| {
        panel.poll(poller, now_ms);
        panel.brightness()
    })
}

#[test]
fn it_dims_switches_off_and_wakes_on_time_wherever_the_clock_wraps() {
    for mut panel in Panel::all() {
        panel.canvas.print(0, 0, "Žena").unwrap();
        for before_wrap_ms in [0, 1, 999, 1000, 1001, 5000, 7500, 1 << 31] {
            let at = |ms: u32| ms.wrapping_sub(before_wrap_ms);
            let mut poller = dims_then_switches_off();
            for start in [0, 7000] {
                let times = [0, 999, 1000, 4999, 5000, 6000].map(|ms| at(start + ms));
                assert_eq!(polled(&mut panel, &mut poller, times), [100, 100, 25, 25, 0, 0]);
                poller.wake();
            }
            assert_eq!(polled(&mut panel, &mut poller, [at(20_000)]), [100]);
            panel.assert_shows("Žena");
        }
        panel.sim().assert_no_violations();
    }
}

#[test]
fn it_stays_off_however_often_the_clock_wraps() {
    let (mut panel, mut poller) = (Panel::plain(), dims_then_switches_off());
    polled(&mut panel, &mut poller, [0, 5000]);
    for quarter in 1..=12u32 {
        assert_eq!(polled(&mut panel, &mut poller, [quarter << 30]), [0]);
    }
}

#[test]
fn a_time_just_before_the_last_is_not_taken_for_49_days() {
    let (mut panel, mut poller) = (Panel::plain(), dims_then_switches_off());
    assert_eq!(polled(&mut panel, &mut poller, [0, 500, 499, 999, 1000]), [100, 100, 100, 100, 25]);
}

#[test]
fn activity_starts_the_idle_time_again() {
    let (mut panel, mut poller) = (Panel::plain(), dims_then_switches_off());
    polled(&mut panel, &mut poller, [0]);
    poller.wake();
    assert_eq!(polled(&mut panel, &mut poller, [9000, 9999, 10_000]), [100, 100, 25]);
}

#[test]
fn dimming_never_brightens_and_waking_gives_back_the_users_level() {
    for (own, dim_percent, dimmed) in
        [(75, 0, 25), (100, 50, 50), (100, 51, 75), (25, 75, 25), (0, 25, 0), (100, 100, 100)]
    {
        for mut panel in [Panel::plain(), Panel::tall()] {
            let mut poller = poller(|it| (it.dim_after_ms, it.dim_percent) = (10, dim_percent));
            panel.device().set_brightness(own).unwrap();
            assert_eq!(polled(&mut panel, &mut poller, [0, 10]), [own, dimmed]);
            assert_eq!(panel.count_bytes(|panel| _ = panel.poll(&mut poller, 20)), 0);
            poller.wake();
            assert_eq!(polled(&mut panel, &mut poller, [30]), [own]);
        }
    }
}

#[test]
fn a_brightness_that_the_user_sets_meanwhile_is_the_one_that_waking_gives() {
    for (own, idle_ms) in [0, 25, 50, 100].into_iter().flat_map(|own| [(own, 1000), (own, 5000)]) {
        for polls_between in [false, true] {
            let (mut panel, mut poller) = (Panel::plain(), dims_then_switches_off());
            panel.device().set_brightness(75).unwrap();
            let [_, idle] = polled(&mut panel, &mut poller, [0, idle_ms]);
            panel.device().set_brightness(own).unwrap();
            if polls_between {
                assert_eq!(polled(&mut panel, &mut poller, [idle_ms + 1]), [idle.min(own)]);
            }
            poller.wake();
            assert_eq!(polled(&mut panel, &mut poller, [idle_ms + 2]), [own]);
        }
    }
}

#[test]
fn a_display_that_the_user_switched_off_stays_off() {
    for idle_ms in [0, 1000, 5000] {
        let (mut panel, mut poller) = (Panel::plain(), dims_then_switches_off());
        polled(&mut panel, &mut poller, [0, idle_ms]);
        panel.device().set_display(false).unwrap();
        polled(&mut panel, &mut poller, [6000]);
        poller.wake();
        assert_eq!(polled(&mut panel, &mut poller, [7000]), [0], "off at {idle_ms}");
        panel.device().set_display(true).unwrap();
        assert_eq!(panel.brightness(), 100);
    }
}

#[test]
fn drawing_does_not_wake_it_and_is_not_lost() {
    let (mut panel, mut poller) = (Panel::plain(), dims_then_switches_off());
    polled(&mut panel, &mut poller, [0, 5000]);
    panel.canvas.print(0, 0, "new ž").unwrap();
    assert_eq!(polled(&mut panel, &mut poller, [5001]), [0]);
    poller.wake();
    panel.poll(&mut poller, 5002);
    panel.assert_shows("new ž");
}

#[test]
fn a_new_poller_lights_a_display_that_the_last_left_dark() {
    let mut panel = Panel::plain();
    assert_eq!(polled(&mut panel, &mut dims_then_switches_off(), [0, 5000]), [100, 0]);
    assert_eq!(polled(&mut panel, &mut dims_then_switches_off(), [6000]), [100]);
}

#[test]
fn an_lcd_cannot_dim_but_switches_off() {
    let (mut panel, mut poller) = (Panel::named("HD44780"), dims_then_switches_off());
    assert_eq!(polled(&mut panel, &mut poller, [0, 1000, 5000]), [100, 100, 0]);
    poller.wake();
    assert_eq!(polled(&mut panel, &mut poller, [6000]), [100]);
}

#[test]
fn a_callback_that_fails_anywhere_only_delays_the_policy_by_a_poll() {
    // The time, whether activity comes first, and the right picture.
    let story = [
        (1000, false, 25, "ž1"),
        (3000, false, 25, " ž1"),
        (3500, true, 75, "ž1"),
        (8500, false, 0, ""),
        (9000, true, 75, "ž1"),
    ];
    for (make, failure) in [Panel::plain, Panel::tall]
        .into_iter()
        .flat_map(|make| [(make, Failure::Before), (make, Failure::After)])
    {
        for callback in 0.. {
            let mut panel = make();
            let mut poller = poller(|it| {
                (it.dim_after_ms, it.move_after_ms, it.off_after_ms) = (1000, 3000, 5000)
            });
            panel.device().set_brightness(75).unwrap();
            panel.canvas.print(0, 0, "ž1").unwrap();
            panel.poll(&mut poller, 0);
            panel.sim().fail_callback(callback, failure);
            let mut errors = 0;
            for (now_ms, wakes, brightness, shown) in story {
                if wakes {
                    poller.wake();
                }
                if let Err(error) = poller.poll(&mut panel.screen, &mut [], now_ms) {
                    assert_eq!(error, Error::Host);
                    errors += 1;
                    panel.poll(&mut poller, now_ms + 1);
                }
                assert_eq!(panel.brightness(), brightness, "callback {callback} at {now_ms}");
                panel.assert_shows(shown);
            }
            if panel.sim().has_pending_fault() {
                assert!(callback > 50);
                break;
            }
            assert_eq!(errors, 1, "callback {callback}");
        }
    }
}

#[test]
fn a_dimmed_brightness_above_100_is_refused() {
    let mut schedule = PollerConfig::default();
    schedule.dim_percent = 101;
    assert_eq!(Poller::new(schedule).err(), Some(Error::Range));
}
