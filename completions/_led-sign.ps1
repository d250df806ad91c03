
using namespace System.Management.Automation
using namespace System.Management.Automation.Language

Register-ArgumentCompleter -Native -CommandName 'led-sign' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    $commandElements = $commandAst.CommandElements
    $command = @(
        'led-sign'
        for ($i = 1; $i -lt $commandElements.Count; $i++) {
            $element = $commandElements[$i]
            if ($element -isnot [StringConstantExpressionAst] -or
                $element.StringConstantType -ne [StringConstantType]::BareWord -or
                $element.Value.StartsWith('-') -or
                $element.Value -eq $wordToComplete) {
                break
        }
        $element.Value
    }) -join ';'

    $completions = @(switch ($command) {
        'led-sign' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('setup', 'setup', [CompletionResultType]::ParameterValue, 'Go from a bare Nano to a readable sign by answering a few questions')
            [CompletionResult]::new('push', 'push', [CompletionResultType]::ParameterValue, 'Store a message file on the sign, which then plays it with no PC')
            [CompletionResult]::new('preview', 'preview', [CompletionResultType]::ParameterValue, 'Play one pass of a message file here, exactly as the sign would')
            [CompletionResult]::new('pull', 'pull', [CompletionResultType]::ParameterValue, 'Get the stored show back as a message file')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Show text now, from the Nano''s RAM; the stored show is kept')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Fill {$NAME} in the stored show, with no restart')
            [CompletionResult]::new('play', 'play', [CompletionResultType]::ParameterValue, 'Repeat one stored message, or play them all')
            [CompletionResult]::new('brightness', 'brightness', [CompletionResultType]::ParameterValue, 'Change the brightness of everything that the sign shows')
            [CompletionResult]::new('speed', 'speed', [CompletionResultType]::ParameterValue, 'Change the speed of everything that the sign shows')
            [CompletionResult]::new('clear', 'clear', [CompletionResultType]::ParameterValue, 'Darken the sign. The stored show is kept, and `play all` brings it back')
            [CompletionResult]::new('panel', 'panel', [CompletionResultType]::ParameterValue, 'Set a PM6025''s symbols and blinking, or the LEDs of an LED&KEY board, beside the show')
            [CompletionResult]::new('test', 'test', [CompletionResultType]::ParameterValue, 'Show a pattern that reveals the wiring, then light everything at low brightness')
            [CompletionResult]::new('build', 'build', [CompletionResultType]::ParameterValue, 'Write a message file as an image for any EEPROM programmer')
            [CompletionResult]::new('font', 'font', [CompletionResultType]::ParameterValue, 'List, look at and export fonts')
            [CompletionResult]::new('keys', 'keys', [CompletionResultType]::ParameterValue, 'Print presses and releases of the keypad, or of a TM1638''s or PT6961''s keys')
            [CompletionResult]::new('clock', 'clock', [CompletionResultType]::ParameterValue, 'Read and set a DS1307 or DS3231 clock, or the Nano''s own')
            [CompletionResult]::new('eeprom', 'eeprom', [CompletionResultType]::ParameterValue, 'Identify, back up, restore, compare, show and erase EEPROMs')
            [CompletionResult]::new('serprog', 'serprog', [CompletionResultType]::ParameterValue, 'Let flashrom reach an SPI flash chip through the board')
            [CompletionResult]::new('i2c', 'i2c', [CompletionResultType]::ParameterValue, 'Scan the I2C bus, read or write any chip on it, or listen to it')
            [CompletionResult]::new('spi', 'spi', [CompletionResultType]::ParameterValue, 'Exchange bytes with any SPI chip')
            [CompletionResult]::new('onewire', 'onewire', [CompletionResultType]::ParameterValue, 'Find the devices on a 1-Wire line, and exchange bytes with any of them')
            [CompletionResult]::new('pin', 'pin', [CompletionResultType]::ParameterValue, 'Read or set a pin; it keeps its state until the board restarts')
            [CompletionResult]::new('console', 'console', [CompletionResultType]::ParameterValue, 'Probe buses and pins from a prompt or a script, with MiniPirate''s and Bus Pirate''s commands')
            [CompletionResult]::new('doctor', 'doctor', [CompletionResultType]::ParameterValue, 'Check the port, the board and each chip in the profile, and say what to do about any fault')
            [CompletionResult]::new('i2cdetect', 'i2cdetect', [CompletionResultType]::ParameterValue, 'Scan the I2C bus, with i2c-tools'' arguments and output')
            [CompletionResult]::new('i2cget', 'i2cget', [CompletionResultType]::ParameterValue, 'Read an I2C register, with i2c-tools'' arguments and output')
            [CompletionResult]::new('i2cset', 'i2cset', [CompletionResultType]::ParameterValue, 'Write an I2C register, with i2c-tools'' arguments and output')
            [CompletionResult]::new('i2cdump', 'i2cdump', [CompletionResultType]::ParameterValue, 'Show an I2C chip''s registers, with i2c-tools'' arguments and output')
            [CompletionResult]::new('i2ctransfer', 'i2ctransfer', [CompletionResultType]::ParameterValue, 'Run I2C messages as one transaction, with i2c-tools'' arguments and output')
            [CompletionResult]::new('sensor', 'sensor', [CompletionResultType]::ParameterValue, 'Read temperature, humidity or pressure, once or at intervals')
            [CompletionResult]::new('screen', 'screen', [CompletionResultType]::ParameterValue, 'Draw on a 2.8" touch screen (ILI9341 and FT6206), and read its touches')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Write a commented profile that describes the wiring')
            [CompletionResult]::new('ports', 'ports', [CompletionResultType]::ParameterValue, 'List the serial ports, and mark those that may be a Nano')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show the firmware''s version, the stored show and what is playing')
            [CompletionResult]::new('hold', 'hold', [CompletionResultType]::ParameterValue, 'Keep the port open until stopped, so that no other command resets the board')
            [CompletionResult]::new('flash', 'flash', [CompletionResultType]::ParameterValue, 'Put the led-sign firmware on a Nano, through its bootloader')
            [CompletionResult]::new('sim', 'sim', [CompletionResultType]::ParameterValue, 'Look at and change the simulated bench of `--port sim`')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print the completion script for a shell')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Write a man page for every command')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;setup' {
            [CompletionResult]::new('--kind', '--kind', [CompletionResultType]::ParameterName, 'The display, as for `init` [default: asked]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Write the profile in the configuration folder, where it holds for every folder')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;push' {
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'Its encoding, such as utf-8, utf-16 or cp1252 [default: detected]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;preview' {
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'Its encoding, such as utf-8, utf-16 or cp1252 [default: detected]')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write an animated .gif, or a .png of the first line')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write an animated .gif, or a .png of the first line')
            [CompletionResult]::new('--at', '--at', [CompletionResultType]::ParameterName, 'The time on the sign''s clock: 14:05, or 2026-03-01 14:05 [default: now]')
            [CompletionResult]::new('--set', '--set', [CompletionResultType]::ParameterName, 'A value for {$NAME}; may be repeated')
            [CompletionResult]::new('--agenda', '--agenda', [CompletionResultType]::ParameterName, 'List what will show when, for this long: 7d, 12h or 4w')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--watch', '--watch', [CompletionResultType]::ParameterName, 'Play it again whenever it is saved, until Ctrl-C')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;pull' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to a file, and not to stdout')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to a file, and not to stdout')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'Read an EEPROM image, backup or dump, and not the sign')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'That image''s format: bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]')
            [CompletionResult]::new('--layout', '--layout', [CompletionResultType]::ParameterName, 'The layout of that image')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Replace that file if it exists')
            [CompletionResult]::new('--typed', '--typed', [CompletionResultType]::ParameterName, 'Get only the text that was typed on the keypad')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;show' {
            [CompletionResult]::new('--for', '--for', [CompletionResultType]::ParameterName, 'Return to the stored show after this long, such as 10s or 5m')
            [CompletionResult]::new('--style', '--style', [CompletionResultType]::ParameterName, 'The keys of a tag, for every line')
            [CompletionResult]::new('--row', '--row', [CompletionResultType]::ParameterName, 'The row of an LCD. A PM6025 shows the text there still and flush right')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The encoding of stdin [default: detected]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;set' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--keep', '--keep', [CompletionResultType]::ParameterName, 'Also store the values in the Nano''s EEPROM, so that they outlast a power cut')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;play' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--keep', '--keep', [CompletionResultType]::ParameterName, 'Also store the choice, so that it outlasts a power cut')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;brightness' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;speed' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;clear' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;panel' {
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'The symbols to light: zero, net, balance, battery, v1 to v5, or none')
            [CompletionResult]::new('--blink', '--blink', [CompletionResultType]::ParameterName, 'How often the whole glass blinks in a second: 2, 1, 0.5 or off')
            [CompletionResult]::new('--leds', '--leds', [CompletionResultType]::ParameterName, 'The eight LEDs from the left, as 1 and 0')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;test' {
            [CompletionResult]::new('--hold', '--hold', [CompletionResultType]::ParameterName, 'How long each of the two pictures stays')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;build' {
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'Its encoding, such as utf-8, utf-16 or cp1252 [default: detected]')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The image: .bin, .hex or .srec, or `-` for stdout')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The image: .bin, .hex or .srec, or `-` for stdout')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'Its format: bin, hex or srec [default: by the extension, else bin]')
            [CompletionResult]::new('--layout', '--layout', [CompletionResultType]::ParameterName, 'Its layout')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Replace the file even if it is not an earlier build, and save no copy of it')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;font' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the built-in fonts and those in the profile')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Draw a font''s glyphs, or the built-in icons or sprites')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a font in a format that can be edited')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;font;list' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;font;show' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;font;export' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'The file: .txt, .bdf or .csv [default: stdout]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'The file: .txt, .bdf or .csv [default: stdout]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'Its format: text, bdf or csv [default: by the extension, else text]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Replace the file if it exists')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;font;help' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the built-in fonts and those in the profile')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Draw a font''s glyphs, or the built-in icons or sprites')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a font in a format that can be edited')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;font;help;list' {
            break
        }
        'led-sign;font;help;show' {
            break
        }
        'led-sign;font;help;export' {
            break
        }
        'led-sign;font;help;help' {
            break
        }
        'led-sign;keys' {
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Print only the keys that are pressed, and end after this many')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'End after this long; with --count, that is a failure')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;clock' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Print the clock''s time, and how far it is from the PC''s')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Set the clock to the PC''s time, or to the one given')
            [CompletionResult]::new('sqw', 'sqw', [CompletionResultType]::ParameterValue, 'Set the square wave on the clock''s SQW pin, which needs a pull-up')
            [CompletionResult]::new('ram', 'ram', [CompletionResultType]::ParameterValue, 'Show or write the 56 bytes of battery-backed RAM in a DS1307')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;clock;get' {
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'ds1307 or ds3231 [default: the profile''s, else told apart by reading]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--utc', '--utc', [CompletionResultType]::ParameterName, 'Compare with UTC, for a clock that was set with --utc')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;clock;set' {
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'ds1307 or ds3231 [default: the profile''s, else told apart by reading]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--utc', '--utc', [CompletionResultType]::ParameterName, 'Make the clock keep UTC, and take the time as UTC. With a time zone in the profile it keeps that anyway')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;clock;sqw' {
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'ds1307 or ds3231 [default: the profile''s, else told apart by reading]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;clock;ram' {
            [CompletionResult]::new('--offset', '--offset', [CompletionResultType]::ParameterName, 'Where to start, from 0 (register 0x08) to 55')
            [CompletionResult]::new('--length', '--length', [CompletionResultType]::ParameterName, 'How many bytes to show [default: to the end]')
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'ds1307 or ds3231 [default: the profile''s, else told apart by reading]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;clock;help' {
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Print the clock''s time, and how far it is from the PC''s')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Set the clock to the PC''s time, or to the one given')
            [CompletionResult]::new('sqw', 'sqw', [CompletionResultType]::ParameterValue, 'Set the square wave on the clock''s SQW pin, which needs a pull-up')
            [CompletionResult]::new('ram', 'ram', [CompletionResultType]::ParameterValue, 'Show or write the 56 bytes of battery-backed RAM in a DS1307')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;clock;help;get' {
            break
        }
        'led-sign;clock;help;set' {
            break
        }
        'led-sign;clock;help;sqw' {
            break
        }
        'led-sign;clock;help;ram' {
            break
        }
        'led-sign;clock;help;help' {
            break
        }
        'led-sign;eeprom' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('identify', 'identify', [CompletionResultType]::ParameterValue, 'Find out what an unknown chip is, from reads alone')
            [CompletionResult]::new('backup', 'backup', [CompletionResultType]::ParameterValue, 'Copy a chip to a file, confirmed by a second read')
            [CompletionResult]::new('restore', 'restore', [CompletionResultType]::ParameterValue, 'Save a chip''s old contents, write the pages that differ from a file, and verify')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Compare a chip with a file; exit with 1 if they differ')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show the bytes that differ between two images, or an image and the chip; exit with 1 if any do')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Show a chip''s contents in hex and ASCII')
            [CompletionResult]::new('erase', 'erase', [CompletionResultType]::ParameterValue, 'Save a chip''s old contents, then fill it with 0xFF')
            [CompletionResult]::new('unprotect', 'unprotect', [CompletionResultType]::ParameterValue, 'Lift the block protection of a 25xx, and print its old status')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the parts that --chip takes')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;eeprom;identify' {
            [CompletionResult]::new('--address', '--address', [CompletionResultType]::ParameterName, 'Look on I2C, at this address [default: 0x50]')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'Look on D11 to D13, with this select pin')
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'Look on this 1-Wire pin')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;eeprom;backup' {
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`')
            [CompletionResult]::new('--address', '--address', [CompletionResultType]::ParameterName, 'The I2C address of a 24xx [default: the profile''s for this part, else 0x50]')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'The select pin of a 25xx or 93xx [default: D10]')
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The data pin of a 1-Wire memory')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Which 1-Wire memory, if the line has several: its id from `onewire scan`')
            [CompletionResult]::new('--org', '--org', [CompletionResultType]::ParameterName, 'The bits in a 93xx''s word [default: what its marking or the chip tells]')
            [CompletionResult]::new('--offset', '--offset', [CompletionResultType]::ParameterName, 'The first address of the range')
            [CompletionResult]::new('--length', '--length', [CompletionResultType]::ParameterName, 'The bytes in the range [default: to the end]')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]')
            [CompletionResult]::new('--page', '--page', [CompletionResultType]::ParameterName, 'The most bytes to write at a time [default: the part''s page, or less if the chip needs that]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'bin, hex or srec [default: by the extension, else bin]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--swap', '--swap', [CompletionResultType]::ParameterName, 'Put the low byte of a 93xx''s 16-bit words first')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Replace the file if it exists')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;eeprom;restore' {
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`')
            [CompletionResult]::new('--address', '--address', [CompletionResultType]::ParameterName, 'The I2C address of a 24xx [default: the profile''s for this part, else 0x50]')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'The select pin of a 25xx or 93xx [default: D10]')
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The data pin of a 1-Wire memory')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Which 1-Wire memory, if the line has several: its id from `onewire scan`')
            [CompletionResult]::new('--org', '--org', [CompletionResultType]::ParameterName, 'The bits in a 93xx''s word [default: what its marking or the chip tells]')
            [CompletionResult]::new('--offset', '--offset', [CompletionResultType]::ParameterName, 'The first address of the range')
            [CompletionResult]::new('--length', '--length', [CompletionResultType]::ParameterName, 'The bytes in the range [default: to the end]')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]')
            [CompletionResult]::new('--page', '--page', [CompletionResultType]::ParameterName, 'The most bytes to write at a time [default: the part''s page, or less if the chip needs that]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--swap', '--swap', [CompletionResultType]::ParameterName, 'Put the low byte of a 93xx''s 16-bit words first')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'List what would change, and write nothing')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;eeprom;verify' {
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`')
            [CompletionResult]::new('--address', '--address', [CompletionResultType]::ParameterName, 'The I2C address of a 24xx [default: the profile''s for this part, else 0x50]')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'The select pin of a 25xx or 93xx [default: D10]')
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The data pin of a 1-Wire memory')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Which 1-Wire memory, if the line has several: its id from `onewire scan`')
            [CompletionResult]::new('--org', '--org', [CompletionResultType]::ParameterName, 'The bits in a 93xx''s word [default: what its marking or the chip tells]')
            [CompletionResult]::new('--offset', '--offset', [CompletionResultType]::ParameterName, 'The first address of the range')
            [CompletionResult]::new('--length', '--length', [CompletionResultType]::ParameterName, 'The bytes in the range [default: to the end]')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]')
            [CompletionResult]::new('--page', '--page', [CompletionResultType]::ParameterName, 'The most bytes to write at a time [default: the part''s page, or less if the chip needs that]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--swap', '--swap', [CompletionResultType]::ParameterName, 'Put the low byte of a 93xx''s 16-bit words first')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;eeprom;diff' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]')
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`')
            [CompletionResult]::new('--address', '--address', [CompletionResultType]::ParameterName, 'The I2C address of a 24xx [default: the profile''s for this part, else 0x50]')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'The select pin of a 25xx or 93xx [default: D10]')
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The data pin of a 1-Wire memory')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Which 1-Wire memory, if the line has several: its id from `onewire scan`')
            [CompletionResult]::new('--org', '--org', [CompletionResultType]::ParameterName, 'The bits in a 93xx''s word [default: what its marking or the chip tells]')
            [CompletionResult]::new('--offset', '--offset', [CompletionResultType]::ParameterName, 'The first address of the range')
            [CompletionResult]::new('--length', '--length', [CompletionResultType]::ParameterName, 'The bytes in the range [default: to the end]')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]')
            [CompletionResult]::new('--page', '--page', [CompletionResultType]::ParameterName, 'The most bytes to write at a time [default: the part''s page, or less if the chip needs that]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--swap', '--swap', [CompletionResultType]::ParameterName, 'Put the low byte of a 93xx''s 16-bit words first')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;eeprom;dump' {
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`')
            [CompletionResult]::new('--address', '--address', [CompletionResultType]::ParameterName, 'The I2C address of a 24xx [default: the profile''s for this part, else 0x50]')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'The select pin of a 25xx or 93xx [default: D10]')
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The data pin of a 1-Wire memory')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Which 1-Wire memory, if the line has several: its id from `onewire scan`')
            [CompletionResult]::new('--org', '--org', [CompletionResultType]::ParameterName, 'The bits in a 93xx''s word [default: what its marking or the chip tells]')
            [CompletionResult]::new('--offset', '--offset', [CompletionResultType]::ParameterName, 'The first address of the range')
            [CompletionResult]::new('--length', '--length', [CompletionResultType]::ParameterName, 'The bytes in the range [default: to the end]')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]')
            [CompletionResult]::new('--page', '--page', [CompletionResultType]::ParameterName, 'The most bytes to write at a time [default: the part''s page, or less if the chip needs that]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--swap', '--swap', [CompletionResultType]::ParameterName, 'Put the low byte of a 93xx''s 16-bit words first')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;eeprom;erase' {
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`')
            [CompletionResult]::new('--address', '--address', [CompletionResultType]::ParameterName, 'The I2C address of a 24xx [default: the profile''s for this part, else 0x50]')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'The select pin of a 25xx or 93xx [default: D10]')
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The data pin of a 1-Wire memory')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Which 1-Wire memory, if the line has several: its id from `onewire scan`')
            [CompletionResult]::new('--org', '--org', [CompletionResultType]::ParameterName, 'The bits in a 93xx''s word [default: what its marking or the chip tells]')
            [CompletionResult]::new('--offset', '--offset', [CompletionResultType]::ParameterName, 'The first address of the range')
            [CompletionResult]::new('--length', '--length', [CompletionResultType]::ParameterName, 'The bytes in the range [default: to the end]')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]')
            [CompletionResult]::new('--page', '--page', [CompletionResultType]::ParameterName, 'The most bytes to write at a time [default: the part''s page, or less if the chip needs that]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--swap', '--swap', [CompletionResultType]::ParameterName, 'Put the low byte of a 93xx''s 16-bit words first')
            [CompletionResult]::new('--dry-run', '--dry-run', [CompletionResultType]::ParameterName, 'List what would change, and write nothing')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;eeprom;unprotect' {
            [CompletionResult]::new('--chip', '--chip', [CompletionResultType]::ParameterName, 'Required: the part as printed on the chip, such as 25LC256')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'Its select pin')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The bus clock')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;eeprom;list' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;eeprom;help' {
            [CompletionResult]::new('identify', 'identify', [CompletionResultType]::ParameterValue, 'Find out what an unknown chip is, from reads alone')
            [CompletionResult]::new('backup', 'backup', [CompletionResultType]::ParameterValue, 'Copy a chip to a file, confirmed by a second read')
            [CompletionResult]::new('restore', 'restore', [CompletionResultType]::ParameterValue, 'Save a chip''s old contents, write the pages that differ from a file, and verify')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Compare a chip with a file; exit with 1 if they differ')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show the bytes that differ between two images, or an image and the chip; exit with 1 if any do')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Show a chip''s contents in hex and ASCII')
            [CompletionResult]::new('erase', 'erase', [CompletionResultType]::ParameterValue, 'Save a chip''s old contents, then fill it with 0xFF')
            [CompletionResult]::new('unprotect', 'unprotect', [CompletionResultType]::ParameterValue, 'Lift the block protection of a 25xx, and print its old status')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the parts that --chip takes')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;eeprom;help;identify' {
            break
        }
        'led-sign;eeprom;help;backup' {
            break
        }
        'led-sign;eeprom;help;restore' {
            break
        }
        'led-sign;eeprom;help;verify' {
            break
        }
        'led-sign;eeprom;help;diff' {
            break
        }
        'led-sign;eeprom;help;dump' {
            break
        }
        'led-sign;eeprom;help;erase' {
            break
        }
        'led-sign;eeprom;help;unprotect' {
            break
        }
        'led-sign;eeprom;help;list' {
            break
        }
        'led-sign;eeprom;help;help' {
            break
        }
        'led-sign;serprog' {
            [CompletionResult]::new('--listen', '--listen', [CompletionResultType]::ParameterName, 'The TCP port on 127.0.0.1; 0 takes any free one')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'The chip''s select pin')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The SPI clock, unless flashrom is given `spispeed=`')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--once', '--once', [CompletionResultType]::ParameterName, 'Exit after the first client')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2c' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('scan', 'scan', [CompletionResultType]::ParameterValue, 'Show which addresses answer, and which parts are likely there')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Read a register, or whatever the chip sends next')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Write bytes to a register and those after it')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Show a chip''s registers in hex and as text')
            [CompletionResult]::new('transfer', 'transfer', [CompletionResultType]::ParameterValue, 'Run i2ctransfer''s messages as one transaction, with repeated starts between them')
            [CompletionResult]::new('sniff', 'sniff', [CompletionResultType]::ParameterValue, 'Listen to another master without driving a line, and print each transaction')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;i2c;scan' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2c;get' {
            [CompletionResult]::new('-n', '-n', [CompletionResultType]::ParameterName, 'How many bytes to read')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many bytes to read')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--wide', '--wide', [CompletionResultType]::ParameterName, 'Send register numbers as two bytes, high first, as a 24C32 or larger needs')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2c;set' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--wide', '--wide', [CompletionResultType]::ParameterName, 'Send register numbers as two bytes, high first, as a 24C32 or larger needs')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2c;dump' {
            [CompletionResult]::new('-n', '-n', [CompletionResultType]::ParameterName, 'How many registers to read')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'How many registers to read')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--wide', '--wide', [CompletionResultType]::ParameterName, 'Send register numbers as two bytes, high first, as a 24C32 or larger needs')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2c;transfer' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2c;sniff' {
            [CompletionResult]::new('-n', '-n', [CompletionResultType]::ParameterName, 'End after this many transactions')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'End after this many transactions')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'End after this long; with --count, that is a failure')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2c;help' {
            [CompletionResult]::new('scan', 'scan', [CompletionResultType]::ParameterValue, 'Show which addresses answer, and which parts are likely there')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Read a register, or whatever the chip sends next')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Write bytes to a register and those after it')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Show a chip''s registers in hex and as text')
            [CompletionResult]::new('transfer', 'transfer', [CompletionResultType]::ParameterValue, 'Run i2ctransfer''s messages as one transaction, with repeated starts between them')
            [CompletionResult]::new('sniff', 'sniff', [CompletionResultType]::ParameterValue, 'Listen to another master without driving a line, and print each transaction')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;i2c;help;scan' {
            break
        }
        'led-sign;i2c;help;get' {
            break
        }
        'led-sign;i2c;help;set' {
            break
        }
        'led-sign;i2c;help;dump' {
            break
        }
        'led-sign;i2c;help;transfer' {
            break
        }
        'led-sign;i2c;help;sniff' {
            break
        }
        'led-sign;i2c;help;help' {
            break
        }
        'led-sign;spi' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('transfer', 'transfer', [CompletionResultType]::ParameterValue, 'Send bytes under one select, and print what comes back')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;spi;transfer' {
            [CompletionResult]::new('--file', '--file', [CompletionResultType]::ParameterName, 'Then send the contents of this file, or of stdin for `-`')
            [CompletionResult]::new('--read', '--read', [CompletionResultType]::ParameterName, 'Then read N bytes while sending 0xff, and print only those')
            [CompletionResult]::new('--cs', '--cs', [CompletionResultType]::ParameterName, 'The select pin, which is low during the transfer [default: D10]')
            [CompletionResult]::new('--mode', '--mode', [CompletionResultType]::ParameterName, 'The SPI mode, 0 to 3')
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The highest clock to use; the Nano has 8M, 4M and so on down to 125k')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--repeatable', '--repeatable', [CompletionResultType]::ParameterName, 'Declare that running the transfer twice does no harm, so that a long --read can stream')
            [CompletionResult]::new('--lsb-first', '--lsb-first', [CompletionResultType]::ParameterName, 'Send and receive the low bit first')
            [CompletionResult]::new('--binary', '--binary', [CompletionResultType]::ParameterName, 'Print raw bytes instead of hex')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;spi;help' {
            [CompletionResult]::new('transfer', 'transfer', [CompletionResultType]::ParameterValue, 'Send bytes under one select, and print what comes back')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;spi;help;transfer' {
            break
        }
        'led-sign;spi;help;help' {
            break
        }
        'led-sign;onewire' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('scan', 'scan', [CompletionResultType]::ParameterValue, 'List the id and the likely part of every device')
            [CompletionResult]::new('transfer', 'transfer', [CompletionResultType]::ParameterValue, 'Reset the line, send bytes, and read the answer')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;onewire;scan' {
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The data pin')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;onewire;transfer' {
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The data pin')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'First choose the device that has this id')
            [CompletionResult]::new('--power', '--power', [CompletionResultType]::ParameterName, 'After the bytes, drive the line high for this long, to feed a conversion or a write')
            [CompletionResult]::new('--read', '--read', [CompletionResultType]::ParameterName, 'Then read N bytes, and print them')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;onewire;help' {
            [CompletionResult]::new('scan', 'scan', [CompletionResultType]::ParameterValue, 'List the id and the likely part of every device')
            [CompletionResult]::new('transfer', 'transfer', [CompletionResultType]::ParameterValue, 'Reset the line, send bytes, and read the answer')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;onewire;help;scan' {
            break
        }
        'led-sign;onewire;help;transfer' {
            break
        }
        'led-sign;onewire;help;help' {
            break
        }
        'led-sign;pin' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('read', 'read', [CompletionResultType]::ParameterValue, 'Print a pin''s level as 0 or 1, and leave its mode as it is')
            [CompletionResult]::new('write', 'write', [CompletionResultType]::ParameterValue, 'Drive a pin high or low')
            [CompletionResult]::new('pull-up', 'pull-up', [CompletionResultType]::ParameterValue, 'Make a pin an input with the pull-up on')
            [CompletionResult]::new('release', 'release', [CompletionResultType]::ParameterValue, 'Make a pin an input that floats, and end any PWM on it')
            [CompletionResult]::new('analog', 'analog', [CompletionResultType]::ParameterValue, 'Print the voltage on a pin as 0 to 1023')
            [CompletionResult]::new('pwm', 'pwm', [CompletionResultType]::ParameterValue, 'Put PWM on D3, D5, D6, D9, D10 or D11')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;pin;read' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;pin;write' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;pin;pull-up' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;pin;release' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;pin;analog' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;pin;pwm' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;pin;help' {
            [CompletionResult]::new('read', 'read', [CompletionResultType]::ParameterValue, 'Print a pin''s level as 0 or 1, and leave its mode as it is')
            [CompletionResult]::new('write', 'write', [CompletionResultType]::ParameterValue, 'Drive a pin high or low')
            [CompletionResult]::new('pull-up', 'pull-up', [CompletionResultType]::ParameterValue, 'Make a pin an input with the pull-up on')
            [CompletionResult]::new('release', 'release', [CompletionResultType]::ParameterValue, 'Make a pin an input that floats, and end any PWM on it')
            [CompletionResult]::new('analog', 'analog', [CompletionResultType]::ParameterValue, 'Print the voltage on a pin as 0 to 1023')
            [CompletionResult]::new('pwm', 'pwm', [CompletionResultType]::ParameterValue, 'Put PWM on D3, D5, D6, D9, D10 or D11')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;pin;help;read' {
            break
        }
        'led-sign;pin;help;write' {
            break
        }
        'led-sign;pin;help;pull-up' {
            break
        }
        'led-sign;pin;help;release' {
            break
        }
        'led-sign;pin;help;analog' {
            break
        }
        'led-sign;pin;help;pwm' {
            break
        }
        'led-sign;pin;help;help' {
            break
        }
        'led-sign;console' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;doctor' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2cdetect' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2cget' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2cset' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2cdump' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;i2ctransfer' {
            [CompletionResult]::new('--speed', '--speed', [CompletionResultType]::ParameterName, 'The I2C clock, 10k to 400k [default: the profile''s, else 100k]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sensor' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('dht22', 'dht22', [CompletionResultType]::ParameterValue, 'Read humidity and temperature from a DHT22 (AM2302)')
            [CompletionResult]::new('bmp180', 'bmp180', [CompletionResultType]::ParameterValue, 'Read temperature, pressure and altitude from a BMP180')
            [CompletionResult]::new('ds18b20', 'ds18b20', [CompletionResultType]::ParameterValue, 'Read the temperature from each DS18B20 on a 1-Wire line')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;sensor;dht22' {
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The DHT22''s data pin [default: the profile''s]')
            [CompletionResult]::new('--unit', '--unit', [CompletionResultType]::ParameterName, 'The temperature''s unit: c, f or k')
            [CompletionResult]::new('--every', '--every', [CompletionResultType]::ParameterName, 'Read again and again, at an interval such as 10s or 5m')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Stop after this many readings')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--csv', '--csv', [CompletionResultType]::ParameterName, 'Print CSV with a header')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sensor;bmp180' {
            [CompletionResult]::new('--unit', '--unit', [CompletionResultType]::ParameterName, 'The temperature''s unit: c, f or k')
            [CompletionResult]::new('--sea-level', '--sea-level', [CompletionResultType]::ParameterName, 'Today''s pressure at sea level, which gives the altitude [default: 1013.25]')
            [CompletionResult]::new('--altitude', '--altitude', [CompletionResultType]::ParameterName, 'The sensor''s known altitude, which gives the pressure at sea level')
            [CompletionResult]::new('--start-altitude', '--start-altitude', [CompletionResultType]::ParameterName, 'Follow the change in height from the first reading, which is at this altitude')
            [CompletionResult]::new('--oversampling', '--oversampling', [CompletionResultType]::ParameterName, 'Samples that the chip averages for one pressure: 1, 2, 4 or 8')
            [CompletionResult]::new('--every', '--every', [CompletionResultType]::ParameterName, 'Read again and again, at an interval such as 10s or 5m')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Stop after this many readings')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--csv', '--csv', [CompletionResultType]::ParameterName, 'Print CSV with a header')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sensor;ds18b20' {
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The data pin')
            [CompletionResult]::new('--id', '--id', [CompletionResultType]::ParameterName, 'Read only the sensor that has this id, from `onewire scan`')
            [CompletionResult]::new('--unit', '--unit', [CompletionResultType]::ParameterName, 'The temperature''s unit: c, f or k')
            [CompletionResult]::new('--every', '--every', [CompletionResultType]::ParameterName, 'Read again and again, at an interval such as 10s or 5m')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Stop after this many readings')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--csv', '--csv', [CompletionResultType]::ParameterName, 'Print CSV with a header')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sensor;help' {
            [CompletionResult]::new('dht22', 'dht22', [CompletionResultType]::ParameterValue, 'Read humidity and temperature from a DHT22 (AM2302)')
            [CompletionResult]::new('bmp180', 'bmp180', [CompletionResultType]::ParameterValue, 'Read temperature, pressure and altitude from a BMP180')
            [CompletionResult]::new('ds18b20', 'ds18b20', [CompletionResultType]::ParameterValue, 'Read the temperature from each DS18B20 on a 1-Wire line')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;sensor;help;dht22' {
            break
        }
        'led-sign;sensor;help;bmp180' {
            break
        }
        'led-sign;sensor;help;ds18b20' {
            break
        }
        'led-sign;sensor;help;help' {
            break
        }
        'led-sign;screen' {
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('fill', 'fill', [CompletionResultType]::ParameterValue, 'Make the whole screen one colour')
            [CompletionResult]::new('pixel', 'pixel', [CompletionResultType]::ParameterValue, 'Draw one pixel')
            [CompletionResult]::new('line', 'line', [CompletionResultType]::ParameterValue, 'Draw a line')
            [CompletionResult]::new('rect', 'rect', [CompletionResultType]::ParameterValue, 'Draw a rectangle from its top left corner')
            [CompletionResult]::new('circle', 'circle', [CompletionResultType]::ParameterValue, 'Draw a circle around its centre')
            [CompletionResult]::new('triangle', 'triangle', [CompletionResultType]::ParameterValue, 'Draw a triangle')
            [CompletionResult]::new('text', 'text', [CompletionResultType]::ParameterValue, 'Write text from its top left corner, wrapping at the right edge')
            [CompletionResult]::new('image', 'image', [CompletionResultType]::ParameterValue, 'Show a PNG or JPEG in the middle, scaled to fit')
            [CompletionResult]::new('draw', 'draw', [CompletionResultType]::ParameterValue, 'Run many drawing commands at once, one a line')
            [CompletionResult]::new('touch', 'touch', [CompletionResultType]::ParameterValue, 'Print X and Y of each touch, in the picture''s coordinates')
            [CompletionResult]::new('menu', 'menu', [CompletionResultType]::ParameterValue, 'Show a button for each item, and print the one that is touched')
            [CompletionResult]::new('dashboard', 'dashboard', [CompletionResultType]::ParameterValue, 'Show temperature, humidity, pressure and altitude, each with a page of large figures')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;screen;fill' {
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;pixel' {
            [CompletionResult]::new('-c', '-c', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--colour', '--colour', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;line' {
            [CompletionResult]::new('-c', '-c', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--colour', '--colour', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;rect' {
            [CompletionResult]::new('-c', '-c', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--colour', '--colour', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('-f', '-f', [CompletionResultType]::ParameterName, 'Colour the inside too')
            [CompletionResult]::new('--fill', '--fill', [CompletionResultType]::ParameterName, 'Colour the inside too')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;circle' {
            [CompletionResult]::new('-c', '-c', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--colour', '--colour', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('-f', '-f', [CompletionResultType]::ParameterName, 'Colour the inside too')
            [CompletionResult]::new('--fill', '--fill', [CompletionResultType]::ParameterName, 'Colour the inside too')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;triangle' {
            [CompletionResult]::new('-c', '-c', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--colour', '--colour', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('-f', '-f', [CompletionResultType]::ParameterName, 'Colour the inside too')
            [CompletionResult]::new('--fill', '--fill', [CompletionResultType]::ParameterName, 'Colour the inside too')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;text' {
            [CompletionResult]::new('-s', '-s', [CompletionResultType]::ParameterName, '1 to 6, for lines of 10 to 60 pixels')
            [CompletionResult]::new('--size', '--size', [CompletionResultType]::ParameterName, '1 to 6, for lines of 10 to 60 pixels')
            [CompletionResult]::new('-c', '-c', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--colour', '--colour', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'A CSS name, #rrggbb, or RGB565 such as 0xF800')
            [CompletionResult]::new('-b', '-b', [CompletionResultType]::ParameterName, 'The colour behind the letters, which covers older text [default: none]')
            [CompletionResult]::new('--background', '--background', [CompletionResultType]::ParameterName, 'The colour behind the letters, which covers older text [default: none]')
            [CompletionResult]::new('--width', '--width', [CompletionResultType]::ParameterName, 'Wrap at this many pixels from X')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--no-wrap', '--no-wrap', [CompletionResultType]::ParameterName, 'Let long lines run off the edge')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;image' {
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;draw' {
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The script''s encoding, such as utf-8 or windows-1252 [default: detected]')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;touch' {
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Stop after this many touches, and exit with 1 if the time is up before')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Stop after this long, such as 30s')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;menu' {
            [CompletionResult]::new('--title', '--title', [CompletionResultType]::ParameterName, 'A line above the buttons')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Stop after this long, such as 30s')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;dashboard' {
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'The DHT22''s data pin [default: the profile''s]')
            [CompletionResult]::new('--unit', '--unit', [CompletionResultType]::ParameterName, 'The temperature''s unit: c, f or k')
            [CompletionResult]::new('--sea-level', '--sea-level', [CompletionResultType]::ParameterName, 'Today''s pressure at sea level, which gives the altitude [default: 1013.25]')
            [CompletionResult]::new('--altitude', '--altitude', [CompletionResultType]::ParameterName, 'The sensor''s known altitude, which gives the pressure at sea level')
            [CompletionResult]::new('--count', '--count', [CompletionResultType]::ParameterName, 'Stop after this many buttons were touched')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Stop after this long, such as 30s')
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;screen;help' {
            [CompletionResult]::new('fill', 'fill', [CompletionResultType]::ParameterValue, 'Make the whole screen one colour')
            [CompletionResult]::new('pixel', 'pixel', [CompletionResultType]::ParameterValue, 'Draw one pixel')
            [CompletionResult]::new('line', 'line', [CompletionResultType]::ParameterValue, 'Draw a line')
            [CompletionResult]::new('rect', 'rect', [CompletionResultType]::ParameterValue, 'Draw a rectangle from its top left corner')
            [CompletionResult]::new('circle', 'circle', [CompletionResultType]::ParameterValue, 'Draw a circle around its centre')
            [CompletionResult]::new('triangle', 'triangle', [CompletionResultType]::ParameterValue, 'Draw a triangle')
            [CompletionResult]::new('text', 'text', [CompletionResultType]::ParameterValue, 'Write text from its top left corner, wrapping at the right edge')
            [CompletionResult]::new('image', 'image', [CompletionResultType]::ParameterValue, 'Show a PNG or JPEG in the middle, scaled to fit')
            [CompletionResult]::new('draw', 'draw', [CompletionResultType]::ParameterValue, 'Run many drawing commands at once, one a line')
            [CompletionResult]::new('touch', 'touch', [CompletionResultType]::ParameterValue, 'Print X and Y of each touch, in the picture''s coordinates')
            [CompletionResult]::new('menu', 'menu', [CompletionResultType]::ParameterValue, 'Show a button for each item, and print the one that is touched')
            [CompletionResult]::new('dashboard', 'dashboard', [CompletionResultType]::ParameterValue, 'Show temperature, humidity, pressure and altitude, each with a page of large figures')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;screen;help;fill' {
            break
        }
        'led-sign;screen;help;pixel' {
            break
        }
        'led-sign;screen;help;line' {
            break
        }
        'led-sign;screen;help;rect' {
            break
        }
        'led-sign;screen;help;circle' {
            break
        }
        'led-sign;screen;help;triangle' {
            break
        }
        'led-sign;screen;help;text' {
            break
        }
        'led-sign;screen;help;image' {
            break
        }
        'led-sign;screen;help;draw' {
            break
        }
        'led-sign;screen;help;touch' {
            break
        }
        'led-sign;screen;help;menu' {
            break
        }
        'led-sign;screen;help;dashboard' {
            break
        }
        'led-sign;screen;help;help' {
            break
        }
        'led-sign;init' {
            [CompletionResult]::new('--kind', '--kind', [CompletionResultType]::ParameterName, 'The display: max7219, max7219-digits, shift-matrix, shift-16seg, tm1638, pt6961, pm6025 or hd44780')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--user', '--user', [CompletionResultType]::ParameterName, 'Write it in the configuration folder, where it holds for every folder')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Replace a profile that is there')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;ports' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;info' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;hold' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;flash' {
            [CompletionResult]::new('--image', '--image', [CompletionResultType]::ParameterName, 'Which image [default: menus if the profile has them, else standard]')
            [CompletionResult]::new('--export', '--export', [CompletionResultType]::ParameterName, 'Write the firmware to a file as Intel HEX instead, or to stdout for `-`')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Replace that file if it holds anything else')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'led-sign;sim' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('view', 'view', [CompletionResultType]::ParameterValue, 'Play one pass of what the simulated sign shows')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the chips on the bench')
            [CompletionResult]::new('attach', 'attach', [CompletionResultType]::ParameterValue, 'Add a chip, in place of any memory or clock that is at its address or pin')
            [CompletionResult]::new('detach', 'detach', [CompletionResultType]::ParameterValue, 'Take a chip away; a memory''s file is kept')
            [CompletionResult]::new('press', 'press', [CompletionResultType]::ParameterValue, 'Press keys, one after another')
            [CompletionResult]::new('power-cycle', 'power-cycle', [CompletionResultType]::ParameterValue, 'Cut the power to the whole bench, and bring it back')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Set what the simulated sensors read, attaching the one that is needed')
            [CompletionResult]::new('touch', 'touch', [CompletionResultType]::ParameterValue, 'Tap the simulated screen; each tap waits until a `screen` command reads it')
            [CompletionResult]::new('screenshot', 'screenshot', [CompletionResultType]::ParameterValue, 'Save what the simulated touch screen shows as a PNG')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;sim;view' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write a .gif or a .png')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write a .gif or a .png')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--now', '--now', [CompletionResultType]::ParameterName, 'Show every display as it is at this moment instead')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sim;list' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sim;attach' {
            [CompletionResult]::new('--address', '--address', [CompletionResultType]::ParameterName, 'Its I2C address')
            [CompletionResult]::new('--pin', '--pin', [CompletionResultType]::ParameterName, 'Its select or data pin')
            [CompletionResult]::new('--clocks', '--clocks', [CompletionResultType]::ParameterName, 'Let stuck-sda go after this many clocks')
            [CompletionResult]::new('--org', '--org', [CompletionResultType]::ParameterName, 'A 93xx''s organisation [default: its marking''s, else 16]')
            [CompletionResult]::new('--serial', '--serial', [CompletionResultType]::ParameterName, 'A 1-Wire device''s serial number; several with different ones can share a pin [default: 1]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--write-protect', '--write-protect', [CompletionResultType]::ParameterName, 'Make an EEPROM ignore writes')
            [CompletionResult]::new('--wp-low', '--wp-low', [CompletionResultType]::ParameterName, 'Tie a 25xx''s WP pin low')
            [CompletionResult]::new('--parasite', '--parasite', [CompletionResultType]::ParameterName, 'Power a DS18B20 from the data line')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sim;detach' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sim;press' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sim;power-cycle' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sim;set' {
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'In °C, for every sensor')
            [CompletionResult]::new('--humidity', '--humidity', [CompletionResultType]::ParameterName, 'In percent, for the DHT22')
            [CompletionResult]::new('--pressure', '--pressure', [CompletionResultType]::ParameterName, 'In hPa, for the BMP180')
            [CompletionResult]::new('--light', '--light', [CompletionResultType]::ParameterName, 'In percent, for the profile''s light sensor')
            [CompletionResult]::new('--fault', '--fault', [CompletionResultType]::ParameterName, 'Make the DHT22 fail, or work again')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sim;touch' {
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sim;screenshot' {
            [CompletionResult]::new('--rotation', '--rotation', [CompletionResultType]::ParameterName, 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile''s, or 0]')
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;sim;help' {
            [CompletionResult]::new('view', 'view', [CompletionResultType]::ParameterValue, 'Play one pass of what the simulated sign shows')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the chips on the bench')
            [CompletionResult]::new('attach', 'attach', [CompletionResultType]::ParameterValue, 'Add a chip, in place of any memory or clock that is at its address or pin')
            [CompletionResult]::new('detach', 'detach', [CompletionResultType]::ParameterValue, 'Take a chip away; a memory''s file is kept')
            [CompletionResult]::new('press', 'press', [CompletionResultType]::ParameterValue, 'Press keys, one after another')
            [CompletionResult]::new('power-cycle', 'power-cycle', [CompletionResultType]::ParameterValue, 'Cut the power to the whole bench, and bring it back')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Set what the simulated sensors read, attaching the one that is needed')
            [CompletionResult]::new('touch', 'touch', [CompletionResultType]::ParameterValue, 'Tap the simulated screen; each tap waits until a `screen` command reads it')
            [CompletionResult]::new('screenshot', 'screenshot', [CompletionResultType]::ParameterValue, 'Save what the simulated touch screen shows as a PNG')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;sim;help;view' {
            break
        }
        'led-sign;sim;help;list' {
            break
        }
        'led-sign;sim;help;attach' {
            break
        }
        'led-sign;sim;help;detach' {
            break
        }
        'led-sign;sim;help;press' {
            break
        }
        'led-sign;sim;help;power-cycle' {
            break
        }
        'led-sign;sim;help;set' {
            break
        }
        'led-sign;sim;help;touch' {
            break
        }
        'led-sign;sim;help;screenshot' {
            break
        }
        'led-sign;sim;help;help' {
            break
        }
        'led-sign;completions' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;man' {
            [CompletionResult]::new('--port', '--port', [CompletionResultType]::ParameterName, 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]')
            [CompletionResult]::new('--config', '--config', [CompletionResultType]::ParameterName, 'The profile [default: led-sign.toml here, else in the configuration folder]')
            [CompletionResult]::new('--baud', '--baud', [CompletionResultType]::ParameterName, 'The fastest serial rate to try')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print results as JSON')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each bus transaction on stderr')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only results, warnings and errors')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'led-sign;help' {
            [CompletionResult]::new('setup', 'setup', [CompletionResultType]::ParameterValue, 'Go from a bare Nano to a readable sign by answering a few questions')
            [CompletionResult]::new('push', 'push', [CompletionResultType]::ParameterValue, 'Store a message file on the sign, which then plays it with no PC')
            [CompletionResult]::new('preview', 'preview', [CompletionResultType]::ParameterValue, 'Play one pass of a message file here, exactly as the sign would')
            [CompletionResult]::new('pull', 'pull', [CompletionResultType]::ParameterValue, 'Get the stored show back as a message file')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Show text now, from the Nano''s RAM; the stored show is kept')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Fill {$NAME} in the stored show, with no restart')
            [CompletionResult]::new('play', 'play', [CompletionResultType]::ParameterValue, 'Repeat one stored message, or play them all')
            [CompletionResult]::new('brightness', 'brightness', [CompletionResultType]::ParameterValue, 'Change the brightness of everything that the sign shows')
            [CompletionResult]::new('speed', 'speed', [CompletionResultType]::ParameterValue, 'Change the speed of everything that the sign shows')
            [CompletionResult]::new('clear', 'clear', [CompletionResultType]::ParameterValue, 'Darken the sign. The stored show is kept, and `play all` brings it back')
            [CompletionResult]::new('panel', 'panel', [CompletionResultType]::ParameterValue, 'Set a PM6025''s symbols and blinking, or the LEDs of an LED&KEY board, beside the show')
            [CompletionResult]::new('test', 'test', [CompletionResultType]::ParameterValue, 'Show a pattern that reveals the wiring, then light everything at low brightness')
            [CompletionResult]::new('build', 'build', [CompletionResultType]::ParameterValue, 'Write a message file as an image for any EEPROM programmer')
            [CompletionResult]::new('font', 'font', [CompletionResultType]::ParameterValue, 'List, look at and export fonts')
            [CompletionResult]::new('keys', 'keys', [CompletionResultType]::ParameterValue, 'Print presses and releases of the keypad, or of a TM1638''s or PT6961''s keys')
            [CompletionResult]::new('clock', 'clock', [CompletionResultType]::ParameterValue, 'Read and set a DS1307 or DS3231 clock, or the Nano''s own')
            [CompletionResult]::new('eeprom', 'eeprom', [CompletionResultType]::ParameterValue, 'Identify, back up, restore, compare, show and erase EEPROMs')
            [CompletionResult]::new('serprog', 'serprog', [CompletionResultType]::ParameterValue, 'Let flashrom reach an SPI flash chip through the board')
            [CompletionResult]::new('i2c', 'i2c', [CompletionResultType]::ParameterValue, 'Scan the I2C bus, read or write any chip on it, or listen to it')
            [CompletionResult]::new('spi', 'spi', [CompletionResultType]::ParameterValue, 'Exchange bytes with any SPI chip')
            [CompletionResult]::new('onewire', 'onewire', [CompletionResultType]::ParameterValue, 'Find the devices on a 1-Wire line, and exchange bytes with any of them')
            [CompletionResult]::new('pin', 'pin', [CompletionResultType]::ParameterValue, 'Read or set a pin; it keeps its state until the board restarts')
            [CompletionResult]::new('console', 'console', [CompletionResultType]::ParameterValue, 'Probe buses and pins from a prompt or a script, with MiniPirate''s and Bus Pirate''s commands')
            [CompletionResult]::new('doctor', 'doctor', [CompletionResultType]::ParameterValue, 'Check the port, the board and each chip in the profile, and say what to do about any fault')
            [CompletionResult]::new('i2cdetect', 'i2cdetect', [CompletionResultType]::ParameterValue, 'Scan the I2C bus, with i2c-tools'' arguments and output')
            [CompletionResult]::new('i2cget', 'i2cget', [CompletionResultType]::ParameterValue, 'Read an I2C register, with i2c-tools'' arguments and output')
            [CompletionResult]::new('i2cset', 'i2cset', [CompletionResultType]::ParameterValue, 'Write an I2C register, with i2c-tools'' arguments and output')
            [CompletionResult]::new('i2cdump', 'i2cdump', [CompletionResultType]::ParameterValue, 'Show an I2C chip''s registers, with i2c-tools'' arguments and output')
            [CompletionResult]::new('i2ctransfer', 'i2ctransfer', [CompletionResultType]::ParameterValue, 'Run I2C messages as one transaction, with i2c-tools'' arguments and output')
            [CompletionResult]::new('sensor', 'sensor', [CompletionResultType]::ParameterValue, 'Read temperature, humidity or pressure, once or at intervals')
            [CompletionResult]::new('screen', 'screen', [CompletionResultType]::ParameterValue, 'Draw on a 2.8" touch screen (ILI9341 and FT6206), and read its touches')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Write a commented profile that describes the wiring')
            [CompletionResult]::new('ports', 'ports', [CompletionResultType]::ParameterValue, 'List the serial ports, and mark those that may be a Nano')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show the firmware''s version, the stored show and what is playing')
            [CompletionResult]::new('hold', 'hold', [CompletionResultType]::ParameterValue, 'Keep the port open until stopped, so that no other command resets the board')
            [CompletionResult]::new('flash', 'flash', [CompletionResultType]::ParameterValue, 'Put the led-sign firmware on a Nano, through its bootloader')
            [CompletionResult]::new('sim', 'sim', [CompletionResultType]::ParameterValue, 'Look at and change the simulated bench of `--port sim`')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print the completion script for a shell')
            [CompletionResult]::new('man', 'man', [CompletionResultType]::ParameterValue, 'Write a man page for every command')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'led-sign;help;setup' {
            break
        }
        'led-sign;help;push' {
            break
        }
        'led-sign;help;preview' {
            break
        }
        'led-sign;help;pull' {
            break
        }
        'led-sign;help;show' {
            break
        }
        'led-sign;help;set' {
            break
        }
        'led-sign;help;play' {
            break
        }
        'led-sign;help;brightness' {
            break
        }
        'led-sign;help;speed' {
            break
        }
        'led-sign;help;clear' {
            break
        }
        'led-sign;help;panel' {
            break
        }
        'led-sign;help;test' {
            break
        }
        'led-sign;help;build' {
            break
        }
        'led-sign;help;font' {
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the built-in fonts and those in the profile')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Draw a font''s glyphs, or the built-in icons or sprites')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a font in a format that can be edited')
            break
        }
        'led-sign;help;font;list' {
            break
        }
        'led-sign;help;font;show' {
            break
        }
        'led-sign;help;font;export' {
            break
        }
        'led-sign;help;keys' {
            break
        }
        'led-sign;help;clock' {
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Print the clock''s time, and how far it is from the PC''s')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Set the clock to the PC''s time, or to the one given')
            [CompletionResult]::new('sqw', 'sqw', [CompletionResultType]::ParameterValue, 'Set the square wave on the clock''s SQW pin, which needs a pull-up')
            [CompletionResult]::new('ram', 'ram', [CompletionResultType]::ParameterValue, 'Show or write the 56 bytes of battery-backed RAM in a DS1307')
            break
        }
        'led-sign;help;clock;get' {
            break
        }
        'led-sign;help;clock;set' {
            break
        }
        'led-sign;help;clock;sqw' {
            break
        }
        'led-sign;help;clock;ram' {
            break
        }
        'led-sign;help;eeprom' {
            [CompletionResult]::new('identify', 'identify', [CompletionResultType]::ParameterValue, 'Find out what an unknown chip is, from reads alone')
            [CompletionResult]::new('backup', 'backup', [CompletionResultType]::ParameterValue, 'Copy a chip to a file, confirmed by a second read')
            [CompletionResult]::new('restore', 'restore', [CompletionResultType]::ParameterValue, 'Save a chip''s old contents, write the pages that differ from a file, and verify')
            [CompletionResult]::new('verify', 'verify', [CompletionResultType]::ParameterValue, 'Compare a chip with a file; exit with 1 if they differ')
            [CompletionResult]::new('diff', 'diff', [CompletionResultType]::ParameterValue, 'Show the bytes that differ between two images, or an image and the chip; exit with 1 if any do')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Show a chip''s contents in hex and ASCII')
            [CompletionResult]::new('erase', 'erase', [CompletionResultType]::ParameterValue, 'Save a chip''s old contents, then fill it with 0xFF')
            [CompletionResult]::new('unprotect', 'unprotect', [CompletionResultType]::ParameterValue, 'Lift the block protection of a 25xx, and print its old status')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the parts that --chip takes')
            break
        }
        'led-sign;help;eeprom;identify' {
            break
        }
        'led-sign;help;eeprom;backup' {
            break
        }
        'led-sign;help;eeprom;restore' {
            break
        }
        'led-sign;help;eeprom;verify' {
            break
        }
        'led-sign;help;eeprom;diff' {
            break
        }
        'led-sign;help;eeprom;dump' {
            break
        }
        'led-sign;help;eeprom;erase' {
            break
        }
        'led-sign;help;eeprom;unprotect' {
            break
        }
        'led-sign;help;eeprom;list' {
            break
        }
        'led-sign;help;serprog' {
            break
        }
        'led-sign;help;i2c' {
            [CompletionResult]::new('scan', 'scan', [CompletionResultType]::ParameterValue, 'Show which addresses answer, and which parts are likely there')
            [CompletionResult]::new('get', 'get', [CompletionResultType]::ParameterValue, 'Read a register, or whatever the chip sends next')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Write bytes to a register and those after it')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Show a chip''s registers in hex and as text')
            [CompletionResult]::new('transfer', 'transfer', [CompletionResultType]::ParameterValue, 'Run i2ctransfer''s messages as one transaction, with repeated starts between them')
            [CompletionResult]::new('sniff', 'sniff', [CompletionResultType]::ParameterValue, 'Listen to another master without driving a line, and print each transaction')
            break
        }
        'led-sign;help;i2c;scan' {
            break
        }
        'led-sign;help;i2c;get' {
            break
        }
        'led-sign;help;i2c;set' {
            break
        }
        'led-sign;help;i2c;dump' {
            break
        }
        'led-sign;help;i2c;transfer' {
            break
        }
        'led-sign;help;i2c;sniff' {
            break
        }
        'led-sign;help;spi' {
            [CompletionResult]::new('transfer', 'transfer', [CompletionResultType]::ParameterValue, 'Send bytes under one select, and print what comes back')
            break
        }
        'led-sign;help;spi;transfer' {
            break
        }
        'led-sign;help;onewire' {
            [CompletionResult]::new('scan', 'scan', [CompletionResultType]::ParameterValue, 'List the id and the likely part of every device')
            [CompletionResult]::new('transfer', 'transfer', [CompletionResultType]::ParameterValue, 'Reset the line, send bytes, and read the answer')
            break
        }
        'led-sign;help;onewire;scan' {
            break
        }
        'led-sign;help;onewire;transfer' {
            break
        }
        'led-sign;help;pin' {
            [CompletionResult]::new('read', 'read', [CompletionResultType]::ParameterValue, 'Print a pin''s level as 0 or 1, and leave its mode as it is')
            [CompletionResult]::new('write', 'write', [CompletionResultType]::ParameterValue, 'Drive a pin high or low')
            [CompletionResult]::new('pull-up', 'pull-up', [CompletionResultType]::ParameterValue, 'Make a pin an input with the pull-up on')
            [CompletionResult]::new('release', 'release', [CompletionResultType]::ParameterValue, 'Make a pin an input that floats, and end any PWM on it')
            [CompletionResult]::new('analog', 'analog', [CompletionResultType]::ParameterValue, 'Print the voltage on a pin as 0 to 1023')
            [CompletionResult]::new('pwm', 'pwm', [CompletionResultType]::ParameterValue, 'Put PWM on D3, D5, D6, D9, D10 or D11')
            break
        }
        'led-sign;help;pin;read' {
            break
        }
        'led-sign;help;pin;write' {
            break
        }
        'led-sign;help;pin;pull-up' {
            break
        }
        'led-sign;help;pin;release' {
            break
        }
        'led-sign;help;pin;analog' {
            break
        }
        'led-sign;help;pin;pwm' {
            break
        }
        'led-sign;help;console' {
            break
        }
        'led-sign;help;doctor' {
            break
        }
        'led-sign;help;i2cdetect' {
            break
        }
        'led-sign;help;i2cget' {
            break
        }
        'led-sign;help;i2cset' {
            break
        }
        'led-sign;help;i2cdump' {
            break
        }
        'led-sign;help;i2ctransfer' {
            break
        }
        'led-sign;help;sensor' {
            [CompletionResult]::new('dht22', 'dht22', [CompletionResultType]::ParameterValue, 'Read humidity and temperature from a DHT22 (AM2302)')
            [CompletionResult]::new('bmp180', 'bmp180', [CompletionResultType]::ParameterValue, 'Read temperature, pressure and altitude from a BMP180')
            [CompletionResult]::new('ds18b20', 'ds18b20', [CompletionResultType]::ParameterValue, 'Read the temperature from each DS18B20 on a 1-Wire line')
            break
        }
        'led-sign;help;sensor;dht22' {
            break
        }
        'led-sign;help;sensor;bmp180' {
            break
        }
        'led-sign;help;sensor;ds18b20' {
            break
        }
        'led-sign;help;screen' {
            [CompletionResult]::new('fill', 'fill', [CompletionResultType]::ParameterValue, 'Make the whole screen one colour')
            [CompletionResult]::new('pixel', 'pixel', [CompletionResultType]::ParameterValue, 'Draw one pixel')
            [CompletionResult]::new('line', 'line', [CompletionResultType]::ParameterValue, 'Draw a line')
            [CompletionResult]::new('rect', 'rect', [CompletionResultType]::ParameterValue, 'Draw a rectangle from its top left corner')
            [CompletionResult]::new('circle', 'circle', [CompletionResultType]::ParameterValue, 'Draw a circle around its centre')
            [CompletionResult]::new('triangle', 'triangle', [CompletionResultType]::ParameterValue, 'Draw a triangle')
            [CompletionResult]::new('text', 'text', [CompletionResultType]::ParameterValue, 'Write text from its top left corner, wrapping at the right edge')
            [CompletionResult]::new('image', 'image', [CompletionResultType]::ParameterValue, 'Show a PNG or JPEG in the middle, scaled to fit')
            [CompletionResult]::new('draw', 'draw', [CompletionResultType]::ParameterValue, 'Run many drawing commands at once, one a line')
            [CompletionResult]::new('touch', 'touch', [CompletionResultType]::ParameterValue, 'Print X and Y of each touch, in the picture''s coordinates')
            [CompletionResult]::new('menu', 'menu', [CompletionResultType]::ParameterValue, 'Show a button for each item, and print the one that is touched')
            [CompletionResult]::new('dashboard', 'dashboard', [CompletionResultType]::ParameterValue, 'Show temperature, humidity, pressure and altitude, each with a page of large figures')
            break
        }
        'led-sign;help;screen;fill' {
            break
        }
        'led-sign;help;screen;pixel' {
            break
        }
        'led-sign;help;screen;line' {
            break
        }
        'led-sign;help;screen;rect' {
            break
        }
        'led-sign;help;screen;circle' {
            break
        }
        'led-sign;help;screen;triangle' {
            break
        }
        'led-sign;help;screen;text' {
            break
        }
        'led-sign;help;screen;image' {
            break
        }
        'led-sign;help;screen;draw' {
            break
        }
        'led-sign;help;screen;touch' {
            break
        }
        'led-sign;help;screen;menu' {
            break
        }
        'led-sign;help;screen;dashboard' {
            break
        }
        'led-sign;help;init' {
            break
        }
        'led-sign;help;ports' {
            break
        }
        'led-sign;help;info' {
            break
        }
        'led-sign;help;hold' {
            break
        }
        'led-sign;help;flash' {
            break
        }
        'led-sign;help;sim' {
            [CompletionResult]::new('view', 'view', [CompletionResultType]::ParameterValue, 'Play one pass of what the simulated sign shows')
            [CompletionResult]::new('list', 'list', [CompletionResultType]::ParameterValue, 'List the chips on the bench')
            [CompletionResult]::new('attach', 'attach', [CompletionResultType]::ParameterValue, 'Add a chip, in place of any memory or clock that is at its address or pin')
            [CompletionResult]::new('detach', 'detach', [CompletionResultType]::ParameterValue, 'Take a chip away; a memory''s file is kept')
            [CompletionResult]::new('press', 'press', [CompletionResultType]::ParameterValue, 'Press keys, one after another')
            [CompletionResult]::new('power-cycle', 'power-cycle', [CompletionResultType]::ParameterValue, 'Cut the power to the whole bench, and bring it back')
            [CompletionResult]::new('set', 'set', [CompletionResultType]::ParameterValue, 'Set what the simulated sensors read, attaching the one that is needed')
            [CompletionResult]::new('touch', 'touch', [CompletionResultType]::ParameterValue, 'Tap the simulated screen; each tap waits until a `screen` command reads it')
            [CompletionResult]::new('screenshot', 'screenshot', [CompletionResultType]::ParameterValue, 'Save what the simulated touch screen shows as a PNG')
            break
        }
        'led-sign;help;sim;view' {
            break
        }
        'led-sign;help;sim;list' {
            break
        }
        'led-sign;help;sim;attach' {
            break
        }
        'led-sign;help;sim;detach' {
            break
        }
        'led-sign;help;sim;press' {
            break
        }
        'led-sign;help;sim;power-cycle' {
            break
        }
        'led-sign;help;sim;set' {
            break
        }
        'led-sign;help;sim;touch' {
            break
        }
        'led-sign;help;sim;screenshot' {
            break
        }
        'led-sign;help;completions' {
            break
        }
        'led-sign;help;man' {
            break
        }
        'led-sign;help;help' {
            break
        }
    })

    $completions.Where{ $_.CompletionText -like "$wordToComplete*" } |
        Sort-Object -Property ListItemText
}
