//! The parts that are commonly found at each I2C address.

use crate::Address;
use std::ops::RangeInclusive;

/// The parts that led-sign drives come first, so that they lead each list.
const PARTS: &[(RangeInclusive<u8>, &str)] = &[
    (0x50..=0x57, "24xx EEPROM"),
    (0x68..=0x68, "DS1307 clock"),
    (0x68..=0x68, "DS3231 clock"),
    (0x38..=0x39, "PCF8576 LCD driver (PM6025)"),
    (0x38..=0x38, "FT6206 touch controller"),
    (0x77..=0x77, "BMP180 barometer"),
    (0x20..=0x27, "PCF8574 expander or LCD backpack"),
    (0x38..=0x3F, "PCF8574A expander or LCD backpack"),
    (0x0C..=0x0F, "AK8963 compass"),
    (0x0D..=0x0D, "QMC5883L compass"),
    (0x10..=0x10, "VEML7700 light sensor"),
    (0x10..=0x11, "RDA5807 FM tuner"),
    (0x18..=0x19, "LIS3DH accelerometer"),
    (0x18..=0x1F, "MCP9808 thermometer"),
    (0x1C..=0x1D, "MMA8452 accelerometer"),
    (0x1D..=0x1D, "ADXL345 accelerometer"),
    (0x1E..=0x1E, "HMC5883L compass"),
    (0x20..=0x27, "MCP23008 or MCP23017 expander"),
    (0x23..=0x23, "BH1750 light sensor"),
    (0x24..=0x24, "PN532 NFC reader"),
    (0x28..=0x29, "BNO055 orientation sensor"),
    (0x29..=0x29, "VL53L0X range finder"),
    (0x29..=0x29, "TCS34725 colour sensor"),
    (0x33..=0x33, "MLX90640 thermal camera"),
    (0x36..=0x36, "AS5600 angle sensor"),
    (0x36..=0x36, "MAX17048 battery gauge"),
    (0x38..=0x38, "AHT20 hygrometer"),
    (0x39..=0x39, "APDS-9960 gesture sensor"),
    (0x39..=0x39, "TSL2561 light sensor"),
    (0x3C..=0x3D, "SSD1306 or SH1106 OLED"),
    (0x40..=0x40, "HTU21D or Si7021 hygrometer"),
    (0x40..=0x47, "PCA9685 PWM driver"),
    (0x40..=0x4F, "INA219 current monitor"),
    (0x44..=0x45, "SHT3x hygrometer"),
    (0x48..=0x4B, "ADS1115 converter"),
    (0x48..=0x4F, "LM75 thermometer"),
    (0x48..=0x4F, "PCF8591 converter"),
    (0x50..=0x57, "MB85RC FRAM"),
    (0x51..=0x51, "PCF8563 clock"),
    (0x53..=0x53, "ADXL345 accelerometer"),
    (0x57..=0x57, "MAX30102 pulse sensor"),
    (0x58..=0x58, "SGP30 gas sensor"),
    (0x5A..=0x5A, "MLX90614 thermometer"),
    (0x5A..=0x5B, "CCS811 gas sensor"),
    (0x5A..=0x5D, "MPR121 touch sensor"),
    (0x5C..=0x5C, "AM2320 hygrometer"),
    (0x5C..=0x5C, "BH1750 light sensor"),
    (0x60..=0x60, "Si5351 clock generator"),
    (0x60..=0x67, "MCP4725 DAC"),
    (0x62..=0x62, "SCD4x CO2 sensor"),
    (0x68..=0x69, "MPU-6050 motion sensor"),
    (0x6A..=0x6B, "LSM6DS motion sensor"),
    (0x6F..=0x6F, "MCP7940 clock"),
    (0x70..=0x77, "HT16K33 LED driver"),
    (0x70..=0x77, "TCA9548A bus switch"),
    (0x76..=0x77, "BMP280 or BME280 barometer"),
];

/// The parts that may be what answered at `address`.
pub fn parts(address: Address) -> Vec<&'static str> {
    let there = PARTS.iter().filter(|(addresses, _)| addresses.contains(&address.get()));
    there.map(|&(_, name)| name).collect()
}

/// The address and its [`parts`], on one line.
pub fn line(address: Address) -> String {
    match parts(address).as_slice() {
        [] => format!("{address}  no common part"),
        parts => format!("{address}  {}", parts.join(", ")),
    }
}

/// The result of a scan for `--json`.
pub fn json(found: &[Address]) -> serde_json::Value {
    let device = |&address: &Address| crate::cli::json!({ "address": address.get(), "candidates": parts(address) });
    crate::cli::json!({ "devices": found.iter().map(device).collect::<Vec<_>>() })
}
