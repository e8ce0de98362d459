use std::io::Write;

use anyhow::{Context, Result, bail, ensure};
use clap::ValueEnum;
use triadica_diagram::{Labelling, Labels, LineDiagram, Note, Options, TriadicDiagram};
use triadica_dyadic::Lattice;
use triadica_formats::NamedModel;
use triadica_triadic::TriadicStructure;

use super::concepts::{DYADIC_ADVICE, TRIADIC_ADVICE};
use crate::{
    args::{DrawArgs, LabellingName, PictureFormat},
    load,
    output::Output,
    print::extension,
    watch::{Phase, Watch},
    wording::grouped,
};

/// Past this, a picture would fill the memory before it showed anything.
const MOST_NODES: usize = 50_000;

pub(super) fn run(args: &DrawArgs, watch: &Watch) -> Result<()> {
    let format = format(args)?;
    let mut out = Output::open_apart(args.output.as_deref(), &args.model.files, watch)?;
    let model = load::view(&args.model, &args.view, watch)?;
    let advice = match model.model().as_triadic() {
        Some(_) => format!("{TRIADIC_ADVICE}, or --given for one lattice"),
        None => DYADIC_ADVICE.to_owned(),
    };
    let (picture, notes) = picture(args, model, format, &advice, watch)?;
    for note in notes {
        match note {
            Note::NotExact { .. } => watch.warn(note),
            Note::TooWide { .. } => watch.warn(format_args!(
                "{note}; shorten the labels with --labels counts or --max-names, or cut it down with {advice}"
            )),
            _ => watch.warn(format_args!("{note}; cut it down with {advice}")),
        }
    }
    writeln!(out, "{}", picture.trim_end())?;
    out.finish()
}

fn picture(
    args: &DrawArgs,
    model: &NamedModel,
    format: PictureFormat,
    advice: &str,
    watch: &Watch,
) -> Result<(String, Vec<Note>)> {
    let (min_support, sizes) = load::sizes(&args.sizes, model)?;
    let names = model.names();
    let labels = Labels::new(names.objects(), names.attributes(), names.conditions());
    let check_size = |nodes: usize| {
        let most = grouped(MOST_NODES as u64);
        ensure!(
            nodes <= MOST_NODES,
            "a diagram of more than {most} nodes is unreadable, and is not drawn; cut it down \
             with {advice}"
        );
        Ok(())
    };
    let Some(relation) = model.model().as_triadic() else {
        watch.enter(Phase { activity: "drawing", advice: DYADIC_ADVICE, ..Phase::default() });
        let context = model.model().conditional_context(&Default::default());
        check_size(
            context.search().min_support(min_support).concepts().take(MOST_NODES + 1).count(),
        )?;
        let diagram =
            LineDiagram::new(&Lattice::iceberg(&context, min_support), labels, options(args));
        let picture = match format {
            PictureFormat::Svg => diagram.to_svg(),
            PictureFormat::Tikz => diagram.to_tikz(),
            PictureFormat::Dot => diagram.to_dot(),
            PictureFormat::Json => diagram.to_json(),
        };
        return Ok((picture, diagram.notes().to_vec()));
    };
    let render = match format {
        PictureFormat::Svg => TriadicDiagram::to_svg,
        PictureFormat::Tikz => TriadicDiagram::to_tikz,
        PictureFormat::Json => TriadicDiagram::to_json,
        PictureFormat::Dot => bail!(
            "DOT holds line diagrams only; write the triadic diagram as .svg or .tex, or choose one \
             lattice with --given or --side"
        ),
    };
    watch.enter(Phase { activity: "drawing", advice: TRIADIC_ADVICE, ..Phase::default() });
    let triconcepts: Vec<_> = relation.triconcepts(sizes).take(MOST_NODES + 1).collect();
    check_size(triconcepts.len())?;
    let structure = TriadicStructure::from_triconcepts(triconcepts);
    let diagram = TriadicDiagram::new(&structure, labels, options(args));
    Ok((render(&diagram), diagram.notes().to_vec()))
}

fn format(args: &DrawArgs) -> Result<PictureFormat> {
    match (args.format, args.output.as_deref().and_then(extension)) {
        (Some(format), _) => Ok(format),
        (None, None) => Ok(PictureFormat::Svg),
        (None, Some(extension)) => PictureFormat::from_str(&extension, true).ok().with_context(|| {
            format!(
                "cannot draw as .{extension}; end the name in .svg, .tex, .dot or .json (pdflatex \
                 turns the .tex into a PDF), or give --format"
            )
        }),
    }
}

fn options(args: &DrawArgs) -> Options {
    let options = Options::new().labelling(match args.labels {
        LabellingName::Reduced => Labelling::Reduced,
        LabellingName::Full => Labelling::Full,
        LabellingName::Counts => Labelling::Counts,
    });
    args.max_names.map_or(options, |most| options.max_names(most))
}
