//! Top-level declarations: bindings, selectors, instances and pattern synonyms.

use super::binding::{Binder, Definitions};
use super::evidence::superclass_selector;
use super::{Desugarer, entry_point};
use crate::ila::layout::Layouts;
use crate::ila::term::{Attributes, Expr, Pattern, Role};
use crate::ila::value::{Constructor, Var};
use crate::names::{HashMap, Name};
use crate::typed::{self, Binding, Instance, PatternSynonym, Pragma, Target};

/// Note [Matchers]
/// A pattern synonym's matcher takes the required dictionaries and the value. It returns `[]`, or
/// a list of one tuple: the provided dictionaries and then the arguments. Both vanish when the
/// matcher is inlined. The builder has the synonym's own name.
pub(super) fn matcher(synonym: Name) -> Name {
    synonym.prefixed("$m")
}

fn leading_dictionaries(value: &typed::Expr) -> u32 {
    match value {
        typed::Expr::At(_, inner) => leading_dictionaries(inner),
        typed::Expr::Abstract { givens, body } => givens.len() as u32 + leading_dictionaries(body),
        _ => 0,
    }
}

fn exported() -> Attributes {
    Attributes { exported: true, ..Attributes::default() }
}

impl Desugarer<'_> {
    pub(super) fn declarations(&mut self) {
        let module = self.module;
        module.data_types.iter().for_each(|&name| self.field_selectors(name));
        module.classes.iter().for_each(|&name| self.method_selectors(name));
        module.instances.iter().for_each(|instance| self.instance(instance));
        module.pattern_synonyms.iter().for_each(|synonym| self.pattern_synonym(synonym));
        module.foreign_imports.iter().for_each(|import| self.foreign_import(import));
        module.bindings.iter().for_each(|binding| self.top_level(binding));
        self.java_exports();
        self.specialisations();
        if let Some(main) = &module.main {
            let name = entry_point(self.context.environment.module());
            self.begin(name);
            let body = self.expression(main);
            self.emit(name, exported(), body);
        }
        self.define_shared_dictionaries();
    }

    fn top_level(&mut self, binding: &Binding) {
        let names = binding.variables();
        let Some(&first) = names.first() else { return };
        self.begin(first);
        let mut definitions = Definitions::new();
        self.define(binding, &mut definitions);
        for (binder, body) in definitions {
            let Binder::Global(name) = binder else { unreachable!("nothing was declared local") };
            let mut attributes = self.attributes(Target::Binding(name), Some(binding.span()));
            attributes.exported &= names.contains(&name);
            attributes.dictionaries = match binding {
                Binding::Value(binding) => leading_dictionaries(&binding.value),
                Binding::Pattern(_) => 0,
                Binding::Generalised(group) => {
                    let narrowed = group.narrowed.iter().find(|it| it.name == name);
                    narrowed.map_or(group.givens.len(), |it| it.givens.len()) as u32
                }
            };
            self.emit(name, attributes, body);
        }
    }

    /// A `SPECIALISE` pragma is a call with constant dictionaries, which the optimiser specialises.
    fn specialisations(&mut self) {
        let mut counts = HashMap::<Name, u32>::default();
        for pragma in &self.module.pragmas {
            if let Pragma::Specialise { name, value } = pragma
                && !name.is_local()
            {
                let count = counts.entry(*name).and_modify(|count| *count += 1).or_insert(1);
                let text = format!("$pragma{count}${name}");
                let module = self.context.environment.module();
                let request = Name::global(name.namespace(), module, text.as_str().into());
                self.begin(request);
                let body = self.expression(value);
                self.emit(request, exported(), body);
            }
        }
    }

    fn field_selectors(&mut self, data_type: Name) {
        let environment = self.context.environment;
        let declared = environment.type_constructor(data_type);
        let Some(data) = declared.as_deref().and_then(|it| it.as_data()) else { return };
        let (mut labels, mut owners) = (Vec::new(), HashMap::<Name, Vec<Name>>::default());
        for constructor in data.constructors.iter().filter_map(|&it| environment.constructor(it)) {
            for label in constructor.fields.iter().filter_map(|field| field.label) {
                let owners = owners.entry(label).or_default();
                labels.extend(owners.is_empty().then_some(label));
                owners.push(constructor.name);
            }
        }
        for label in labels {
            self.begin(label);
            let body = self.selector(label, &owners[&label]);
            self.emit(label, self.attributes(Target::Binding(label), None), body);
        }
    }

    fn method_selectors(&mut self, name: Name) {
        let declared = self.context.environment.type_constructor(name);
        let Some(class) = declared.as_deref().and_then(|it| it.as_class()) else { return };
        let superclasses = (0..class.superclasses.len()).map(|it| superclass_selector(name, it));
        let selectors: Vec<Name> =
            superclasses.chain(class.methods.iter().map(|method| method.name)).collect();
        let layout = Layouts::dictionary(name, selectors.len());
        for (field, selector) in selectors.into_iter().enumerate() {
            self.begin(selector);
            let dictionary = self.dictionary_variable();
            let body = self.project(Expr::Var(dictionary), layout, field);
            let role = Role::Selector { field: field as u32 };
            let attributes = Attributes { role, dictionaries: 1, ..exported() };
            self.emit(selector, attributes, Expr::lambda(vec![dictionary], body));
        }
    }

    fn instance(&mut self, instance: &Instance) {
        let Instance { dictionary, givens, .. } = instance;
        let dictionaries = givens.len() as u32;
        let member = |suffix: &str| {
            let text = format!("{dictionary}${suffix}");
            Name::new(dictionary.namespace(), dictionary.origin(), text.as_str().into())
        };
        let mut members = Vec::new();
        self.derived = instance.derived;
        for (index, &superclass) in instance.superclasses.iter().enumerate() {
            let name = member(&index.to_string());
            self.begin(name);
            let body = self.abstract_over(givens, |this, _| this.evidence(superclass));
            self.emit(name, Attributes { dictionaries, ..exported() }, body);
            members.push(name);
        }
        for method in &instance.methods {
            let name = member(method.name.as_str());
            self.begin(name);
            let body = self.abstract_over(givens, |this, _| this.expression(&method.value));
            let target = Target::Method { dictionary: *dictionary, method: method.name };
            let mut attributes = self.attributes(target, Some(method.span));
            attributes.dictionaries = dictionaries + leading_dictionaries(&method.value);
            self.emit(name, attributes, body);
            members.push(name);
        }
        self.derived = false;

        self.begin(*dictionary);
        let context: Vec<Var> = givens.iter().map(|_| self.dictionary_variable()).collect();
        let fields = members.iter().map(|&it| Expr::call(it, Expr::variables(&context))).collect();
        let body = Expr::Con(Layouts::dictionary(instance.class, members.len()), fields);
        let attributes =
            Attributes { role: Role::Instance { members }, dictionaries, ..exported() };
        self.emit(*dictionary, attributes, Expr::lambda(context, body));
    }

    fn pattern_synonym(&mut self, synonym: &PatternSynonym) {
        let attributes = self.attributes(Target::Binding(synonym.name), Some(synonym.span));
        let (name, nil) = (matcher(synonym.name), || Expr::constant(Constructor::nil()));
        self.begin(name);
        let body = self.abstract_over(&synonym.givens, |this, _| {
            let value = this.lazy();
            let mut matched = |this: &mut Self| {
                let mut components = this.all_evidence(&synonym.provided);
                components.extend(synonym.parameters.iter().map(|&name| this.variable(name)));
                Expr::cons(Expr::tuple(components), nil())
            };
            let pattern = &synonym.pattern;
            let attempt =
                |this: &mut Self, fail| this.match_one(value, pattern, fail, &mut matched);
            Expr::lambda(vec![value], this.or_else(attempt, |_| nil()))
        });
        let dictionaries = synonym.givens.len() as u32;
        self.emit(name, Attributes { exported: true, dictionaries, ..attributes.clone() }, body);

        if let Some(builder) = &synonym.builder {
            self.begin(synonym.name);
            let (body, dictionaries) = (self.expression(builder), leading_dictionaries(builder));
            self.emit(synonym.name, Attributes { dictionaries, ..attributes }, body);
        }
        let declared = self.context.environment.pattern_synonym(synonym.name);
        for (index, field) in declared.iter().flat_map(|it| it.fields.iter().enumerate()) {
            if let Some(label) = field.label {
                self.synonym_selector(synonym, label, index);
            }
        }
    }

    fn synonym_selector(&mut self, synonym: &PatternSynonym, label: Name, index: usize) {
        self.begin(label);
        let (parameters, cell) = (self.lazies(synonym.givens.len() + 1), self.lazies(2));
        let tuple = Constructor::tuple(synonym.provided.len() + synonym.parameters.len());
        let field = self.project(Expr::Var(cell[0]), tuple, synonym.provided.len() + index);
        let body = Expr::call(matcher(synonym.name), Expr::variables(&parameters)).case(
            self.evaluated(),
            vec![(Pattern::Con(Constructor::cons(), cell), field)],
            Some(self.selector_failure(label)),
        );
        let mut attributes = self.attributes(Target::Binding(label), Some(synonym.span));
        attributes.dictionaries = synonym.givens.len() as u32;
        self.emit(label, attributes, Expr::lambda(parameters, body));
    }
}
