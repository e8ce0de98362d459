//! Flags that are valid, but have no effect beside the others. They get a warning and no error, so
//! that a script which passes them goes on working.

use triadica_analysis::{Description, ResultFormat};

use super::{
    implications::Detail,
    model::{ChangeArgs, ModelArgs, ReadingArgs},
};

/// The warnings for those of `flags` that were given.
pub(crate) fn idle<const N: usize>(flags: [(&str, bool); N], reason: &str) -> Vec<String> {
    let given: Vec<_> = flags.into_iter().filter(|flag| flag.1).map(|flag| flag.0).collect();
    match given.as_slice() {
        [] => Vec::new(),
        [flag] => vec![format!("{flag} has no effect {reason}")],
        [flags @ .., last] => {
            vec![format!("{} and {last} have no effect {reason}", flags.join(", "))]
        }
    }
}

impl Detail {
    pub(crate) fn idle_in(self, format: ResultFormat) -> Vec<String> {
        if self.summary {
            return idle([("--all", self.all), ("--expand", self.expand)], "with --summary");
        }
        let reason = "outside text, since the other formats list every rule";
        idle([("--all", self.all && format != ResultFormat::Text)], reason)
    }
}

impl ModelArgs {
    pub(crate) fn is_given(&self) -> bool {
        self.example.is_some() || !self.files.is_empty()
    }

    /// With `--base`, a model supplies only its attributes.
    pub(crate) fn idle_beside_rules(&self) -> Vec<String> {
        let ChangeArgs { empty, clarify, reduce, .. } = &self.changes;
        if self.is_given() {
            let reason = "with --base, which takes only the attributes of the MODEL";
            return idle([("--empty", !empty.is_empty() && !clarify && !reduce)], reason);
        }
        self.idle_without_model("on the rules of --base, only on a MODEL")
    }

    pub(crate) fn idle_without_model(&self, reason: &str) -> Vec<String> {
        // Every field is named, so that a new flag cannot be forgotten here.
        let ChangeArgs { drop, empty, drop_objects, clarify, reduce, pad } = &self.changes;
        let ReadingArgs {
            scale,
            input_format,
            separator,
            trim,
            encoding,
            sheet,
            names,
            columns,
            label_by,
            cross,
            blank,
            header,
            no_header,
            transpose,
        } = &self.reading;
        let flags = [
            ("--drop", !drop.is_empty()),
            ("--empty", !empty.is_empty()),
            ("--drop-objects", !drop_objects.is_empty()),
            ("--clarify", *clarify),
            ("--reduce", *reduce),
            ("--pad", !pad.is_empty()),
            ("--scale", !scale.is_empty()),
            ("--input-format", !input_format.is_empty()),
            ("--separator", !separator.is_empty()),
            ("--trim", *trim),
            ("--encoding", !encoding.is_empty()),
            ("--sheet", !sheet.is_empty()),
            ("--names", !names.is_empty()),
            ("--columns", !columns.is_empty()),
            ("--label-by", label_by.is_some()),
            ("--cross", !cross.is_empty()),
            ("--blank", !blank.is_empty()),
            ("--header", !header.is_empty()),
            ("--no-header", !no_header.is_empty()),
            ("--transpose", !transpose.is_empty()),
        ];
        idle(flags, reason)
    }
}

impl ReadingArgs {
    /// A flag that is given once for two files need concern only one of them.
    pub(crate) fn idle_for(&self, sources: &[Description]) -> Vec<String> {
        let none = |has: fn(&Description) -> bool| !sources.iter().any(has);
        let (has_no_rows, is_no_text) =
            (none(|it| it.header().is_some()), none(|it| it.encoding().is_some()));
        let flags = [
            ("--separator", !self.separator.is_empty() && none(|it| it.separator().is_some())),
            ("--encoding", !self.encoding.is_empty() && is_no_text),
            ("--sheet", !self.sheet.is_empty() && none(|it| it.sheet().is_some())),
            ("--header", !self.header.is_empty() && has_no_rows),
            ("--no-header", !self.no_header.is_empty() && has_no_rows),
        ];
        let mut files: Vec<_> = sources.iter().map(Description::file).collect();
        files.dedup();
        let mut warnings = idle(flags, &format!("on the format of {}", files.join(" or ")));
        warnings.extend(idle([("--trim", self.trim)], "any more, since names are always trimmed"));
        warnings
    }
}
