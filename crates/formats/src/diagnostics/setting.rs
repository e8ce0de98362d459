//! The choices that a user can make, whatever a front calls them.

macro_rules! settings {
    ($($(#[$doc:meta])* $variant:ident = $name:literal,)*) => {
        /// A choice that a user can make: a flag of the command, a keyword elsewhere.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Setting {
            $($(#[$doc])* $variant,)*
        }

        impl Setting {
            /// Every setting.
            pub const ALL: &'static [Self] = &[$(Self::$variant,)*];

            /// Its name in lower case, with hyphens between the words, such as `min-support`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

settings! {
    /// The format or layout of a file that is read.
    InputFormat = "input-format",
    /// The mark between the fields of delimited text.
    Separator = "separator",
    /// The encoding of text.
    Encoding = "encoding",
    /// The sheet of a workbook.
    Sheet = "sheet",
    /// The column that names the rows.
    Names = "names",
    /// The columns of a long table that hold its pairs or triples.
    Columns = "columns",
    /// The column of K2 that names K1's attributes.
    LabelBy = "label-by",
    /// What counts as a cross.
    Cross = "cross",
    /// What counts as no cross.
    Blank = "blank",
    /// The first row is a header.
    Header = "header",
    /// The first row is data.
    NoHeader = "no-header",
    /// Rows and columns are exchanged.
    Transpose = "transpose",
    /// How a column of values becomes attributes.
    Scale = "scale",
    /// A built-in example in place of files.
    Example = "example",
    /// The attributes to delete.
    Drop = "drop",
    /// The objects to delete.
    DropObjects = "drop-objects",
    /// The attributes that lose their crosses.
    Empty = "empty",
    /// Only the first of equal rows and columns is kept.
    Clarify = "clarify",
    /// Reducible rows and columns are deleted.
    Reduce = "reduce",
    /// The padding of a model.
    Pad = "pad",
    /// The conditions that hold at once.
    Given = "given",
    /// The conditions that hold separately.
    UnderEach = "under-each",
    /// A base for each single condition.
    EachCondition = "each-condition",
    /// The single conditions under which a rule holds are listed.
    Where = "where",
    /// One cross table of a meta-model.
    Side = "side",
    /// The concepts of a side are read back from the triconcepts.
    Recover = "recover",
    /// The cross table of rules and conditions is written.
    ImplicationContext = "implication-context",
    /// A cross table shows the arrow relations.
    Arrows = "arrows",
    /// The premise of a rule.
    If = "if",
    /// The conclusion of a rule.
    Then = "then",
    /// The objects to derive from.
    Objects = "objects",
    /// The attributes to derive from.
    Attributes = "attributes",
    /// The conditions to derive from.
    Conditions = "conditions",
    /// The least number of objects.
    MinSupport = "min-support",
    /// The least number of attributes in a triconcept.
    MinAttributes = "min-attributes",
    /// The least number of conditions in a triconcept.
    MinConditions = "min-conditions",
    /// The algorithm for stem bases.
    Algorithm = "algorithm",
    /// The share of a job to compute.
    Shard = "shard",
    /// The format of what is written.
    Format = "format",
    /// Only counts are written.
    Summary = "summary",
    /// Nothing is abridged.
    All = "all",
    /// How the nodes of a diagram are labelled.
    Labels = "labels",
    /// The most names in a label.
    MaxNames = "max-names",
    /// Which kind of rules or of base.
    Kind = "kind",
    /// The least confidence of a rule.
    MinConfidence = "min-confidence",
    /// The least lift of a rule.
    MinLift = "min-lift",
    /// The most attributes in a premise.
    MaxPremise = "max-premise",
    /// How many of the best are wanted.
    Top = "top",
    /// The measure that ranks rules.
    Sort = "sort",
    /// The stability of each concept is given.
    Stability = "stability",
    /// The file that keeps an exploration.
    State = "state",
    /// The rules that are known before an exploration.
    Background = "background",
    /// The question is confirmed.
    Yes = "yes",
    /// The question is refuted by an object of this name.
    No = "no",
    /// What a counterexample has.
    Has = "has",
    /// What is unknown of a counterexample.
    Unknown = "unknown",
    /// The question is left open.
    Skip = "skip",
    /// The conditions under which an answer confirms the question.
    HoldsUnder = "holds-under",
    /// The part of the conclusion that an answer is about.
    Only = "only",
    /// The answer to take back.
    Undo = "undo",
    /// The answers so far are listed.
    Answers = "answers",
    /// The file for the rules of an exploration.
    SaveRules = "save-rules",
}
