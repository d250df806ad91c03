//! Addresses and bits from the register summary of the ATmega328P datasheet.

/// The start of the data space. The models keep their flags here, so polling one costs no call.
pub type Registers = [u8; 0x100];

pub const PINB: usize = 0x23;
pub const DDRB: usize = 0x24;
pub const PORTB: usize = 0x25;
pub const PINC: usize = 0x26;
pub const DDRC: usize = 0x27;
pub const PORTC: usize = 0x28;
pub const PIND: usize = 0x29;
pub const DDRD: usize = 0x2A;
pub const PORTD: usize = 0x2B;
pub const PCIFR: usize = 0x3B;
pub const PCICR: usize = 0x68;
pub const PCMSK0: usize = 0x6B;
pub const PCMSK1: usize = 0x6C;
pub const PCMSK2: usize = 0x6D;

pub const TIFR0: usize = 0x35;
pub const TIFR1: usize = 0x36;
pub const TIFR2: usize = 0x37;
pub const TIMSK0: usize = 0x6E;
pub const TIMSK1: usize = 0x6F;
pub const TIMSK2: usize = 0x70;
pub const TCCR0A: usize = 0x44;
pub const TCCR1A: usize = 0x80;
pub const OCR1AL: usize = 0x88;
pub const OCR1BL: usize = 0x8A;
pub const TCCR2A: usize = 0xB0;
pub const OCR2A: usize = 0xB3;
pub const OCR2B: usize = 0xB4;
pub const TOV: u8 = 0x01;
pub const OCFA: u8 = 0x02;
pub const OCFB: u8 = 0x04;

pub const EECR: usize = 0x3F;
pub const EEDR: usize = 0x40;
pub const EEARL: usize = 0x41;
pub const EEARH: usize = 0x42;
pub const EERE: u8 = 0x01;
pub const EEPE: u8 = 0x02;
pub const EEMPE: u8 = 0x04;
pub const EERIE: u8 = 0x08;
pub const EEPM: u8 = 0x30;

pub const SPCR: usize = 0x4C;
pub const SPSR: usize = 0x4D;
pub const SPDR: usize = 0x4E;
pub const CPOL: u8 = 0x08;
pub const MSTR: u8 = 0x10;
pub const DORD: u8 = 0x20;
pub const SPE: u8 = 0x40;
pub const SPIE: u8 = 0x80;
pub const SPI2X: u8 = 0x01;
pub const WCOL: u8 = 0x40;
pub const SPIF: u8 = 0x80;

pub const MCUSR: usize = 0x54;
pub const PORF: u8 = 0x01;
pub const EXTRF: u8 = 0x02;
pub const SPL: usize = 0x5D;
pub const SPH: usize = 0x5E;
pub const WDTCSR: usize = 0x60;
pub const WDE: u8 = 0x08;
pub const WDIE: u8 = 0x40;
pub const WDIF: u8 = 0x80;

pub const ADCL: usize = 0x78;
pub const ADCH: usize = 0x79;
pub const ADCSRA: usize = 0x7A;
pub const ADMUX: usize = 0x7C;
pub const ADIE: u8 = 0x08;
pub const ADIF: u8 = 0x10;
pub const ADSC: u8 = 0x40;
pub const ADEN: u8 = 0x80;
pub const ADLAR: u8 = 0x20;

pub const TWBR: usize = 0xB8;
pub const TWSR: usize = 0xB9;
pub const TWDR: usize = 0xBB;
pub const TWCR: usize = 0xBC;
pub const TWIE: u8 = 0x01;
pub const TWEN: u8 = 0x04;
pub const TWWC: u8 = 0x08;
pub const TWSTO: u8 = 0x10;
pub const TWSTA: u8 = 0x20;
pub const TWEA: u8 = 0x40;
pub const TWINT: u8 = 0x80;

pub const UCSR0A: usize = 0xC0;
pub const UCSR0B: usize = 0xC1;
pub const UCSR0C: usize = 0xC2;
pub const UBRR0L: usize = 0xC4;
pub const UBRR0H: usize = 0xC5;
pub const UDR0: usize = 0xC6;
pub const U2X: u8 = 0x02;
pub const DOR: u8 = 0x08;
pub const FE: u8 = 0x10;
pub const UDRE: u8 = 0x20;
pub const TXC: u8 = 0x40;
pub const RXC: u8 = 0x80;
pub const TXEN: u8 = 0x08;
pub const RXEN: u8 = 0x10;
/// The value of UCSR0C for eight data bits, no parity and one stop bit.
pub const FRAME_8N1: u8 = 0x06;
