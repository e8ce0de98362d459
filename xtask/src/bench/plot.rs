const LEFT: f64 = 190.0;
const LONGEST_BAR: f64 = 380.0;
const ROW: usize = 24;

/// An SVG with a bar for each ratio, and a dashed line at 1.
pub(super) fn bars(ratios: &[(String, f64)]) -> String {
    let unit = LONGEST_BAR / ratios.iter().map(|&(_, ratio)| ratio).fold(1.0, f64::max);
    let (bottom, parity) = (ROW * ratios.len() + 12, LEFT + unit);
    let height = bottom + 30;
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="630" height="{height}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="white"/>
"#
    );
    for (row, (name, ratio)) in ratios.iter().enumerate() {
        let name = name.replace('&', "&amp;").replace('<', "&lt;");
        let (top, baseline, length) = (12 + ROW * row, 25 + ROW * row, ratio * unit);
        let (name_end, number_start) = (LEFT - 8.0, LEFT + length + 6.0);
        svg += &format!(
            r##"<text x="{name_end}" y="{baseline}" text-anchor="end">{name}</text>
<rect x="{LEFT}" y="{top}" width="{length:.1}" height="17" fill="#7fa6c9"/>
<text x="{number_start:.1}" y="{baseline}">{ratio:.1}×</text>
"##
        );
    }
    let caption = bottom + 18;
    svg + &format!(
        r#"<path d="M{parity:.1} 6V{bottom}" stroke="black" stroke-dasharray="3 3"/>
<text x="{LEFT}" y="{caption}">the peer's time ÷ triadica's; equal at the dashed line</text>
</svg>
"#
    )
}
