//! Which parts of the Java runtime a program needs.

use super::Error;
use crate::ila::primitive::Operation;
use crate::ilb::term::{Op, Program};
use crate::jvm::class_file::Class;
use crate::jvm::{Threading, runtime};
use crate::names::HashSet;
use hsjvm_runtime::PACKAGE;

/// What the program's own calls to the runtime let it do with threads.
pub fn threading(program: &Program, guests: bool) -> Threading {
    let mut threading = if guests { Threading::Shared } else { Threading::Single };
    for code in &program.codes {
        code.body.walk(&mut |block| {
            for statement in &block.statements {
                if let Op::Operate(Operation::Foreign(call)) = &statement.value.op
                    && call.class == runtime::threads()
                {
                    threading = threading.max(match call.method.as_str() {
                        "fork" => Threading::Shared,
                        "throwTo" => Threading::Interruptible,
                        _ => Threading::Single,
                    });
                }
            }
        });
    }
    threading
}

/// Adds the runtime's classes that `classes` mention, directly or not.
pub fn add_needed(classes: &mut Vec<Class>, threading: Threading) -> Result<(), Error> {
    let mut present: HashSet<String> = classes.iter().map(|class| class.name.clone()).collect();
    if threading == Threading::Single {
        // Other classes mention it only on paths that check for threads first.
        present.insert(runtime::shared().to_string());
    }
    let mut scanned = 0;
    while let Some(class) = classes.get(scanned) {
        let mut needed = Vec::new();
        for name in mentioned_classes(&class.bytes) {
            if !present.contains(name) {
                let bytes = hsjvm_runtime::class(&name[PACKAGE.len()..]).ok_or_else(|| {
                    Error(format!("internal error: the runtime has no class `{name}`"))
                })?;
                present.insert(name.to_owned());
                needed.push(Class { name: name.to_owned(), bytes: bytes.to_vec() });
            }
        }
        classes.append(&mut needed);
        scanned += 1;
    }
    Ok(())
}

/// The runtime's classes in a constant pool. A class that only descriptors name is never made,
/// and so never loaded.
fn mentioned_classes(class: &[u8]) -> Vec<&str> {
    let word = |at: usize| (class[at] as usize) << 8 | class[at + 1] as usize;
    let count = word(8);
    let mut offsets = vec![0; count + 1];
    let mut names = Vec::new();
    let (mut index, mut at) = (1, 10);
    while index < count {
        offsets[index] = at;
        let tag = class[at];
        if tag == 7 {
            names.push(word(at + 1));
        }
        index += if matches!(tag, 5 | 6) { 2 } else { 1 };
        at += match tag {
            1 => 3 + word(at + 1),
            5 | 6 => 9,
            7 | 8 | 16 | 19 | 20 => 3,
            15 => 4,
            _ => 5,
        };
    }
    let text = |name: usize| &class[offsets[name] + 3..][..word(offsets[name] + 1)];
    let names = names.into_iter().filter_map(|name| std::str::from_utf8(text(name)).ok());
    let element = |name| str::trim_start_matches(name, ['[', 'L']).trim_end_matches(';');
    names.map(element).filter(|name| name.starts_with(PACKAGE)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn closure_of(name: &str, threading: Threading) -> Vec<String> {
        let bytes = hsjvm_runtime::class(name).unwrap().to_vec();
        let mut classes = vec![Class { name: format!("{PACKAGE}{name}"), bytes }];
        add_needed(&mut classes, threading).unwrap();
        classes.into_iter().map(|class| class.name[PACKAGE.len()..].to_owned()).collect()
    }

    #[test]
    fn only_programs_with_threads_carry_their_classes() {
        let has_threads = |threading| closure_of("Control", threading).contains(&"Threads".into());
        assert!(!has_threads(Threading::Single));
        assert!(has_threads(Threading::Shared));
    }
}
