# make          builds rotabend.hex, which is shipped
# make flash PORT=/dev/ttyUSB0

OUT ?= build
HEX ?= rotabend.hex
PORT ?= /dev/ttyUSB0
CFLAGS = -mmcu=atmega328p -DF_CPU=16000000UL -std=gnu11 -Os -Wall -Wextra -Werror -fshort-enums \
	-ffunction-sections -fdata-sections -Wl,--gc-sections

$(HEX): $(OUT)/rotabend.elf
	avr-objcopy -O ihex -j .text -j .data $< $(OUT)/crlf.hex
	tr -d '\r' < $(OUT)/crlf.hex > $@

# Sorted, so that the same sources always give the same image.
$(OUT)/rotabend.elf: $(wildcard *.c *.h) Makefile
	mkdir -p $(OUT)
	avr-gcc $(CFLAGS) -o $@ $(sort $(wildcard *.c))

# Flashes the image as it is, so that it needs no compiler.
flash:
	avrdude -p atmega328p -c arduino -b 115200 -P $(PORT) -U flash:w:$(HEX):i

clean:
	rm -rf $(OUT)

.PHONY: flash clean
