// The state, kept in EEPROM.
#pragma once
#include <stdbool.h>
#include <stdint.h>

// The first bytes of the EEPROM hold the board's identity.
#define JOURNAL_START 8

// Puts the latest sound record into the state, if there is one.
void journal_restore(void);

// Call every millisecond. Writes a byte at most, and never waits.
void journal_tick(void);

// Whether all but the latest few turns would outlive a power cut.
bool journal_is_current(void);

// The count is saved each time it has risen by this much.
uint16_t journal_step_cycles(uint64_t cycles);
