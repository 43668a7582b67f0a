//! Neither healing nor the idle policy takes a Noritake CU-UX above 100 percent.

use vfd::{Poller, PollerConfig};
use vfd_rigs::Rig;
use vfd_sim::{Family, Fault};

use crate::bench::*;

fn screens() -> impl Iterator<Item = TestScreen> {
    Rig::all().filter(|rig| rig.port.sim.module().family == Family::NoritakeCuUx).map(|rig| {
        let mut screen = screen_on(&rig);
        screen.canvas().print(0, 0, "0 Žár").unwrap();
        screen.flushed();
        screen
    })
}

fn poller(dim_percent: u8) -> Poller {
    let mut config = PollerConfig::default();
    (config.dim_after_ms, config.move_after_ms, config.off_after_ms) = (1000, 1500, 2000);
    config.dim_percent = dim_percent;
    Poller::new(config).unwrap()
}

fn lit_after_poll(screen: &mut TestScreen, poller: &mut Poller, now_ms: u32) -> u8 {
    poller.poll(screen, &mut [], now_ms).unwrap();
    screen.sim().picture().brightness_percent()
}

fn dip_power(screen: &mut TestScreen) {
    screen.sim().inject(Fault::PowerCycle);
    screen.sim().advance_ns(260_000_000);
}

#[test]
fn a_refresh_after_a_power_dip_lights_it_at_100_percent() {
    for mut screen in screens() {
        dip_power(&mut screen);
        screen.refresh().unwrap();
        dip_power(&mut screen);
        while screen.refresh_step().unwrap() {}
        screen.assert_shows("0 Žár");
        assert_eq!(screen.sim().peak_brightness_percent(), 100);
    }
}

#[test]
fn dimming_and_waking_stay_at_or_below_100_percent() {
    for mut screen in screens() {
        for (dim_percent, dimmed) in [(0, 50), (50, 50), (75, 100), (100, 100)] {
            let mut poller = poller(dim_percent);
            let lit = [0, 1000, 1500, 2000].map(|ms| lit_after_poll(&mut screen, &mut poller, ms));
            assert_eq!(lit, [100, dimmed, dimmed, 0]);
            poller.wake();
            assert_eq!(lit_after_poll(&mut screen, &mut poller, 2001), 100);
        }
        assert_eq!(screen.sim().peak_brightness_percent(), 100);
    }
}

#[test]
fn waking_after_a_power_dip_in_the_dark_does_not_boost() {
    for mut screen in screens().filter(|screen| screen.device().port().sim.modes().eight_bit) {
        let mut poller = poller(100);
        assert_eq!([0, 2000].map(|ms| lit_after_poll(&mut screen, &mut poller, ms)), [100, 0]);
        dip_power(&mut screen);
        poller.wake();
        assert_eq!(lit_after_poll(&mut screen, &mut poller, 2001), 100);
        assert_eq!(screen.sim().peak_brightness_percent(), 100);
    }
}

#[test]
fn a_boost_outlasts_a_refresh_but_does_not_come_back_after_idling() {
    for mut screen in screens() {
        for idle_ms in [1000, 2000] {
            let mut poller = poller(0);
            screen.device_mut().boost_brightness(200).unwrap();
            screen.refresh().unwrap();
            assert_eq!(lit_after_poll(&mut screen, &mut poller, 0), 200);
            lit_after_poll(&mut screen, &mut poller, idle_ms);
            screen.sim().clear_log();
            poller.wake();
            assert_eq!(lit_after_poll(&mut screen, &mut poller, idle_ms), 100);
            assert_eq!(screen.sim().peak_brightness_percent(), 100);
        }
    }
}
