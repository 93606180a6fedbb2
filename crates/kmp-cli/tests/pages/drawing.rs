//! Draws still pictures: rows of cells that fit a phone. They hold no words but names from the code.

use std::f64::consts::TAU;
use std::fmt::Display;
use std::ops::Range;

const MOST_WIDTH: usize = 344;
const MARGIN: usize = 8;
const HEIGHT: usize = 28;
const STYLE: &str = "text { font: 16px ui-monospace, Menlo, Consolas, \"DejaVu Sans Mono\", monospace; fill: var(--ink); text-anchor: middle; }
rect, circle { fill: var(--panel); stroke: var(--rule); }
.paper { fill: var(--paper); }
.small { font-size: 13px; fill: var(--soft); }
.count { font-size: 14px; font-weight: bold; fill: var(--note); }
.same { fill: var(--good-fill); stroke: var(--good); }
.differs { fill: var(--bad-fill); stroke: var(--bad); stroke-width: 3; }
.border { fill: var(--note-fill); stroke: var(--note); stroke-width: 2; }
path { fill: none; stroke: var(--note); stroke-width: 2; }
.edge { stroke: var(--soft); }
";

/// The classes of marked cells.
pub(crate) const SAME: &str = "same";
pub(crate) const DIFFERS: &str = "differs";
pub(crate) const BORDER: &str = "border";

/// A value, its column, its depth, the index of its parent, and its class.
type Node<'a> = (i32, usize, usize, usize, &'a str);

pub(crate) struct Drawing {
    columns: usize,
    /// The room for labels, on the left.
    indent: usize,
    /// Where the next row goes.
    top: usize,
    body: String,
}

impl Drawing {
    pub(crate) fn new(columns: usize, indent: usize) -> Self {
        Self {
            columns,
            indent,
            top: MARGIN,
            body: String::new(),
        }
    }

    fn cell(&self) -> usize {
        ((MOST_WIDTH - 2 * MARGIN - self.indent) / self.columns).min(36)
    }

    fn left(&self, column: usize) -> usize {
        MARGIN + self.indent + column * self.cell()
    }

    fn text(&mut self, class: &str, x: usize, y: usize, text: impl Display) {
        self.body += &format!("<text class=\"{class}\" x=\"{x}\" y=\"{y}\">{text}</text>");
    }

    pub(crate) fn gap(&mut self, pixels: usize) -> &mut Self {
        self.top += pixels;
        self
    }

    /// For the next row.
    pub(crate) fn label(&mut self, text: impl Display) -> &mut Self {
        self.text("small", MARGIN + self.indent / 2 - 2, self.top + 19, text);
        self
    }

    /// The index of each of the first columns.
    pub(crate) fn ruler(&mut self, count: usize) -> &mut Self {
        (0..count).for_each(|column| {
            self.text(
                "small",
                self.left(column) + self.cell() / 2,
                self.top + 12,
                column,
            )
        });
        self.gap(17)
    }

    /// Later marks win. Their ranges index the cells.
    pub(crate) fn row(
        &mut self,
        offset: usize,
        cells: impl IntoIterator<Item = impl Display>,
        marks: &[(Range<usize>, &str)],
    ) -> &mut Self {
        for (index, content) in cells.into_iter().enumerate() {
            let class = marks
                .iter()
                .rfind(|(range, _)| range.contains(&index))
                .map_or("", |(_, class)| class);
            let (x, y, width) = (self.left(offset + index) + 1, self.top, self.cell() - 3);
            self.body += &format!(
                "<rect class=\"{class}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{HEIGHT}\" rx=\"4\"/>"
            );
            self.text("", x + width / 2, y + 20, content);
        }
        self.body.push('\n');
        self.gap(HEIGHT + 5)
    }

    /// A number in this column of the last row.
    pub(crate) fn beside(&mut self, column: usize, text: impl Display) -> &mut Self {
        self.text(
            "count",
            self.left(column) + self.cell() / 2,
            self.top - 14,
            text,
        );
        self
    }

    /// Under these columns, each with its length.
    pub(crate) fn brackets(&mut self, spans: impl IntoIterator<Item = Range<usize>>) -> &mut Self {
        for span in spans {
            let (from, to) = (self.left(span.start) + 3, self.left(span.end) - 4);
            self.body += &format!("<path d=\"M{from} {}v5H{to}v-5\"/>", self.top);
            self.text("count", (from + to) / 2, self.top + 20, span.len());
        }
        self.gap(28)
    }

    /// The characters clockwise from the top, with an arc over the first `turn` steps, and one over the rest.
    pub(crate) fn ring(&mut self, characters: &str, turn: usize) -> &mut Self {
        const RADIUS: usize = 48;
        const ARC_RADIUS: usize = RADIUS + 24;
        const LABEL_RADIUS: usize = ARC_RADIUS + 14;
        /// In steps, at each end of an arc.
        const ARC_GAP: f64 = 0.08;
        let (len, centre) = (
            characters.len(),
            [self.left(self.columns / 2), self.top + LABEL_RADIUS],
        );
        let point = |steps: f64, radius: usize| {
            let (sine, cosine) = (TAU * steps / len as f64).sin_cos();
            let along =
                |from: usize, share: f64| (from as f64 + share * radius as f64).round() as usize;
            (along(centre[0], sine), along(centre[1], -cosine))
        };
        for (index, character) in characters.chars().enumerate() {
            let class = if [0, turn].contains(&index) {
                BORDER
            } else {
                ""
            };
            self.circle(class, point(index as f64, RADIUS), character);
        }
        for span in [0..turn, turn..len] {
            let (from, to) = (span.start as f64 + ARC_GAP, span.end as f64 - ARC_GAP);
            let [(x, y), (end_x, end_y)] = [from, to].map(|steps| point(steps, ARC_RADIUS));
            let is_large = u8::from(2 * span.len() > len);
            self.body += &format!(
                "<path d=\"M{x} {y}A{ARC_RADIUS} {ARC_RADIUS} 0 {is_large} 1 {end_x} {end_y}\"/>"
            );
            let (x, y) = point((from + to) / 2.0, LABEL_RADIUS);
            self.text("count", x, y + 5, span.len());
        }
        self.gap(2 * LABEL_RADIUS)
    }

    fn circle(&mut self, class: &str, (x, y): (usize, usize), content: impl Display) {
        self.body += &format!("<circle class=\"{class}\" cx=\"{x}\" cy=\"{y}\" r=\"14\"/>");
        self.text("", x, y + 6, content);
    }

    fn place(&self, node: &Node) -> (usize, usize) {
        (
            self.left(node.1) + self.cell() / 2,
            self.top + 16 + 40 * node.2,
        )
    }

    /// A number for each node of the tree that is drawn next.
    pub(crate) fn beside_the_nodes(&mut self, nodes: &[Node], numbers: &[usize]) -> &mut Self {
        for (node, number) in nodes.iter().zip(numbers) {
            let (x, y) = self.place(node);
            self.text("count", x + 24, y + 3, number);
        }
        self
    }

    pub(crate) fn tree(&mut self, nodes: &[Node]) -> &mut Self {
        let places: Vec<_> = nodes.iter().map(|node| self.place(node)).collect();
        for (node, (x, y)) in nodes.iter().zip(&places) {
            self.body += &format!(
                "<path class=\"edge\" d=\"M{x} {y}L{} {}\"/>",
                places[node.3].0, places[node.3].1
            );
        }
        for (node, &place) in nodes.iter().zip(&places) {
            self.circle(node.4, place, node.0);
        }
        self.gap(44 + 40 * nodes.iter().map(|node| node.2).max().unwrap_or(0))
    }

    pub(crate) fn svg(&self) -> String {
        let (width, height) = (self.left(self.columns) + MARGIN, self.top + MARGIN - 4);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n\
             <style>\n{}{STYLE}</style>\n<rect class=\"paper\" x=\"0.5\" y=\"0.5\" width=\"{}\" height=\"{}\" rx=\"8\"/>\n{}</svg>\n",
            kmp_trace::view::PALETTE,
            width - 1,
            height - 1,
            self.body
        )
    }
}
