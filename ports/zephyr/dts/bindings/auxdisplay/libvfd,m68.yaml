description: A character VFD module on GPIOs, with the Motorola 6800 bus

compatible: "libvfd,m68"

include: libvfd-parallel.yaml

properties:
  module:
    enum:
      - "newhaven-m0220md"
      - "newhaven-m0216md"
      - "newhaven-m0216sd"
      - "futaba-m202md33aa"
      - "futaba-m202md15aj"
      - "futaba-m202md15fa"
      - "matrix-orbital-av162a"
      - "matrix-orbital-av202c"
      - "matrix-orbital-av204a"
      - "noritake-cu16025-ux6j"
      - "noritake-cu16029-uw1j"
      - "noritake-cu20045-uw4j"
      - "noritake-cu40045-uw1j"
      - "noritake-cu16025ecpb-w6j"
      - "noritake-cu16029ecpb-w1j"
      - "noritake-cu20025ecpb-w1j"
      - "noritake-cu20045scpb-u2j"
      - "generic-pt6314"
      - "generic-noritake-cuu"
      - "generic-noritake-cux"
      - "generic-hd44780"

  enable-gpios:
    type: phandle-array
    required: true
    description: E, or the E1 of a 40x4. Active high.

  second-enable-gpios:
    type: phandle-array
    description: E2, active high. A 40x4 needs it, and no other size has it.

  read-write-gpios:
    type: phandle-array
    description: |
      R/W, active high. It allows reads, in which the module drives the data
      lines at 5 V. Without it, tie R/W low.
