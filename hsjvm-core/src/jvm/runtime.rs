//! The classes and members that generated code refers to.

use super::assembler::{Assembler, Type};
use super::class_file::Member;
use super::opcode::CHECKCAST;
use crate::ila::value::Rep;
use crate::ilb::term::{RUNTIME_NULLARIES, WIDEST_APPLY};
use crate::names::Symbol;
use crate::symbol;
use std::sync::OnceLock;

/// The package of generated classes.
pub const CODE_PACKAGE: &str = "hsjvm/code/";

/// After this many tail calls in a row, the next one bounces.
pub const DEPTH_LIMIT: i32 = 127;

/// Declares a function for each class, and one for each of its members.
macro_rules! known_classes {
    ($($class:ident $name:literal { $($member:ident $text:literal $descriptor:literal,)* })*) => {$(
        pub fn $class() -> Symbol {
            symbol!($name)
        }

        $(pub fn $member() -> Member {
            static MEMBER: OnceLock<Member> = OnceLock::new();
            *MEMBER.get_or_init(|| Member::new($class(), $text, $descriptor))
        })*
    )*};
}

known_classes! {
    object "java/lang/Object" {}
    throwable "java/lang/Throwable" {}
    object_array "[Ljava/lang/Object;" {}
    big_integer "hsjvm/runtime/Big" {
        new_big_integer "<init>" "(Ljava/lang/String;I)V",
    }
    thunk "hsjvm/runtime/Thunk" {
        threads_flag "shared" "Z",
        compute "compute" "()Ljava/lang/Object;",
        thunk_state "value" "Ljava/lang/Object;",
        force "force" "()Ljava/lang/Object;",
        peek "peek" "()Ljava/lang/Object;",
        peek_any "peek" "(Ljava/lang/Object;)Ljava/lang/Object;",
        run "run" "()Ljava/lang/Object;",
        chase "chase" "(Ljava/lang/Object;Lhsjvm/runtime/Thunk;)Ljava/lang/Object;",
        fail "fail" "(Ljava/lang/Throwable;Lhsjvm/runtime/Thunk;)Ljava/lang/Throwable;",
        eval_alone "eval" "(Ljava/lang/Object;)Ljava/lang/Object;",
    }
    wager "hsjvm/runtime/Wager" {
        credit "credit" "J",
        forced "forced" "J",
        begin_wager "begin" "()J",
        win "win" "(J)V",
        lose "lose" "(J)V",
        note_thunk "noteThunk" "()V",
        step "step" "()J",
        give_up "giveUp" "()V",
        has_given_up "hasGivenUp" "()Z",
    }
    shared "hsjvm/runtime/Shared" {
        interrupts_flag "interruptible" "Z",
        eval_shared "eval" "(Ljava/lang/Object;)Ljava/lang/Object;",
        read_shared "read" "(Lhsjvm/runtime/Ref;)Ljava/lang/Object;",
        write_shared "write" "(Lhsjvm/runtime/Ref;Ljava/lang/Object;)V",
    }
    function "hsjvm/runtime/Function" {
        arity "arity" "()I",
    }
    partial "hsjvm/runtime/Partial" {}
    wide "hsjvm/runtime/Wide" {
        wide_count "count" "()I",
        apply_all "applyAll" "(I[Ljava/lang/Object;)Ljava/lang/Object;",
    }
    bounce "hsjvm/runtime/Bounce" {
        defer_call "ofCall" "(Ljava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;",
        defer_thunk "ofThunk" "(Ljava/lang/Object;)Ljava/lang/Object;",
        land "land" "(Ljava/lang/Object;)Ljava/lang/Object;",
    }
    data "hsjvm/runtime/Data" {
        data_tag "tag" "()I",
        data_field "field" "(I)Ljava/lang/Object;",
    }
    tagged "hsjvm/runtime/Tagged" {
        tag_field "tag" "I",
        new_tagged "<init>" "(I)V",
    }
    cons "hsjvm/runtime/Cons" {}
    int "hsjvm/runtime/Int" {
        box_long "of" "(J)Lhsjvm/runtime/Int;",
        long_value "value" "J",
    }
    char "hsjvm/runtime/Char" {
        box_char "of" "(I)Lhsjvm/runtime/Char;",
        char_value "value" "I",
    }
    double "hsjvm/runtime/DoubleBox" {
        box_double "of" "(D)Lhsjvm/runtime/DoubleBox;",
        double_value "value" "D",
    }
    float "hsjvm/runtime/FloatBox" {
        box_float "of" "(F)Lhsjvm/runtime/FloatBox;",
        float_value "value" "F",
    }
    reference "hsjvm/runtime/Ref" {
        new_reference "<init>" "(Ljava/lang/Object;)V",
        contents "value" "Ljava/lang/Object;",
    }
    literal "hsjvm/runtime/Literal" {
        suspend_string "suspend" "(Ljava/lang/String;)Ljava/lang/Object;",
        unpack_string "unpack" "(Ljava/lang/String;)Ljava/lang/Object;",
    }
    selector "hsjvm/runtime/Selector" {
        selector_source "source" "Ljava/lang/Object;",
        selector_beside "beside" "(Ljava/lang/Object;)Lhsjvm/runtime/Selector;",
        new_selector "<init>" "(Ljava/lang/Object;I)V",
    }
    shared_selector "hsjvm/runtime/SharedSelector" {}
    exception "hsjvm/runtime/HaskellException" {
        exception_of "of" "(Ljava/lang/Object;)Ljava/lang/RuntimeException;",
    }
    haskell_thread "hsjvm/runtime/HaskellThread" {
        launch "launch" "([Ljava/lang/String;Ljava/lang/Object;)V",
    }
    threads "hsjvm/runtime/Threads" {
        poll "poll" "()V",
    }
}

pub fn nullary(tag: u32) -> Member {
    static FIELDS: OnceLock<[Member; RUNTIME_NULLARIES as usize]> = OnceLock::new();
    let field = |name| Member::new(tagged(), name, "Lhsjvm/runtime/Tagged;");
    FIELDS.get_or_init(|| ["FIRST", "SECOND", "THIRD", "FOURTH"].map(field))[tag as usize]
}

/// `Function.applyN`, which takes a depth and then the arguments.
pub fn apply(count: usize) -> Member {
    static METHODS: OnceLock<[Member; WIDEST_APPLY + 1]> = OnceLock::new();
    METHODS.get_or_init(|| std::array::from_fn(|count| numbered("apply", "I", count)))[count]
}

/// `Function.deferN`, which makes a bounce of a call.
pub fn defer(count: usize) -> Member {
    numbered("defer", "", count)
}

fn numbered(name: &str, leading: &str, count: usize) -> Member {
    let object = Type::Object.descriptor();
    let descriptor = format!("({leading}{}){object}", object.repeat(count));
    Member::new(function(), &format!("{name}{count}"), &descriptor)
}

/// The constructor without parameters.
pub fn plain_constructor(class: Symbol) -> Member {
    Member { class, name: symbol!("<init>"), descriptor: symbol!("()V") }
}

/// Turns the value on the stack into a reference, if it is a number.
pub fn to_reference(asm: &mut Assembler<'_>, rep: Rep) {
    match rep {
        Rep::Long => asm.call(box_long()),
        Rep::Double => asm.call(box_double()),
        Rep::Float => asm.call(box_float()),
        _ => {}
    }
}

/// Undoes [`to_reference`].
pub fn from_reference(asm: &mut Assembler<'_>, rep: Rep) {
    let field = match rep {
        Rep::Long => long_value(),
        Rep::Double => double_value(),
        Rep::Float => float_value(),
        _ => return,
    };
    asm.class_op(CHECKCAST, field.class);
    asm.get_field(field);
}
