description: |
  A character module on a PCF8574 I2C backpack, with the 4-bit Motorola 6800 bus

  The defaults are those of the board that is sold with most LCDs, whose address
  is 0x27 or 0x3F. Each output is numbered 0 to 7, for P0 to P7. The PCF8574
  takes a clock of 100 kHz at most. It cannot read.

compatible: "libvfd,pcf8574"

include: [libvfd-module.yaml, i2c-device.yaml]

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

  register-select-output:
    type: int
    default: 0
    description: The output that drives RS.

  read-write-output:
    type: int
    default: 1
    description: |
      The output that drives R/W, or 255 if R/W is tied low. On a 40x4, tie R/W
      low and wire this output to E2.

  enable-output:
    type: int
    default: 2
    description: The output that drives E.

  backlight-output:
    type: int
    default: 3
    description: The output that lights the backlight while high, or 255 if there is none.

  data-outputs:
    type: uint8-array
    default: [4, 5, 6, 7]
    description: The outputs that drive DB4 to DB7.
