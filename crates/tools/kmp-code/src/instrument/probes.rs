//! Numbers the probes, and spells them in the file's language.

use super::site::{Detail, Probe, Site, function_of};
use crate::syntax::{Kind, Node, ProbeTemplates};
use crate::transform::edit::fill;

/// Stands for the site of an index, where a variable was not written through one.
const NO_SITE: &str = "-1";

pub(super) struct Probes<'a, 'b> {
    pub(super) sites: Vec<Site<'a>>,
    pub(super) templates: &'static ProbeTemplates,
    pub(super) detail: Detail,
    pub(super) prefix: &'b str,
    pub(super) refused: &'b [usize],
}

/// Each gives `None` if the probe is not wanted. `line` is where it would stand.
impl<'a> Probes<'a, '_> {
    /// A statement that logs only its site.
    pub(super) fn mark(&mut self, probe: Probe, node: Node<'a>, line: usize) -> Option<String> {
        let is_allowed = self.refusals(line) < 2;
        let site = self.add(probe, node, None, is_allowed)?;
        Some(self.spell(self.templates.mark, &[&site]))
    }

    /// What opens a call that logs an expression and gives it back. `))` closes it.
    pub(super) fn pass(&mut self, probe: Probe, node: Node<'a>, line: usize) -> Option<String> {
        let site = self.add(probe, node, None, self.refusals(line) == 0)?;
        Some(self.spell(self.templates.pass, &[&site]))
    }

    /// The same, for an expression whose value, with `offset` added, is now the variable's.
    pub(super) fn pass_variable(
        &mut self,
        name: Node<'a>,
        owner: Option<Node<'a>>,
        offset: i64,
    ) -> Option<String> {
        let site = self.add(Probe::Write, name, owner, self.refusals(name.line()) == 0)?;
        self.sites.last_mut()?.offset = offset;
        Some(self.spell(self.templates.pass, &[&site]))
    }

    /// A statement that logs a variable.
    pub(super) fn see(
        &mut self,
        probe: Probe,
        name: Node<'a>,
        owner: Option<Node<'a>>,
        line: usize,
    ) -> Option<String> {
        let site = self.add(probe, name, owner, self.refusals(line) == 0)?;
        let is_its_index = |site: &Site| {
            site.probe == Probe::Index
                && site
                    .node
                    .element_access()
                    .is_some_and(|(object, _)| object == name)
        };
        let index = self
            .sites
            .iter()
            .position(is_its_index)
            .filter(|_| probe == Probe::Write);
        let values = [
            &site,
            name.text(),
            &index.map_or(NO_SITE.into(), |index| index.to_string()),
        ];
        let see = self.spell(self.templates.see, &values);
        Some(match probe {
            Probe::Fill => [see, self.spell(self.templates.patch, &values)].join(
                if name.file().config().templates.is_indented {
                    "; "
                } else {
                    " "
                },
            ),
            _ => see,
        })
    }

    fn refusals(&self, line: usize) -> usize {
        self.refused
            .iter()
            .filter(|&&refused| refused == line)
            .count()
    }

    fn add(
        &mut self,
        probe: Probe,
        node: Node<'a>,
        owner: Option<Node<'a>>,
        is_allowed: bool,
    ) -> Option<String> {
        let is_in_this_detail = match probe {
            Probe::Iteration if node.is(Kind::ForClause) => self.detail == Detail::Work,
            Probe::Library => self.detail == Detail::Work,
            Probe::Enter | Probe::Iteration | Probe::Slice => true,
            _ => self.detail == Detail::Everything,
        };
        let is_wanted = is_allowed && is_in_this_detail;
        // A statement that defines a function runs in the function around it.
        let within = if probe == Probe::Statement {
            node.parent()?
        } else {
            node
        };
        let function = function_of(within).filter(|_| is_wanted)?;
        self.sites.push(Site {
            probe,
            node,
            function,
            owner,
            offset: 0,
        });
        Some((self.sites.len() - 1).to_string())
    }

    fn spell(&self, template: &str, values: &[&str]) -> String {
        fill(&template.replace("kmp_", self.prefix), values)
    }
}
