#include "clock.h"
#include <avr/interrupt.h>
#include <util/atomic.h>

static volatile uint32_t uptime_ms;
static volatile uint16_t tick_overflows;

ISR(TIMER0_COMPA_vect) { uptime_ms++; }
ISR(TIMER1_OVF_vect) { tick_overflows++; }

void clock_init(void) {
  TCCR0A = _BV(WGM01);
  OCR0A = CLOCK_TICKS_PER_MS - 1;
  TIMSK0 = _BV(OCIE0A);
  TCCR0B = _BV(CS01) | _BV(CS00);
  TIMSK1 = _BV(TOIE1);
  TCCR1B = _BV(CS11) | _BV(CS10);
}

uint32_t clock_ms(void) {
  uint32_t now;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { now = uptime_ms; }
  return now;
}

uint32_t clock_ticks(void) {
  uint16_t low = TCNT1;
  uint16_t high = tick_overflows;
  // The timer has wrapped, and its interrupt is still waiting.
  if ((TIFR1 & _BV(TOV1)) && low < 0x8000) high++;
  return (uint32_t)high << 16 | low;
}
