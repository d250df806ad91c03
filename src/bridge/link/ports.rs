//! The serial ports of this PC, and which of them may be a Nano.

use crate::short_list::sorted_by_key;
use crate::{Error, Result};
use serialport::{SerialPortType, UsbPortInfo};

/// The USB adapters that Nanos and Unos are built with: vendor, product (or any), name.
const ADAPTERS: [(u16, Option<u16>, &str); 8] = [
    (0x1A86, Some(0x7523), "CH340"),
    (0x1A86, Some(0x7522), "CH340K"),
    (0x1A86, Some(0x5523), "CH341"),
    (0x1A86, Some(0x55D4), "CH9102"),
    (0x0403, Some(0x6001), "FT232R"),
    (0x10C4, Some(0xEA60), "CP210x"),
    (0x2341, None, "Arduino"),
    (0x2A03, None, "Arduino"),
];

/// A serial port.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Port {
    /// What to give `--port`.
    pub path: String,
    /// Its USB vendor and product.
    pub usb_id: Option<(u16, u16)>,
    /// What the device calls itself.
    pub product: Option<String>,
}

impl Port {
    /// Whether `--port` with this value means this port.
    pub fn is_named(&self, name: &str) -> bool {
        if cfg!(windows) { plain_name(&self.path) == plain_name(name) } else { self.path == name }
    }

    /// The adapter's name, if it is one that Nanos have.
    pub fn likely_adapter(&self) -> Option<&'static str> {
        let (vendor, product) = self.usb_id?;
        let mut of_vendor = ADAPTERS.iter().filter(|known| known.0 == vendor);
        of_vendor.find(|known| known.1.is_none_or(|id| id == product)).map(|known| known.2)
    }
}

/// The one spelling of a Windows port that may be typed as `COM3`, `com3` or `\\.\COM3`.
pub(super) fn plain_name(name: &str) -> String {
    let bare = [r"\\.\", r"\\?\"].iter().find_map(|prefix| name.strip_prefix(prefix));
    bare.unwrap_or(name).to_ascii_uppercase()
}

/// Every serial port, by path. None of them is opened.
pub fn list_ports() -> Vec<Port> {
    let ports = (serialport::available_ports().unwrap_or_default().into_iter())
        // macOS lists each port twice, and opening the `tty.` one waits for a carrier.
        .filter(|port| !port.port_name.starts_with("/dev/tty."))
        .map(|port| match port.port_type {
            SerialPortType::UsbPort(UsbPortInfo { vid, pid, product, .. }) => {
                Port { path: port.port_name, usb_id: Some((vid, pid)), product }
            }
            _ => Port { path: port.port_name, usb_id: None, product: None },
        });
    sorted_by_key(ports, |port| port.path.clone())
}

/// The path of the one likely board among `ports`.
pub fn find_port(ports: &[Port]) -> Result<String> {
    let likely = ports.iter().filter(|port| port.likely_adapter().is_some());
    let likely: Vec<&str> = likely.map(|port| port.path.as_str()).collect();
    match likely[..] {
        [only] => Ok(only.to_owned()),
        [] => {
            let brltty = if cfg!(target_os = "linux") {
                ". If its port vanishes as it appears, remove the brltty package"
            } else {
                ""
            };
            Err(Error::link("no Arduino Nano was found").next(format!(
                "plug one in with a data cable, name its port with --port, or try --port sim{brltty}"
            )))
        }
        _ => Err(Error::link(format!("several ports may be the Nano: {}", likely.join(", ")))
            .next("choose one with --port")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn port(path: &str, usb_id: Option<(u16, u16)>) -> Port {
        Port { path: path.into(), usb_id, product: None }
    }

    #[test]
    fn every_spelling_of_a_com_port_has_one_name() {
        for name in ["COM3", "com3", r"\\.\COM3", r"\\?\Com3"] {
            assert_eq!(plain_name(name), "COM3");
        }
    }

    #[test]
    fn a_port_is_chosen_only_when_exactly_one_is_likely() {
        let mut ports = vec![port("/dev/ttyS0", None), port("/dev/ttyACM0", Some((0x1234, 1)))];
        assert!(find_port(&ports).unwrap_err().to_string().contains("--port sim"));
        ports.push(port("/dev/ttyUSB0", Some((0x1A86, 0x7523))));
        assert_eq!(find_port(&ports).unwrap(), "/dev/ttyUSB0");
        ports.push(port("/dev/ttyUSB1", Some((0x0403, 0x6001))));
        assert!(find_port(&ports).unwrap_err().cause().contains("/dev/ttyUSB0, /dev/ttyUSB1"));
    }
}
