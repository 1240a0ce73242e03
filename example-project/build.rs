fn main() {
    hsjvm_build::Build::new().rust_bindings(true).compile("app");
}
