#pragma once
#include <stdbool.h>
#include <stdint.h>

// Leaves everything off.
void outputs_init(void);

void outputs_set(bool motor, uint8_t setpoint, bool armed_lamp, bool alarm);
