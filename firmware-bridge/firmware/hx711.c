#include "hx711.h"
#include "pins.h"
#include <util/atomic.h>
#include <util/delay.h>

#define MOST_RAW 0x7FFFFFL

void hx711_init(void) {
  PORTC |= PIN_LOAD_DATA;
  DDRC |= PIN_LOAD_CLOCK;
}

static bool clock_bit(void) {
  // A clock held high for 60 us powers the chip down, so no interrupt may stretch it.
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    PORTC |= PIN_LOAD_CLOCK;
    _delay_us(1);
    PORTC &= ~PIN_LOAD_CLOCK;
  }
  _delay_us(1);
  return PINC & PIN_LOAD_DATA;
}

bool hx711_read(int32_t *raw) {
  if (PINC & PIN_LOAD_DATA) return false;
  int32_t value = clock_bit() ? -1 : 0;
  for (uint8_t bit = 1; bit < 24; bit++) value = value * 2 + clock_bit();
  // The 25th pulse chooses channel A at a gain of 128, and a working chip then lets the data line go high.
  bool released = clock_bit();
  // All zeros, all ones and either end of the scale are what a glitch or a broken bridge gives.
  if (!released || value == 0 || value == -1 || value >= MOST_RAW || value < -MOST_RAW) return false;
  *raw = value;
  return true;
}
