//! The framed serial link to the firmware.

pub(crate) mod batch;
mod hold;
mod line;
mod lock;
mod ports;
mod rate;
mod serial;
mod session;
mod sniffing;
mod stream;
mod transport;

pub use batch::Batch;
pub use hold::PortHold;
pub use lock::PortLock;
pub use ports::{Port, find_port, list_ports};
pub use serial::Serial;
pub use session::{Failure, Link};
pub use stream::Stream;
pub use transport::Transport;
