# Makes this checkout an ESP-IDF component. See docs/esp-idf.md.
description: Driver for character vacuum fluorescent displays
license: MIT OR Apache-2.0
tags: [display, vfd, hd44780, pt6314]
dependencies:
  idf: ">=5.3"
