// The ATmega328P has no documented serial number, so the board draws one and keeps it with its complement.
#include "identity.h"
#include <avr/eeprom.h>
#include <avr/io.h>

#define STORED_ID ((uint32_t *)0)
#define STORED_COMPLEMENT ((uint32_t *)4)
#define UNUSED_ANALOG_PIN 3

uint32_t board_id;

static void stir(uint8_t byte) { board_id = (board_id ^ byte) * 16777619UL; }

// RAM wakes in a pattern of the chip's own, and an open analog pin adds noise.
static void draw(void) {
  for (uint16_t address = RAMSTART; address <= RAMEND; address++) stir(*(volatile uint8_t *)address);
  ADMUX = _BV(REFS0) | UNUSED_ANALOG_PIN;
  for (uint8_t sample = 0; sample < 64; sample++) {
    ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADPS2) | _BV(ADPS1);
    loop_until_bit_is_clear(ADCSRA, ADSC);
    stir(ADC);
  }
  ADCSRA = 0;
}

void identity_init(void) {
  board_id = eeprom_read_dword(STORED_ID);
  if (board_id == ~eeprom_read_dword(STORED_COMPLEMENT)) return;
  draw();
  eeprom_write_dword(STORED_ID, board_id);
  eeprom_write_dword(STORED_COMPLEMENT, ~board_id);
}
