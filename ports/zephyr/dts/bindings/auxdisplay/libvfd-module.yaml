# What describes a module on any bus.

include: auxdisplay-device.yaml

properties:
  module:
    type: string
    required: true
    description: |
      The module or, for one that is not listed, its controller's family.
      With columns, rows and the properties below, it describes a sibling.

  character-rom:
    type: string
    enum: ["j", "e", "a00", "ascii", "international", "cyrillic"]
    description: |
      The module's ROM, if it is not the usual one: the Japanese, the European,
      the HD44780's A00, any unknown one, Noritake's International font, or
      the Cyrillic ROM of many LCDs. It decides how libvfd shows UTF-8.

  row-addresses:
    type: uint8-array
    description: |
      The DDRAM address of each row's first cell, or of each half of a split
      row, if they are not the usual ones.

  split-row:
    type: boolean
    description: The one row has its right half at 40H, as on a 16x1 wired as 8x2.

  edge-delay-ns:
    type: int
    description: |
      Added to every phase of every strobe and clock, for long cables: up to
      30000. On SPI it lengthens only the gap between frames, so lower
      spi-max-frequency and raise the chip-select delays too.

  power-up-delay-ms:
    type: int
    description: Replaces the module's wait after power-up and after a reset, up to 4000.

  clear-delay-us:
    type: int
    description: Replaces the module's wait after a clear, up to 16000.

  execute-delay-us:
    type: int
    description: |
      A wait after every byte, up to 255. An HD44780 has 60 without it. A clone
      that runs at 140 kHz needs 80, and a clear-delay-us of 3000.
