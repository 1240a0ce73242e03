use std::process::Command;

#[test]
fn the_sample_sheet_is_calculated() {
    let output = Command::new(env!("CARGO_BIN_EXE_example-project")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(String::from_utf8_lossy(&output.stdout), include_str!("budget.txt"));
}
