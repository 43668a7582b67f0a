name: libvfd
build:
  cmake: ports/zephyr
  kconfig: ports/zephyr/Kconfig
  settings:
    dts_root: ports/zephyr
samples:
  - ports/zephyr/samples
tests:
  - ports/zephyr/tests
