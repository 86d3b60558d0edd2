#include "outputs.h"
#include "pins.h"

void outputs_init(void) {
  PORTB = 0;
  DDRB = PIN_MOTOR | PIN_SETPOINT | PIN_ALARM | PIN_ARMED_LAMP;
  TCCR2B = _BV(CS21) | _BV(CS20);
}

void outputs_set(bool motor, uint8_t setpoint, bool armed_lamp, bool alarm) {
  PORTB = (motor ? PIN_MOTOR : 0) | (armed_lamp ? PIN_ARMED_LAMP : 0) | (alarm ? PIN_ALARM : 0);
  // Phase-correct PWM at 980 Hz, whose duty is exactly setpoint / 255. Disconnected, the pin is low at once.
  uint8_t mode = motor && setpoint ? _BV(COM2A1) | _BV(WGM20) : 0;
  if (TCCR2A == mode) return;
  OCR2A = setpoint;
  TCCR2A = mode;
}
