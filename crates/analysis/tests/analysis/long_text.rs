//! The text of bases on models too large to read whole.

use triadica_analysis::{Answer, ImplicationsQuestion, Model, ResultFormat, Source, Style};

/// A cross table whose rows and columns are numbered after these prefixes.
fn table(sides: [(&str, usize); 2], has: impl Fn(usize, usize) -> bool) -> Source {
    let [(row, height), (column, width)] = sides;
    let mut text: String = (0..width).map(|m| format!(",{column}{m}")).collect();
    for g in 0..height {
        text += &format!("\n{row}{g}");
        text.extend((0..width).map(|m| if has(g, m) { ",1" } else { ",0" }));
    }
    Source::bytes(format!("{row}.csv"), text)
}

/// Each object has a pair of attributes to itself, and each of 20 conditions keeps one pair.
fn pairs() -> Model {
    let k1 = table([("g", 50), ("m", 100)], |g, m| m / 2 == g);
    Model::read_tables(k1, table([("m", 100), ("b", 20)], |m, b| m / 2 == b)).unwrap()
}

fn text(question: &ImplicationsQuestion, style: Style) -> String {
    question.bases().unwrap().to_text(style).unwrap()
}

fn marked(text: &str) -> Vec<&str> {
    text.lines().filter(|line| line.starts_with('*') && line.contains('→')).collect()
}

#[test]
fn only_a_brief_style_cuts_and_it_counts_the_rest() {
    let (question, plain) = (pairs().implications().min_support(1), Style::new(ResultFormat::Text));
    let whole = text(&question, plain.live(true));
    assert_eq!(whole.matches('→').count(), 1 + 140);

    let brief = text(&question, plain.brief(true));
    assert_eq!(brief.matches('→').count(), 1 + 10 + 11 * 2);
    assert!(brief.contains("\n  … 90 more rules (--all lists them)\n"), "{brief}");
    assert!(brief.contains("\n… 9 more bases with 18 rules (--all lists them;"), "{brief}");
    assert_eq!(brief.lines().last(), whole.lines().last());
    assert_eq!(text(&question, plain.brief(true).all(true)), text(&question, plain.all(true)));
    assert!(text(&question.given([""; 0]), plain.brief(true)).contains("… 60 more rules"));
}

#[test]
fn classes_without_rules_fold_into_one_line() {
    let (question, plain) = (pairs().implications().min_support(2), Style::new(ResultFormat::Text));
    let folded = text(&question, plain);
    assert!(
        folded.contains("\n… 21 sets of conditions with no rule") && !folded.contains("Given"),
        "{folded}"
    );
    assert_eq!(text(&question, plain.all(true)).matches("Given").count(), 21);
    assert!(text(&question.given(["b0"]), plain).contains("Given b0"));
}

#[test]
fn only_few_or_weak_rules_point_to_those_with_exceptions() {
    let text = |question| text(&question, ResultFormat::Text.into());
    let weak = text(pairs().implications().min_support(1));
    assert!(weak.contains("cover at most 1 of 50 objects; `triadica rules` finds"), "{weak}");
    assert!(text(pairs().implications().min_support(2)).contains("No exact rule was found;"));
    let nested = |width| Model::read(table([("g", 50), ("m", width)], |g, m| g > 5 * m)).unwrap();
    assert!(text(nested(2).implications()).contains("Few rules are exact;"));
    assert!(!text(nested(8).implications()).contains("exceptions"));
}

#[test]
fn a_class_has_the_same_marks_alone_and_among_all() {
    let (question, plain) =
        (Model::example("dishes").unwrap().implications(), Style::new(ResultFormat::Text));
    let bases = question.bases().unwrap();
    let apart: String = bases.map(|base| base.unwrap().to_text(plain).unwrap()).collect();
    let together = text(&question, plain);
    assert_eq!(marked(&together), ["*  2  sugar, butter → flour", "*  2  flour, sugar → butter"]);
    assert_eq!(marked(&apart), marked(&together));
}
