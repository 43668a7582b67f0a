tests:
  libvfd.smp:
    tags: smp
    platform_allow: qemu_riscv32/qemu_virt_riscv32/smp
