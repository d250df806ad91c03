//! Long SPI reads through an adapter with latency, in simulated time.

use crate::harness::{Latency, Line, Shared};
use crate::support::{Sandbox, cable::Dice};
use crate::{Target, board, report};
use led_sign::testing::bridge::bus::{Step, spi::Device};
use led_sign::testing::{cli::serprog::server::serve, sim::Attachment};
use led_sign::{Bridge, Pin, Result};
use std::io::{self, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::{process::Stdio, time::Duration};

/// A line to a board that has only this memory, and the memory's random contents.
fn line_to(part: &str, latency_ms: u64) -> (Line, Vec<u8>) {
    let (mut nano, mut chip) = (board(""), Attachment::of(part).model(Duration::ZERO).unwrap());
    let memory = chip.memory().unwrap();
    let data = Dice(2).bytes(memory.len());
    memory.copy_from_slice(&data);
    nano.bench().retain(|_| false);
    nano.bench().attach(chip);
    (Line::new(nano).with_latency(Latency::Fixed(Duration::from_millis(latency_ms))), data)
}

/// The kB/s of `read`, from the hello until the port is closed.
fn whole_command(latency_ms: u64, read: fn(Device, &mut Bridge, usize) -> Result<Vec<u8>>) -> f64 {
    let (line, data) = line_to("25m02", latency_ms);
    let nano = line.nano();
    let mut bridge = Bridge::over(Box::new(line), u32::MAX).unwrap();
    let device = Device::default().with_speed(8_000_000).unwrap();
    assert!(read(device, &mut bridge, data.len()).unwrap() == data);
    bridge.close().unwrap();
    data.len() as f64 / nano.lock().now().as_secs_f64() / 1e3
}

pub fn transfers() {
    const READ: [u8; 4] = [3, 0, 0, 0];
    let once = whole_command(1, |device, bridge, count| {
        device.transfer(bridge, &[Step::Write(READ.into()), Step::Read(count)])
    });
    let job = "`spi transfer --read`, 1 ms of USB latency";
    report(job, once, "kB/s", Target::AtLeast(60.0), "", "200");
    let streamed = whole_command(16, |device, bridge, count| {
        device.read_repeatably(bridge, &READ, count as u32)
    });
    report(
        "The same with `--repeatable`, 16 ms",
        streamed,
        "kB/s",
        Target::AtLeast(150.0),
        "",
        "200",
    );
}

/// flashrom's socket, which notes the board's time whenever something is written to it.
struct Timed {
    socket: TcpStream,
    nano: Shared,
    writes: Vec<(Duration, usize)>,
}

impl Read for Timed {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.socket.read(buffer)
    }
}

impl Write for Timed {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writes.push((self.nano.lock().now(), bytes.len()));
        self.socket.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.socket.flush()
    }
}

pub fn flashrom() {
    let ((line, data), user) = (line_to("w25x10", 16), Sandbox::sim());
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    let programmer = format!("serprog:ip={},spispeed=8M", listener.local_addr().unwrap());
    let mut flashrom = user.program("/usr/sbin/flashrom");
    flashrom.args(["-p", &programmer, "-c", "W25X10", "-r", "out.bin"]).stdout(Stdio::null());
    let mut flashrom = flashrom.spawn().unwrap();
    let mut client =
        Timed { socket: listener.accept().unwrap().0, nano: line.nano(), writes: Vec::new() };
    let mut line = Some(line);
    let mut connect = || Bridge::over(Box::new(line.take().unwrap()), u32::MAX);
    serve(&mut client, Pin::SS, 2_000_000, &mut connect).unwrap();
    assert!(flashrom.wait().unwrap().success() && user.read("out.bin") == data);

    let is_data = |&(_, length): &(Duration, usize)| length > 1024;
    let (first, last) =
        (client.writes.iter().position(is_data), client.writes.iter().rposition(is_data));
    let time = client.writes[last.unwrap()].0 - client.writes[first.unwrap() - 1].0;
    let rate = data.len() as f64 / time.as_secs_f64() / 1e3;
    report(
        "A flashrom read through `serprog`, 16 ms",
        rate,
        "kB/s",
        Target::AtLeast(150.0),
        "",
        "200",
    );
}
