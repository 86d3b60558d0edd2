#include "counting.h"
#include "load.h"
#include "motor.h"
#include "shaft.h"
#include "switches.h"
#include "test.h"

// Lifted weights trip the switch, and it may bounce while they are lowered.
#define LOWERED_MS 1000

static void follow_motion(uint16_t turns) {
  if (shaft.at_rest && state.phase != RUNNING) state.in_motion = state.counts_moving = false;
  if (shaft.rpm >= FASTER_THAN_BY_HAND_RPM && !test_is_unloaded()) state.in_motion = true;
  if (turns && (state.in_motion || !has_result())) state.counts_moving = true;
}

static void wait_for_load(uint16_t turns) {
  static uint16_t lowered_ms, turns_since_high;
  if (state.phase != RUNNING) return;
  if (phase_ms == 0) lowered_ms = turns_since_high = 0;
  if (switches.fracture == TRIPPED) {
    if (lowered_ms == LOWERED_MS) test_enter(FRACTURE, NONE);
    lowered_ms = 0;
  } else if (lowered_ms < LOWERED_MS) {
    lowered_ms++;
  }
  turns_since_high = load.high ? turns_since_high + turns : 0;
  if (load.applied && test_apply_load() == OK) state.cycles += turns_since_high;
}

// Turns are held back from the first sign of a fracture, so that the result is the count at that sign.
static void count(uint16_t turns) {
  if (test_is_unloaded()) {
    if (!state.in_motion) return;
    state.held_turns += turns;
    test_enter(FRACTURE, NONE);
    return;
  }
  state.held_turns += turns;
  bool relies_on_load_cell = !state.setup.fracture_switch;
  // A reset forgets the load's thresholds until the next start.
  bool sees_load = load.watched && load.alive;
  // The fracture itself may be what tore the wire.
  if (switches.fracture == MISWIRED || (relies_on_load_cell && !sees_load)) test_doubt_held_turns();
  if (!state.held_turns || switches.fracture_suspected || load.low || (relies_on_load_cell && load.overdue)) return;
  state.cycles += state.held_turns;
  state.held_turns = 0;
  if (state.cycles < state.runout_cycles) return;
  state.held_turns = state.cycles - state.runout_cycles;
  state.cycles = state.runout_cycles;
  test_enter(RUNOUT, NONE);
}

void counting_tick(uint16_t turns) {
  if (state.phase == IDLE) return;
  follow_motion(turns);
  if (has_result()) state.held_turns += turns;
  else if (state.waiting_for_load) wait_for_load(turns);
  else count(turns);
}
