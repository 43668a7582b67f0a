description: |
  A character VFD module on an SPI controller, with the serial bus

  MOSI goes to SI/SO and chip select, active low, to STB. Prefer cs-gpios,
  since not every controller's own chip select honours the delays. The driver
  sets mode 3. spi-max-frequency is 2000000 at most. It cannot read.

compatible: "libvfd,spi"

include: [libvfd-module.yaml, spi-device.yaml]

properties:
  module:
    enum:
      - "newhaven-m0220md"
      - "futaba-m202md33aa"
      - "sure-de-vm13111"
      - "generic-pt6314"

  spi-cs-setup-delay-ns:
    default: 100

  spi-cs-hold-delay-ns:
    default: 500
