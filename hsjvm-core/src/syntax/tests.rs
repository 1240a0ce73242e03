//! Tests of the parser as a whole. Its messages have snapshots among the end-to-end tests.

use super::ast::{BindingKind, ExprKind, Literal, Module};
use super::*;

fn parsed(text: &str) -> Result<Module, Vec<Diagnostic>> {
    let include = |path: &str| (path == "sizes.h").then(|| "#define SIZE 3".to_owned());
    let options = Options::default();
    parse(Source { text, literate: false, options, defines: &[], include: &include })
}

/// The bindings' debug form, without their places.
fn shape(text: &str) -> String {
    let tree = format!("{:?}", parsed(text).unwrap().values);
    let mut pieces = tree.split("Span {");
    let first = pieces.next().into_iter();
    first.chain(pieces.filter_map(|piece| Some(piece.split_once('}')?.1))).collect()
}

fn literal(text: &str) -> Literal {
    let module = parsed(&format!("x = {text}")).unwrap();
    let BindingKind::Function(clauses) = &module.values.groups[0].bindings[0].kind else {
        panic!()
    };
    let ExprKind::Literal(literal) = &clauses[0].rhs.alternatives[0].body.kind else { panic!() };
    literal.clone()
}

#[test]
fn layout_implies_the_braces_that_the_report_does() {
    for (implicit, explicit) in [
        ("x = (do a; b, let c = 1 in c)", "x = (do { a; b }, let { c = 1 } in c)"),
        ("x = [case a of b -> c .. d]", "x = [case a of { b -> c } .. d]"),
        ("x = [do a | let b, c :: T; b = 1, d]", "x = [do { a } | let { b, c :: T; b = 1 }, d]"),
        ("x | let a = b = c", "x | let { a = b } = c"),
        ("x | case a of b | c, d -> e = f", "x | case a of { b | c, d -> e } = f"),
        ("x = do\n  a\n  b\n  <|> c", "x = do { a; b } <|> c"),
        ("x = do\n  a\n  :: T", "x = do { a } :: T"),
        ("x = do\n  if a\n  then b\n  else c", "x = do { if a then b else c }"),
        ("x = case a of\n  b -> c\n  where d = e", "x = case a of { b -> c } where { d = e }"),
        (
            "x = let a = do\n          let b = 1\n          b\n in a",
            "x = let { a = do { let { b = 1 }; b } } in a",
        ),
        ("x = r { a = case b of c -> d\n, e = f }", "x = r { a = case b of { c -> d }, e = f }"),
        ("x = let a = do\n        b\n in a", "x = let { a = do { b } } in a"),
        ("x = a where\ny = b", "x = a where {}; y = b"),
    ] {
        assert_eq!(shape(implicit), shape(explicit), "{implicit}");
    }
}

#[test]
fn literals_have_their_values() {
    let fraction =
        |mantissa: i32, exponent| Literal::Fractional { mantissa: mantissa.into(), exponent };
    assert_eq!(literal("0x_ff_00"), Literal::Integer(0xff00.into()));
    assert_eq!(literal("18446744073709551616"), Literal::Integer((1u128 << 64).into()));
    assert_eq!(literal("12.50e-3"), fraction(1250, -5));
    assert_eq!(literal("0x1.8p1"), fraction(3000, -3));
    assert_eq!(literal("'\\''"), Literal::Char(39));
    assert_eq!(
        literal("\"\\SOH\\SO\\&H\\^A\\o17\\\n  \\\\55296\""),
        Literal::String(vec![1, 14, 72, 1, 15, 55296])
    );
}

#[test]
fn included_macros_expand() {
    assert_eq!(shape("{-# LANGUAGE CPP #-}\n#include \"sizes.h\"\nx = SIZE"), shape("x = 3"));
}

#[test]
fn the_header_is_read_without_the_body() {
    let text = "module A.B (x) where\nimport qualified C as D\nx = ) \"";
    let (options, include) = (Options::default(), &|_: &str| None);
    let header =
        parse_header(Source { text, literate: false, options, defines: &[], include }).unwrap();
    let imports: Vec<_> = header.imports.iter().map(|import| import.module.text.as_str()).collect();
    assert_eq!((header.name.text.as_str(), &imports[..]), ("A.B", &["Prelude", "C"][..]));
}

#[test]
fn hostile_sources_meet_a_limit() {
    let doubling: String = (0..60).map(|n| format!("#define A{} A{n} A{n}\n", n + 1)).collect();
    for (text, limit) in [
        (format!("x = {}", "(".repeat(30_000)), "levels of nesting"),
        (format!("x = {}1", "\\y -> ".repeat(30_000)), "levels of nesting"),
        (format!("x :: {}", "T ".repeat(30_000)), "levels of nesting"),
        (format!("x = {}", "9".repeat(300_000)), "digits in a number"),
        (format!("{{-# LANGUAGE CPP #-}}\n{doubling}x = A60"), "bytes of macro expansion"),
        (
            format!("{{-# LANGUAGE CPP #-}}\n#if {}", "(".repeat(1_000)),
            "levels of nesting in `#if`",
        ),
    ] {
        let message = &parsed(&text).unwrap_err()[0].message;
        assert!(message.starts_with(&format!("too many {limit}")), "{message}");
    }
}
