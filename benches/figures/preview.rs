//! `preview -o` of a scrolling show, and of ten times its text.

use crate::{Target, report, support::Sandbox};
use std::process::Stdio;

const RUNS: usize = 5;

/// What one run of the tool took.
struct Cost {
    cpu_seconds: f64,
    peak_megabytes: f64,
}

#[expect(clippy::zombie_processes, reason = "`wait4` reaps it, and gives this child's own usage")]
fn cost(user: &Sandbox, arguments: &str) -> Cost {
    let child = user.command(arguments).stderr(Stdio::null()).spawn().unwrap();
    let (pid, mut status) = (child.id() as libc::pid_t, 0);
    // SAFETY: `wait4` fills the struct, for which zeros are valid too.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        assert_eq!(libc::wait4(pid, &mut status, 0, &mut usage), pid);
        usage
    };
    assert_eq!(status, 0, "led-sign {arguments}");
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    Cost {
        cpu_seconds: seconds(usage.ru_utime) + seconds(usage.ru_stime),
        peak_megabytes: usage.ru_maxrss as f64 * 1024.0 / 1e6,
    }
}

/// The run with the median CPU time.
fn median(user: &Sandbox, arguments: &str) -> Cost {
    let mut costs: Vec<Cost> = (0..RUNS).map(|_| cost(user, arguments)).collect();
    costs.sort_by(|a, b| a.cpu_seconds.total_cmp(&b.cpu_seconds));
    costs.swap_remove(RUNS / 2)
}

pub fn files() {
    let user = Sandbox::sim();
    let text: String = (1..=30).map(|line| format!("Line number {line}\n")).collect();
    user.write("tenfold.txt", text.repeat(10));
    user.write("lines.txt", text);
    let gif = median(&user, "preview lines.txt -o lines.gif");
    let tenfold = median(&user, "preview tenfold.txt -o tenfold.gif");
    let png = median(&user, "preview tenfold.txt -o tenfold.png");
    let megabytes = user.path("lines.gif").metadata().unwrap().len() as f64 / 1e6;
    // A fifth of the time and half the size that version 0.1.0 needs for the same text.
    let job = "`preview -o x.gif` of 30 short scrolling lines";
    report(job, gif.cpu_seconds, "s", Target::AtMost(0.3), "led-sign 0.1.0 1.53", "");
    report(
        "The size of that GIF",
        megabytes,
        "MB",
        Target::AtMost(3.93),
        "led-sign 0.1.0 7.87",
        "",
    );
    for (job, times) in [
        ("Its time for ten times the text", tenfold.cpu_seconds / gif.cpu_seconds),
        ("Its peak memory for that", tenfold.peak_megabytes / gif.peak_megabytes),
    ] {
        report(job, times, "times", Target::AtMost(10.0), "", "");
    }
    let (job, millis) = ("`preview -o x.png` of those 300 lines", png.cpu_seconds * 1e3);
    report(job, millis, "ms", Target::AtMost(50.0), "led-sign 0.1.0 400", "");
}
