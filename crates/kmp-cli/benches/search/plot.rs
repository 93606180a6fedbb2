//! Time against size, on brute force's worst case.

use plotters::prelude::*;

use crate::Timings;

pub const ROW: &str = "b at the end";
pub const SIZES: [usize; 5] = [1000, 3000, 10_000, 30_000, 100_000];
const PATH: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/speed.svg");
const LINES: [(&str, RGBColor); 3] = [
    ("brute-force", RGBColor(194, 26, 40)),
    ("kmp", RGBColor(7, 87, 186)),
    ("tuned", RGBColor(17, 99, 41)),
];

pub fn draw(timings: &Timings) -> anyhow::Result<()> {
    let lines =
        LINES.map(|(name, _)| SIZES.map(|size| (size as f64, timings.seconds(ROW, size, name))));
    if lines
        .as_flattened()
        .iter()
        .any(|(_, seconds)| seconds.is_nan())
    {
        return Ok(());
    }
    let paper = SVGBackend::new(PATH, (720, 420)).into_drawing_area();
    paper.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&paper)
        .caption(
            "Time to search n letters a for n/10 letters a and a b",
            ("sans-serif", 20),
        )
        .margin(16)
        .x_label_area_size(44)
        .y_label_area_size(64)
        .build_cartesian_2d((8e2..3e5).log_scale(), (1e-8..3.0).log_scale())?;
    chart
        .configure_mesh()
        .label_style(("sans-serif", 16))
        .light_line_style(WHITE)
        .x_desc("n, in bytes (both axes are logarithmic)")
        .x_label_formatter(&|size| format!("{size:.0}"))
        .y_label_formatter(&|&seconds| format!("{:?}", std::time::Duration::from_secs_f64(seconds)))
        .draw()?;
    for ((name, colour), points) in LINES.into_iter().zip(lines) {
        chart
            .draw_series(LineSeries::new(points, colour.filled().stroke_width(2)).point_size(3))?;
        let style = ("sans-serif", 18).into_font().color(&colour);
        let label = EmptyElement::at(points[SIZES.len() - 1]) + Text::new(name, (10, -6), style);
        chart.draw_series([label])?;
    }
    paper.present()?;
    println!("\nThe plot is in {PATH}");
    Ok(())
}
