// The contacts, debounced.
#pragma once
#include <stdbool.h>

enum fracture_switch { INTACT, TRIPPED, MISWIRED };

struct switches {
  bool guard_closed;
  bool emergency_stop_clear;
  bool start_pressed;
  enum fracture_switch fracture;
  // The fracture switch still counts as intact, but has just been seen otherwise.
  bool fracture_suspected;
};

extern struct switches switches;

void switches_init(void);

// Call every millisecond.
void switches_tick(void);
