#include "stamps.h"
#include "clock.h"

#define FRESH_MS 5000

static uint32_t latest, spent;

static int32_t apart(uint32_t later, uint32_t earlier) { return later - earlier; }

void stamps_init(void) { latest = spent = clock_ms(); }

uint32_t stamps_next(void) {
  uint32_t now = clock_ms();
  latest = apart(now, latest) > 0 ? now : latest + 1;
  if (apart(latest, spent) > FRESH_MS) spent = latest - FRESH_MS;
  return latest;
}

uint32_t stamps_latest(void) { return latest; }

void stamps_spend(void) { spent = latest; }

bool stamps_is_fresh(uint32_t stamp) { return apart(stamp, spent) > 0 && apart(latest, stamp) >= 0; }
