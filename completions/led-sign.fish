# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_led_sign_global_optspecs
    string join \n port= config= baud= json trace q/quiet h/help V/version
end

function __fish_led_sign_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_led_sign_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_led_sign_using_subcommand
    set -l cmd (__fish_led_sign_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c led-sign -n "__fish_led_sign_needs_command" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_needs_command" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_needs_command" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_needs_command" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_needs_command" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_needs_command" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_needs_command" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_needs_command" -s V -l version -d 'Print version'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "setup" -d 'Go from a bare Nano to a readable sign by answering a few questions'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "push" -d 'Store a message file on the sign, which then plays it with no PC'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "preview" -d 'Play one pass of a message file here, exactly as the sign would'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "pull" -d 'Get the stored show back as a message file'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "show" -d 'Show text now, from the Nano\'s RAM; the stored show is kept'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "set" -d 'Fill {$NAME} in the stored show, with no restart'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "play" -d 'Repeat one stored message, or play them all'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "brightness" -d 'Change the brightness of everything that the sign shows'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "speed" -d 'Change the speed of everything that the sign shows'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "clear" -d 'Darken the sign. The stored show is kept, and `play all` brings it back'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "panel" -d 'Set a PM6025\'s symbols and blinking, or the LEDs of an LED&KEY board, beside the show'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "test" -d 'Show a pattern that reveals the wiring, then light everything at low brightness'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "build" -d 'Write a message file as an image for any EEPROM programmer'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "font" -d 'List, look at and export fonts'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "keys" -d 'Print presses and releases of the keypad, or of a TM1638\'s or PT6961\'s keys'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "clock" -d 'Read and set a DS1307 or DS3231 clock, or the Nano\'s own'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "eeprom" -d 'Identify, back up, restore, compare, show and erase EEPROMs'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "serprog" -d 'Let flashrom reach an SPI flash chip through the board'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "i2c" -d 'Scan the I2C bus, read or write any chip on it, or listen to it'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "spi" -d 'Exchange bytes with any SPI chip'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "onewire" -d 'Find the devices on a 1-Wire line, and exchange bytes with any of them'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "pin" -d 'Read or set a pin; it keeps its state until the board restarts'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "console" -d 'Probe buses and pins from a prompt or a script, with MiniPirate\'s and Bus Pirate\'s commands'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "doctor" -d 'Check the port, the board and each chip in the profile, and say what to do about any fault'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "i2cdetect" -d 'Scan the I2C bus, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "i2cget" -d 'Read an I2C register, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "i2cset" -d 'Write an I2C register, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "i2cdump" -d 'Show an I2C chip\'s registers, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "i2ctransfer" -d 'Run I2C messages as one transaction, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "sensor" -d 'Read temperature, humidity or pressure, once or at intervals'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "screen" -d 'Draw on a 2.8" touch screen (ILI9341 and FT6206), and read its touches'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "init" -d 'Write a commented profile that describes the wiring'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "ports" -d 'List the serial ports, and mark those that may be a Nano'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "info" -d 'Show the firmware\'s version, the stored show and what is playing'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "hold" -d 'Keep the port open until stopped, so that no other command resets the board'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "flash" -d 'Put the led-sign firmware on a Nano, through its bootloader'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "sim" -d 'Look at and change the simulated bench of `--port sim`'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "completions" -d 'Print the completion script for a shell'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "man" -d 'Write a man page for every command'
complete -c led-sign -n "__fish_led_sign_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand setup" -l kind -d 'The display, as for `init` [default: asked]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand setup" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand setup" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand setup" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand setup" -l user -d 'Write the profile in the configuration folder, where it holds for every folder'
complete -c led-sign -n "__fish_led_sign_using_subcommand setup" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand setup" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand setup" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand setup" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand push" -l encoding -d 'Its encoding, such as utf-8, utf-16 or cp1252 [default: detected]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand push" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand push" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand push" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand push" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand push" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand push" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand push" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l encoding -d 'Its encoding, such as utf-8, utf-16 or cp1252 [default: detected]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -s o -l output -d 'Write an animated .gif, or a .png of the first line' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l at -d 'The time on the sign\'s clock: 14:05, or 2026-03-01 14:05 [default: now]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l set -d 'A value for {$NAME}; may be repeated' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l agenda -d 'List what will show when, for this long: 7d, 12h or 4w' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l watch -d 'Play it again whenever it is saved, until Ctrl-C'
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand preview" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -s o -l output -d 'Write to a file, and not to stdout' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l from -d 'Read an EEPROM image, backup or dump, and not the sign' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l format -d 'That image\'s format: bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l layout -d 'The layout of that image' -r -f -a "led-sign\t'A show for the led-sign firmware'
televid\t'The 24LC256 of a Televid shop sign'"
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l force -d 'Replace that file if it exists'
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l typed -d 'Get only the text that was typed on the keypad'
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand pull" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -l for -d 'Return to the stored show after this long, such as 10s or 5m' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -l style -d 'The keys of a tag, for every line' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -l row -d 'The row of an LCD. A PM6025 shows the text there still and flush right' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -l encoding -d 'The encoding of stdin [default: detected]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand set" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand set" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand set" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand set" -l keep -d 'Also store the values in the Nano\'s EEPROM, so that they outlast a power cut'
complete -c led-sign -n "__fish_led_sign_using_subcommand set" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand set" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand set" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand set" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand play" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand play" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand play" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand play" -l keep -d 'Also store the choice, so that it outlasts a power cut'
complete -c led-sign -n "__fish_led_sign_using_subcommand play" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand play" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand play" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand play" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand brightness" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand brightness" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand brightness" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand brightness" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand brightness" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand brightness" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand brightness" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand speed" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand speed" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand speed" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand speed" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand speed" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand speed" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand speed" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand clear" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clear" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand clear" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clear" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand clear" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand clear" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand clear" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -l symbols -d 'The symbols to light: zero, net, balance, battery, v1 to v5, or none' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -l blink -d 'How often the whole glass blinks in a second: 2, 1, 0.5 or off' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -l leds -d 'The eight LEDs from the left, as 1 and 0' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand panel" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand test" -l hold -d 'How long each of the two pictures stays' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand test" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand test" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand test" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand test" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand test" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand test" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand test" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -l encoding -d 'Its encoding, such as utf-8, utf-16 or cp1252 [default: detected]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -s o -l output -d 'The image: .bin, .hex or .srec, or `-` for stdout' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -l format -d 'Its format: bin, hex or srec [default: by the extension, else bin]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -l layout -d 'Its layout' -r -f -a "led-sign\t'A show for the led-sign firmware'
televid\t'The 24LC256 of a Televid shop sign'"
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -l force -d 'Replace the file even if it is not an earlier build, and save no copy of it'
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand build" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -f -a "list" -d 'List the built-in fonts and those in the profile'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -f -a "show" -d 'Draw a font\'s glyphs, or the built-in icons or sprites'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -f -a "export" -d 'Write a font in a format that can be edited'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and not __fish_seen_subcommand_from list show export help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from list" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from list" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from list" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from list" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from list" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from show" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from show" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from show" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from show" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from show" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -s o -l output -d 'The file: .txt, .bdf or .csv [default: stdout]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -l format -d 'Its format: text, bdf or csv [default: by the extension, else text]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -l force -d 'Replace the file if it exists'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from export" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the built-in fonts and those in the profile'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from help" -f -a "show" -d 'Draw a font\'s glyphs, or the built-in icons or sprites'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from help" -f -a "export" -d 'Write a font in a format that can be edited'
complete -c led-sign -n "__fish_led_sign_using_subcommand font; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand keys" -l count -d 'Print only the keys that are pressed, and end after this many' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand keys" -l timeout -d 'End after this long; with --count, that is a failure' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand keys" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand keys" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand keys" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand keys" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand keys" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand keys" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand keys" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -f -a "get" -d 'Print the clock\'s time, and how far it is from the PC\'s'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -f -a "set" -d 'Set the clock to the PC\'s time, or to the one given'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -f -a "sqw" -d 'Set the square wave on the clock\'s SQW pin, which needs a pull-up'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -f -a "ram" -d 'Show or write the 56 bytes of battery-backed RAM in a DS1307'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and not __fish_seen_subcommand_from get set sqw ram help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from get" -l chip -d 'ds1307 or ds3231 [default: the profile\'s, else told apart by reading]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from get" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from get" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from get" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from get" -l utc -d 'Compare with UTC, for a clock that was set with --utc'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from get" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from get" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from get" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from get" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from set" -l chip -d 'ds1307 or ds3231 [default: the profile\'s, else told apart by reading]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from set" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from set" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from set" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from set" -l utc -d 'Make the clock keep UTC, and take the time as UTC. With a time zone in the profile it keeps that anyway'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from set" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from set" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from set" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from sqw" -l chip -d 'ds1307 or ds3231 [default: the profile\'s, else told apart by reading]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from sqw" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from sqw" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from sqw" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from sqw" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from sqw" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from sqw" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from sqw" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -l offset -d 'Where to start, from 0 (register 0x08) to 55' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -l length -d 'How many bytes to show [default: to the end]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -l chip -d 'ds1307 or ds3231 [default: the profile\'s, else told apart by reading]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from ram" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from help" -f -a "get" -d 'Print the clock\'s time, and how far it is from the PC\'s'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from help" -f -a "set" -d 'Set the clock to the PC\'s time, or to the one given'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from help" -f -a "sqw" -d 'Set the square wave on the clock\'s SQW pin, which needs a pull-up'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from help" -f -a "ram" -d 'Show or write the 56 bytes of battery-backed RAM in a DS1307'
complete -c led-sign -n "__fish_led_sign_using_subcommand clock; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "identify" -d 'Find out what an unknown chip is, from reads alone'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "backup" -d 'Copy a chip to a file, confirmed by a second read'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "restore" -d 'Save a chip\'s old contents, write the pages that differ from a file, and verify'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "verify" -d 'Compare a chip with a file; exit with 1 if they differ'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "diff" -d 'Show the bytes that differ between two images, or an image and the chip; exit with 1 if any do'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "dump" -d 'Show a chip\'s contents in hex and ASCII'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "erase" -d 'Save a chip\'s old contents, then fill it with 0xFF'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "unprotect" -d 'Lift the block protection of a 25xx, and print its old status'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "list" -d 'List the parts that --chip takes'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and not __fish_seen_subcommand_from identify backup restore verify diff dump erase unprotect list help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -l address -d 'Look on I2C, at this address [default: 0x50]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -l cs -d 'Look on D11 to D13, with this select pin' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -l pin -d 'Look on this 1-Wire pin' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -l speed -d 'The bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from identify" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l chip -d 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l address -d 'The I2C address of a 24xx [default: the profile\'s for this part, else 0x50]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l cs -d 'The select pin of a 25xx or 93xx [default: D10]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l pin -d 'The data pin of a 1-Wire memory' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l id -d 'Which 1-Wire memory, if the line has several: its id from `onewire scan`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l org -d 'The bits in a 93xx\'s word [default: what its marking or the chip tells]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l offset -d 'The first address of the range' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l length -d 'The bytes in the range [default: to the end]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l speed -d 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l page -d 'The most bytes to write at a time [default: the part\'s page, or less if the chip needs that]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l format -d 'bin, hex or srec [default: by the extension, else bin]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l swap -d 'Put the low byte of a 93xx\'s 16-bit words first'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l force -d 'Replace the file if it exists'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from backup" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l chip -d 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l address -d 'The I2C address of a 24xx [default: the profile\'s for this part, else 0x50]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l cs -d 'The select pin of a 25xx or 93xx [default: D10]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l pin -d 'The data pin of a 1-Wire memory' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l id -d 'Which 1-Wire memory, if the line has several: its id from `onewire scan`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l org -d 'The bits in a 93xx\'s word [default: what its marking or the chip tells]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l offset -d 'The first address of the range' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l length -d 'The bytes in the range [default: to the end]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l speed -d 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l page -d 'The most bytes to write at a time [default: the part\'s page, or less if the chip needs that]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l format -d 'bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l swap -d 'Put the low byte of a 93xx\'s 16-bit words first'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l dry-run -d 'List what would change, and write nothing'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from restore" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l chip -d 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l address -d 'The I2C address of a 24xx [default: the profile\'s for this part, else 0x50]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l cs -d 'The select pin of a 25xx or 93xx [default: D10]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l pin -d 'The data pin of a 1-Wire memory' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l id -d 'Which 1-Wire memory, if the line has several: its id from `onewire scan`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l org -d 'The bits in a 93xx\'s word [default: what its marking or the chip tells]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l offset -d 'The first address of the range' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l length -d 'The bytes in the range [default: to the end]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l speed -d 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l page -d 'The most bytes to write at a time [default: the part\'s page, or less if the chip needs that]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l format -d 'bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l swap -d 'Put the low byte of a 93xx\'s 16-bit words first'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from verify" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l format -d 'bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l chip -d 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l address -d 'The I2C address of a 24xx [default: the profile\'s for this part, else 0x50]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l cs -d 'The select pin of a 25xx or 93xx [default: D10]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l pin -d 'The data pin of a 1-Wire memory' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l id -d 'Which 1-Wire memory, if the line has several: its id from `onewire scan`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l org -d 'The bits in a 93xx\'s word [default: what its marking or the chip tells]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l offset -d 'The first address of the range' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l length -d 'The bytes in the range [default: to the end]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l speed -d 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l page -d 'The most bytes to write at a time [default: the part\'s page, or less if the chip needs that]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l swap -d 'Put the low byte of a 93xx\'s 16-bit words first'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from diff" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l chip -d 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l address -d 'The I2C address of a 24xx [default: the profile\'s for this part, else 0x50]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l cs -d 'The select pin of a 25xx or 93xx [default: D10]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l pin -d 'The data pin of a 1-Wire memory' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l id -d 'Which 1-Wire memory, if the line has several: its id from `onewire scan`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l org -d 'The bits in a 93xx\'s word [default: what its marking or the chip tells]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l offset -d 'The first address of the range' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l length -d 'The bytes in the range [default: to the end]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l speed -d 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l page -d 'The most bytes to write at a time [default: the part\'s page, or less if the chip needs that]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l swap -d 'Put the low byte of a 93xx\'s 16-bit words first'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from dump" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l chip -d 'Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l address -d 'The I2C address of a 24xx [default: the profile\'s for this part, else 0x50]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l cs -d 'The select pin of a 25xx or 93xx [default: D10]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l pin -d 'The data pin of a 1-Wire memory' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l id -d 'Which 1-Wire memory, if the line has several: its id from `onewire scan`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l org -d 'The bits in a 93xx\'s word [default: what its marking or the chip tells]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l offset -d 'The first address of the range' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l length -d 'The bytes in the range [default: to the end]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l speed -d 'A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l page -d 'The most bytes to write at a time [default: the part\'s page, or less if the chip needs that]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l swap -d 'Put the low byte of a 93xx\'s 16-bit words first'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l dry-run -d 'List what would change, and write nothing'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from erase" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -l chip -d 'Required: the part as printed on the chip, such as 25LC256' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -l cs -d 'Its select pin' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -l speed -d 'The bus clock' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from unprotect" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from list" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from list" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from list" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from list" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from list" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "identify" -d 'Find out what an unknown chip is, from reads alone'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "backup" -d 'Copy a chip to a file, confirmed by a second read'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "restore" -d 'Save a chip\'s old contents, write the pages that differ from a file, and verify'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "verify" -d 'Compare a chip with a file; exit with 1 if they differ'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "diff" -d 'Show the bytes that differ between two images, or an image and the chip; exit with 1 if any do'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "dump" -d 'Show a chip\'s contents in hex and ASCII'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "erase" -d 'Save a chip\'s old contents, then fill it with 0xFF'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "unprotect" -d 'Lift the block protection of a 25xx, and print its old status'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the parts that --chip takes'
complete -c led-sign -n "__fish_led_sign_using_subcommand eeprom; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -l listen -d 'The TCP port on 127.0.0.1; 0 takes any free one' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -l cs -d 'The chip\'s select pin' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -l speed -d 'The SPI clock, unless flashrom is given `spispeed=`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -l once -d 'Exit after the first client'
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand serprog" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -f -a "scan" -d 'Show which addresses answer, and which parts are likely there'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -f -a "get" -d 'Read a register, or whatever the chip sends next'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -f -a "set" -d 'Write bytes to a register and those after it'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -f -a "dump" -d 'Show a chip\'s registers in hex and as text'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -f -a "transfer" -d 'Run i2ctransfer\'s messages as one transaction, with repeated starts between them'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -f -a "sniff" -d 'Listen to another master without driving a line, and print each transaction'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and not __fish_seen_subcommand_from scan get set dump transfer sniff help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from scan" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from scan" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from scan" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from scan" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from scan" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from scan" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from scan" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from scan" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -s n -l count -d 'How many bytes to read' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -l wide -d 'Send register numbers as two bytes, high first, as a 24C32 or larger needs'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from get" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from set" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from set" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from set" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from set" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from set" -l wide -d 'Send register numbers as two bytes, high first, as a 24C32 or larger needs'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from set" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from set" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from set" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -s n -l count -d 'How many registers to read' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -l wide -d 'Send register numbers as two bytes, high first, as a 24C32 or larger needs'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from dump" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from transfer" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from transfer" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from transfer" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from transfer" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from transfer" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from transfer" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from transfer" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from transfer" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -s n -l count -d 'End after this many transactions' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -l timeout -d 'End after this long; with --count, that is a failure' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from sniff" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from help" -f -a "scan" -d 'Show which addresses answer, and which parts are likely there'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from help" -f -a "get" -d 'Read a register, or whatever the chip sends next'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from help" -f -a "set" -d 'Write bytes to a register and those after it'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from help" -f -a "dump" -d 'Show a chip\'s registers in hex and as text'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from help" -f -a "transfer" -d 'Run i2ctransfer\'s messages as one transaction, with repeated starts between them'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from help" -f -a "sniff" -d 'Listen to another master without driving a line, and print each transaction'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2c; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and not __fish_seen_subcommand_from transfer help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and not __fish_seen_subcommand_from transfer help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and not __fish_seen_subcommand_from transfer help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and not __fish_seen_subcommand_from transfer help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and not __fish_seen_subcommand_from transfer help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and not __fish_seen_subcommand_from transfer help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and not __fish_seen_subcommand_from transfer help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and not __fish_seen_subcommand_from transfer help" -f -a "transfer" -d 'Send bytes under one select, and print what comes back'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and not __fish_seen_subcommand_from transfer help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l file -d 'Then send the contents of this file, or of stdin for `-`' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l read -d 'Then read N bytes while sending 0xff, and print only those' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l cs -d 'The select pin, which is low during the transfer [default: D10]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l mode -d 'The SPI mode, 0 to 3' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l speed -d 'The highest clock to use; the Nano has 8M, 4M and so on down to 125k' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l repeatable -d 'Declare that running the transfer twice does no harm, so that a long --read can stream'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l lsb-first -d 'Send and receive the low bit first'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l binary -d 'Print raw bytes instead of hex'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from transfer" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from help" -f -a "transfer" -d 'Send bytes under one select, and print what comes back'
complete -c led-sign -n "__fish_led_sign_using_subcommand spi; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -f -a "scan" -d 'List the id and the likely part of every device'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -f -a "transfer" -d 'Reset the line, send bytes, and read the answer'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and not __fish_seen_subcommand_from scan transfer help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from scan" -l pin -d 'The data pin' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from scan" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from scan" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from scan" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from scan" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from scan" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from scan" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from scan" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -l pin -d 'The data pin' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -l id -d 'First choose the device that has this id' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -l power -d 'After the bytes, drive the line high for this long, to feed a conversion or a write' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -l read -d 'Then read N bytes, and print them' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from transfer" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from help" -f -a "scan" -d 'List the id and the likely part of every device'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from help" -f -a "transfer" -d 'Reset the line, send bytes, and read the answer'
complete -c led-sign -n "__fish_led_sign_using_subcommand onewire; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -f -a "read" -d 'Print a pin\'s level as 0 or 1, and leave its mode as it is'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -f -a "write" -d 'Drive a pin high or low'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -f -a "pull-up" -d 'Make a pin an input with the pull-up on'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -f -a "release" -d 'Make a pin an input that floats, and end any PWM on it'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -f -a "analog" -d 'Print the voltage on a pin as 0 to 1023'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -f -a "pwm" -d 'Put PWM on D3, D5, D6, D9, D10 or D11'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and not __fish_seen_subcommand_from read write pull-up release analog pwm help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from read" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from read" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from read" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from read" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from read" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from read" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from write" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from write" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from write" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from write" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from write" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from write" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from write" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pull-up" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pull-up" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pull-up" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pull-up" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pull-up" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pull-up" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pull-up" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from release" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from release" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from release" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from release" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from release" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from release" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from release" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from analog" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from analog" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from analog" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from analog" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from analog" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from analog" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from analog" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pwm" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pwm" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pwm" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pwm" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pwm" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pwm" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from pwm" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from help" -f -a "read" -d 'Print a pin\'s level as 0 or 1, and leave its mode as it is'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from help" -f -a "write" -d 'Drive a pin high or low'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from help" -f -a "pull-up" -d 'Make a pin an input with the pull-up on'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from help" -f -a "release" -d 'Make a pin an input that floats, and end any PWM on it'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from help" -f -a "analog" -d 'Print the voltage on a pin as 0 to 1023'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from help" -f -a "pwm" -d 'Put PWM on D3, D5, D6, D9, D10 or D11'
complete -c led-sign -n "__fish_led_sign_using_subcommand pin; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand console" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand console" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand console" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand console" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand console" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand console" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand console" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand console" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand doctor" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand doctor" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand doctor" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand doctor" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand doctor" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand doctor" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand doctor" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdetect" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdetect" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdetect" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdetect" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdetect" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdetect" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdetect" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdetect" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cget" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cget" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cget" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cget" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cget" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cget" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cget" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cget" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cset" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cset" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cset" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cset" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cset" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cset" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cset" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cset" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdump" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdump" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdump" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdump" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdump" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdump" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdump" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2cdump" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2ctransfer" -l speed -d 'The I2C clock, 10k to 400k [default: the profile\'s, else 100k]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2ctransfer" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2ctransfer" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand i2ctransfer" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand i2ctransfer" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2ctransfer" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2ctransfer" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand i2ctransfer" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -f -a "dht22" -d 'Read humidity and temperature from a DHT22 (AM2302)'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -f -a "bmp180" -d 'Read temperature, pressure and altitude from a BMP180'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -f -a "ds18b20" -d 'Read the temperature from each DS18B20 on a 1-Wire line'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and not __fish_seen_subcommand_from dht22 bmp180 ds18b20 help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l pin -d 'The DHT22\'s data pin [default: the profile\'s]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l unit -d 'The temperature\'s unit: c, f or k' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l every -d 'Read again and again, at an interval such as 10s or 5m' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l count -d 'Stop after this many readings' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l csv -d 'Print CSV with a header'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from dht22" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l unit -d 'The temperature\'s unit: c, f or k' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l sea-level -d 'Today\'s pressure at sea level, which gives the altitude [default: 1013.25]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l altitude -d 'The sensor\'s known altitude, which gives the pressure at sea level' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l start-altitude -d 'Follow the change in height from the first reading, which is at this altitude' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l oversampling -d 'Samples that the chip averages for one pressure: 1, 2, 4 or 8' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l every -d 'Read again and again, at an interval such as 10s or 5m' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l count -d 'Stop after this many readings' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l csv -d 'Print CSV with a header'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from bmp180" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l pin -d 'The data pin' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l id -d 'Read only the sensor that has this id, from `onewire scan`' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l unit -d 'The temperature\'s unit: c, f or k' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l every -d 'Read again and again, at an interval such as 10s or 5m' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l count -d 'Stop after this many readings' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l csv -d 'Print CSV with a header'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from ds18b20" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from help" -f -a "dht22" -d 'Read humidity and temperature from a DHT22 (AM2302)'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from help" -f -a "bmp180" -d 'Read temperature, pressure and altitude from a BMP180'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from help" -f -a "ds18b20" -d 'Read the temperature from each DS18B20 on a 1-Wire line'
complete -c led-sign -n "__fish_led_sign_using_subcommand sensor; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "fill" -d 'Make the whole screen one colour'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "pixel" -d 'Draw one pixel'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "line" -d 'Draw a line'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "rect" -d 'Draw a rectangle from its top left corner'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "circle" -d 'Draw a circle around its centre'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "triangle" -d 'Draw a triangle'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "text" -d 'Write text from its top left corner, wrapping at the right edge'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "image" -d 'Show a PNG or JPEG in the middle, scaled to fit'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "draw" -d 'Run many drawing commands at once, one a line'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "touch" -d 'Print X and Y of each touch, in the picture\'s coordinates'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "menu" -d 'Show a button for each item, and print the one that is touched'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "dashboard" -d 'Show temperature, humidity, pressure and altitude, each with a page of large figures'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and not __fish_seen_subcommand_from fill pixel line rect circle triangle text image draw touch menu dashboard help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from fill" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from fill" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from fill" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from fill" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from fill" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from fill" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from fill" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from fill" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from pixel" -s c -l colour -l color -d 'A CSS name, #rrggbb, or RGB565 such as 0xF800' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from pixel" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from pixel" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from pixel" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from pixel" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from pixel" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from pixel" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from pixel" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from pixel" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from line" -s c -l colour -l color -d 'A CSS name, #rrggbb, or RGB565 such as 0xF800' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from line" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from line" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from line" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from line" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from line" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from line" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from line" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from line" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -s c -l colour -l color -d 'A CSS name, #rrggbb, or RGB565 such as 0xF800' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -s f -l fill -d 'Colour the inside too'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from rect" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -s c -l colour -l color -d 'A CSS name, #rrggbb, or RGB565 such as 0xF800' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -s f -l fill -d 'Colour the inside too'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from circle" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -s c -l colour -l color -d 'A CSS name, #rrggbb, or RGB565 such as 0xF800' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -s f -l fill -d 'Colour the inside too'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from triangle" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -s s -l size -d '1 to 6, for lines of 10 to 60 pixels' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -s c -l colour -l color -d 'A CSS name, #rrggbb, or RGB565 such as 0xF800' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -s b -l background -d 'The colour behind the letters, which covers older text [default: none]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -l width -d 'Wrap at this many pixels from X' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -l no-wrap -d 'Let long lines run off the edge'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from text" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from image" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from image" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from image" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from image" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from image" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from image" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from image" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from image" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from draw" -l encoding -d 'The script\'s encoding, such as utf-8 or windows-1252 [default: detected]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from draw" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from draw" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from draw" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from draw" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from draw" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from draw" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from draw" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from draw" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -l count -d 'Stop after this many touches, and exit with 1 if the time is up before' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -l timeout -d 'Stop after this long, such as 30s' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from touch" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -l title -d 'A line above the buttons' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -l timeout -d 'Stop after this long, such as 30s' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from menu" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l pin -d 'The DHT22\'s data pin [default: the profile\'s]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l unit -d 'The temperature\'s unit: c, f or k' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l sea-level -d 'Today\'s pressure at sea level, which gives the altitude [default: 1013.25]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l altitude -d 'The sensor\'s known altitude, which gives the pressure at sea level' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l count -d 'Stop after this many buttons were touched' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l timeout -d 'Stop after this long, such as 30s' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from dashboard" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "fill" -d 'Make the whole screen one colour'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "pixel" -d 'Draw one pixel'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "line" -d 'Draw a line'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "rect" -d 'Draw a rectangle from its top left corner'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "circle" -d 'Draw a circle around its centre'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "triangle" -d 'Draw a triangle'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "text" -d 'Write text from its top left corner, wrapping at the right edge'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "image" -d 'Show a PNG or JPEG in the middle, scaled to fit'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "draw" -d 'Run many drawing commands at once, one a line'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "touch" -d 'Print X and Y of each touch, in the picture\'s coordinates'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "menu" -d 'Show a button for each item, and print the one that is touched'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "dashboard" -d 'Show temperature, humidity, pressure and altitude, each with a page of large figures'
complete -c led-sign -n "__fish_led_sign_using_subcommand screen; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -l kind -d 'The display: max7219, max7219-digits, shift-matrix, shift-16seg, tm1638, pt6961, pm6025 or hd44780' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -l user -d 'Write it in the configuration folder, where it holds for every folder'
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -l force -d 'Replace a profile that is there'
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand init" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand ports" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand ports" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand ports" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand ports" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand ports" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand ports" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand ports" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand info" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand info" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand info" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand info" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand info" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand info" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand info" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand hold" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand hold" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand hold" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand hold" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand hold" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand hold" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand hold" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -l image -d 'Which image [default: menus if the profile has them, else standard]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -l export -d 'Write the firmware to a file as Intel HEX instead, or to stdout for `-`' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -l force -d 'Replace that file if it holds anything else'
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand flash" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "view" -d 'Play one pass of what the simulated sign shows'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "list" -d 'List the chips on the bench'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "attach" -d 'Add a chip, in place of any memory or clock that is at its address or pin'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "detach" -d 'Take a chip away; a memory\'s file is kept'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "press" -d 'Press keys, one after another'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "power-cycle" -d 'Cut the power to the whole bench, and bring it back'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "set" -d 'Set what the simulated sensors read, attaching the one that is needed'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "touch" -d 'Tap the simulated screen; each tap waits until a `screen` command reads it'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "screenshot" -d 'Save what the simulated touch screen shows as a PNG'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and not __fish_seen_subcommand_from view list attach detach press power-cycle set touch screenshot help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from view" -s o -l output -d 'Write a .gif or a .png' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from view" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from view" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from view" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from view" -l now -d 'Show every display as it is at this moment instead'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from view" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from view" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from view" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from view" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from list" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from list" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from list" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from list" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from list" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from list" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l address -d 'Its I2C address' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l pin -d 'Its select or data pin' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l clocks -d 'Let stuck-sda go after this many clocks' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l org -d 'A 93xx\'s organisation [default: its marking\'s, else 16]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l serial -d 'A 1-Wire device\'s serial number; several with different ones can share a pin [default: 1]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l write-protect -d 'Make an EEPROM ignore writes'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l wp-low -d 'Tie a 25xx\'s WP pin low'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l parasite -d 'Power a DS18B20 from the data line'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from attach" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from detach" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from detach" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from detach" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from detach" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from detach" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from detach" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from detach" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from press" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from press" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from press" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from press" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from press" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from press" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from press" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from power-cycle" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from power-cycle" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from power-cycle" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from power-cycle" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from power-cycle" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from power-cycle" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from power-cycle" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l temperature -d 'In °C, for every sensor' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l humidity -d 'In percent, for the DHT22' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l pressure -d 'In hPa, for the BMP180' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l light -d 'In percent, for the profile\'s light sensor' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l fault -d 'Make the DHT22 fail, or work again' -r -f -a "none\t''
absent\t''
checksum\t''"
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from touch" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from touch" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from touch" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from touch" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from touch" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from touch" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from touch" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from touch" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from screenshot" -l rotation -d 'Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile\'s, or 0]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from screenshot" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from screenshot" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from screenshot" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from screenshot" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from screenshot" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from screenshot" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from screenshot" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "view" -d 'Play one pass of what the simulated sign shows'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "list" -d 'List the chips on the bench'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "attach" -d 'Add a chip, in place of any memory or clock that is at its address or pin'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "detach" -d 'Take a chip away; a memory\'s file is kept'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "press" -d 'Press keys, one after another'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "power-cycle" -d 'Cut the power to the whole bench, and bring it back'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "set" -d 'Set what the simulated sensors read, attaching the one that is needed'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "touch" -d 'Tap the simulated screen; each tap waits until a `screen` command reads it'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "screenshot" -d 'Save what the simulated touch screen shows as a PNG'
complete -c led-sign -n "__fish_led_sign_using_subcommand sim; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand completions" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand completions" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand completions" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand completions" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand completions" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand completions" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand completions" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand man" -l port -d 'The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand man" -l config -d 'The profile [default: led-sign.toml here, else in the configuration folder]' -r -F
complete -c led-sign -n "__fish_led_sign_using_subcommand man" -l baud -d 'The fastest serial rate to try' -r
complete -c led-sign -n "__fish_led_sign_using_subcommand man" -l json -d 'Print results as JSON'
complete -c led-sign -n "__fish_led_sign_using_subcommand man" -l trace -d 'Print each bus transaction on stderr'
complete -c led-sign -n "__fish_led_sign_using_subcommand man" -s q -l quiet -d 'Print only results, warnings and errors'
complete -c led-sign -n "__fish_led_sign_using_subcommand man" -s h -l help -d 'Print help'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "setup" -d 'Go from a bare Nano to a readable sign by answering a few questions'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "push" -d 'Store a message file on the sign, which then plays it with no PC'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "preview" -d 'Play one pass of a message file here, exactly as the sign would'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "pull" -d 'Get the stored show back as a message file'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "show" -d 'Show text now, from the Nano\'s RAM; the stored show is kept'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "set" -d 'Fill {$NAME} in the stored show, with no restart'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "play" -d 'Repeat one stored message, or play them all'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "brightness" -d 'Change the brightness of everything that the sign shows'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "speed" -d 'Change the speed of everything that the sign shows'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "clear" -d 'Darken the sign. The stored show is kept, and `play all` brings it back'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "panel" -d 'Set a PM6025\'s symbols and blinking, or the LEDs of an LED&KEY board, beside the show'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "test" -d 'Show a pattern that reveals the wiring, then light everything at low brightness'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "build" -d 'Write a message file as an image for any EEPROM programmer'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "font" -d 'List, look at and export fonts'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "keys" -d 'Print presses and releases of the keypad, or of a TM1638\'s or PT6961\'s keys'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "clock" -d 'Read and set a DS1307 or DS3231 clock, or the Nano\'s own'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "eeprom" -d 'Identify, back up, restore, compare, show and erase EEPROMs'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "serprog" -d 'Let flashrom reach an SPI flash chip through the board'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "i2c" -d 'Scan the I2C bus, read or write any chip on it, or listen to it'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "spi" -d 'Exchange bytes with any SPI chip'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "onewire" -d 'Find the devices on a 1-Wire line, and exchange bytes with any of them'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "pin" -d 'Read or set a pin; it keeps its state until the board restarts'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "console" -d 'Probe buses and pins from a prompt or a script, with MiniPirate\'s and Bus Pirate\'s commands'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "doctor" -d 'Check the port, the board and each chip in the profile, and say what to do about any fault'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "i2cdetect" -d 'Scan the I2C bus, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "i2cget" -d 'Read an I2C register, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "i2cset" -d 'Write an I2C register, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "i2cdump" -d 'Show an I2C chip\'s registers, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "i2ctransfer" -d 'Run I2C messages as one transaction, with i2c-tools\' arguments and output'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "sensor" -d 'Read temperature, humidity or pressure, once or at intervals'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "screen" -d 'Draw on a 2.8" touch screen (ILI9341 and FT6206), and read its touches'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "init" -d 'Write a commented profile that describes the wiring'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "ports" -d 'List the serial ports, and mark those that may be a Nano'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "info" -d 'Show the firmware\'s version, the stored show and what is playing'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "hold" -d 'Keep the port open until stopped, so that no other command resets the board'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "flash" -d 'Put the led-sign firmware on a Nano, through its bootloader'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "sim" -d 'Look at and change the simulated bench of `--port sim`'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "completions" -d 'Print the completion script for a shell'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "man" -d 'Write a man page for every command'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and not __fish_seen_subcommand_from setup push preview pull show set play brightness speed clear panel test build font keys clock eeprom serprog i2c spi onewire pin console doctor i2cdetect i2cget i2cset i2cdump i2ctransfer sensor screen init ports info hold flash sim completions man help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from font" -f -a "list" -d 'List the built-in fonts and those in the profile'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from font" -f -a "show" -d 'Draw a font\'s glyphs, or the built-in icons or sprites'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from font" -f -a "export" -d 'Write a font in a format that can be edited'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from clock" -f -a "get" -d 'Print the clock\'s time, and how far it is from the PC\'s'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from clock" -f -a "set" -d 'Set the clock to the PC\'s time, or to the one given'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from clock" -f -a "sqw" -d 'Set the square wave on the clock\'s SQW pin, which needs a pull-up'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from clock" -f -a "ram" -d 'Show or write the 56 bytes of battery-backed RAM in a DS1307'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from eeprom" -f -a "identify" -d 'Find out what an unknown chip is, from reads alone'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from eeprom" -f -a "backup" -d 'Copy a chip to a file, confirmed by a second read'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from eeprom" -f -a "restore" -d 'Save a chip\'s old contents, write the pages that differ from a file, and verify'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from eeprom" -f -a "verify" -d 'Compare a chip with a file; exit with 1 if they differ'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from eeprom" -f -a "diff" -d 'Show the bytes that differ between two images, or an image and the chip; exit with 1 if any do'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from eeprom" -f -a "dump" -d 'Show a chip\'s contents in hex and ASCII'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from eeprom" -f -a "erase" -d 'Save a chip\'s old contents, then fill it with 0xFF'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from eeprom" -f -a "unprotect" -d 'Lift the block protection of a 25xx, and print its old status'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from eeprom" -f -a "list" -d 'List the parts that --chip takes'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from i2c" -f -a "scan" -d 'Show which addresses answer, and which parts are likely there'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from i2c" -f -a "get" -d 'Read a register, or whatever the chip sends next'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from i2c" -f -a "set" -d 'Write bytes to a register and those after it'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from i2c" -f -a "dump" -d 'Show a chip\'s registers in hex and as text'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from i2c" -f -a "transfer" -d 'Run i2ctransfer\'s messages as one transaction, with repeated starts between them'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from i2c" -f -a "sniff" -d 'Listen to another master without driving a line, and print each transaction'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from spi" -f -a "transfer" -d 'Send bytes under one select, and print what comes back'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from onewire" -f -a "scan" -d 'List the id and the likely part of every device'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from onewire" -f -a "transfer" -d 'Reset the line, send bytes, and read the answer'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from pin" -f -a "read" -d 'Print a pin\'s level as 0 or 1, and leave its mode as it is'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from pin" -f -a "write" -d 'Drive a pin high or low'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from pin" -f -a "pull-up" -d 'Make a pin an input with the pull-up on'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from pin" -f -a "release" -d 'Make a pin an input that floats, and end any PWM on it'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from pin" -f -a "analog" -d 'Print the voltage on a pin as 0 to 1023'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from pin" -f -a "pwm" -d 'Put PWM on D3, D5, D6, D9, D10 or D11'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sensor" -f -a "dht22" -d 'Read humidity and temperature from a DHT22 (AM2302)'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sensor" -f -a "bmp180" -d 'Read temperature, pressure and altitude from a BMP180'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sensor" -f -a "ds18b20" -d 'Read the temperature from each DS18B20 on a 1-Wire line'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "fill" -d 'Make the whole screen one colour'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "pixel" -d 'Draw one pixel'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "line" -d 'Draw a line'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "rect" -d 'Draw a rectangle from its top left corner'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "circle" -d 'Draw a circle around its centre'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "triangle" -d 'Draw a triangle'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "text" -d 'Write text from its top left corner, wrapping at the right edge'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "image" -d 'Show a PNG or JPEG in the middle, scaled to fit'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "draw" -d 'Run many drawing commands at once, one a line'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "touch" -d 'Print X and Y of each touch, in the picture\'s coordinates'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "menu" -d 'Show a button for each item, and print the one that is touched'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from screen" -f -a "dashboard" -d 'Show temperature, humidity, pressure and altitude, each with a page of large figures'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sim" -f -a "view" -d 'Play one pass of what the simulated sign shows'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sim" -f -a "list" -d 'List the chips on the bench'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sim" -f -a "attach" -d 'Add a chip, in place of any memory or clock that is at its address or pin'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sim" -f -a "detach" -d 'Take a chip away; a memory\'s file is kept'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sim" -f -a "press" -d 'Press keys, one after another'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sim" -f -a "power-cycle" -d 'Cut the power to the whole bench, and bring it back'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sim" -f -a "set" -d 'Set what the simulated sensors read, attaching the one that is needed'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sim" -f -a "touch" -d 'Tap the simulated screen; each tap waits until a `screen` command reads it'
complete -c led-sign -n "__fish_led_sign_using_subcommand help; and __fish_seen_subcommand_from sim" -f -a "screenshot" -d 'Save what the simulated touch screen shows as a PNG'
