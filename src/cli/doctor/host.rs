//! What stands between a Unix user and a serial port: its group, and brltty.

use super::finding::{Finding, Findings};
use crate::Error;
use std::{ffi::CString, fs, os::unix::fs::MetadataExt, path::Path};

/// An administrator's copy overrides the package's.
const BRLTTY_RULES: [&str; 3] = [
    "/etc/udev/rules.d/85-brltty.rules",
    "/usr/lib/udev/rules.d/85-brltty.rules",
    "/lib/udev/rules.d/85-brltty.rules",
];

/// Whether nothing here keeps the user from the port, if there is one.
pub fn check(port: Option<&str>, findings: &mut Findings) -> bool {
    let Some(port) = port else {
        let rules = BRLTTY_RULES.iter().find_map(|path| fs::read_to_string(path).ok());
        if cfg!(target_os = "linux") {
            findings.add("brltty", brltty(&rules.unwrap_or_default()));
        }
        return true;
    };
    let allowed = may_use(port);
    let fine = Finding::Fine("you may read and write the port".into());
    findings.add("permissions", if allowed { fine } else { refused(Path::new(port)) });
    allowed
}

/// Asks without opening the port, which could reset the board.
fn may_use(port: &str) -> bool {
    // SAFETY: the pointer is to a string that ends in a NUL and outlives the call.
    CString::new(port)
        .is_ok_and(|path| unsafe { libc::access(path.as_ptr(), libc::R_OK | libc::W_OK) } == 0)
}

fn refused(port: &Path) -> Finding {
    let groups = fs::read_to_string("/etc/group").unwrap_or_default();
    let user = std::env::var("USER").unwrap_or_default();
    let step = fs::metadata(port).ok().and_then(|port| group_advice(&groups, port.gid(), &user));
    let error = Error::link(format!("you may not read and write {}", port.display()));
    Finding::Failed(error.next(step.unwrap_or("see who may with `ls -l`, and join them".into())))
}

/// How `user` gets the rights of group `id`, given the text of /etc/group.
fn group_advice(groups: &str, id: u32, user: &str) -> Option<String> {
    groups.lines().find_map(|line| match line.split(':').collect::<Vec<_>>()[..] {
        // Nobody should be told to join root's group.
        [name, _, number, members] if id != 0 && number.parse() == Ok(id) => {
            Some(if !user.is_empty() && members.split(',').any(|member| member == user) {
                format!("you have joined {name} since you logged in; log out and in again")
            } else {
                format!("run `sudo usermod -aG {name} $USER`, then log out and in again")
            })
        }
        _ => None,
    })
}

/// Older rules take any CH340 for a braille display; newer ones also test the hub that it is on.
fn brltty(rules: &str) -> Finding {
    let claims = |rule: &str| {
        !rule.trim_start().starts_with('#') && rule.contains("1a86/7523") && !rule.contains("ATTRS")
    };
    if rules.lines().any(claims) {
        return Finding::warning(
            "its udev rules take the CH340 of a Nano clone for a braille display",
            "unless you use one, run `sudo apt remove brltty` and plug the board in again",
        );
    }
    Finding::Fine("no udev rule of it claims a Nano's CH340".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_advice_names_the_group_and_knows_a_member() {
        let groups = "root:x:0:\nuucp:x:14:ann,bob\n";
        assert!(group_advice(groups, 14, "cy").unwrap().contains("usermod -aG uucp"));
        assert!(group_advice(groups, 14, "bob").unwrap().starts_with("you have joined uucp"));
        assert_eq!(group_advice(groups, 0, "cy"), None);
    }

    #[test]
    fn only_a_live_rule_for_the_ch340_is_blamed() {
        let rule = r#"ENV{PRODUCT}=="1a86/7523/*", GOTO="brltty_usb_run""#;
        assert!(matches!(brltty(rule), Finding::Warning(..)));
        assert!(matches!(brltty(&format!("# {rule}")), Finding::Fine(_)));
    }
}
