use hsjvm_build::Report;

fn main() {
    let report = hsjvm_build::Build::new().try_compile("app").unwrap();
    let Report { jar, compiled, reused, warnings } = report;
    println!("{jar:?} {compiled:?} {reused:?} {warnings:?}");
}
