tests:
  libvfd.auxdisplay:
    tags: auxdisplay
    platform_allow: native_sim/native/64
