use std::{io, thread};

use triadica_analysis::{
    Answer, ErrorKind, Merge, Model, Progress, ResultFormat, RuleFile, Shard, Side, Source, Style,
};

use crate::{NOTHING, shop};

#[test]
fn a_base_and_its_rules_have_names() {
    let base = shop().implications().given(["sweet"]).base().unwrap();
    assert_eq!((base.conditions(), base.attributes()), (vec!["sweet"], Some(vec!["cola", "jam"])));
    let mut rules: Vec<_> = base.rules().map(|rule| (rule.to_string(), rule.support())).collect();
    rules.sort();
    assert_eq!(rules, [("cola → jam".into(), Some(1)), ("tea → (everything)".into(), Some(0))]);
    let rule = base.supported_rules().next().unwrap();
    assert_eq!(
        [rule.premise(), rule.conclusion(), rule.conditions()],
        [["cola"], ["jam"], ["sweet"]]
    );
}

#[test]
fn one_base_of_many_must_be_chosen() {
    assert_eq!(shop().implications().base().unwrap_err().kind(), ErrorKind::InvalidOption);
    let k1 = shop().side(Side::K1).unwrap().implications().base().unwrap();
    let unconditional = shop().implications().given(NOTHING).base().unwrap();
    assert_eq!(k1.counts(), unconditional.counts());
}

#[test]
fn iterators_outlive_their_model_and_cross_threads() {
    let (bases, concepts) = {
        let model = shop();
        (model.implications().bases().unwrap(), model.concepts().min_support(2).list().unwrap())
    };
    let bases = thread::spawn(|| bases.map(Result::unwrap).count());
    let concepts = thread::spawn(|| concepts.map(|it| it.unwrap().to_string()).collect::<Vec<_>>());
    assert_eq!(bases.join().unwrap(), 4);
    assert!(concepts.join().unwrap().contains(&"({Ada, Bo}, {jam}, {sweet})".to_owned()));
}

#[test]
fn covers_refer_to_places_in_the_list() {
    let question = shop().side(Side::K1).unwrap().concepts().order(true);
    let list = question.list().unwrap();
    let covers = list.covers().unwrap();
    let concepts: Vec<_> = list.map(Result::unwrap).collect();
    assert_eq!((concepts.len(), covers.len()), (6, 7));
    for (lower, upper) in covers {
        let above = concepts[upper].extent();
        assert!(concepts[lower].extent().iter().all(|object| above.contains(object)));
    }
    let mut begun = question.list().unwrap();
    begun.next();
    assert!(begun.to_text(ResultFormat::Json).is_err());
}

#[test]
fn a_verdict_counts_under_the_conditions() {
    let rule = shop().check(["jam"], ["cola"]);
    let verdict = rule.verdict().unwrap();
    assert_eq!((verdict.holds(), verdict.frequency().confidence()), (false, Some(0.5)));
    assert_eq!(verdict.counterexamples(), ["Ada"]);
    assert_eq!(rule.holds_where().unwrap().conditions(), ["drink"]);
    // Nobody has jam as a drink, so only the first condition brings support.
    assert_eq!(
        rule.clone().given(["sweet,drink"]).verdict().unwrap().frequency().premise_support(),
        0
    );
    assert_eq!(
        rule.under_each(["sweet", "drink"]).verdict().unwrap().frequency().premise_support(),
        2
    );
}

#[test]
fn derivation_tells_no_set_from_the_empty_one() {
    let question = shop().derive().objects(["Bo"]);
    let pairs = question.compute().unwrap();
    assert_eq!(pairs.pairs().unwrap(), [("cola", "sweet"), ("cola", "drink"), ("jam", "sweet")]);
    let conditions = question.attributes(NOTHING).compute().unwrap();
    assert_eq!(conditions.conditions().unwrap(), ["sweet", "drink"]);
}

#[test]
fn written_bases_are_read_back_and_reasoned_from() {
    for format in [ResultFormat::Json, ResultFormat::JsonLines] {
        let saved = shop().implications().bases().unwrap().to_text(format).unwrap();
        let file = RuleFile::read(Source::bytes("saved", saved)).unwrap();
        let proved = file.check(["cola"], ["jam"]).given(["sweet"]).entailment().unwrap();
        assert_eq!(proved.chain().map(ToString::to_string).collect::<Vec<_>>(), ["cola → jam"]);
        let refuted = file.check(["cola"], ["jam"]).given(["drink"]).entailment().unwrap();
        assert_eq!(
            (refuted.holds(), refuted.closure().unwrap()),
            (false, &["cola".to_owned()][..])
        );
        let minimal = file.minimize(&Progress::new()).unwrap().counts().unwrap();
        assert_eq!(minimal, shop().implications().bases().unwrap().counts().unwrap());
    }
}

#[test]
fn merged_shares_write_what_one_run_writes() {
    let question = Model::example("dishes").unwrap().implications();
    let merged = |summary| {
        let shares = (1..=3).rev().map(|number| {
            let mut json = Vec::new();
            question
                .share(Shard::new(number, 3).unwrap())
                .summary(summary)
                .write(&mut json)
                .unwrap();
            json
        });
        shares.fold(Merge::new(), |merge, json| merge.bytes("share", json)).open().unwrap()
    };
    for format in
        [ResultFormat::Text, ResultFormat::Json, ResultFormat::JsonLines, ResultFormat::Csv]
    {
        let style = Style::new(format).expand(true);
        assert_eq!(
            merged(false).to_text(style).unwrap(),
            question.bases().unwrap().to_text(style).unwrap()
        );
    }
    assert_eq!(merged(true).counts(), merged(false).counts());
    assert!(merged(true).bases().is_err());
}

#[test]
fn a_writer_that_fails_is_reported() {
    let full = ErrorKind::Io(io::ErrorKind::WriteZero);
    let (model, format) = (shop(), ResultFormat::Text);
    let mut room = [0; 8];
    let outcomes = [
        model.implications().bases().unwrap().write(format, &mut room[..]),
        model.concepts().list().unwrap().write(format, &mut room[..]),
        model.info().compute().unwrap().write(format, &mut room[..]),
    ];
    assert_eq!(outcomes.map(|outcome| outcome.unwrap_err().kind()), [full; 3]);
}

#[test]
fn info_shows_a_corner_of_each_table() {
    let text = |model: Model| model.info().compute().unwrap().to_text(ResultFormat::Text).unwrap();
    let k1 = "\nK1 begins\n       tea  cola  jam\n  Ada  x    .     x\n  Bo   .    x     x\n  Cy   x    .     .\n";
    assert!(
        text(shop()).contains(k1) && text(shop()).contains("\nK2 begins\n        sweet  drink\n")
    );

    // Wide characters take two columns, and what does not fit is marked as left out.
    let long = |number| format!("{number} and a name that is far too long");
    let pairs = (1..=6).map(|number| (format!("茶{number}"), long(number)));
    let wide = text(Model::read(Source::pairs("pairs", pairs)).unwrap());
    let corner: Vec<_> = wide.lines().skip_while(|line| *line != "The table begins").collect();
    assert_eq!(
        corner[1],
        "       1 and a name that i…  2 and a name that i…  3 and a name that i…  …"
    );
    assert_eq!(corner[3], "  茶2  .                     x                     .");
    assert_eq!(corner[7..], ["  …"]);

    let triples =
        text(Model::read(Source::triples("triples", [("duck", "swims", "summer")])).unwrap());
    assert!(
        triples
            .ends_with("  (object)  (attribute)  (condition)\n  duck      swims        summer\n")
    );
}

#[test]
fn a_part_of_the_classes_answers_only_for_itself() {
    let bases = || shop().implications().bases().unwrap();
    let last = bases().last().unwrap().unwrap();
    assert_eq!(last.conditions(), ["sweet", "drink"]);
    let mut rest = bases();
    rest.nth(2);
    for saved in [last.to_text(ResultFormat::Json), rest.to_text(ResultFormat::JsonLines)] {
        let file = RuleFile::read(Source::bytes("saved", saved.unwrap())).unwrap();
        let rule = file.check(["cola"], ["jam"]);
        assert!(!rule.clone().given(["sweet,drink"]).entailment().unwrap().holds());
        assert_eq!(rule.given(["sweet"]).entailment().unwrap_err().kind(), ErrorKind::Unsupported);
    }
}

#[test]
fn the_corner_of_a_sparse_table_has_a_cross_in_each_row() {
    let many: Vec<_> = (1..=20).map(|number| format!("m{number}")).collect();
    let baskets = Source::baskets("baskets", [("g", many), ("h", vec!["last".to_owned()])]);
    let text = Model::read(baskets).unwrap().info().compute().unwrap().to_text(ResultFormat::Text);
    assert!(text.unwrap().ends_with(
        "m7  last  …\n  g  x   x   x   x   x   x   x   .\n  h  .   .   .   .   .   .   .   x\n"
    ));
}

#[test]
fn brief_text_cuts_only_a_list_of_rules_whose_length_nobody_chose() {
    let question = Model::example("cafe").unwrap().rules().min_support(2);
    let total = question.count().unwrap().rules() as usize;
    let brief = Style::new(ResultFormat::Text).brief(true);
    let arrows = |text: &str| {
        text.lines().filter(|line| line.starts_with(' ') && line.contains('→')).count()
    };
    let cut = question.list().unwrap().to_text(brief).unwrap();
    assert!(arrows(&cut) == 100 && cut.contains(&format!("(--top {total} lists them)")), "{cut}");
    assert_eq!(arrows(&question.top(total).list().unwrap().to_text(brief).unwrap()), total);
}
