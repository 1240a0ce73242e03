//! Finding the metas and skolems of a type.

use super::{Meta, Shape, Skolem, Type};

impl Type {
    /// The metas, from left to right, each once.
    pub fn metas(self) -> Vec<Meta> {
        let mut metas = Vec::new();
        self.collect_metas(&mut metas);
        metas
    }

    /// Appends the metas that are not in the list yet.
    pub fn collect_metas(self, metas: &mut Vec<Meta>) {
        match self.shape() {
            Shape::Meta(meta) if !metas.contains(&meta) => metas.push(meta),
            _ if self.has_metas() => self.for_each_child(&mut |child| child.collect_metas(metas)),
            _ => {}
        }
    }

    /// The skolems, from left to right, each once.
    pub fn skolems(self) -> Vec<Skolem> {
        let mut skolems = Vec::new();
        self.collect_skolems(&mut skolems);
        skolems
    }

    fn collect_skolems(self, skolems: &mut Vec<Skolem>) {
        match self.shape() {
            Shape::Skolem(skolem) if !skolems.contains(&skolem) => skolems.push(skolem),
            _ if self.has_skolems() => self.for_each_child(&mut |it| it.collect_skolems(skolems)),
            _ => {}
        }
    }

    /// Turns each of `skolems` back into the variable of its name.
    pub fn unskolemise(self, skolems: &[Skolem]) -> Type {
        match self.shape() {
            Shape::Skolem(skolem) if skolems.contains(&skolem) => Type::var(skolem.name),
            _ if self.has_skolems() => self.map_children(&mut |child| child.unskolemise(skolems)),
            _ => self,
        }
    }
}
