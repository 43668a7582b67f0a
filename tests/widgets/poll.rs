//! The poll call's wait, budget and healing.

use vfd::{Align, Marquee, Poller};
use vfd_sim::{Fault, Picture};

use crate::panel::{Panel, poller};

fn draw_busy_picture(panel: &Panel) {
    panel.canvas.draw_big_digits(0, 0, 7, Align::Left, "4:0").unwrap();
    panel.canvas.draw_field(8, 0, 12, Align::Right, "Dvořák €").unwrap();
    panel.canvas.draw_bar(8, 1, 12, 33, 60).unwrap();
}

/// Runs a seeded display for six seconds. Gives each new picture with its time, and the polls made.
fn run(seed: u64, sleep: impl Fn(u32) -> u32) -> (Vec<(u32, Picture)>, u32) {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut panel = Panel::all().into_iter().nth(random.usize(..4)).unwrap();
    let mut time = |most_ms| if random.u8(..5) == 0 { 0 } else { random.u32(100..most_ms) };
    let mut poller = poller(|it| {
        (it.dim_after_ms, it.move_after_ms) = (time(3000), time(1500));
        (it.off_after_ms, it.heal_every_ms) = (time(4000), time(400));
        it.max_bytes = (time(200) % 16) as u16;
    });
    let mut marquees = [0, 1].map(|row| {
        let (step_ms, pause_ms) = (random.u16(150..500), random.u16(..700));
        let mut marquee = Marquee::new(panel.canvas, 1, row, 4, step_ms, pause_ms).unwrap();
        marquee.set_text(["Dvořák", "Žluťoučký"][usize::from(row)]);
        marquee
    });
    panel.sim().inject(Fault::PokeDdram { address: 0x0A, value: b'!' });
    let (start_ms, wake_ms) = (u32::MAX - random.u32(..6000), random.u32(1..6000));

    let (mut pictures, mut polls, mut at_ms) = (Vec::<(u32, Picture)>::new(), 0, 0);
    while at_ms < 6000 {
        if at_ms == wake_ms {
            poller.wake();
        }
        let mut poll =
            || poller.poll(&mut panel.screen, &mut marquees, start_ms.wrapping_add(at_ms));
        let wait_ms = (0..500).map(|_| poll().unwrap()).find(|&wait_ms| wait_ms != 0).unwrap();
        if pictures.last().is_none_or(|(_, last)| *last != panel.picture()) {
            pictures.push((at_ms, panel.picture()));
        }
        let next_ms = at_ms + sleep(wait_ms);
        at_ms = if at_ms < wake_ms { next_ms.min(wake_ms) } else { next_ms };
        polls += 1;
    }
    (pictures, polls)
}

#[test]
fn a_task_that_sleeps_for_the_wait_sees_all_that_polling_each_millisecond_does() {
    for seed in 0..40 {
        let ((slept, polls), (spun, _)) = (run(seed, |wait_ms| wait_ms), run(seed, |_| 1));
        assert!(slept.len() > 1 && polls < 200, "seed {seed}: {polls} polls");
        assert_eq!(slept, spun, "seed {seed}");
    }
}

#[test]
fn the_wait_runs_to_the_next_event_and_is_at_most_a_minute() {
    let mut panel = Panel::plain();
    let mut poller = poller(|it| (it.dim_after_ms, it.off_after_ms) = (1000, 100_000));
    let waits = [0, 400, 1000, 61_000, 100_000].map(|now_ms| panel.poll(&mut poller, now_ms));
    assert_eq!(waits, [1000, 600, 60_000, 39_000, 60_000]);
}

#[test]
fn with_nothing_scheduled_it_only_flushes() {
    let (mut panel, mut poller) = (Panel::plain(), poller(|_| {}));
    panel.canvas.print(0, 0, "ab").unwrap();
    assert_eq!(panel.poll(&mut poller, 0), 60_000);
    panel.assert_shows("ab");
    assert_eq!(panel.count_bytes(|panel| _ = panel.poll(&mut poller, 1 << 31)), 0);
}

#[test]
fn marquees_rest_while_the_display_is_off() {
    let (mut panel, mut poller) = (Panel::plain(), poller(|it| it.off_after_ms = 150));
    let mut marquees = [Marquee::new(panel.canvas, 0, 0, 2, 100, 0).unwrap()];
    marquees[0].set_text("abcdef");
    let mut poll = |poller: &mut Poller, now_ms| {
        poller.poll(&mut panel.screen, &mut marquees, now_ms).unwrap()
    };
    assert_eq!(
        [0, 100, 150, 900].map(|now_ms| poll(&mut poller, now_ms)),
        [100, 50, 60_000, 60_000]
    );
    poller.wake();
    assert_eq!(poll(&mut poller, 1000), 100);
    panel.assert_shows("cd");
}

#[test]
fn each_poll_keeps_to_its_budget_and_asks_for_another_until_all_is_sent() {
    for max_bytes in [1, 2, 3, 8, 30] {
        for (mut panel, mut unlimited) in Panel::all().into_iter().zip(Panel::all()) {
            let mut poller = poller(|it| it.max_bytes = max_bytes);
            draw_busy_picture(&unlimited);
            draw_busy_picture(&panel);
            let mut wait_ms = 0;
            while wait_ms == 0 {
                let sent = panel.count_bytes(|panel| wait_ms = panel.poll(&mut poller, 0));
                assert!(sent <= max_bytes.into() && (sent != 0 || wait_ms != 0), "{sent} bytes");
            }
            assert_eq!(panel.picture(), unlimited.show());
        }
    }
}

#[test]
fn healing_repairs_noise_and_a_power_dip_and_keeps_the_idle_state() {
    let faults = [
        Fault::PokeDdram { address: 0x41, value: b'!' },
        Fault::PokeCgram { address: 3, value: 0x15 },
        Fault::StrayStrobe { rs: false, data: 0x10 },
        Fault::PowerCycle,
    ];
    for fault in faults {
        for mut panel in Panel::all() {
            let mut poller = poller(|it| (it.heal_every_ms, it.dim_after_ms) = (50, 100));
            draw_busy_picture(&panel);
            [0, 50, 100].into_iter().for_each(|now_ms| _ = panel.poll(&mut poller, now_ms));
            let healthy = panel.picture();
            panel.sim().inject(fault);
            // Two rounds of a 20x4 are under 50 steps.
            for now_ms in (150..2650).step_by(50) {
                panel.sim().advance_ns(50_000_000);
                assert_eq!(panel.poll(&mut poller, now_ms), 50);
            }
            assert_eq!(panel.picture(), healthy, "{fault:?}");
            assert_eq!(healthy.brightness_percent(), 25);
        }
    }
}

#[test]
fn healing_takes_one_small_step_a_period_and_changes_no_healthy_picture() {
    for mut panel in Panel::all() {
        let mut poller = poller(|it| it.heal_every_ms = 50);
        draw_busy_picture(&panel);
        let healthy = panel.show();
        for now_ms in (0..2000).step_by(25) {
            let sent = panel.count_bytes(|panel| _ = panel.poll(&mut poller, now_ms));
            assert_eq!(sent != 0, now_ms != 0 && now_ms % 50 == 0, "at {now_ms}");
            assert!(sent <= 12, "{sent} bytes");
            assert_eq!(panel.picture(), healthy);
        }
        panel.sim().assert_no_violations();
    }
}

#[test]
fn healing_switches_a_sleeping_display_off_again() {
    let mut panel = Panel::plain();
    let mut poller = poller(|it| (it.heal_every_ms, it.off_after_ms) = (50, 100));
    [0, 100].into_iter().for_each(|now_ms| _ = panel.poll(&mut poller, now_ms));
    for data in [0x00, 0xC0] {
        panel.sim().inject(Fault::StrayStrobe { rs: false, data });
    }
    assert_eq!(panel.brightness(), 100);
    (150..1500).step_by(50).for_each(|now_ms| _ = panel.poll(&mut poller, now_ms));
    assert_eq!(panel.brightness(), 0);
}

#[test]
fn a_clock_that_steps_back_brings_nothing_forward() {
    let mut panel = Panel::plain();
    let mut poller = poller(|it| (it.off_after_ms, it.heal_every_ms) = (900, 800));
    let mut marquees = [Marquee::new(panel.canvas, 0, 0, 2, 100, 500).unwrap()];
    marquees[0].set_text("abcd");
    for (now_ms, wait_ms) in [(1000, 600), (999, 600), (1001, 599), (1599, 1)] {
        assert_eq!(poller.poll(&mut panel.screen, &mut marquees, now_ms), Ok(wait_ms));
        panel.assert_shows("ab");
    }
}

#[test]
fn an_open_frame_is_looked_at_every_ten_milliseconds_and_care_goes_on() {
    let (mut panel, mut poller) = (Panel::plain(), poller(|it| it.dim_after_ms = 100));
    panel.canvas.print(0, 0, "old").unwrap();
    panel.poll(&mut poller, 0);
    panel.canvas.begin_frame().unwrap();
    panel.canvas.print(0, 0, "new").unwrap();
    assert_eq!([1, 95, 100].map(|now_ms| panel.poll(&mut poller, now_ms)), [10, 5, 10]);
    panel.assert_shows("old");
    assert_eq!(panel.brightness(), 25);
    panel.canvas.end_frame().unwrap();
    assert_eq!(panel.poll(&mut poller, 110), 60_000);
    panel.assert_shows("new");
}
