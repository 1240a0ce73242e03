include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../../tmp/bindings/shop.rs"));

fn main() {
    let _: fn(&[i64], f64) -> hsjvm_host::Result<f64> = pricing::total;
    let _total: i64 = pricing::total(&[1, 2], 0.2).unwrap();
}
