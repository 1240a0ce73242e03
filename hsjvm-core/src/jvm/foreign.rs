//! Calls from Haskell to JVM code.

use super::assembler::Type;
use super::class_file::Member;
use super::method::Method;
use super::opcode::*;
use super::runtime;
use crate::ila::foreign_call::ForeignCall;
use crate::ilb::term::Atom;
use crate::names::Symbol;

/// The descriptors of a method's parameters, and that of its result.
fn split_descriptor(descriptor: &str) -> (Vec<&str>, &str) {
    let (mut rest, result) = descriptor[1..].split_once(')').unwrap_or_default();
    let mut parameters = Vec::new();
    while !rest.is_empty() {
        let element = rest.trim_start_matches('[');
        let length = if element.starts_with('L') { element.find(';').unwrap_or(0) } else { 0 };
        let (parameter, later) = rest.split_at(rest.len() - element.len() + length + 1);
        parameters.push(parameter);
        rest = later;
    }
    (parameters, result)
}

impl Method<'_, '_, '_> {
    /// Returns the type of what the call leaves on the stack.
    pub fn foreign_call(&mut self, call: &ForeignCall, operands: &[Atom]) -> Option<Type> {
        let (parameters, result) = split_descriptor(call.descriptor.as_str());
        for (parameter, &operand) in parameters.into_iter().zip(operands) {
            self.push_as(operand, parameter);
        }
        // Only a method that is given Haskell values can run Haskell code.
        if call.parameters.iter().any(|rep| rep.is_reference()) {
            self.before_call();
        }
        self.asm.call(Member { class: call.class, name: call.method, descriptor: call.descriptor });
        self.receive(result)
    }

    /// Pushes an atom as the Java type with this descriptor.
    fn push_as(&mut self, atom: Atom, descriptor: &str) {
        match descriptor {
            "I" | "Z" => self.push_int(atom),
            "B" | "S" | "C" => {
                self.push_int(atom);
                self.asm.op([I2B, I2S, I2C]["BSC".find(descriptor).unwrap_or(0)]);
            }
            "J" | "D" | "F" => self.push(atom),
            _ => {
                self.push(atom);
                let class = descriptor.strip_prefix('L').and_then(|it| it.strip_suffix(';'));
                let class = class.unwrap_or(descriptor);
                if class != runtime::object().as_str() {
                    self.asm.class_op(CHECKCAST, Symbol::new(class));
                }
            }
        }
    }

    /// Turns the Java value on the stack into its Haskell representation.
    fn receive(&mut self, descriptor: &str) -> Option<Type> {
        match descriptor {
            "V" => None,
            "I" | "Z" | "B" | "S" | "C" => {
                self.asm.op(I2L);
                Some(Type::Long)
            }
            "J" => Some(Type::Long),
            "D" => Some(Type::Double),
            "F" => Some(Type::Float),
            _ => Some(Type::Object),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn descriptors_split_into_types() {
        let parameters = vec!["J", "[[La/B;", "[I", "LC;"];
        assert_eq!(split_descriptor("(J[[La/B;[ILC;)[Z"), (parameters, "[Z"));
    }
}
