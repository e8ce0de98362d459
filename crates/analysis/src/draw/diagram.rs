//! From a model to its diagram.

use triadica_diagram::{Labelling, Labels, LineDiagram, Note, Options, TriadicDiagram};
use triadica_dyadic::{Context, Lattice};
use triadica_formats::{
    Advice, ErrorKind, Message, ModelKind, Setting, Warning, WarningKind, message,
};
use triadica_triadic::{ConditionSet, MinimumSizes, TriadicStructure};

use super::{
    layout::{Layout, Wanted},
    picture::{Picture, PictureFormat},
    rendering::{Diagram, not_in_dot},
};
use crate::{
    concepts::{Sizes, Top, ways_to_shrink},
    error::{Error, OrStopped, Result},
    model::Model,
    phrases::{counted, grouped, one_of},
    progress::{Meter, Phase, Progress},
    support::Support,
};

/// Past this, a picture would fill the memory before it showed anything.
const MOST_NODES: usize = 50_000;

/// A question for the line diagram of a cross table, or the triadic diagram of a model with conditions.
///
/// ```
/// use triadica_analysis::{Model, PictureFormat};
///
/// let mut svg = Vec::new();
/// Model::example("careers")?.draw().picture(PictureFormat::Svg)?.write(&mut svg)?;
/// assert!(svg.ends_with(b"</svg>\n"));
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct DrawQuestion {
    model: Model,
    sizes: Sizes,
    top: Option<Top>,
    labelling: Option<Labelling>,
    max_names: Option<usize>,
    layout: Option<Layout>,
    progress: Progress,
}

impl Model {
    /// Asks for a diagram.
    pub fn draw(&self) -> DrawQuestion {
        let (model, progress) = (self.clone(), Progress::new());
        DrawQuestion {
            model,
            sizes: Sizes::default(),
            top: None,
            labelling: None,
            max_names: None,
            layout: None,
            progress,
        }
    }

    pub(super) fn labels(&self) -> Labels<'_> {
        Labels::new(self.objects(), self.attributes(), self.conditions())
    }
}

impl DrawQuestion {
    /// Only concepts with this many objects.
    pub fn min_support(mut self, min_support: impl Into<Support>) -> Self {
        self.sizes.support = min_support.into();
        self
    }

    /// Only triconcepts with this many attributes.
    pub fn min_attributes(mut self, count: usize) -> Self {
        self.sizes.attributes = Some(count);
        self
    }

    /// Only triconcepts with this many conditions.
    pub fn min_conditions(mut self, count: usize) -> Self {
        self.sizes.conditions = Some(count);
        self
    }

    /// Only so many concepts, those that [`ConceptsQuestion::top`](crate::ConceptsQuestion::top)
    /// lists. Their ordered set need not be a lattice.
    pub fn top(self, count: usize) -> Self {
        Self { top: Some(Top(count)), ..self }
    }

    /// Sets which names are written at a node. By default labels are reduced; but where concepts are
    /// left out, each object would be named at many nodes, so the objects are counted.
    pub fn labels(self, labelling: Labelling) -> Self {
        Self { labelling: Some(labelling), ..self }
    }

    /// Cuts a label short after this many names.
    pub fn max_names(self, most: usize) -> Self {
        Self { max_names: Some(most), ..self }
    }

    /// Draws the line diagram that was saved: its table, its concepts, its kind of labels, and the
    /// places of its nodes and labels. The picture is an error if the layout does not fit the model.
    pub fn layout(self, layout: &Layout) -> Self {
        Self { layout: Some(layout.clone()), ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// Lays the diagram out, and draws it.
    pub fn picture(&self, format: PictureFormat) -> Result<Picture> {
        if let Some(layout) =
            self.layout.as_ref().filter(|_| self.model.kind() != ModelKind::Dyadic)
        {
            return Self { model: layout.table_in(&self.model)?, ..self.clone() }.picture(format);
        }
        let (min_support, sizes) = self.sizes.in_model(&self.model)?;
        if let Some(top) = self.top {
            top.check(&self.model)?;
        }
        let diagram = match self.model.kind() {
            ModelKind::Dyadic => Diagram::Line(self.line_diagram(min_support)?.into()),
            _ if format == PictureFormat::Dot => return Err(not_in_dot()),
            _ => Diagram::Triadic(self.triadic_diagram(min_support, sizes)?.into()),
        };
        let (content, notes) = diagram.rendered(format, &self.begin_drawing()?)?;
        let warnings = notes.iter().map(|note| self.warning(note, diagram.labelling())).collect();
        Ok(Picture { content, warnings })
    }

    fn begin_drawing(&self) -> Result<Meter> {
        self.progress.enter(Phase::new("drawing").smaller_with(self.ways_to_shrink()))
    }

    fn options(&self, leaves_objects_out: bool) -> Options {
        let default = if leaves_objects_out { Labelling::Counts } else { Labelling::Reduced };
        let saved = self.layout.as_ref();
        let labelling = self.labelling.or(saved.and_then(Layout::labelling)).unwrap_or(default);
        let max_names = self.max_names.or(saved.and_then(Layout::max_names));
        max_names.into_iter().fold(Options::new().labelling(labelling), Options::max_names)
    }

    fn line_diagram(&self, support: usize) -> Result<LineDiagram<'_>> {
        let context = self.model.indexed().conditional_context(&ConditionSet::new());
        match self.top {
            Some(top) => self.most_stable(&context, support, top),
            None => self.lattice(&context, support),
        }
    }

    fn lattice(&self, context: &Context, support: usize) -> Result<LineDiagram<'_>> {
        let (meter, options) = (&self.begin_drawing()?, self.options(is_iceberg(support)));
        if let Some(layout) = &self.layout {
            let wanted = if support > 0 { Wanted::WithSupport(support) } else { Wanted::AsSaved };
            return self.arranged(layout, context, wanted, options);
        }
        let concepts = context.search().min_support(support).concepts_watched(meter);
        self.check_size(concepts.take(MOST_NODES + 1).count())?;
        let lattice = Lattice::watched(context, support, meter).or_stopped()?;
        LineDiagram::watched(&lattice, self.model.labels(), options, meter).or_stopped()
    }

    fn most_stable(
        &self,
        context: &Context,
        support: usize,
        Top(count): Top,
    ) -> Result<LineDiagram<'_>> {
        // One more than is drawn tells whether any are left out.
        let mut intents =
            Top(count.min(MOST_NODES) + 1).intents(context, support, &self.progress)?;
        let is_cut = intents.len() > count;
        let options = self.options(is_cut || is_iceberg(support));
        intents.truncate(count);
        let diagram = match &self.layout {
            Some(layout) => self.arranged(layout, context, Wanted::Exactly(intents), options)?,
            None => {
                self.check_size(intents.len())?;
                let (labels, meter) = (self.model.labels(), self.begin_drawing()?);
                LineDiagram::of_intents(context, &intents, labels, options, &meter).or_stopped()?
            }
        };
        // The page writes nothing under its pictures.
        if !is_cut || self.layout.as_ref().is_some_and(|layout| !layout.is_from_draw()) {
            return Ok(diagram);
        }
        let others = match diagram.repeats_a_name(&self.begin_drawing()?).or_stopped()? {
            true => "Others are left out, so a name may be written more than once.",
            false => "Others are left out.",
        };
        let choice = format!("The {} of highest delta.", counted(count, "concept"));
        Ok(diagram.with_remarks([choice, others.to_owned()]))
    }

    fn arranged(
        &self,
        layout: &Layout,
        context: &Context,
        wanted: Wanted,
        options: Options,
    ) -> Result<LineDiagram<'_>> {
        self.check_size(layout.concept_count())?;
        let meter = &self.begin_drawing()?;
        let arrangement = layout.arrangement(context, self.model.attributes(), wanted, meter)?;
        LineDiagram::arranged(context, arrangement, self.model.labels(), options, meter)
            .or_stopped()
    }

    fn triadic_diagram(&self, support: usize, sizes: MinimumSizes) -> Result<TriadicDiagram<'_>> {
        let meter = &self.begin_drawing()?;
        let found = self.model.indexed().triconcepts_watched(sizes, meter);
        let triconcepts: Vec<_> = found.take(MOST_NODES + 1).collect();
        meter.go_on().or_stopped()?;
        self.check_size(triconcepts.len())?;
        let structure = TriadicStructure::watched(triconcepts, meter).or_stopped()?;
        let options = self.options(is_iceberg(support));
        TriadicDiagram::watched(&structure, self.model.labels(), options, meter).or_stopped()
    }

    fn check_size(&self, nodes: usize) -> Result<()> {
        if nodes <= MOST_NODES {
            return Ok(());
        }
        let most = grouped(MOST_NODES as u64);
        let cause =
            format!("a diagram of more than {most} nodes is unreadable, and is not drawn; ");
        Err(Error::new(ErrorKind::Limit, message![cause, self.cut_it_down()]))
    }

    fn warning(&self, note: &Note, labelling: Labelling) -> Warning {
        let as_pdf = Setting::Format.set("pdf");
        let advice = match note {
            Note::NotExact { .. } => Message::default(),
            Note::NoFont { .. } => {
                message!["; install a font for their script, such as one of Noto"]
            }
            Note::NoTexFont { .. } => {
                message!["; use LuaLaTeX or XeLaTeX with a font that has them, or give ", as_pdf]
            }
            Note::Coarse { .. } => message!["; ", as_pdf, " stays sharp at any size"],
            Note::Empty => match &self.sizes.raised_in(&self.model)[..] {
                [] => Message::default(),
                raised => message!["; lower ", one_of(raised)],
            },
            Note::Crowded if self.layout.is_some() => "; move them apart in the layout".into(),
            _ if self.layout.is_some() => Message::default(),
            Note::TooWide { .. } => {
                let counts =
                    (labelling != Labelling::Counts).then(|| Setting::Labels.set("counts"));
                let shorter: Vec<_> =
                    counts.into_iter().chain([Setting::MaxNames.advised()]).collect();
                message![
                    "; shorten the labels with ",
                    one_of(&shorter),
                    ", or ",
                    self.cut_it_down()
                ]
            }
            _ => message!["; ", self.cut_it_down()],
        };
        Warning::new(WarningKind::Picture, message![note.to_string(), advice])
    }

    fn ways_to_shrink(&self) -> Vec<Advice> {
        let top = (self.model.kind() == ModelKind::Dyadic).then(|| Setting::Top.advised());
        top.into_iter().chain(ways_to_shrink(&self.model)).collect()
    }

    fn cut_it_down(&self) -> Message {
        let advice = message!["cut it down with ", one_of(&self.ways_to_shrink())];
        match self.model.kind() {
            ModelKind::Dyadic => advice,
            _ => message![advice, ", or ", Setting::Given.advised(), " for one lattice"],
        }
    }
}

/// A support of 1 cuts off only the concept with no objects, and every object keeps its own.
fn is_iceberg(min_support: usize) -> bool {
    min_support > 1
}
