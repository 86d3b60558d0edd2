// The test that the board holds: its phases, and the ways in and out of them.
#pragma once
#include "state.h"

struct start_order {
  uint32_t test_id;
  uint64_t cycles;
  uint64_t runout_cycles;
  bool wait_for_load;
  int32_t applied_raw;
  int32_t dropped_raw;
};

// Time since the phase was entered.
extern uint32_t phase_ms;

// Takes up what the board held before it restarted, with the motor off.
void test_restore(void);

// These give OK or the reason for refusing.
enum reason test_start(const struct start_order *order);
enum reason test_apply_load(void);

void test_enter(enum phase phase, enum reason cause);

// Does nothing unless armed or running.
void test_stop(enum reason cause);

// The specimen is broken, or the weights are lifted: the board cannot tell which.
bool test_is_unloaded(void);

// The first input that forbids running, or NONE.
enum reason test_input_fault(void);

// For when nobody can know whether the held turns were under load.
void test_doubt_held_turns(void);

// Admits to the most turns that the shaft can make unseen in `driven_s` and the coast-down after them.
void test_add_uncounted(uint16_t driven_s);
