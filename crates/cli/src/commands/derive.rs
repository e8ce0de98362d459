use std::path::Path;

use anyhow::{Context as _, Result, bail, ensure};
use triadica_dyadic::Index;
use triadica_formats::NamedModel;

use crate::{
    args::DeriveArgs,
    load::{self, rules},
    print::{
        Printer,
        text::{joined, listed},
    },
    result::Answer,
    watch::{Phase, Watch},
    wording::shown,
};

pub(super) fn run(args: &DeriveArgs, watch: &Watch) -> Result<()> {
    let inputs: Vec<_> = args.model.files.iter().chain(&args.base).cloned().collect();
    let printer = Printer::open(&args.output, &inputs, watch)?;
    let answer = match &args.base {
        Some(path) => under_rules(args, path, watch)?,
        None => in_model(args, load::view(&args.model, &args.view, watch)?, watch)?,
    };
    printer.answer(&answer)
}

fn in_model(args: &DeriveArgs, model: &NamedModel, watch: &Watch) -> Result<Answer> {
    watch.enter(Phase { activity: "deriving", ..Phase::default() });
    if !args.conditions.is_empty() {
        load::triadic(model, "--conditions")?;
    }
    let names = model.names();
    let objects = names.object_set(&args.objects).context("--objects")?;
    let attributes = names.attribute_set(&args.attributes).context("--attributes")?;
    let conditions = names.condition_set(&args.conditions).context("--conditions")?;
    let [g, m, b] = [names.objects(), names.attributes(), names.conditions()];
    let given =
        [&args.objects, &args.attributes, &args.conditions].map(|values| !values.is_empty());
    let answer = Answer::new("derivation");

    let Some(relation) = model.model().as_triadic() else {
        let context = model.model().conditional_context(&conditions);
        ensure!(
            given[0] != given[1],
            "give either --objects or --attributes; an empty value, as in --objects '', is the \
             empty set"
        );
        return Ok(if given[0] {
            let concept = context.concept_of_objects(&objects);
            let answer = with_set(answer, "attributes", names.of_attributes(concept.intent()));
            with_set(answer, "closure", names.of_objects(concept.extent()))
        } else {
            let concept = context.concept_of_attributes(&attributes);
            let answer = with_set(answer, "objects", names.of_objects(concept.extent()));
            with_set(answer, "closure", names.of_attributes(concept.intent()))
        });
    };
    Ok(match given {
        [false, true, true] => {
            let objects = relation.derive_objects(&attributes, &conditions);
            with_set(answer, "objects", names.of_objects(&objects))
        }
        [true, false, true] => {
            let attributes = relation.derive_attributes(&objects, &conditions);
            with_set(answer, "attributes", names.of_attributes(&attributes))
        }
        [true, true, false] => {
            let conditions = relation.derive_conditions(&objects, &attributes);
            with_set(answer, "conditions", names.of_conditions(&conditions))
        }
        [true, false, false] => with_pairs(answer, [m, b], &relation.derive_from_objects(&objects)),
        [false, true, false] => {
            with_pairs(answer, [g, b], &relation.derive_from_attributes(&attributes))
        }
        [false, false, true] => {
            with_pairs(answer, [g, m], &relation.derive_from_conditions(&conditions))
        }
        _ => bail!(
            "give one or two of --objects, --attributes and --conditions; the rest is derived"
        ),
    })
}

fn under_rules(args: &DeriveArgs, path: &Path, watch: &Watch) -> Result<Answer> {
    let saved = rules::read(path, Some(&args.model), watch)?;
    rules::warn_if_partial(&saved, watch);
    watch.enter(Phase { activity: "reasoning", ..Phase::default() });
    let attributes = rules::attributes(&saved, &args.attributes, "--attributes")?;
    let closure = rules::base(&saved, &args.view.given)?.implications().closure(&attributes);
    Ok(with_set(Answer::new("derivation"), "closure", saved.names().of_attributes(&closure)))
}

fn with_set(answer: Answer, key: &'static str, members: Vec<&str>) -> Answer {
    let line = format!("{key}: {}", joined(members.iter().copied(), usize::MAX));
    answer.field(key, members).line(line)
}

/// The text has one line for each first member.
fn with_pairs<A: Index, B: Index>(
    mut answer: Answer,
    names: [&[String]; 2],
    pairs: &[(A, B)],
) -> Answer {
    let [firsts, seconds] = names;
    for run in pairs.chunk_by(|one, next| one.0 == next.0) {
        let partners = listed(seconds, run.iter().map(|pair| pair.1));
        answer = answer.line(format!("{}: {partners}", shown(&firsts[run[0].0.position()])));
    }
    if pairs.is_empty() {
        answer = answer.line("no pairs");
    }
    let name = |(a, b): &(A, B)| vec![&*firsts[a.position()], &*seconds[b.position()]];
    answer.field("pairs", pairs.iter().map(name).collect::<Vec<_>>())
}
