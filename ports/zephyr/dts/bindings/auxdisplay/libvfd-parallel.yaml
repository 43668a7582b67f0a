# What the M68 and i80 buses share.

include: libvfd-module.yaml

properties:
  register-select-gpios:
    type: phandle-array
    required: true
    description: RS, active high.

  data-bus-gpios:
    type: phandle-array
    required: true
    description: DB4 to DB7 for a 4-bit bus, or DB0 to DB7 for an 8-bit one. Active high.

  reset-gpios:
    type: phandle-array
    description: |
      /RST, active low, on a module whose jumper enables it. It is pulsed at
      start-up and by vfd_reset(), which without it only initialises again.
