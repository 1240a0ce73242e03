//! The decisions from which a program is generated.
//!
//! Note [Shrinking]
//! Every sequence of decisions gives a well-typed program, and 0 is always the simplest decision.
//! So a failing program shrinks by editing its decisions, with no knowledge of Haskell: those that
//! made one expression are replaced by a single 0, or by those that made a part of it.

use crate::support::Random;
use std::ops::Range;

pub struct Choices {
    /// Once these run out, decisions come from `random`, or are 0.
    given: std::vec::IntoIter<usize>,
    random: Option<Random>,
    made: Vec<usize>,
    /// The decisions that made each part of the program, the outer parts first.
    parts: Vec<Range<usize>>,
}

impl Choices {
    pub fn seeded(seed: u64) -> Choices {
        Choices { random: Some(Random(seed)), ..Choices::replay(Vec::new()) }
    }

    fn replay(given: Vec<usize>) -> Choices {
        Choices { given: given.into_iter(), random: None, made: Vec::new(), parts: Vec::new() }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        let random = || self.random.as_mut().map(|random| random.below(bound));
        let choice = self.given.next().or_else(random).unwrap_or(0) % bound;
        self.made.push(choice);
        choice
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == chances - 1
    }

    pub fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    pub fn weighted<T: Copy>(&mut self, options: &[(usize, T)]) -> T {
        let mut ticket = self.below(options.iter().map(|(weight, _)| weight).sum());
        let mut wins = |weight| ticket.checked_sub(weight).map(|rest| ticket = rest).is_none();
        options.iter().find(|(weight, _)| wins(*weight)).unwrap().1
    }

    /// Starts a part, and gives its number for [`Choices::close`].
    pub fn open(&mut self) -> usize {
        self.parts.push(self.made.len()..self.made.len());
        self.parts.len() - 1
    }

    pub fn close(&mut self, part: usize) {
        self.parts[part].end = self.made.len();
    }

    /// The shortest text found that still `fails`, starting from the one that `self` made.
    pub fn shrink(
        mut self,
        mut text: String,
        generate: impl Fn(&mut Choices) -> String,
        mut fails: impl FnMut(&str) -> bool,
    ) -> String {
        loop {
            let length = text.len();
            let mut index = 0;
            while index < self.parts.len() {
                let smaller = self.edits(index).into_iter().find_map(|edited| {
                    let mut choices = Choices::replay(edited);
                    let candidate = generate(&mut choices);
                    (candidate.len() < text.len() && fails(&candidate))
                        .then_some((choices, candidate))
                });
                match smaller {
                    Some(found) => (self, text) = found,
                    None => index += 1,
                }
            }
            if text.len() == length {
                return text;
            }
        }
    }

    fn edits(&self, index: usize) -> Vec<Vec<usize>> {
        let whole = &self.parts[index];
        let inner = self.parts[index + 1..].iter().take_while(|part| part.start < whole.end);
        let inner = inner.take(12).map(|part| &self.made[part.clone()]);
        let replacements = [&[][..], &[0], &[0, 0], &[0, 0, 0]].into_iter().chain(inner);
        let (before, after) = (&self.made[..whole.start], &self.made[whole.end..]);
        replacements.map(|middle| [before, middle, after].concat()).collect()
    }
}
