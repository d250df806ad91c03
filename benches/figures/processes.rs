//! Whole runs of the tool, in real time on this PC.

use crate::{Target, board, harness::Pty, report, support::Sandbox};
use std::time::Instant;

const RUNS: usize = 21;

/// The median milliseconds of a command that exits with `code`.
fn median(user: &Sandbox, arguments: &str, code: i32) -> f64 {
    let run = |_| {
        let began = Instant::now();
        assert_eq!(user.run(arguments).code, code);
        began.elapsed().as_secs_f64() * 1e3
    };
    let mut times: Vec<f64> = (0..RUNS).map(run).collect();
    times.sort_by(f64::total_cmp);
    times[RUNS / 2]
}

/// The peak memory of any child so far, in megabytes.
fn peak_memory() -> f64 {
    // SAFETY: `getrusage` fills the struct, for which zeros are valid too.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage);
        usage
    };
    usage.ru_maxrss as f64 * 1024.0 / 1e6
}

pub struct Builds {
    full: f64,
    memory: f64,
    tenfold: f64,
}

pub fn builds() -> Builds {
    let user = Sandbox::sim().with_profile("[storage]\nchip = '24lc256'");
    user.write("full.txt", crate::support::full_show(1));
    user.write("tenfold.txt", crate::support::full_show(10));
    let full = median(&user, "build full.txt -o show.bin", 0);
    Builds {
        full,
        memory: peak_memory(),
        tenfold: median(&user, "build tenfold.txt -o show.bin", 2),
    }
}

impl Builds {
    pub fn report(self) {
        report("`build` of a full 24LC256", self.full, "ms", Target::AtMost(50.0), "", "");
        report("Its peak memory", self.memory, "MB", Target::AtMost(30.0), "", "");
        report(
            "Refusing ten times the text",
            self.tenfold / self.full,
            "times",
            Target::AtMost(10.0),
            "",
            "",
        );
    }
}

pub fn i2c_get() {
    let pty = Pty::new(board(""));
    let user = Sandbox::on(pty.path());
    user.write("message.txt", "A show plays meanwhile");
    user.ok("push message.txt");
    report(
        "A whole `i2c get` process",
        median(&user, "i2c get 0x68 0", 0),
        "ms",
        Target::AtMost(30.0),
        "",
        "",
    );
}
