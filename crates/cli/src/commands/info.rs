use anyhow::Result;
use serde_json::{Value, json};
use triadica_formats::{Description, ModelKind, NamedModel};
use triadica_triadic::{MetaModel, Model, Side};

use crate::{
    args::InfoArgs,
    load,
    print::{Printer, text::listed_up_to},
    result::Answer,
    watch::{Phase, Watch},
    wording::{counted, grouped},
};

/// How many names of each kind the text shows, unless `--all` is given.
const NAMES_SHOWN: usize = 10;

/// There can be 2^|B| classes, so without `--all` the count stops past this.
const MOST_CLASSES_COUNTED: usize = 100_000;

pub(super) fn run(args: &InfoArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, &args.model.files, watch)?;
    let (named, descriptions) = load::described(&args.model, watch)?;
    let mut answer = sizes(named, if args.all { usize::MAX } else { NAMES_SHOWN });
    if named.model().as_triadic().is_some() {
        answer = with_classes(answer, named.model(), args.all, watch);
    }
    if let Model::Meta(meta) = named.model() {
        answer = with_lemmas(answer, meta);
    }
    let read = descriptions.iter().map(|how| format!("Read {} as {how}.", how.file()));
    answer.lines.splice(0..0, read);
    printer.answer(&answer.field("sources", descriptions.iter().map(source).collect::<Vec<_>>()))
}

fn sizes(named: &NamedModel, names_shown: usize) -> Answer {
    let (model, names) = (named.model(), named.names());
    let kind = ModelKind::of(model);
    let mut answer = Answer::new("info").field("kind", json!(kind)).line(format!("A {kind} with"));
    let lists = [
        ("objects", "object", names.objects()),
        ("attributes", "attribute", names.attributes()),
        ("conditions", "condition", names.conditions()),
    ];
    for (key, noun, list) in lists {
        answer = answer.field(key, list);
        if key != "conditions" || kind != ModelKind::Dyadic {
            let shown = listed_up_to(list, 0..list.len(), names_shown);
            answer = answer.line(format!("  {}: {shown}", counted(list.len(), noun)));
        }
    }
    let crosses = model.cross_count();
    let answer = answer.field("crosses", crosses);
    match model {
        Model::Dyadic(_) => answer.line(format!("  {}", counted(crosses, "cross"))),
        Model::Meta(meta) => {
            let (k1, k2) = (meta.k1().cross_count(), meta.k2().cross_count());
            answer.field("k1_crosses", k1).field("k2_crosses", k2).line(format!(
                "  {} in K1 and {} in K2, which stand for {}",
                counted(k1, "cross"),
                grouped(k2 as u64),
                counted(crosses, "triple")
            ))
        }
        _ => answer.line(format!("  {}", counted(crosses, "triple"))),
    }
}

fn with_classes(answer: Answer, model: &Model, counts_all: bool, watch: &Watch) -> Answer {
    let phase = Phase { activity: "counting classes", unit: Some("class"), ..Phase::default() };
    let progress = watch.enter(phase);
    let most = if counts_all { usize::MAX } else { MOST_CLASSES_COUNTED + 1 };
    let count = model.classes().take(most).inspect(|_| progress.advance(1)).count();
    if count < most {
        let classes = counted(count, "class");
        return answer.field("classes", count).line(format!("  {classes} of condition sets"));
    }
    let classes = counted(MOST_CLASSES_COUNTED, "class");
    (answer.field("classes", Value::Null))
        .line(format!("  more than {classes} of condition sets (--all counts them)"))
}

fn with_lemmas(answer: Answer, meta: &MetaModel) -> Answer {
    let verdict = |side, padding| match meta.lemma_applies(side) {
        true => "applies".to_owned(),
        false => format!("does not apply; with --pad {padding} it does"),
    };
    let some_or_no = |exists| if exists { "some" } else { "no" };
    answer
        .field("lemma_5", meta.lemma_applies(Side::K1))
        .field("lemma_6", meta.lemma_applies(Side::K2))
        .line("")
        .line(format!("Lemma 5 (the extents form K1's lattice) {}.", verdict(Side::K1, "k1")))
        .line(format!("Lemma 6 (the modi form K2's lattice) {}.", verdict(Side::K2, "k2")))
        .line("Lemma 5 needs a condition that every attribute has, and no object with every attribute.")
        .line("Lemma 6 needs the opposite of each, so the two never both apply.")
        .line(format!(
            "Here {} condition holds for every attribute, and {} object has every attribute.",
            some_or_no(meta.has_universal_condition()),
            some_or_no(meta.k1().has_full_row())
        ))
}

fn source(how: &Description) -> Value {
    let scaled =
        how.scaled_columns().map(|(column, scale)| json!({ "column": column, "scale": scale }));
    json!({
        "file": how.file(),
        "format": how.format().name(),
        "sheet": how.sheet(),
        "encoding": how.encoding(),
        "separator": how.separator(),
        "header": how.header(),
        "transposed": how.is_transposed(),
        "scaled": scaled.collect::<Vec<_>>(),
    })
}
