//! What the compiler makes of `vfd_printf.h`.

use std::fs;
use std::path::Path;

use crate::{compiler, host_target, run};

/// Each form, up to its format.
const FORMS: [&str; 3] = [
    "vfd_printf(0,",
    "vfd_screen_printf(0, 0, 0,",
    "vfd_screen_draw_fieldf(0, 0, 0, 1, VFD_ALIGN_LEFT,",
];

/// Compiles a function that makes the call, with warnings as errors, and gives the object.
fn compile(name: &str, call: &str) -> Result<Vec<u8>, String> {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("printf");
    let (source, object) = (scratch.join(format!("{name}.c")), scratch.join(format!("{name}.o")));
    fs::create_dir_all(&scratch).unwrap();
    let program = format!("#include <vfd_printf.h>\nint main(void) {{ return {call}; }}\n");
    fs::write(&source, program).unwrap();
    let mut compile = compiler(&scratch, &host_target()).to_command();
    run(compile.arg("-c").arg(source).arg("-o").arg(&object))?;
    Ok(fs::read(object).unwrap())
}

#[test]
fn a_wrong_format_draws_the_compilers_warning() {
    for form in FORMS {
        compile("formats", &format!(r#"{form} "%d %s", 1, "a")"#)).unwrap();
        for wrong in [r#""%d %s", "a", 1"#, r#""%d %s", 1"#] {
            let error = compile("formats", &format!("{form} {wrong})")).expect_err(form);
            // GCC's name for it, and Clang's.
            assert!(error.contains("-Werror=format") || error.contains("-Wformat"), "{error}");
        }
    }
}

#[test]
fn vsnprintf_is_linked_only_by_a_call_and_the_heap_never() {
    let names = |object: &[u8], name: &str| {
        object.windows(name.len()).any(|window| window == name.as_bytes())
    };
    assert!(!names(&compile("symbols", "vfd_clear(0)").unwrap(), "vsnprintf"));
    for form in FORMS {
        let object = compile("symbols", &format!(r#"{form} "%d", 1)"#)).unwrap();
        assert!(names(&object, "vsnprintf") && !names(&object, "alloc"), "{form}");
    }
}
