#include "motor.h"
#include "clock.h"
#include "journal.h"
#include "outputs.h"
#include "shaft.h"
#include "state.h"

static bool is_on;
static uint32_t off_ms;

bool motor_turning_while_off(void) {
  return !is_on && shaft.rpm >= FASTER_THAN_BY_HAND_RPM && off_ms >= state.setup.coast_down_s * 1000UL;
}

void motor_tick(void) {
  // Not before the EEPROM knows of the run, or a power cut could lose turns without admitting it.
  is_on = state.phase == RUNNING && (is_on || journal_is_current());
  if (is_on) off_ms = 0;
  else stopwatch_tick(&off_ms);
  outputs_set(is_on, state.setup.setpoint, state.phase == ARMED, motor_turning_while_off());
}
