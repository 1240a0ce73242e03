//! Programs that exceed the limits of a class file, and that are too large to keep as files.

use crate::cases::expect_output;
use crate::support::Project;
use std::ops::Range;
use std::path::Path;

macro_rules! at_both_levels {
    ($($program:ident)*) => {$(
        mod $program {
            #[test]
            fn o0() {
                super::check(stringify!($program), &super::$program(), 0);
            }

            #[test]
            fn o2() {
                super::check(stringify!($program), &super::$program(), 2);
            }
        }
    )*};
}

at_both_levels! {
    deep_nesting integer_literal list_literal many_arguments many_constructors
    many_free_variables many_functions string_literal tuple_table wide_record
}

fn check(name: &str, program: &str, level: u8) {
    expect_output(&Project::with_main(program), &Path::new("cases/limits").join(name), level);
}

fn each(range: Range<i64>, separator: &str, item: impl Fn(i64) -> String) -> String {
    range.map(item).collect::<Vec<_>>().join(separator)
}

/// Parentheses, calls, lets and ifs (in either branch), each nested 500 deep.
fn deep_nesting() -> String {
    const DEPTH: i64 = 500;
    let (open, close) = ("(".repeat(DEPTH as usize), ")".repeat(DEPTH as usize));
    let terms = each(0..DEPTH, "", |i| format!(" {} {})", ["+", "-"][i as usize % 2], i * i % 101));
    let calls = each(0..DEPTH, "", |i| format!("mix {i} ("));
    let lets = each(0..DEPTH, "\n", |i| format!("  let x{} = mix x{i} x{} in", i + 1, i / 2));
    let elses = each(0..DEPTH, "\n", |i| format!("  if x < {} then {i} else", i * 3));
    let thens = each(0..DEPTH, "\n", |i| format!("  if x > {} then", i * 2));
    let otherwise = each(0..DEPTH, "\n", |i| format!("  else {}", DEPTH - 1 - i));
    format!(
        r"mix :: Int -> Int -> Int
mix a b = (a * 31 + b) `mod` 1000003

parens, calls, lets, elses, thens :: Int -> Int
parens x = {open}x{terms}
calls x = {calls}x{close}
lets x0 =
{lets}
  x{DEPTH}
elses x =
{elses}
  -1
thens x =
{thens}
  -1
{otherwise}

main :: IO ()
main = mapM_ (\f -> print (map f [1, 700, 998, 1496, 5000])) [parens, calls, lets, elses, thens]
"
    )
}

/// A 2,000-digit literal in decimal and hexadecimal, negated, as a pattern and wrapped to `Int`.
fn integer_literal() -> String {
    let digits = each(0..2000, "", |i| ((i * i + i / 7 + 7) % 10).to_string());
    let hexadecimal = to_hexadecimal(&digits);
    format!(
        r"huge, sameInHex, negative :: Integer
huge = {digits}
sameInHex = 0x{hexadecimal}
negative = -{digits}

wrapped :: Int
wrapped = {digits}

isHuge :: Integer -> Bool
isHuge {digits} = True
isHuge _ = False

main :: IO ()
main = do
  print (length (show huge), take 20 (show huge), huge `mod` 10 ^ 20)
  print (huge == sameInHex, huge + negative, negative `mod` 1000000007)
  print (map isHuge [huge, huge + 1, negative, 0])
  print (wrapped, wrapped == fromInteger huge)
  print (sum (map (\c -> fromEnum c - fromEnum '0') (show (huge * huge))))
"
    )
}

fn to_hexadecimal(decimal: &str) -> String {
    let mut nibbles = Vec::new();
    for mut carry in decimal.bytes().map(|digit| digit - b'0') {
        for nibble in &mut nibbles {
            let value = *nibble * 10 + carry;
            (*nibble, carry) = (value % 16, value / 16);
        }
        nibbles.extend(Some(carry).filter(|&carry| carry > 0));
    }
    nibbles.iter().rev().filter_map(|&nibble| char::from_digit(nibble.into(), 16)).collect()
}

/// A list of 10,000 `Int`s.
fn list_literal() -> String {
    let value = |i: i64| ((i * i * 7919 + i) % 2_000_003 - 1_000_000).to_string();
    let rows = each(0..1000, "\n  , ", |row| each(row * 10..row * 10 + 10, ", ", value));
    format!(
        r"import Data.List (foldl')

samples :: [Int]
samples =
  [ {rows}
  ]

main :: IO ()
main = do
  print (length samples, minimum samples, maximum samples)
  print (take 3 samples, samples !! 5000, last samples)
  print (foldl' (\h x -> (h * 31 + x) `mod` 1000000007) 0 samples)
"
    )
}

/// Functions of 300 arguments: called, partially applied, passed as values and tail-recursive.
fn many_arguments() -> String {
    const SIZE: i64 = 300;
    let numbers = |range| each(range, " ", |i| (i * i % 1009).to_string());
    let (all, nearly_all) = (numbers(0..SIZE), numbers(0..SIZE - 1));
    let (first_half, second_half) = (numbers(0..140), numbers(140..SIZE));
    let arrows = "Int -> ".repeat(SIZE as usize);
    let others = each(1..SIZE, " ", |i| format!("a{i}"));
    let sum = each(0..SIZE, " + ", |i| format!("{} * a{i}", i + 1));
    format!(
        r"type Wide = {arrows}Int

weigh :: Wide
weigh a0 {others} = {sum}

rotate :: Int -> Wide
rotate turns a0 {others}
  | turns == 0 = weigh a0 {others}
  | otherwise = rotate (turns - 1) {others} a0

callWide :: Wide -> Int
callWide f = f {all}

main :: IO ()
main = do
  print (weigh {all})
  let nearly = weigh {nearly_all}
  print (map nearly [0, 1, 2])
  let halves = map (\f -> f {first_half}) [weigh, rotate 1]
  print [half {second_half} | half <- halves]
  print (map callWide [weigh, rotate 1, rotate 300, rotate 10007])
"
    )
}

/// An enumeration of 600 constructors with derived instances, and a case over all of them.
fn many_constructors() -> String {
    const SIZE: i64 = 600;
    let constructors = each(0..SIZE, "\n  | ", |i| format!("Code{i}"));
    let branches = each(0..SIZE, "\n", |i| format!("  Code{i} -> Code{}", (i * 7 + 3) % SIZE));
    format!(
        "data Code
  = {constructors}
  deriving (Eq, Ord, Show, Enum, Bounded)

follower :: Code -> Code
follower code = case code of
{branches}

main :: IO ()
main = do
  let codes = [minBound .. maxBound] :: [Code]
  print (length codes, head codes, last codes)
  print (succ Code127, succ Code255, pred Code512, fromEnum Code599, toEnum 300 :: Code)
  print (Code1 == Code257, compare Code128 Code127, compare Code255 Code256)
  print ([Code590, Code594 ..], [Code4, Code2 ..])
  print (take 6 (iterate follower Code0))
  print (length [() | a <- codes, b <- codes, follower a < b], length (concatMap show codes))
  print (sum [fromEnum a * fromEnum (follower a) | a <- codes])
"
    )
}

/// A lambda, a thunk and a local recursive function that each have 300 free variables.
fn many_free_variables() -> String {
    const SIZE: i64 = 300;
    let statements = each(0..SIZE, "\n", |i| format!("  v{i} <- next source"));
    let remainders = each(0..SIZE, " + ", |i| format!("v{i} `mod` (x + {i})"));
    let products = each(0..SIZE, " + ", |i| format!("{} * v{i}", i + 1));
    let variables = each(0..SIZE, ", ", |i| format!("v{i}"));
    format!(
        r"import Data.IORef

next :: IORef Int -> IO Int
next source = do
  modifyIORef' source (\x -> (x * 75 + 74) `mod` 65537)
  readIORef source

capture :: IORef Int -> IO (Int -> Int, Int, Int -> Int)
capture source = do
{statements}
  let function x = {remainders}
      thunk = {products}
      loop 0 = 0
      loop n = [{variables}] !! (n `mod` {SIZE}) + loop (n - 1)
  return (function, thunk, loop)

main :: IO ()
main = do
  source <- newIORef 1
  captured <- mapM capture [source, source]
  mapM_ (\(function, thunk, loop) -> print (map function [1, 1000], thunk, loop 1000)) captured
"
    )
}

/// 5,000 functions in one chain of dependencies, each with a 64-bit constant of its own.
fn many_functions() -> String {
    let stages = each(0..4999, "\n", |i| {
        let salt = 3_000_000_000 + i * 7919;
        format!("stage{i} :: Int -> Int\nstage{i} x = stage{} (mix x {salt})\n", i + 1)
    });
    format!(
        r"{stages}
stage4999 :: Int -> Int
stage4999 x = x

mix :: Int -> Int -> Int
mix x salt = (x * 31 + salt) `mod` 1000003

main :: IO ()
main = mapM_ (\stage -> print (stage 1)) [stage0, stage2500, stage4998]
"
    )
}

/// A 200 KB string with non-ASCII letters, NULs and lone surrogates. The second string has fewer
/// than 65,535 characters and UTF-8 bytes, but more bytes than that in a class file.
fn string_literal() -> String {
    let pieces = ["plain ", "é", r"\NUL", "λ世", "😀", r"\n", r#"\""#, r"\55296\&", r"\\"];
    let mut document = String::new();
    for (index, piece) in pieces.iter().cycle().enumerate() {
        if document.len() >= 200 * 1024 {
            break;
        }
        document += &format!("{piece}{}", index % 97);
    }
    let padded = r"\0a".repeat(25_000);
    format!(
        r#"import Data.List (foldl')

document, padded :: String
document = "{document}"
padded = "{padded}"

describe :: String -> IO ()
describe text = do
  print (length text, length (filter (== '\0') text), length (filter (> '\xFFFF') text))
  print (take 24 text, drop (length text - 12) text)
  print (foldl' (\h c -> (h * 31 + fromEnum c) `mod` 1000000007) 0 text)

main :: IO ()
main = mapM_ describe [document, padded]
"#
    )
}

/// 3,000 tuples of strings and numbers, nearly all of them distinct constants.
fn tuple_table() -> String {
    let rows = each(0..3000, "\n  , ", |i| {
        let code = String::from_iter([i, i / 26, i / 676].map(|n| (b'A' + (n % 26) as u8) as char));
        let (serial, height) = (i * 1_000_003 + 5_000_000_000, i as f64 * 0.25 - 100.0);
        format!(r#"("{code}", "station {}", {serial}, {height:?})"#, i * 37 % 10_007)
    });
    format!(
        r#"import Data.List (foldl')

stations :: [(String, String, Int, Double)]
stations =
  [ {rows}
  ]

main :: IO ()
main = do
  print (length stations, head stations, last stations)
  print [(name, height) | ("XYC", name, _, height) <- stations]
  print (sum [serial | (_, _, serial, _) <- stations], sum [height | (_, _, _, height) <- stations])
  print (foldl' (\h c -> (h * 31 + fromEnum c) `mod` 1000000007) 0 (show stations))
"#
    )
}

/// A record of 300 lazy and strict fields, with construction, selection, update, `Eq` and `Show`.
fn wide_record() -> String {
    let types = ["Int", "!Int", "String", "!Double", "Bool"];
    let fields = each(0..300, "\n  , ", |i| format!("field{i} :: {}", types[i as usize % 5]));
    let values = each(0..300, "\n  , ", |i| match i % 5 {
        0 => format!("field{i} = seed + {i}"),
        1 => format!("field{i} = seed * {i}"),
        2 => format!("field{i} = \"s{i}\""),
        3 => format!("field{i} = {i}.5"),
        _ => format!("field{i} = {}", if i % 2 == 0 { "True" } else { "False" }),
    });
    format!(
        r#"import Data.List (foldl')

data Settings = Settings
  {{ {fields}
  }}
  deriving (Eq, Show)

defaults :: Int -> Settings
defaults seed = Settings
  {{ {values}
  }}

adjust :: Settings -> Settings
adjust s = s {{field0 = field295 s, field256 = field256 s + 1, field297 = "changed", field298 = -0.25}}

main :: IO ()
main = do
  let before = defaults 2
      after = adjust (adjust before)
      shown = show after
  print (field0 before, field256 before, field297 before, field298 before)
  print (field0 after, field256 after, field297 after, field298 after)
  print (before == defaults 2, before == after, before == before {{field299 = True}})
  print (case after {{field150 = undefined}} of Settings {{field151 = a, field252 = b}} -> (a, b))
  putStrLn (take 70 shown)
  putStrLn (drop (length shown - 70) shown)
  print (length shown, foldl' (\h c -> (h * 31 + fromEnum c) `mod` 1000000007) 0 shown)
"#
    )
}
