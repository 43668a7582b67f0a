description: |
  A character VFD module on an SPI controller, with the serial bus

  MOSI goes to SI/SO and chip select, active low, to STB. Prefer cs-gpios,
  since not every controller's own chip select honours the delays. The driver
  sets mode 3. spi-max-frequency is 2000000 at most. It cannot read.

  Pin 1 of a Noritake module's serial connector is 5 V, and not ground.

compatible: "libvfd,spi"

include: [libvfd-module.yaml, spi-device.yaml]

properties:
  module:
    enum:
      - "newhaven-m0220md"
      - "newhaven-m0216md"
      - "futaba-m202md33aa"
      - "futaba-m202md15aj"
      - "futaba-m202md15fa"
      - "sure-de-vm13111"
      - "samsung-20t202da2ja"
      - "noritake-cu16025-ux6j"
      - "noritake-cu16029-uw1j"
      - "noritake-cu20045-uw4j"
      - "generic-pt6314"
      - "generic-noritake-cuu"
      - "generic-noritake-cux"

  reset-gpios:
    type: phandle-array
    description: |
      /RST, active low, on a Noritake module whose jumper enables it. It is
      pulsed at start-up and by vfd_reset(), and is never driven high.

  spi-cs-setup-delay-ns:
    default: 100

  spi-cs-hold-delay-ns:
    default: 500
