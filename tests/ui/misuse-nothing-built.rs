#![deny(unused_must_use)]

fn main() {
    hsjvm_build::Build::new();
    hsjvm_build::Build::new().try_compile("app");
}
