// What the load cell says about the test.
#pragma once
#include <stdbool.h>
#include <stdint.h>

struct load {
  int32_t raw;
  // There has been a reading in the last second.
  bool alive;
  // A reading has been missed since the last.
  bool overdue;
  // This test has thresholds, so the rest applies.
  bool watched;
  // The latest reading was at or past the applied threshold.
  bool high;
  // It has been so for several readings in a row, at some time since the start.
  bool applied;
  // The load was applied, and the latest reading is at or past the dropped threshold.
  bool low;
  // It has been so for long enough to be believed.
  bool dropped;
};

extern struct load load;

// Equal thresholds switch the watch off. Their order gives the cell's sign.
void load_watch(int32_t applied_raw, int32_t dropped_raw);

// Starts the watch afresh, as if no load had been seen.
void load_forget(void);

// Call every millisecond.
void load_tick(void);
