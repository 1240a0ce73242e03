fn main() {
    hsjvm_build::Build::new().compile("app");
}
