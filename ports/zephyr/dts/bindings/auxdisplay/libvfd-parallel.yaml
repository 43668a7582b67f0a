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
    description: |
      DB4 to DB7 for a 4-bit bus, or DB0 to DB7 for an 8-bit one. Active high.
      If one controller has them all, in any order, one call sets them all.

  reset-gpios:
    type: phandle-array
    description: |
      /RST, active low, on a module whose jumper enables it. It is pulsed at
      start-up and by vfd_reset(), which without it only initialises again.
      On a Noritake module it is never driven high, but released.
