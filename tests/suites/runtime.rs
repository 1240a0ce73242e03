//! What a running program does at the JVM's limits, and the system properties that set them.

use crate::support::{Project, Ran, java, run};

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
