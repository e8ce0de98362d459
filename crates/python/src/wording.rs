//! Settings and jobs in the words of Python.

use triadica_analysis::{Advice, Command, Setting, Wording};

/// Advice such as `scale={"age": "nominal"}`, ready to be pasted into a call.
pub(crate) struct AsKeywords;

impl Wording for AsKeywords {
    fn setting(&self, setting: Setting) -> String {
        whole_phrase(setting).map_or_else(|| keyword(setting) + "=", str::to_owned)
    }

    fn advice(&self, advice: &Advice) -> String {
        let setting = advice.setting();
        let value = advice.value().map(|value| literal(setting, value));
        match (setting, value, advice.column()) {
            (Setting::Undo | Setting::No, Some(value), _) => format!("{}({value})", setting.name()),
            (Setting::SaveRules, ..) => self.setting(setting),
            (_, Some(value), Some(column)) => {
                format!("{}={{{}: {value}}}", keyword(setting), string(column))
            }
            (_, value, _) if advice.is_for_k2() => {
                format!("k2={{\"{}\": {}}}", keyword(setting), value.as_deref().unwrap_or("..."))
            }
            (_, Some(value), None) => format!("{}={value}", keyword(setting)),
            (_, None, _) => self.setting(setting),
        }
    }

    fn command(&self, command: &Command) -> String {
        let settings: Vec<_> = command.settings().iter().map(|it| self.advice(it)).collect();
        match command.name() {
            "convert" => format!("changed({})", settings.join(", ")),
            "explore" => "implications() of an exploration".to_owned(),
            name => format!("{name}({})", settings.join(", ")),
        }
    }
}

fn keyword(setting: Setting) -> String {
    match setting {
        Setting::If => "if_".to_owned(),
        _ => setting.name().replace('-', "_"),
    }
}

/// For the flags that take no value, and those that are a call here.
fn whole_phrase(setting: Setting) -> Option<&'static str> {
    Some(match setting {
        Setting::Header => "header=True",
        Setting::NoHeader => "header=False",
        Setting::Transpose => "transpose=True",
        Setting::Clarify => "clarify=True",
        Setting::Reduce => "reduce=True",
        Setting::EachCondition => "each_condition=True",
        Setting::Where => "where=True",
        Setting::Arrows => "arrows=True",
        Setting::Summary => "summary=True",
        Setting::All => "all=True",
        Setting::Stability => "stability=True",
        Setting::Example => "example()",
        Setting::ImplicationContext => "implication_context()",
        Setting::Yes => "yes()",
        Setting::No => "no()",
        Setting::Skip => "skip()",
        Setting::Undo => "undo()",
        Setting::Answers => ".answers",
        Setting::SaveRules => "implications()",
        _ => return None,
    })
}

/// A name stays a string, even if it looks like a number.
fn literal(setting: Setting, value: &str) -> String {
    use Setting::{MaxNames, MaxPremise, MinLift, MinSupport, Names, Objects, Sheet, Top, Undo};
    let is_number = value.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
        && value.parse::<f64>().is_ok()
        && (!value.starts_with('0') || value.len() == 1 || value.starts_with("0."));
    match setting {
        MinSupport | MinLift | MaxPremise | MaxNames | Top | Undo if is_number => value.to_owned(),
        Names | Sheet if value == "1" => value.to_owned(),
        Objects if value.is_empty() => "[]".to_owned(),
        _ => string(value),
    }
}

fn string(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control() => format!("\\x{:02x}", u32::from(c)),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
