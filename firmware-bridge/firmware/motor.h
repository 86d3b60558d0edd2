// The only place that switches the motor.
#pragma once
#include <stdbool.h>

#define FASTER_THAN_BY_HAND_RPM 120

// Call every millisecond.
void motor_tick(void);

bool motor_turning_while_off(void);
