description: A character VFD module on GPIOs, with the Intel 8080 bus

compatible: "libvfd,i80"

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
