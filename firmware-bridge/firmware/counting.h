// Which turns are cycles, and when they end in a result.
#pragma once
#include <stdint.h>

// Call every millisecond, with the turns completed in it.
void counting_tick(uint16_t turns);
