description: A character VFD module on GPIOs, with the Motorola 6800 bus

compatible: "libvfd,m68"

include: libvfd-parallel.yaml

properties:
  module:
    enum:
      - "newhaven-m0220md"
      - "newhaven-m0216sd"
      - "futaba-m202md33aa"
      - "matrix-orbital-av204a"
      - "generic-pt6314"
      - "generic-noritake-cuu"
      - "generic-hd44780"

  enable-gpios:
    type: phandle-array
    required: true
    description: E, active high.

  read-write-gpios:
    type: phandle-array
    description: |
      R/W, active high. It allows reads, in which the module drives the data
      lines at 5 V. Without it, tie R/W low.
