//! What a running program does at the JVM's limits, and the system properties that set them.

use crate::support::{Project, Ran, java, run};
use hsjvm_core::link::Archive;

fn run_with(program: &str, options: &[&str]) -> Ran {
    let project = Project::with_main(program);
    project.build(&["-O0"]).expect_success();
    run(java().current_dir(project.path("")).args(options).args(["-jar", "app.jar"]))
}

const RUNAWAY: &str = "import Control.Exception

climb :: Int -> Int
climb n = n `seq` 1 + climb (n + 1)

main :: IO ()
main = do
  try (evaluate (climb 0)) >>= \\outcome -> print (outcome :: Either AsyncException Int)
  print (climb 1)
";

#[test]
fn runaway_recursion_is_a_stack_overflow() {
    let ran = run_with(RUNAWAY, &["-Dhsjvm.stack=8m"]);
    assert_eq!(ran.stdout, "Left stack overflow\n");
    assert_eq!((ran.status, ran.stderr.lines().count()), (Some(2), 1), "{}", ran.stderr);
    assert!(ran.stderr.contains("stack overflow"), "{}", ran.stderr);
}

#[test]
fn a_malformed_stack_size_is_refused() {
    let ran = run_with(RUNAWAY, &["-Dhsjvm.stack=lots"]);
    assert_eq!(ran.stderr, "hsjvm.stack must be a size such as 512m or 8g\n");
    assert_eq!(ran.status, Some(2));
}

#[test]
fn a_full_heap_gets_one_line() {
    let program = "main = putStrLn \"start\" >> print (head (reverse [1 :: Int ..]))";
    let ran = run_with(program, &["-Xmx16m"]);
    assert_eq!(ran.stdout, "start\n");
    assert_eq!((ran.status, ran.stderr.lines().count()), (Some(251), 1), "{}", ran.stderr);
}

#[test]
fn optimism_keeps_spent_thunks_out_of_a_large_structure() {
    let project = Project::with_main(
        "data Tree = Tip | Fork Tree Tree\n\
         grow :: Int -> Int -> Tree\n\
         grow a b | a >= b = Tip\n\
         grow a b = let m = (a + b) `div` 2 in Fork (grow a m) (grow (m + 1) b)\n\
         size :: Tree -> Int\n\
         size Tip = 0\nsize (Fork l r) = size l + 1 + size r\n\
         main = let tree = grow 0 2000000 in print (size tree) >> print (size (Fork tree tree))",
    );
    let status = |flags| {
        project.build(flags).expect_success();
        run(java().current_dir(project.path("")).args(["-Xmx96m", "-jar", "app.jar"])).status
    };
    assert_eq!((status(&["-O2"]), status(&["-O2", "-fno-optimism"])), (Some(0), Some(251)));
}

#[test]
fn a_trace_has_haskell_names_and_lines() {
    let program = "(<.>) :: Int -> Int -> Int
a <.> b = 1 + (if a > b then error \"order\" else a)

main :: IO ()
main = print (2 <.> 1)
";
    let traced = run_with(program, &["-Dhsjvm.trace=true"]).stderr;
    assert!(traced.contains("  in Main.<.> (Main.hs:2)\n"), "{traced}");
    assert!(!run_with(program, &[]).stderr.contains("  in Main"));
}

#[test]
fn functions_equal_up_to_names_and_order_are_emitted_once() {
    let project = Project::with_main(
        r"original, reordered, different :: Int -> Int -> [Int]
original a b = let { x = a * b; y = a - b } in map (\k -> k * x + y) [a .. b]
reordered p q = let { v = p - q; u = p * q } in map (\j -> j * u + v) [p .. q]
different a b = let { x = a * b; y = a - b } in map (\k -> k * y + x) [a .. b]

main :: IO ()
main = print (map (\f -> f 2 3) [original, reordered, different])
",
    );
    assert_eq!(project.output(&["-O0"]), "[[11,17],[11,17],[4,3]]\n");
    let class = Archive::new(project.jar()).unwrap().read("hsjvm/code/Code0.class").unwrap();
    let class = String::from_utf8_lossy(&class.unwrap()).into_owned();
    assert!(class.contains("Main:different "));
    assert_ne!(class.contains("Main:original "), class.contains("Main:reordered "));
}

#[test]
fn equal_functions_that_call_each_other_are_emitted_once() {
    let project = Project::with_main(
        r"ping, pong :: Int -> [Int]
ping n = if n == 0 then [] else n : pong (n - 1)
pong n = if n == 0 then [] else n : ping (n - 1)

main :: IO ()
main = print (map ($ 2) [ping, pong])
",
    );
    assert_eq!(project.output(&["-O0"]), "[[2,1],[2,1]]\n");
    let class = Archive::new(project.jar()).unwrap().read("hsjvm/code/Code0.class").unwrap();
    let class = String::from_utf8_lossy(&class.unwrap()).into_owned();
    assert_ne!(class.contains("Main:ping "), class.contains("Main:pong "));
}

/// Each function is too large for one method and loops, and `wide` keeps 400 numbers live.
#[test]
fn split_functions_still_loop_in_a_small_stack() {
    const SIZE: usize = 400;
    let each = |range: std::ops::Range<usize>, separator, item: &dyn Fn(usize) -> String| {
        range.map(item).collect::<Vec<_>>().join(separator)
    };
    let step = |i| format!("  {i} -> spin (n - 1) ((acc * {} + n) `rem` 1000003)", i + 3);
    let steps = each(0..SIZE, "\n", &step);
    let value = |i| format!("    !v{} = (v{i} * 31 + {}) `rem` 1009", i + 1, i + 1);
    let values = each(0..SIZE, "\n", &value);
    let products = each(0..SIZE / 2, " + ", &|i| format!("v{} * v{}", i + 1, SIZE - i));
    let project = Project::with_main(format!(
        "import System.Environment (getArgs)

spin :: Int -> Int -> Int
spin 0 !acc = acc
spin n !acc = case n `rem` {SIZE} of
{steps}
  _ -> 0

wide :: Int -> Double -> Int
wide 0 !d = truncate d
wide v0 !d =
  let
{values}
  in wide (v0 - 1) (d + fromIntegral ({products}))

main :: IO ()
main = do
  n <- (+ 300000) . length <$> getArgs
  print (spin n 1, wide (n `div` 1000) 0.5)
"
    ));
    for level in ["-O0", "-O2"] {
        project.build(&[level]).expect_success();
        let options = ["-Dhsjvm.stack=4m", "-jar", "app.jar"];
        let ran = run(java().current_dir(project.path("")).args(options)).expect_success();
        assert_eq!(ran.stdout, "(444040,15235001500)\n");
    }
}
