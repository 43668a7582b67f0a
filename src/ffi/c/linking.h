// ---- Linking less ----

/// Define `VFD_BASIC_TEXT` for the whole program if it prints only what the ROM has, such as
/// English with ° and µ. No combining marks, look-alikes or kana tables are then linked, and any
/// other character shows as `?`. `vfd_screen_init` then links no font either.
#ifdef VFD_BASIC_TEXT
#define vfd_print vfd_print_basic
#define vfd_print_n vfd_print_n_basic
#define vfd_write_mixed vfd_write_mixed_basic
#define vfd_screen_init vfd_screen_init_basic
#define vfd_screen_init_with_font vfd_screen_init_with_font_basic
#endif

// The rest is not for you to name. Where the compiler can see a host table or a module's config, it
// picks a bus or a function that links only what that uses. On a PC it does not, so that a unit
// test can mock the functions that it names.
#if defined(__GNUC__) && defined(__OPTIMIZE__) &&                                                  \
    (defined(VFD_INTERNAL_NARROW_ON_PC) ||                                                         \
     !(defined(__unix__) || defined(__APPLE__) || defined(_WIN32)))

// Not static, since an inline function of yours could not call that.
#define VFD_INTERNAL_INLINE extern inline __attribute__((gnu_inline, always_inline))
#define VFD_INTERNAL_SURELY(condition) (__builtin_constant_p(condition) && (condition))

extern const vfd_bus vfd_internal_m68_4bit_pins, vfd_internal_m68_8bit_pins;
extern const vfd_bus vfd_internal_i80_4bit_pins, vfd_internal_i80_8bit_pins;
extern const vfd_bus vfd_internal_m68_4bit_whole, vfd_internal_m68_8bit_whole;
extern const vfd_bus vfd_internal_i80_4bit_whole, vfd_internal_i80_8bit_whole;
extern const vfd_bus vfd_internal_m68_4bit_burst, vfd_internal_m68_8bit_burst;
extern const vfd_bus vfd_internal_i80_4bit_burst, vfd_internal_i80_8bit_burst;

#define VFD_INTERNAL_NARROW(name)                                                                  \
    if (VFD_INTERNAL_SURELY(bus == &vfd_bus_##name)) {                                             \
        if (VFD_INTERNAL_SURELY(bursts)) return &vfd_internal_##name##_burst;                      \
        if (VFD_INTERNAL_SURELY(!bursts && whole)) return &vfd_internal_##name##_whole;            \
        if (VFD_INTERNAL_SURELY(!bursts && !whole)) return &vfd_internal_##name##_pins;            \
    }

VFD_INTERNAL_INLINE const vfd_bus *vfd_internal_narrow(const vfd_bus *bus, const vfd_host *host) {
    const bool bursts = host && host->burst_write, whole = host && host->bus_write;
    VFD_INTERNAL_NARROW(m68_4bit)
    VFD_INTERNAL_NARROW(m68_8bit)
    VFD_INTERNAL_NARROW(i80_4bit)
    VFD_INTERNAL_NARROW(i80_8bit)
    return bus;
}

VFD_INTERNAL_INLINE vfd_status vfd_internal_init(vfd_device *device, const vfd_module *module,
                                                 const vfd_bus *bus, const vfd_host *host) {
    return (vfd_init)(device, module, vfd_internal_narrow(bus, host), host);
}

vfd_status vfd_internal_module_init_without_rom_e(vfd_module *module,
                                                  const vfd_module_config *config);

VFD_INTERNAL_INLINE vfd_status vfd_internal_module_init(vfd_module *module,
                                                        const vfd_module_config *config) {
    const bool is_size_only =
        config && config->columns && config->rows && !config->row_addresses && !config->split_row &&
        !config->rom && !config->rom_table && !config->dummy_read && !config->skip_power_up &&
        !config->power_up_ms && !config->clear_us && !config->execute_us && !config->edge_ns &&
        !config->setup_ns && !config->pulse_ns && !config->hold_ns;
    const bool is_not_rom_e = config && config->rom != VFD_ROM_E;
    if (VFD_INTERNAL_SURELY(is_size_only))
        return vfd_module_resize(module, config->base, config->columns, config->rows);
    if (VFD_INTERNAL_SURELY(is_not_rom_e))
        return vfd_internal_module_init_without_rom_e(module, config);
    return vfd_module_init(module, config);
}

#define vfd_module_init(...) vfd_internal_module_init(__VA_ARGS__)

#else
#define vfd_internal_init(...) (vfd_init)(__VA_ARGS__)
#endif
