// Records go round a ring of slots, which spreads the wear and leaves the last one whole while the next is written.
#include "journal.h"
#include "crc.h"
#include "state.h"
#include <avr/eeprom.h>
#include <stddef.h>
#include <string.h>

struct record {
  struct state state;
  uint16_t crc;
  // Written last: a record that a power cut tore still looks like the oldest.
  uint8_t sequence;
};

#define SLOTS ((uint8_t)((E2END + 1 - JOURNAL_START) / sizeof(struct record)))
#define FACTS offsetof(struct state, test_id)

static struct record latest;
static uint8_t slot;
static uint8_t written = sizeof latest;
static bool is_stored;
static uint64_t due_at_cycles;

static uint8_t *address_of(uint8_t index) { return (uint8_t *)JOURNAL_START + index * sizeof(struct record); }

static uint16_t crc_of_record(const struct record *record) {
  return crc_of(CRC_START - STATE_LAYOUT - record->sequence, &record->state, sizeof record->state);
}

uint16_t journal_step_cycles(uint64_t cycles) {
  // Under 1 % of all but the shortest lives, and few enough saves for the longest.
  uint64_t step = cycles / 128;
  return step < 256 ? 256 : step > 8192 ? 8192 : step;
}

void journal_restore(void) {
  bool found = false;
  for (uint8_t index = 0; index < SLOTS; index++) {
    struct record record;
    eeprom_read_block(&record, address_of(index), sizeof record);
    if (record.crc != crc_of_record(&record)) continue;
    if (found && (int8_t)(record.sequence - latest.sequence) < 0) continue;
    found = true;
    latest = record;
    slot = index;
  }
  state = latest.state;
}

bool journal_is_current(void) {
  return is_stored && state.cycles + state.held_turns < due_at_cycles &&
         memcmp((uint8_t *)&state + FACTS, (uint8_t *)&latest.state + FACTS, sizeof state - FACTS) == 0;
}

static void begin_record(void) {
  latest.state = state;
  latest.sequence++;
  latest.crc = crc_of_record(&latest);
  due_at_cycles = state.cycles + state.held_turns + journal_step_cycles(state.cycles);
  slot = (slot + 1) % SLOTS;
  written = 0;
  is_stored = false;
}

// Gives true when the whole record has been dealt with.
static bool write_next_byte(void) {
  for (const uint8_t *bytes = (uint8_t *)&latest; written < sizeof latest;) {
    uint8_t *address = address_of(slot) + written;
    uint8_t byte = bytes[written++];
    if (eeprom_read_byte(address) == byte) continue;
    eeprom_write_byte(address, byte);
    return false;
  }
  return true;
}

static bool reads_back(void) {
  struct record record;
  eeprom_read_block(&record, address_of(slot), sizeof record);
  return memcmp(&record, &latest, sizeof record) == 0;
}

void journal_tick(void) {
  if (!eeprom_is_ready() || !write_next_byte()) return;
  // A worn slot fails here, and the record goes to the next.
  if (!is_stored) is_stored = reads_back();
  if (!journal_is_current()) begin_record();
}
