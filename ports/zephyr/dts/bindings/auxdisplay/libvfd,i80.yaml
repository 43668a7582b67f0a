description: A character VFD module on GPIOs, with the Intel 8080 bus

compatible: "libvfd,i80"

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
      - "matrix-orbital-av204a"
      - "noritake-cu16025-ux6j"
      - "noritake-cu16029-uw1j"
      - "noritake-cu20045-uw4j"
      - "noritake-cu16025ecpb-w6j"
      - "noritake-cu16029ecpb-w1j"
      - "noritake-cu20025ecpb-w1j"
      - "noritake-cu20045scpb-u2j"
      - "generic-pt6314"
      - "generic-noritake-cuu"
      - "generic-noritake-cux"

  write-gpios:
    type: phandle-array
    required: true
    description: /WR, active low.

  read-gpios:
    type: phandle-array
    description: |
      /RD, active low. It allows reads, in which the module drives the data
      lines at 5 V. Without it, tie /RD high.

  no-dummy-read:
    type: boolean
    description: Set this if reads return the next cell.
