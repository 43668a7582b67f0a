description: A character VFD module on three GPIOs, with the serial bus

compatible: "libvfd,serial"

include: libvfd-module.yaml

properties:
  module:
    enum:
      - "newhaven-m0220md"
      - "futaba-m202md33aa"
      - "sure-de-vm13111"
      - "generic-pt6314"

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

  bidirectional:
    type: boolean
    description: Allows reads, in which the module drives SI/SO at 5 V.
