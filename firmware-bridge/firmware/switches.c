#include "switches.h"
#include "pins.h"
#include "state.h"
#include <util/delay.h>

// Longer than the glitch of a starting motor, and short enough to switch off within 50 ms.
#define SETTLE_MS 20
// A changeover contact touches neither side while it travels.
#define TRAVEL_MS 100

// Counts up while closed and down while open, so that bounce delays a change but cannot put it off for ever.
struct contact {
  uint8_t level;
  bool closed;
};

struct switches switches;

static struct contact guard, emergency_stop, start, intact, tripped;

static bool follow(struct contact *contact, bool open) {
  if (open && contact->level > 0) contact->level--;
  if (!open && contact->level < SETTLE_MS) contact->level++;
  if (contact->level == 0) contact->closed = false;
  if (contact->level == SETTLE_MS) contact->closed = true;
  return contact->closed;
}

void switches_tick(void) {
  static uint8_t travel_ms;
  uint8_t pins = PIND;
  switches.guard_closed = follow(&guard, pins & PIN_GUARD);
  switches.emergency_stop_clear = follow(&emergency_stop, pins & PIN_EMERGENCY_STOP);
  switches.start_pressed = follow(&start, pins & PIN_START_BUTTON);

  bool fitted = state.setup.fracture_switch || !state.setup.pulses_per_turn;
  bool is_intact = follow(&intact, fitted && (pins & PIN_INTACT));
  bool is_tripped = follow(&tripped, !fitted || (pins & PIN_TRIPPED));
  if (is_intact != is_tripped) {
    travel_ms = 0;
    switches.fracture = is_intact ? INTACT : TRIPPED;
  } else if (travel_ms < TRAVEL_MS) {
    travel_ms++;
  } else {
    switches.fracture = MISWIRED;
  }
  switches.fracture_suspected = switches.fracture == INTACT && intact.level < SETTLE_MS;
}

void switches_init(void) {
  PORTD |= PIN_SENSOR | PIN_START_BUTTON | PIN_INTACT | PIN_TRIPPED | PIN_GUARD | PIN_EMERGENCY_STOP;
  switches.fracture = MISWIRED;
  // The pull-ups charge the wires, and then the contacts are taken as they stand.
  _delay_ms(2);
  for (uint8_t ms = 0; ms < SETTLE_MS; ms++) switches_tick();
}
