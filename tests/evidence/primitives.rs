//! The primitives and runtime methods that generated programs can reach. They are written from
//! the table's documentation, and share no code with the optimiser's constant folding.

use crate::interpreter::{Machine, Object, Outcome, Stop, Value, stuck};
use hsjvm_core::ila::primitive::{
    Comparison, FloatingBinary, FloatingUnary, LongBinary, LongUnary, Number, Operation, Primitive,
    Special,
};
use hsjvm_core::ila::value::{Constructor, Literal, Rep};
use num_bigint::BigInt;

use Literal::{Double, Long};

pub fn run(machine: &mut Machine, operation: &Operation, arguments: &[Value]) -> Outcome<Value> {
    let result = match operation {
        Operation::Primitive(Primitive::Special(special)) => effect(machine, *special, arguments)?,
        Operation::Primitive(primitive) => arithmetic(*primitive, arguments).map(Value::Number),
        Operation::Foreign(call) => foreign(machine, call.method.as_str(), arguments),
    };
    let Some(result) = result else {
        return stuck(format!("`{operation}` is not defined on {arguments:?}"));
    };
    let signature = operation.signature();
    Ok(match (signature.outcome(), signature.result) {
        (Rep::Step, Some(rep)) => {
            machine.allocate(Object::Data(Constructor::step(rep), vec![Value::Token, result]))
        }
        _ => result,
    })
}

fn arithmetic(primitive: Primitive, arguments: &[Value]) -> Option<Literal> {
    let number = |value: &Value| if let Value::Number(n) = value { Some(*n) } else { None };
    let numbers = arguments.iter().map(number).collect::<Option<Vec<_>>>()?;
    Some(match (primitive, &numbers[..]) {
        (Primitive::LongBinary(operation), &[Long(a), Long(b)]) => {
            Long(long_binary(operation, a, b)?)
        }
        (Primitive::LongUnary(operation), &[Long(a)]) => Long(match operation {
            LongUnary::Id => a,
            LongUnary::Negate => a.wrapping_neg(),
            LongUnary::Not => !a,
            _ => return None,
        }),
        (Primitive::FloatingBinary(_, operation), &[Double(a), Double(b)]) => {
            let (a, b) = (f64::from_bits(a), f64::from_bits(b));
            Literal::double(match operation {
                FloatingBinary::Add => a + b,
                FloatingBinary::Sub => a - b,
                FloatingBinary::Mul => a * b,
                FloatingBinary::Div => a / b,
            })
        }
        (Primitive::FloatingUnary(_, operation), &[Double(a)]) => {
            Literal::double(match operation {
                FloatingUnary::Negate => -f64::from_bits(a),
                FloatingUnary::Abs => f64::from_bits(a).abs(),
                FloatingUnary::Sqrt => f64::from_bits(a).sqrt(),
            })
        }
        (Primitive::Compare(_, comparison), &[Long(a), Long(b)]) => compare(comparison, a, b),
        (Primitive::Compare(_, comparison), &[Double(a), Double(b)]) => {
            compare(comparison, f64::from_bits(a), f64::from_bits(b))
        }
        (Primitive::Convert(_, Number::Double), &[Long(a)]) => Literal::double(a as f64),
        _ => return None,
    })
}

fn long_binary(operation: LongBinary, a: i64, b: i64) -> Option<i64> {
    let (wide_a, wide_b) = (i128::from(a), i128::from(b));
    let floor = || (wide_a * wide_b.signum()).checked_div_euclid(wide_b.abs());
    Some(match operation {
        LongBinary::Add => a.wrapping_add(b),
        LongBinary::Sub => a.wrapping_sub(b),
        LongBinary::Mul => a.wrapping_mul(b),
        LongBinary::Quot => wide_a.checked_div(wide_b)? as i64,
        LongBinary::Rem => wide_a.checked_rem(wide_b)? as i64,
        LongBinary::Div => floor()? as i64,
        LongBinary::Mod => (wide_a - floor()? * wide_b) as i64,
        LongBinary::And => a & b,
        LongBinary::Or => a | b,
        LongBinary::Xor => a ^ b,
        LongBinary::ShiftLeft => a << (b & 63),
        LongBinary::ShiftRight => a >> (b & 63),
        LongBinary::ShiftRightUnsigned => (a as u64 >> (b & 63)) as i64,
    })
}

fn compare<T: PartialOrd>(comparison: Comparison, a: T, b: T) -> Literal {
    Long(i64::from(match comparison {
        Comparison::Eq => a == b,
        Comparison::Ne => a != b,
        Comparison::Lt => a < b,
        Comparison::Le => a <= b,
        Comparison::Gt => a > b,
        Comparison::Ge => a >= b,
    }))
}

fn effect(machine: &mut Machine, special: Special, arguments: &[Value]) -> Outcome<Option<Value>> {
    Ok(match (special, arguments) {
        (Special::Raise | Special::RaiseIo, _) => return Err(Stop::Raised),
        (Special::NewToken, _) => Some(Value::Token),
        (Special::NewRef, &[content, _]) => Some(machine.allocate(Object::Cell(content))),
        (Special::ReadRef, &[cell, _]) => match machine.object(cell) {
            Some(&Object::Cell(content)) => Some(content),
            _ => None,
        },
        (Special::WriteRef, &[Value::Object(cell), content, token]) => {
            let old = std::mem::replace(&mut machine.heap[cell], Object::Cell(content));
            matches!(old, Object::Cell(_)).then_some(token)
        }
        (Special::Tag, &[value]) => machine.data(value).map(|(found, _)| long(found.tag)),
        (Special::IsReady, &[value]) => {
            machine.object(value).map(|it| long(!matches!(it, Object::Thunk(..) | Object::Hole)))
        }
        (Special::IsSmallInteger, &[value]) => Some(long(machine.data(value).is_some())),
        _ => None,
    })
}

fn long(value: impl Into<i64>) -> Value {
    Value::Number(Long(value.into()))
}

fn foreign(machine: &mut Machine, method: &str, arguments: &[Value]) -> Option<Value> {
    if let ("work", &[Value::Number(Long(site)), Value::Number(Long(input))]) = (method, arguments)
    {
        *machine.work.entry(site).or_default() += 1;
        return Some(long(site.wrapping_add(input)));
    }
    // A weak reference is its target, since nothing is collected.
    match (method, arguments) {
        ("create", &[target, _]) => return Some(target),
        ("targets", &[target, _]) => {
            let nil = machine.allocate(Object::Data(Constructor::nil(), Vec::new()));
            return Some(machine.allocate(Object::Data(Constructor::cons(), vec![target, nil])));
        }
        _ => {}
    }
    let integer = |value: &Value| match machine.object(*value)? {
        Object::BigInteger(number) => Some(number.clone()),
        Object::Data(_, fields) => match fields[..] {
            [Value::Number(Long(number))] => Some(BigInt::from(number)),
            _ => None,
        },
        _ => None,
    };
    let integers = arguments.iter().map(integer).collect::<Option<Vec<_>>>()?;
    let result = match (method, &integers[..]) {
        ("add", [a, b]) => a + b,
        ("subtract", [a, b]) => a - b,
        ("multiply", [a, b]) => a * b,
        ("negate", [a]) => -a,
        ("equal", [a, b]) => return Some(long(a == b)),
        ("less", [a, b]) => return Some(long(a < b)),
        ("compare", [a, b]) => return Some(long(a.cmp(b) as i8)),
        ("lowBits", [a]) => {
            return Some(long(u64::try_from(a & BigInt::from(u64::MAX)).ok()? as i64));
        }
        _ => return None,
    };
    Some(machine.allocate(match i64::try_from(&result) {
        Ok(small) => Object::Data(Constructor::int(), vec![long(small)]),
        Err(_) => Object::BigInteger(result),
    }))
}
