// Turns and speed, from the pulses.
#pragma once
#include <stdbool.h>
#include <stdint.h>

struct shaft {
  uint64_t odometer_turns;
  uint16_t rpm;
  // No pulse for a second.
  bool at_rest;
};

extern struct shaft shaft;

// Call every millisecond. Gives the turns completed since the last call.
uint16_t shaft_tick(void);
