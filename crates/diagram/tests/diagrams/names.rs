//! Names stay text in every format.

use triadica_diagram::LineDiagram;

use crate::models::*;
use crate::picture::Picture;

/// The diagram of one object with this name.
fn drawn<T>(name: &str, read: impl Fn(&LineDiagram) -> T) -> T {
    read(&Names::new([&[name], &[], &[]]).line(&table(1, 0, |_, _| false)))
}

#[test]
fn svg_and_json_give_names_back() {
    for name in ["</script>", "R&D <1>", r"50%_a\b", "\"", "]]>", "&amp;", "=1+1", "Жук", "日本語"]
    {
        assert_eq!(Picture::new(&drawn(name, |d| d.to_svg())).label("objects", 0), name);
        assert_eq!(json(&drawn(name, |d| d.to_json()))["concepts"][0]["extent"][0], name);
    }
}

#[test]
fn what_cannot_be_shown_is_replaced_visibly() {
    let shown = |name: &str| Picture::new(&drawn(name, |d| d.to_svg())).label("objects", 0);
    assert_eq!(shown("a\0b\u{1b}c\u{202e}d\u{ffff}\ne"), "a�b�c�d� e");
    assert_eq!(shown(""), "“”");
    assert_eq!(shown(&"x".repeat(1000)), "x".repeat(60) + "…");
}

#[test]
fn tikz_escapes_names() {
    for (name, tex) in [
        ("R&D <1>", r"R\&D $<$1$>$"),
        (r"50%_a\b", r"50\%\_a$\backslash$b"),
        ("}$#^^", r"$\}${\ttfamily\char36}\#{\ttfamily\char94}{\ttfamily\char94}"),
        ("größe α≤1", r"größe $\alpha$$\leq$1"),
        ("Ж", r"\fcatext{0416}{Ж}"),
        ("5 €\u{7}", r"5 \texteuro{}{\fboxsep=0.5pt\fbox{\tiny ?}}"),
    ] {
        let document = drawn(name, |d| d.to_tikz());
        assert!(document.contains(tex), "{document}");
        assert_eq!(document.contains(r"\providecommand"), name == "Ж");
        assert_eq!(drawn(name, |d| d.tikz_notes()).len(), usize::from(name == "Ж"));
    }
}

#[test]
fn dot_escapes_names() {
    assert!(drawn(r#""\N&lt;"#, |d| d.to_dot()).contains(r#"label="\"\\N&amp;lt;\n""#));
}

#[test]
fn names_keep_their_input_order() {
    let names = Names::new([&["z", "a", "10", "2"], &[], &[]]);
    let diagram = names.line(&table(4, 0, |_, _| false));
    assert!(
        [diagram.to_svg(), diagram.to_tikz(), diagram.to_dot()]
            .iter()
            .all(|text| text.contains("z, a, 10, 2"))
    );
    assert!(diagram.to_json().contains(r#"["z","a","10","2"]"#));
}

#[test]
fn no_label_is_clipped_in_a_wider_font() {
    // The advances of DejaVu Sans, which stands in for Helvetica on many systems.
    let widths =
        [('t', 0.393), ('m', 0.975), ('W', 0.989), ('0', 0.637), ('#', 0.838), ('Ж', 1.078)];
    for (letter, ems) in widths {
        let names = Names([(); 3].map(|()| vec![letter.to_string().repeat(60); 3]));
        for svg in [names.line(&contranominal(3)).to_svg(), names.triadic(&careers().0).to_svg()] {
            let picture = Picture::new(&svg);
            let width: f64 = picture.all("background")[0].get("width").parse().unwrap();
            for label in picture.all("label") {
                let mut boxes =
                    label.line_boxes_in(|other| if other == letter { ems } else { 0.32 });
                assert!(boxes.all(|[left, _, right, _]| left >= 0.0 && right <= width), "{letter}");
            }
        }
    }
}
