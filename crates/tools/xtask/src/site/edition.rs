//! The two editions, and where each of the repository's files is on the site.

use super::files;

pub(super) const PLAYER: &str = "play.html";
pub(super) const PRACTICE: &str = "practice.html";
pub(super) const FRONT_PAGE: &str = "index.html";

pub(super) struct Edition {
    pub(super) locale: &'static str,
    pub(super) readme: &'static str,
    /// Its folder, both in `docs/` and on the site.
    prefix: &'static str,
    /// mdBook's own search looks only for words that have spaces between them.
    pub(super) spaces_its_words: bool,
}

pub(super) const EDITIONS: [Edition; 2] = [
    Edition {
        locale: "en",
        readme: "README.md",
        prefix: "",
        spaces_its_words: true,
    },
    Edition {
        locale: "zh",
        readme: "docs/zh/README.md",
        prefix: "zh/",
        spaces_its_words: false,
    },
];

impl Edition {
    pub(super) fn other(&self) -> &'static Self {
        &EDITIONS[usize::from(self.locale == EDITIONS[0].locale)]
    }

    /// From the top of the site, of what has this name in the edition.
    pub(super) fn address(&self, name: &str) -> String {
        format!("{}{name}", self.prefix)
    }

    /// The page's name in this edition, such as `reference/judge.html`, if it is one of its pages.
    pub(super) fn name_of(&self, path: &str) -> Option<String> {
        let address = address_of(path);
        let owner = EDITIONS
            .iter()
            .rfind(|edition| address.starts_with(edition.prefix))?;
        (is_page(path) && owner.locale == self.locale).then(|| address[self.prefix.len()..].into())
    }

    /// The address of the same page in the other edition, or else of that one's front page.
    pub(super) fn twin(&self, name: &str) -> String {
        let twin = self.other().address(name);
        let exists = files::root()
            .join("docs")
            .join(&twin)
            .with_extension("md")
            .exists();
        if exists {
            twin
        } else {
            self.other().address(FRONT_PAGE)
        }
    }
}

pub(super) fn is_page(path: &str) -> bool {
    path == EDITIONS[0].readme || (path.starts_with("docs/") && path.ends_with(".md"))
}

pub(super) fn is_figure(path: &str) -> bool {
    path.starts_with("docs/figures/")
}

/// From the top of the site.
pub(super) fn address_of(path: &str) -> String {
    let in_docs = path.trim_start_matches("docs/");
    if is_page(path) {
        in_docs
            .replace("README.md", FRONT_PAGE)
            .replace(".md", ".html")
    } else if is_figure(path) {
        in_docs.into()
    } else {
        format!("source/{path}.html")
    }
}
