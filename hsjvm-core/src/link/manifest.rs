//! The jar's manifest.

use super::{Error, Options};

/// The most bytes on one line.
const WIDTH: usize = 72;

/// The words that no part of a Java module's name may be.
const RESERVED: &str = "_ abstract assert boolean break byte case catch char class const continue \
    default do double else enum extends false final finally float for goto if implements import \
    instanceof int interface long native new null package private protected public return short \
    static strictfp super switch synchronized this throw throws transient true try void volatile \
    while";

pub fn text(options: &Options, main_class: Option<&str>) -> Result<String, Error> {
    let mut attributes = vec![("Manifest-Version", "1.0".to_owned())];
    attributes.extend(main_class.map(|class| ("Main-Class", class.replace('/', "."))));
    attributes.push(("Automatic-Module-Name", module_name(&options.name)));
    for (name, value) in &options.manifest {
        check(name, value)?;
        match attributes.iter_mut().find(|(other, _)| other.eq_ignore_ascii_case(name)) {
            Some(attribute) => attribute.1.clone_from(value),
            None => attributes.push((name, value.clone())),
        }
    }
    let lines = attributes.iter().map(|(name, value)| wrap(&format!("{name}: {value}")));
    Ok(lines.collect::<String>() + "\r\n")
}

fn check(name: &str, value: &str) -> Result<(), Error> {
    let is_allowed = |it: char| it.is_ascii_alphanumeric() || matches!(it, '-' | '_');
    if name.is_empty() || name.len() > WIDTH - 2 || !name.chars().all(is_allowed) {
        let rule = "it must be 1 to 70 letters, digits, `-` and `_`";
        return Err(Error(format!("`{name}` cannot name a manifest attribute: {rule}")));
    }
    if value.contains(['\0', '\r', '\n']) {
        return Err(Error(format!("the manifest attribute `{name}` has a line break or a NUL")));
    }
    Ok(())
}

fn wrap(line: &str) -> String {
    let (mut text, mut width) = (String::new(), 0);
    for character in line.chars() {
        if width + character.len_utf8() > WIDTH {
            text.push_str("\r\n ");
            width = 1;
        }
        text.push(character);
        width += character.len_utf8();
    }
    text + "\r\n"
}

/// Makes Java identifiers of the parts of a jar's name.
fn module_name(name: &str) -> String {
    let is_separator = |it: char| !it.is_ascii_alphanumeric() && it != '_';
    let identifier = |part: &str| {
        let is_illegal = part.starts_with(|it: char| it.is_ascii_digit())
            || RESERVED.split(' ').any(|word| word == part);
        format!("{}{part}", if is_illegal { "_" } else { "" })
    };
    let parts: Vec<_> =
        name.split(is_separator).filter(|it| !it.is_empty()).map(identifier).collect();
    if parts.is_empty() { "haskell".to_owned() } else { parts.join(".") }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_attribute(name: &str, value: &str) -> Result<String, Error> {
        let manifest = vec![(name.to_owned(), value.to_owned())];
        text(&Options { name: "my-2nd.int".into(), manifest, ..Options::default() }, Some("a/B"))
    }

    #[test]
    fn a_given_attribute_replaces_the_linkers() {
        assert_eq!(
            with_attribute("main-class", "c.D").unwrap(),
            "Manifest-Version: 1.0\r\nMain-Class: c.D\r\n\
             Automatic-Module-Name: my._2nd._int\r\n\r\n"
        );
    }

    #[test]
    fn long_values_wrap_between_characters() {
        let text = with_attribute("Title", &"é".repeat(100)).unwrap();
        assert!(text.lines().all(|line| line.len() <= WIDTH));
        assert!(text.replace("\r\n ", "").contains(&format!("Title: {}\r\n", "é".repeat(100))));
    }

    #[test]
    fn malformed_attributes_are_refused() {
        assert!(with_attribute("Two Words", "").is_err());
        assert!(with_attribute("Title", "one\nMain-Class: two").is_err());
    }
}
