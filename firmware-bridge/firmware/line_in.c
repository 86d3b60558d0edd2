#include "line_in.h"
#include "crc.h"
#include "uart.h"
#include <stddef.h>

#define MOST_BYTES 128
#define MOST_DIGITS 15
#define SUFFIX_BYTES 5

static char line[MOST_BYTES];
// One more than the line holds means that it is too long.
static uint8_t length;

static bool unseal(uint8_t bytes) {
  if (bytes <= SUFFIX_BYTES || bytes > MOST_BYTES) return false;
  uint8_t body = bytes - SUFFIX_BYTES;
  if (line[body] != '*') return false;
  uint16_t crc = crc_of(CRC_START, line, body);
  for (uint8_t at = bytes - 1; at > body; at--, crc >>= 4) {
    uint8_t digit = crc & 0xF;
    if (line[at] != (digit < 10 ? '0' + digit : 'A' + digit - 10)) return false;
  }
  line[body] = '\0';
  return true;
}

const char *line_receive(void) {
  for (char byte; uart_read(&byte);) {
    if (byte == '\n' || byte == '\r') {
      uint8_t bytes = length;
      length = 0;
      if (unseal(bytes)) return line;
    } else if (length <= MOST_BYTES) {
      if (length < MOST_BYTES) line[length] = byte;
      length++;
    }
  }
  return NULL;
}

static bool end_field(const char **cursor, const char *at) {
  if (*at != ' ' && *at != '\0') return false;
  *cursor = *at ? at + 1 : at;
  return true;
}

bool line_take_number(const char **cursor, int64_t *value) {
  bool negative = **cursor == '-';
  const char *at = *cursor + negative;
  uint8_t digits = 0;
  for (*value = 0; *at >= '0' && *at <= '9' && digits < MOST_DIGITS; digits++) *value = *value * 10 + (*at++ - '0');
  if (negative) *value = -*value;
  return digits && end_field(cursor, at);
}

bool line_take_word(const char **cursor, const __flash char *word) {
  const char *at = *cursor;
  while (*word) {
    if (*at++ != *word++) return false;
  }
  return end_field(cursor, at);
}
