#pragma once
#include <stdint.h>

extern uint32_t board_id;

// Reads the identity, or makes one the first time.
void identity_init(void);
