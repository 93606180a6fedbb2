//! Time against size, on brute force's worst case. It takes its colours from the reader's theme.

use std::time::Duration;

use crate::timings::Timings;

pub(crate) const ROW: &str = "b at the end";
pub(crate) const SIZES: [usize; 5] = [1000, 3000, 10_000, 30_000, 100_000];
const PATH: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/speed.svg");
const LINES: [(&str, &str); 3] = [("brute-force", "bad"), ("kmp", "note"), ("tuned", "good")];

pub(crate) fn draw(timings: &Timings) -> anyhow::Result<()> {
    let x = |size: usize| 70.0 + 120.0 * (size as f64 / 1e3).log10();
    let y = |seconds: f64| 50.0 - 30.0 * seconds.log10();
    let text = |x: f64, y: f64, style: &str, words: &str| {
        format!("<text x=\"{x:.0}\" y=\"{y:.0}\" style=\"{style}\">{words}</text>\n")
    };
    let mut body = text(
        172.0,
        24.0,
        "text-anchor: middle; font-weight: bold",
        "Time on brute force's worst case",
    );
    for power in [0, -2, -4, -6, -8] {
        let seconds = 10_f64.powi(power);
        body += &format!(
            "<path d=\"M62 {:.0}H324\" stroke=\"var(--rule)\"/>",
            y(seconds)
        );
        body += &text(
            56.0,
            y(seconds) + 5.0,
            "text-anchor: end",
            &format!("{:?}", Duration::from_secs_f64(seconds)),
        );
    }
    for size in SIZES.into_iter().step_by(2) {
        body += &text(x(size), 312.0, "text-anchor: middle", &size.to_string());
    }
    body += &text(190.0, 332.0, "text-anchor: middle", "bytes in the haystack");
    for (name, colour) in LINES {
        let points = SIZES.map(|size| (x(size), y(timings.seconds(ROW, size, name))));
        if points.iter().any(|(_, y)| y.is_nan()) {
            return Ok(());
        }
        let path = points.map(|(x, y)| format!("{x:.1} {y:.1}")).join("L");
        body += &format!(
            "<path d=\"M{path}\" fill=\"none\" stroke=\"var(--{colour})\" stroke-width=\"3\"/>"
        );
        body += &text(
            points[3].0,
            points[3].1 - 10.0,
            &format!("text-anchor: end; font-weight: bold; fill: var(--{colour})"),
            name,
        );
    }
    let svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"344\" height=\"344\" viewBox=\"0 0 344 344\">\n\
         <style>\n{}text {{ font: 14px system-ui, sans-serif; fill: var(--ink); }}\n</style>\n\
         <rect width=\"344\" height=\"344\" rx=\"8\" fill=\"var(--paper)\"/>\n{body}</svg>\n",
        kmp_trace::view::PALETTE
    );
    std::fs::write(PATH, svg)?;
    println!("\nThe plot is in {PATH}");
    Ok(())
}
