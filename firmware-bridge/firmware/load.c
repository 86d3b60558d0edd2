#include "load.h"
#include "hx711.h"
#include "state.h"

#define OVERDUE_MS 120
#define ALIVE_MS 1000
#define READINGS_TO_BELIEVE 3

struct load load;

static int32_t applied_at, dropped_at;
static uint8_t like_readings;
static uint16_t low_ms;

void load_forget(void) { load.high = load.applied = load.low = load.dropped = false; }

void load_watch(int32_t applied_raw, int32_t dropped_raw) {
  applied_at = applied_raw;
  dropped_at = dropped_raw;
  load.watched = applied_raw != dropped_raw;
  load_forget();
}

static void judge_reading(void) {
  bool rises_with_load = applied_at > dropped_at;
  bool high = rises_with_load ? load.raw >= applied_at : load.raw <= applied_at;
  bool low = load.applied && (rises_with_load ? load.raw <= dropped_at : load.raw >= dropped_at);
  if (high != load.high || low != load.low) like_readings = low_ms = 0;
  if (like_readings < READINGS_TO_BELIEVE) like_readings++;
  bool believed = like_readings == READINGS_TO_BELIEVE;
  load.high = high;
  load.low = low;
  load.applied |= high && believed;
  load.dropped = low && believed && low_ms >= state.setup.load_drop_ms;
}

void load_tick(void) {
  static uint16_t silent_ms = ALIVE_MS;
  if (low_ms < UINT16_MAX) low_ms++;
  if (silent_ms < ALIVE_MS) silent_ms++;
  if (hx711_read(&load.raw)) {
    silent_ms = 0;
    if (load.watched) judge_reading();
  }
  load.overdue = silent_ms >= OVERDUE_MS;
  load.alive = silent_ms < ALIVE_MS;
  if (!load.alive) load.high = load.low = load.dropped = false;
}
