//! Regenerates the parser, which is committed so that users need not build and run LALRPOP.

use std::error::Error;
use std::fs;

const GRAMMAR: &str =
    concat!(env!("CARGO_MANIFEST_DIR"), "/../../hsjvm-core/src/syntax/parser/grammar.lalrpop");
const PARSER: &str =
    concat!(env!("CARGO_MANIFEST_DIR"), "/../../hsjvm-core/src/syntax/parser/grammar.rs");
const NOTICE: &str = "// @generated from grammar.lalrpop by `cargo run -p generate-parser`.\n";

fn generate() -> Result<String, Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    lalrpop::Configuration::new()
        .emit_whitespace(false)
        .log_quiet()
        .set_out_dir(folder.path())
        .process_file(GRAMMAR)?;
    Ok(NOTICE.to_owned() + &fs::read_to_string(folder.path().join("grammar.rs"))?)
}

fn main() -> Result<(), Box<dyn Error>> {
    Ok(fs::write(PARSER, generate()?)?)
}

#[test]
fn the_committed_parser_is_fresh() -> Result<(), Box<dyn Error>> {
    assert!(fs::read_to_string(PARSER)? == generate()?, "run `cargo run -p generate-parser`");
    Ok(())
}
