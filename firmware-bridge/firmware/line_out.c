#include "line_out.h"
#include "crc.h"
#include "uart.h"

static uint16_t crc;

static void put(char byte) {
  crc = _crc_xmodem_update(crc, byte);
  uart_write(byte);
}

static void put_decimal(uint64_t value) {
  char digits[20];
  uint8_t count = 0;
  // Dividing 64 bits is slow, and seldom needed.
  for (; value > UINT32_MAX; value /= 10) digits[count++] = '0' + value % 10;
  uint32_t rest = value;
  do digits[count++] = '0' + rest % 10;
  while (rest /= 10);
  while (count) put(digits[--count]);
}

static void put_hex(uint32_t value, uint8_t digits) {
  while (digits--) {
    uint8_t digit = (value >> 4 * digits) & 0xF;
    put(digit < 10 ? '0' + digit : 'A' + digit - 10);
  }
}

static void put_word(const __flash char *word) {
  while (*word) put(*word++);
}

void line_begin(const __flash char *word) {
  crc = CRC_START;
  put_word(word);
}

void line_word(const __flash char *word) {
  put(' ');
  put_word(word);
}

void line_text(const char *text) {
  put(' ');
  while (*text) put(*text++);
}

void line_unsigned(uint64_t value) {
  put(' ');
  put_decimal(value);
}

void line_signed(int32_t value) {
  put(' ');
  if (value < 0) put('-');
  put_decimal(value < 0 ? -value : value);
}

void line_hex(uint32_t value) {
  put(' ');
  put_hex(value, 8);
}

void line_end(void) {
  uint16_t crc_of_body = crc;
  put('*');
  put_hex(crc_of_body, 4);
  put('\n');
}
