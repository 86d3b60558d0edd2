// The state, kept in RAM that a reset leaves alone.
#pragma once
#include <stdbool.h>

// Gives false after a power cut.
bool warm_copy_restore(void);

void warm_copy_update(void);
