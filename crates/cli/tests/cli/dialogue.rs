//! The dialogue of `explore`, in a real pseudo-terminal.

use std::{
    fs::File,
    io::{Read, Write},
    process::Child,
    sync::mpsc::{self, Receiver},
    thread,
    time::Duration,
};

use rustix::{
    fs::{Mode, OFlags},
    process::{Pid, Signal, kill_process},
    pty::{self, OpenptFlags},
    termios::{LocalModes, Winsize, tcgetattr, tcsetwinsize},
};
use serde_json::{Value, json};

use crate::scratch::Scratch;

/// Only a dialogue that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(120);

const DOWN: &str = "\x1b[B";

/// The help below the menu of a question, which is the last thing on the screen.
const MENU: &str = "then Enter]";

struct Terminal {
    child: Child,
    keyboard: File,
    /// The command's end, to see in which mode it is left.
    device: File,
    found: LocalModes,
    output: Receiver<Vec<u8>>,
    screen: Vec<u8>,
    /// How much of the screen has been expected.
    read: usize,
}

impl Terminal {
    fn start(scratch: &Scratch, arguments: &str) -> Self {
        let master = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
        pty::grantpt(&master).and_then(|()| pty::unlockpt(&master)).unwrap();
        let (name, flags) = (
            pty::ptsname(&master, Vec::new()).unwrap(),
            OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC,
        );
        let device = File::from(rustix::fs::open(name, flags, Mode::empty()).unwrap());
        tcsetwinsize(&device, Winsize { ws_row: 24, ws_col: 120, ws_xpixel: 0, ws_ypixel: 0 })
            .unwrap();
        let (found, end) =
            (tcgetattr(&device).unwrap().local_modes, || device.try_clone().unwrap());
        let mut command = scratch.command(arguments);
        let child =
            command.env("NO_COLOR", "1").stdin(end()).stdout(end()).stderr(end()).spawn().unwrap();
        let (keyboard, (sender, output)) = (File::from(master), mpsc::channel());
        let (mut display, mut buffer) = (keyboard.try_clone().unwrap(), [0; 4096]);
        thread::spawn(move || {
            while let Ok(count @ 1..) = display.read(&mut buffer)
                && sender.send(buffer[..count].to_vec()).is_ok()
            {}
        });
        Self { child, keyboard, device, found, output, screen: Vec::new(), read: 0 }
    }

    #[track_caller]
    fn expect(&mut self, text: &str) -> &mut Self {
        loop {
            let mut windows = self.screen[self.read..].windows(text.len());
            if let Some(at) = windows.position(|window| window == text.as_bytes()) {
                self.read += at + text.len();
                return self;
            }
            match self.output.recv_timeout(PATIENCE) {
                Ok(more) => self.screen.extend(more),
                Err(_) => panic!("no {text:?} in {}", String::from_utf8_lossy(&self.screen)),
            }
        }
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    fn ends_with(&mut self, status: i32) {
        assert_eq!(self.child.wait().unwrap().code(), Some(status));
        assert_eq!(tcgetattr(&self.device).unwrap().local_modes, self.found);
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

fn answers(scratch: &Scratch) -> Value {
    scratch.json("explore --state s.json --answers")["answers"].take()
}

#[test]
fn a_whole_exploration_is_a_dialogue() {
    let scratch = Scratch::new().with("start.csv", ",fur,milk,eggs\ncat,x,x,\nhen,,,x\n");
    let mut terminal = Terminal::start(&scratch, "explore start.csv --state s.json");
    terminal.expect("leave 2 open questions").expect("Does everything with milk also have fur?");
    terminal.expect("One example suggests it: cat.").expect(MENU).press("n\r");
    terminal.expect("What is it called?").press("cat\r").expect("cat is an example already");
    // The premise is ticked, and ticking the conclusion too refutes nothing.
    terminal.press("whale\r").expect("whale must lack fur.");
    terminal.expect("[x] milk").press(" \r").expect("Is that right?").press("\r");
    terminal.expect("whale refutes nothing").press("c\r").expect("[x] fur").press("fur \r");
    terminal.expect("whale lacks: fur, eggs").press("i\r").press(DOWN).press(" \r");
    terminal.expect("whale may have: eggs").press("\r");
    terminal.expect("with milk and eggs also have fur?").press("i\r");
    terminal.expect("Does everything with fur also have milk?").press("y\r");
    terminal.expect("1 question is open").expect("Ask again").press(DOWN).press("\r");
    terminal.expect("with milk and eggs also have fur?").press("y\r");
    terminal.expect("complete after 3 answers").expect("fur → milk").ends_with(0);
    let whale = json!({"name": "whale", "has": [["milk"]], "unknown": [["eggs"]]});
    assert_eq!(answers(&scratch)[0]["counterexample"], whale);
}

#[test]
fn leaving_a_later_list_keeps_the_ticks() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&scratch, "explore --attributes fur,milk --state s.json");
    terminal.expect(MENU).press("n\ryeti\r").expect("[ ] milk").press(" \r");
    terminal.expect("yeti has: fur");
    for (choice, list) in [("i\r", "[ ] milk"), ("c\r", "[x] fur")] {
        terminal.expect(MENU).press(choice).expect(list).press("\x1b").expect("yeti has: fur");
    }
    terminal.press("\r").expect("Question 2").press("s\r").ends_with(0);
    assert_eq!(answers(&scratch)[0]["counterexample"]["has"], json!([["fur"]]));
}

#[test]
fn a_triadic_counterexample_is_one_list() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(
        &scratch,
        "explore --attributes open,busy --conditions Sat,Sun --state s.json",
    );
    terminal.expect("Under each of Sat and Sun, does everything have open and busy?").press("n\r");
    terminal.press("baker\r").expect("Under which condition does baker break").press("sun\r");
    terminal.expect("any of the others?").press(" \r").expect("Sun: busy");
    // The right arrow ticks all that the search has found.
    terminal.press("sat").press("\x1b[C\r");
    terminal.expect("baker has: Sat: open, Sat: busy").press("\r");
    terminal.expect("Question 2").press("s\r").expect("Your answers are saved").ends_with(0);
    let answer = &answers(&scratch)[0];
    assert_eq!(answer["holds_under"], json!(["Sat"]));
    assert_eq!(answer["counterexample"]["has"], json!([["open", "busy"], []]));
}

#[test]
fn an_interruption_restores_the_terminal_and_loses_nothing() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&scratch, "explore --example dishes --state s.json");
    terminal
        .expect(MENU)
        .press("y\r")
        .expect("Question 2")
        .press("n\rhalf a na")
        .expect("half a na");
    terminal.press("\x03").expect("Your answers are saved").ends_with(130);

    let mut terminal = Terminal::start(&scratch, "explore --state s.json");
    terminal.expect("Question 2").expect(MENU).press("y\r").expect("Question 3").expect(MENU);
    kill_process(Pid::from_child(&terminal.child), Signal::TERM).unwrap();
    terminal.expect("terminated while waiting for an answer").ends_with(143);

    let mut terminal = Terminal::start(&scratch, "explore --state s.json");
    terminal.expect("Question 3").press("t\r").expect("Which answer?").press(DOWN).press("\r");
    terminal.expect("Answer 1 is taken back").expect("Question 2").press("s\r").ends_with(0);
    assert_eq!(scratch.files(), ["s.json"]);
}

#[test]
fn an_answer_never_meets_the_question_of_another_run() {
    let scratch = Scratch::new();
    let mut terminal = Terminal::start(&scratch, "explore --example dishes --state s.json");
    terminal.expect(MENU);
    scratch.ok("explore --state s.json --skip");
    terminal.press("y\r").expect("Your answer is not recorded").expect("Question 2").expect(MENU);
    terminal.press("s\r").ends_with(0);
    assert_eq!(
        answers(&scratch).as_array().map(|all| (all.len(), &all[0]["answer"])),
        Some((1, &json!("skip")))
    );
}
