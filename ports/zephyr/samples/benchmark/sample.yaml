sample:
  name: libvfd benchmark
  description: The simulated time for 40 characters, beside Zephyr's HD44780 driver
tests:
  sample.libvfd.benchmark:
    tags: auxdisplay
    platform_allow: native_sim/native/64
    harness: console
    harness_config:
      type: multi_line
      ordered: true
      regex:
        - 'libvfd: 40 characters in \d+ us'
        - 'hit,hd44780: 40 characters in \d+ us'
