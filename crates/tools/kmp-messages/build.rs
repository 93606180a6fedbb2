//! Embeds each folder of `messages`, and gives each English message a constant. It fails unless
//! every language has just the same messages, with just the same arguments.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::path::Path;
use std::{env, fs};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use fluent_syntax::parser;

const SOURCE_LOCALE: &str = "en";

/// The arguments of each message, by its id.
type Signatures = BTreeMap<String, BTreeSet<String>>;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=messages");
    let mut catalogues = BTreeMap::new();
    for folder in fs::read_dir("messages")? {
        let folder = folder?;
        if folder.path().is_dir() {
            catalogues.insert(
                folder.file_name().display().to_string(),
                read_all(&folder.path())?,
            );
        }
    }
    let english = signatures(&catalogues[SOURCE_LOCALE])?;
    for (locale, catalogue) in &catalogues {
        compare(&english, catalogue).map_err(|error| format!("in messages/{locale}: {error}"))?;
    }
    let constant = |(id, arguments): (&String, &BTreeSet<String>)| {
        format!(
            "pub const {id}: crate::Message = crate::Message {{ id: {id:?}, arguments: &{:?} }};\n",
            Vec::from_iter(arguments)
        )
    };
    let out = Path::new(&env::var("OUT_DIR")?).to_owned();
    fs::write(
        out.join("ids.rs"),
        String::from_iter(english.iter().map(constant)),
    )?;
    fs::write(
        out.join("catalogues.rs"),
        format!("&{:?}", Vec::from_iter(catalogues)),
    )?;
    Ok(())
}

fn compare(english: &Signatures, catalogue: &str) -> Result<(), Box<dyn Error>> {
    let own = signatures(catalogue)?;
    for id in english.keys().chain(own.keys()) {
        match (english.get(id), own.get(id)) {
            (_, None) => Err(format!("{id} is missing"))?,
            (None, _) => Err(format!("{id} is not in English"))?,
            (Some(wanted), Some(found)) if wanted != found => {
                Err(format!("{id} takes {found:?}, and in English {wanted:?}"))?
            }
            _ => {}
        }
    }
    Ok(())
}

fn read_all(folder: &Path) -> Result<String, Box<dyn Error>> {
    let mut catalogue = String::new();
    for file in fs::read_dir(folder)? {
        let path = file?.path();
        if path.extension().is_some_and(|extension| extension == "ftl") {
            catalogue += &fs::read_to_string(path)?;
            catalogue += "\n";
        }
    }
    Ok(catalogue)
}

fn signatures(catalogue: &str) -> Result<Signatures, Box<dyn Error>> {
    let resource = parser::parse(catalogue).map_err(|(_, errors)| {
        let place = errors[0]
            .slice
            .clone()
            .and_then(|slice| catalogue.get(slice));
        format!("{}: {}", errors[0], place.unwrap_or_default())
    })?;
    let mut signatures = Signatures::new();
    for entry in &resource.body {
        if let Entry::Message(message) = entry {
            let mut arguments = BTreeSet::new();
            message
                .value
                .iter()
                .for_each(|pattern| add_arguments(pattern, &mut arguments));
            if signatures
                .insert(message.id.name.into(), arguments)
                .is_some()
            {
                return Err(format!("{} is defined twice", message.id.name).into());
            }
        }
    }
    Ok(signatures)
}

fn add_arguments(pattern: &Pattern<&str>, arguments: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else {
            continue;
        };
        let inline = match expression {
            Expression::Inline(inline) => inline,
            Expression::Select { selector, variants } => {
                variants
                    .iter()
                    .for_each(|variant| add_arguments(&variant.value, arguments));
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = inline {
            arguments.insert(id.name.into());
        }
    }
}
