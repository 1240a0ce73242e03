//! Words in messages: what a misspelt name may have meant, and lists of choices.

use std::fmt::Display;

/// The few candidates that are closest to `wanted`, and close enough to be a slip; best first.
pub fn near_misses<'a>(
    wanted: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Vec<&'a str> {
    let letters = |word: &str| word.chars().flat_map(char::to_lowercase).collect::<Vec<_>>();
    let wanted_letters = letters(wanted);
    let tolerance = (wanted_letters.len() / 3).min(3);
    let mut close: Vec<_> = candidates
        .into_iter()
        .filter(|&word| word != wanted && word.len().abs_diff(wanted.len()) <= tolerance)
        .filter(|word| word.len() <= 100)
        .map(|word| (edit_distance(&wanted_letters, &letters(word)), word))
        .filter(|&(distance, _)| distance <= tolerance)
        .collect();
    close.sort_unstable();
    close.dedup();
    let best = close.iter().take_while(|&&(distance, _)| distance == close[0].0);
    best.take(3).map(|&(_, word)| word).collect()
}

/// The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`.
fn edit_distance(a: &[char], b: &[char]) -> usize {
    let mut rows = [vec![0; b.len() + 1], (0..=b.len()).collect(), vec![0; b.len() + 1]];
    for i in 0..a.len() {
        let [older, previous, row] = &mut rows;
        row[0] = i + 1;
        for j in 0..b.len() {
            let replaced = previous[j] + usize::from(a[i] != b[j]);
            row[j + 1] = replaced.min(previous[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                row[j + 1] = row[j + 1].min(older[j - 1] + 1);
            }
        }
        rows.rotate_left(1);
    }
    rows[1][b.len()]
}

/// `a`, `a or b`, `a, b or c`.
pub fn alternatives(choices: &[impl Display]) -> String {
    let mut text = String::new();
    for (index, choice) in choices.iter().enumerate() {
        if index > 0 {
            text.push_str(if index + 1 == choices.len() { " or " } else { ", " });
        }
        text.push_str(&choice.to_string());
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_closest_slips_are_offered() {
        let names = ["length", "lines", "foldl", "foldr", "foldr1", "x"];
        assert_eq!(near_misses("lenght", names), ["length"]);
        assert_eq!(near_misses("fold", names), ["foldl", "foldr"]);
        assert_eq!(near_misses("foldL", names), ["foldl"]);
        assert!(near_misses("y", names).is_empty());
    }
}
