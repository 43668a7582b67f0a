sample:
  name: libvfd hello
  description: Text through the auxdisplay API, then UTF-8 and widgets on a vfd_screen
common:
  tags: auxdisplay
  harness: console
  harness_config:
    type: multi_line
    ordered: true
    regex:
      - '\|Hello from Zephyr   \|'
      - '\|21\.5.C  .lu.ou.k.   \|'
      - '\| 10 [^ ]{10}      \|'
      - ': 0 violations'
tests:
  sample.libvfd.hello.gpio:
    platform_allow: native_sim/native/64
  sample.libvfd.hello.spi:
    platform_allow: native_sim/native/64
    extra_args: DTC_OVERLAY_FILE=spi.overlay
  sample.libvfd.hello.backpack:
    platform_allow: native_sim/native/64
    extra_args: DTC_OVERLAY_FILE=backpack.overlay
  sample.libvfd.hello.arduino_header:
    build_only: true
    depends_on: arduino_gpio
    extra_args: DTC_OVERLAY_FILE=arduino_header.overlay
