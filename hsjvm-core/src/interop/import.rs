//! Finds the Java member that a `foreign import java` names.

use super::bridge::{Action, MemberName, Stub, Treatment};
use super::class_file::Member;
use super::conversion::{Conversion, Signature};
use super::fit::Direction;
use super::haskell_type::Site;
use super::java_type::{JavaType, Primitive, listed};
use super::{Checker, Problem};
use crate::names::Symbol;
use crate::types::Type;

const CANDIDATES_SHOWN: usize = 16;
const INT: JavaType = JavaType::Primitive(Primitive::Int);
const FORMS: &str = "write `static pkg.Class.method`, `pkg.Class.method`, `new pkg.Class`, \
    `static field pkg.Class.name`, `field pkg.Class.name`, `array get`, `array set`, \
    `array length` or `cast`";

pub struct Import {
    pub signature: Signature,
    pub stub: Stub,
    /// For a cast to `Maybe`, the test that must pass first.
    pub guard: Option<Stub>,
}

/// A member that has the right name.
struct Candidate {
    stub: Stub,
    /// As Java would declare it.
    shown: String,
}

impl Candidate {
    fn new(action: Action, parameters: Vec<JavaType>, result: JavaType) -> Candidate {
        let shown = format!("({}) -> {result}", listed(&parameters));
        Candidate { stub: Stub::new(action, parameters, result), shown }
    }
}

fn shown(method: &Member, owner: &JavaType) -> String {
    let parameters = listed(&method.parameters);
    match method.name.as_str() {
        "<init>" => format!("new {owner}({parameters})"),
        name if method.flags.is_static() => {
            format!("static {} {name}({parameters})", method.result)
        }
        name => format!("{} {name}({parameters})", method.result),
    }
}

fn with_list(problem: Problem, heading: &str, items: Vec<String>) -> Problem {
    let more = items.len().saturating_sub(CANDIDATES_SHOWN);
    let mut lines: Vec<String> = items.into_iter().take(CANDIDATES_SHOWN).collect();
    lines.extend((more > 0).then(|| format!("and {more} more")));
    if lines.is_empty() {
        problem
    } else {
        problem.note(format!("{heading}:\n  {}", lines.join("\n  ")))
    }
}

/// Says that `owner` has no such member, and lists those whose names are most alike.
fn unknown_member(
    owner: &JavaType,
    sort: &str,
    name: &str,
    others: Vec<(Symbol, String)>,
) -> Problem {
    let pairs = |text: &str| -> Vec<[u8; 2]> {
        text.to_lowercase().as_bytes().windows(2).map(|pair| [pair[0], pair[1]]).collect()
    };
    let wanted = pairs(name);
    let unlikeness = |other: Symbol| {
        let found = pairs(other.as_str());
        let missing = |from: &[[u8; 2]], within: &[[u8; 2]]| {
            from.iter().filter(|pair| !within.contains(pair)).count()
        };
        2 * missing(&wanted, &found) + missing(&found, &wanted)
    };
    let mut others = others;
    others.sort_by_cached_key(|other| unlikeness(other.0));
    let nearest = others.into_iter().take(5).map(|other| other.1).collect();
    let problem = Problem::new(format!("`{owner}` has no public {sort} `{name}`"));
    with_list(problem, "the nearest candidates are", nearest)
}

impl Checker<'_> {
    pub fn import(&mut self, entity: &str, ty: Type) -> Result<Import, Problem> {
        let natural = self.signature(ty, Site { package: None, depth: 0 })?;
        let (path, selected) =
            match entity.trim().strip_suffix(')').and_then(|it| it.split_once('(')) {
                Some((path, selected)) => (path, Some(self.parameter_list(selected)?)),
                None => (entity, None),
            };
        let mut candidates = match path.split_whitespace().collect::<Vec<_>>()[..] {
            ["cast"] => return self.cast(natural),
            ["array", operation] => array_operation(operation, &natural)?,
            ["new", class] => self.constructors(class)?,
            ["static", "field", field] => self.accessors(field, true)?,
            ["field", field] => self.accessors(field, false)?,
            ["static", method] => self.overloads(method, true)?,
            [method] => self.overloads(method, false)?,
            _ => {
                return Err(
                    Problem::new(format!("`{entity}` does not name a Java member")).hint(FORMS)
                );
            }
        };
        let all: Vec<String> = candidates.iter().map(|it| it.shown.clone()).collect();
        if let Some(selected) = selected {
            candidates.retain(|Candidate { stub, .. }| {
                let receivers = usize::from(matches!(stub.action, Action::CallInstance(_)));
                stub.parameters[receivers..].iter().map(JavaType::erasure).eq(selected.clone())
            });
        }
        let Some((mut stub, signature)) = self.choose(candidates, &natural, entity)? else {
            return Err(with_list(mismatch(entity, ty, &natural), "the candidates are", all));
        };
        stub.treatment = match signature.result {
            Conversion::Unit if !signature.is_action => {
                return Err(Problem::new("an import without a result must be in `IO`"));
            }
            Conversion::Unit => Treatment::Discard,
            Conversion::Nullable(_) | Conversion::Scalar(_) => Treatment::Return,
            _ => Treatment::Require(format!(
                "{} gave null, but its type has no Maybe",
                entity.trim()
            )),
        };
        Ok(Import { signature, stub, guard: None })
    }

    fn parameter_list(&mut self, text: &str) -> Result<Vec<JavaType>, Problem> {
        let names = text.split(',').filter(|name| !name.trim().is_empty());
        names.map(|name| self.classes.resolve(name).map_err(Problem::new)).collect()
    }

    /// The cheapest candidate that fits, and among equals the most specific.
    fn choose(
        &mut self,
        candidates: Vec<Candidate>,
        natural: &Signature,
        entity: &str,
    ) -> Result<Option<(Stub, Signature)>, Problem> {
        let classes = &mut self.classes;
        let fitted = candidates.into_iter().filter_map(|candidate| {
            let Stub { parameters, result, .. } = &candidate.stub;
            Some((classes.fit_all(natural, parameters, result, Direction::ToJava)?, candidate))
        });
        let mut fitted: Vec<_> = fitted.collect();
        let Some(lowest) = fitted.iter().map(|((_, cost), _)| *cost).min() else { return Ok(None) };
        fitted.retain(|((_, cost), _)| *cost == lowest);
        let best = fitted.iter().position(|(_, candidate)| {
            let own = &candidate.stub.parameters;
            let mut pairs =
                fitted.iter().flat_map(|(_, other)| own.iter().zip(&other.stub.parameters));
            pairs.all(|(own, other)| classes.is_subtype(own, other))
        });
        let Some(best) = best else {
            let problem = Problem::new(format!("`{entity}` is ambiguous at this type"))
                .hint("put the Java parameter types after the name, as in `max(long, long)`");
            let shown = fitted.into_iter().map(|(_, candidate)| candidate.shown).collect();
            return Err(with_list(problem, "the candidates are", shown));
        };
        let ((signature, _), candidate) = fitted.swap_remove(best);
        Ok(Some((candidate.stub, signature)))
    }

    fn member(&mut self, path: &str) -> Result<MemberName, Problem> {
        let malformed =
            || Problem::new(format!("`{path}` does not name a member of a class")).hint(FORMS);
        let (class, name) = path.rsplit_once('.').ok_or_else(malformed)?;
        let JavaType::Class(owner, _) = self.classes.resolve(class).map_err(Problem::new)? else {
            return Err(malformed());
        };
        let class = self.classes.load(owner).map_err(Problem::new)?;
        let in_interface = class.is_some_and(|class| class.flags.is_interface());
        Ok(MemberName { owner, in_interface, name: name.into() })
    }

    fn overloads(&mut self, path: &str, is_static: bool) -> Result<Vec<Candidate>, Problem> {
        let member = self.member(path)?;
        let owner = JavaType::class(member.owner);
        let mut methods = self.classes.methods(member.owner);
        methods.retain(|method| method.name.as_str() != "<init>");
        let wanted =
            |method: &Member| method.name == member.name && method.flags.is_static() == is_static;
        if !methods.iter().any(wanted) {
            let sort = if is_static { "static method" } else { "instance method" };
            let others = methods.iter().map(|it| (it.name, shown(it, &owner))).collect();
            return Err(unknown_member(&owner, sort, member.name.as_str(), others));
        }
        let candidate = |mut method: Member| {
            let shown = shown(&method, &owner);
            let action =
                if is_static { Action::CallStatic(member) } else { Action::CallInstance(member) };
            method.parameters.splice(..0, (!is_static).then(|| owner.clone()));
            Candidate { stub: Stub::new(action, method.parameters, method.result), shown }
        };
        Ok(methods.into_iter().filter(wanted).map(candidate).collect())
    }

    fn constructors(&mut self, class: &str) -> Result<Vec<Candidate>, Problem> {
        let ty = self.classes.resolve(class).map_err(Problem::new)?;
        let declared = match ty {
            JavaType::Array(_) => return Ok(vec![Candidate::new(Action::NewArray, vec![INT], ty)]),
            JavaType::Class(name, _) => self.classes.load(name).map_err(Problem::new)?,
            _ => None,
        };
        let concrete = declared.iter().filter(|class| !class.flags.is_abstract());
        let constructors =
            concrete.flat_map(|it| &it.methods).filter(|it| it.name.as_str() == "<init>");
        let candidate = |constructor: &Member| Candidate {
            stub: Stub::new(Action::Construct, constructor.parameters.clone(), ty.clone()),
            shown: shown(constructor, &ty),
        };
        let candidates: Vec<Candidate> = constructors.map(candidate).collect();
        if candidates.is_empty() {
            return Err(Problem::new(format!("`{ty}` is abstract, or has no public constructor")));
        }
        Ok(candidates)
    }

    /// A field's getter, and its setter unless it is final.
    fn accessors(&mut self, path: &str, is_static: bool) -> Result<Vec<Candidate>, Problem> {
        let member = self.member(path)?;
        let owner = JavaType::class(member.owner);
        let lineage = self.classes.lineage(member.owner);
        let fields = || lineage.iter().flat_map(|(_, class)| &class.fields);
        let shown = |field: &Member| {
            let modifier = |word, applies| if applies { word } else { "" };
            let (is_static, is_final) = (field.flags.is_static(), field.flags.is_final());
            let modifiers = [modifier("static ", is_static), modifier("final ", is_final)].concat();
            format!("{modifiers}{} {}", field.result, field.name)
        };
        let named = fields().find(|field| field.name == member.name);
        let Some(field) = named.filter(|field| field.flags.is_static() == is_static) else {
            let sort = if is_static { "static field" } else { "instance field" };
            let others = fields().map(|field| (field.name, shown(field))).collect();
            return Err(unknown_member(&owner, sort, member.name.as_str(), others));
        };
        let (get, put, mut parameters) = match is_static {
            true => (Action::GetStatic(member), Action::PutStatic(member), Vec::new()),
            false => (Action::GetField(member), Action::PutField(member), vec![owner]),
        };
        let getter = Stub::new(get, parameters.clone(), field.result.clone());
        let mut candidates = vec![Candidate { stub: getter, shown: shown(field) }];
        if !field.flags.is_final() {
            parameters.push(field.result.clone());
            candidates.push(Candidate::new(put, parameters, JavaType::Void));
        }
        Ok(candidates)
    }

    fn cast(&mut self, signature: Signature) -> Result<Import, Problem> {
        let unfit = || Problem::new("a cast takes one value, and gives one that is not a function");
        let [from] = &signature.parameters[..] else { return Err(unfit()) };
        let (from, result) = (from.wrapped(), signature.result.wrapped());
        let (source, target) = (from.java_type(), result.java_type().erasure());
        if !target.is_reference() || [&from, &result].into_iter().any(has_callback) {
            return Err(unfit());
        }
        let mut is_open = |ty: &JavaType| match ty {
            JavaType::Class(name, _) => {
                matches!(self.classes.load(*name), Ok(Some(class)) if class.flags.is_interface())
            }
            _ => false,
        };
        let may_succeed = is_open(&source)
            || is_open(&target)
            || self.classes.is_subtype(&source, &target)
            || self.classes.is_subtype(&target, &source);
        if !may_succeed {
            return Err(Problem::new(format!("no `{source}` is a `{target}`")));
        }
        let test = Action::InstanceOf(target.clone());
        let guard = matches!(result, Conversion::Nullable(_)).then(|| {
            Stub::new(test, vec![JavaType::object()], JavaType::Primitive(Primitive::Boolean))
        });
        let stub = Stub::new(Action::Cast, vec![target.clone()], target);
        Ok(Import {
            signature: Signature { parameters: vec![from], result, ..signature },
            stub,
            guard,
        })
    }
}

fn has_callback(conversion: &Conversion) -> bool {
    match conversion {
        Conversion::Nullable(inner) | Conversion::List(inner) => has_callback(inner),
        other => matches!(other, Conversion::Callback(..)),
    }
}

fn array_operation(operation: &str, natural: &Signature) -> Result<Vec<Candidate>, Problem> {
    let Some(Conversion::Object(array @ JavaType::Array(element))) = natural.parameters.first()
    else {
        return Err(Problem::new(
            "the first parameter must be an array, such as `JObject \"int[]\"`",
        ));
    };
    let (array, element) = (array.clone(), (**element).clone());
    Ok(vec![match operation {
        "get" => Candidate::new(Action::GetElement, vec![array, INT], element),
        "set" => Candidate::new(Action::SetElement, vec![array, INT, element], JavaType::Void),
        "length" => Candidate::new(Action::ArrayLength, vec![array], INT),
        _ => return Err(Problem::new(format!("there is no `array {operation}`")).hint(FORMS)),
    }])
}

fn mismatch(entity: &str, ty: Type, natural: &Signature) -> Problem {
    let java =
        format!("({}) -> {}", listed(&natural.java_parameters()), natural.result.java_type());
    Problem::new(format!("`{}` does not have the type `{ty}`", entity.trim()))
        .note(format!("in Java's terms, that type is `{java}`"))
        .hint("`Int` is `long` and `Int32` is `int`; an instance member takes its object first")
}
