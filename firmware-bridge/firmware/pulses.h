// Clean pulses from the revolution sensor.
#pragma once
#include <stdbool.h>
#include <stdint.h>

struct pulses {
  uint16_t total; // wraps
  uint32_t latest_ticks;
};

void pulses_init(void);
struct pulses pulses_read(void);

// Call every 100 ms. `may_be_fast` says that the shaft may have reached speed without being followed there.
void pulses_review(bool may_be_fast);
