//! PNG against the SVG of the same diagram. `cargo xtask typeset` reads the PDF back.

use std::io::Cursor;

use crate::models::*;
use crate::picture::Picture;

/// The width, and the shades of grey.
fn decoded(file: &[u8]) -> (usize, Vec<u8>) {
    let mut reader = png::Decoder::new(Cursor::new(file)).read_info().unwrap();
    let mut dots = vec![0; reader.output_buffer_size().unwrap()];
    (reader.next_frame(&mut dots).unwrap().width as usize, dots)
}

#[test]
fn a_png_has_its_circles_edges_and_labels_where_the_svg_has() {
    let (model, names) = careers();
    let diagram = names.triadic(&model);
    let (picture, (width, dots)) =
        (Picture::new(&diagram.to_svg()), decoded(diagram.to_png().bytes()));
    let shade = |x: f64, y: f64| dots[(y * 3.125) as usize * width + (x * 3.125) as usize];
    for [x, y] in picture.all("node").iter().map(|node| node.centre()) {
        assert!(shade(x, y) == 255 && shade(x + 4.5, y) < 64, "{x} {y}");
    }
    for [[x1, y1], [x2, y2]] in picture.all("edge").iter().map(|edge| edge.ends()) {
        assert!(shade((x1 + x2) / 2.0, (y1 + y2) / 2.0) < 64);
    }
    for [left, top, right, bottom] in
        picture.all("label").iter().flat_map(|label| label.line_boxes())
    {
        let row = (0..100).map(|step| {
            shade(left + (right - left) * f64::from(step) / 100.0, (top + bottom) / 2.0)
        });
        assert!(row.filter(|&shade| shade < 64).count() > 10);
    }
}
