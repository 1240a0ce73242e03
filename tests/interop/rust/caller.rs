// trybuild builds this in `target/tests/trybuild/hsjvm-tests`.
include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../../tmp/bindings/shop.rs"));

use hsjvm_host::{BigInt, Error, Result};
use std::{env, process, thread};

fn main() -> Result<()> {
    if env::args().len() > 1 {
        assert!(matches!(pricing::add(1, 2), Err(Error::NoJvm(_))));
        return Ok(());
    }
    values_cross_unchanged()?;
    data_types_are_rust_types()?;
    assert_eq!(pricing::divide(1, 0), Err(Error::Haskell("divide by zero".into())));
    assert_eq!(pricing::deep_sum(5_000_000)?, 12_500_002_500_000);
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| (0..100).try_for_each(|_| pricing::next_ticket().map(drop)).unwrap());
        }
    });
    assert_eq!(pricing::next_ticket()?, 401);

    let mut without_jvm = process::Command::new(env::current_exe().unwrap());
    without_jvm.arg("again").env("JAVA_HOME", env::current_exe().unwrap().with_extension("none"));
    assert!(without_jvm.status().unwrap().success());
    Ok(())
}

fn values_cross_unchanged() -> Result<()> {
    assert_eq!(pricing::total(&[1, 2], 0.5)?, 4.5);
    assert_eq!(pricing::total(&[], 0.5)?, 0.0);
    assert_eq!(pricing::add(i64::MIN, i64::MAX)?, -1);
    assert_eq!(echo::strings(&["", "a\0b", "😀\u{10ffff}"])?, ["", "a\0b", "😀\u{10ffff}"]);
    assert_eq!(echo::text(Some("\0😀"))?.as_deref(), Some("\0😀"));
    assert_eq!(echo::text(None)?, None);
    assert_eq!(echo::bytes(&[0, 255])?, [0, 255]);
    assert_eq!(echo::octets(&[0, 255])?, [0, 255]);
    let table = [vec![], vec![Some(i64::MIN), None]];
    assert_eq!(echo::table(&table)?, table);
    for real in [-0.0, f64::NAN, f64::MIN_POSITIVE, f64::NEG_INFINITY] {
        assert_eq!(echo::real(real)?.to_bits(), real.to_bits());
    }
    Ok(())
}

fn data_types_are_rust_types() -> Result<()> {
    let item = |unit_price, size, parts| Item { name: "shelf".into(), unit_price, size, parts };
    let small = item(2.0, Size::Small, vec![item(1.0, Size::Small, vec![])]);
    let large = item(4.0, Size::Large, vec![item(2.0, Size::Large, vec![])]);
    assert_eq!(pricing::enlarge(&small)?, large);
    let power = |bits: u32| Formula::Number { field1: BigInt::from(-1) << bits };
    let sum = Formula::Sum { field1: power(80).into(), field2: power(80).into() };
    assert_eq!(pricing::simplify(&sum)?, power(81));
    assert_eq!(pricing::simplify(&Formula::Unknown)?, Formula::Unknown);
    let (letter, tiny, wide, ratio) = (char::MAX, i8::MIN, u64::MAX, f32::MAX);
    let sample = Sample { flag: true, letter, tiny, wide, ratio, extra: Some(u16::MAX) };
    assert_eq!(echo::sample(&sample)?, sample);
    Ok(())
}
