description: |
  A character VFD module on three GPIOs, with the serial bus

  Pin 1 of a Noritake module's serial connector is 5 V, and not ground.

compatible: "libvfd,serial"

include: libvfd-module.yaml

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

  strobe-gpios:
    type: phandle-array
    required: true
    description: STB, active low.

  clock-gpios:
    type: phandle-array
    required: true
    description: SCK, active high.

  data-gpios:
    type: phandle-array
    required: true
    description: SI/SO, active high.

  reset-gpios:
    type: phandle-array
    description: |
      /RST, active low, on a Noritake module whose jumper enables it. It is
      pulsed at start-up and by vfd_reset(), and is never driven high.

  bidirectional:
    type: boolean
    description: Allows reads, in which the module drives SI/SO at 5 V.
