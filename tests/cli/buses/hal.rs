use embedded_hal::digital::{InputPin, PinState, StatefulOutputPin};
use embedded_hal::i2c::{self, I2c, NoAcknowledgeSource};
use embedded_hal::spi::{self, MODE_0, SpiDevice};
use led_sign::hal::Board;
use led_sign::testing::profile::Profile;
use led_sign::testing::sim::{Attachment, I2cEvent, Layout, Machine, SimLine};
use led_sign::{Bridge, ErrorKind, Pin};
use std::time::Duration;

/// The usual bench with a flash chip on D10, and a view of it.
fn board() -> (Board, SimLine) {
    let layout = Layout { attached: vec![Attachment::of("w25x10")], ..Layout::default() };
    let mut bench = layout.bench(&Profile::default(), Duration::ZERO).unwrap();
    bench.i2c_log = Some(Vec::new());
    let line = SimLine::new(Machine::new(bench));
    (Board::new(Bridge::over(Box::new(line.clone()), u32::MAX).unwrap()), line)
}

#[test]
fn neighbouring_operations_of_one_direction_have_no_start_between_them() {
    use {I2cEvent::*, i2c::Operation as Op};
    let (board, line) = board();
    let (mut first, mut second) = ([0], [0]);
    let mut operations =
        [Op::Write(&[1]), Op::Write(&[2]), Op::Read(&mut first), Op::Read(&mut second)];
    board.i2c(100_000).unwrap().transaction(0x50, &mut operations).unwrap();
    let expected =
        [Start(0xA0, true), Write(1), Write(2), Start(0xA1, true), Read(0xFF), Read(0xFF), Stop];
    assert_eq!(line.machine().bench().i2c_log.take().unwrap(), expected);
    assert_eq!([first, second], [[0xFF]; 2]);
}

#[test]
fn a_driver_sees_the_nack_of_a_busy_eeprom() {
    let mut i2c = board().0.i2c(400_000).unwrap();
    i2c.write(0x50, &[0, 0, 42]).unwrap();
    let kind = i2c::Error::kind(&i2c.write(0x50, &[]).unwrap_err());
    assert_eq!(kind, i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
    assert_eq!(i2c.write(0xA0, &[]).unwrap_err().kind(), ErrorKind::Input);
}

#[test]
fn an_spi_transfer_runs_for_the_longer_of_its_two_buffers() {
    use spi::Operation::{DelayNs, Read, Transfer, TransferInPlace};
    let mut flash = board().0.spi(Pin::SS, MODE_0, 8_000_000).unwrap();
    let mut id = [0; 4];
    flash.transfer(&mut id, &[0x9F]).unwrap();
    assert_eq!(id[1..], [0xEF, 0x30, 0x11]);

    let (mut short, mut kind, mut size) = ([0], [0], [0]);
    let command = Transfer(&mut short, &[0x9F, 0]);
    let mut operations = [command, DelayNs(1500), TransferInPlace(&mut kind), Read(&mut size)];
    flash.transaction(&mut operations).unwrap();
    assert_eq!([kind, size], [[0x30], [0x11]]);
}

#[test]
fn an_output_knows_its_level_and_an_input_its_pull_up() {
    let (board, _) = board();
    let pin = "D4".parse().unwrap();
    let mut output = board.output(pin, PinState::Low).unwrap();
    output.toggle().unwrap();
    assert!(output.is_set_high().unwrap());
    assert!(board.input(pin).unwrap().is_low().unwrap());
    assert!(board.pull_up_input(pin).unwrap().is_high().unwrap());
    assert_eq!(board.input("A6".parse().unwrap()).unwrap_err().kind(), ErrorKind::Input);
}

#[test]
fn threads_that_share_the_bus_never_split_a_transaction() {
    let i2c = board().0.i2c(100_000).unwrap();
    std::thread::scope(|scope| {
        for register in [8, 20, 40] {
            let mut i2c = i2c.clone();
            scope.spawn(move || {
                for value in 0..50 {
                    let mut read = [0; 2];
                    i2c.write(0x68, &[register, register, value]).unwrap();
                    i2c.write_read(0x68, &[register], &mut read).unwrap();
                    assert_eq!(read, [register, value]);
                }
            });
        }
    });
}
