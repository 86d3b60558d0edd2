// Optiboot may clear the register that tells why the chip restarted, so a sound checksum is the sign of a mere reset.
#include "warm_copy.h"
#include "crc.h"
#include "state.h"
#include <string.h>

// Two, written in turn, since a reset may come in the middle of writing one.
static struct copy {
  struct state state;
  uint16_t crc;
} copies[2] __attribute__((section(".noinit")));

static uint16_t crc_of_state(const struct state *of) { return crc_of(CRC_START - STATE_LAYOUT, of, sizeof *of); }

bool warm_copy_restore(void) {
  for (uint8_t index = 0; index < 2; index++) {
    if (copies[index].crc != crc_of_state(&copies[index].state)) continue;
    state = copies[index].state;
    return true;
  }
  return false;
}

void warm_copy_update(void) {
  if (memcmp(&copies[1].state, &state, sizeof state) == 0) return;
  uint16_t crc = crc_of_state(&state);
  for (uint8_t index = 0; index < 2; index++) {
    copies[index].state = state;
    copies[index].crc = crc;
    __asm__ volatile("" ::: "memory");
  }
}
