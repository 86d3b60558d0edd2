// CRC-16/CCITT-FALSE, for the wire and for saved state.
#pragma once
#include <util/crc16.h>

#define CRC_START 0xFFFF

static inline uint16_t crc_of(uint16_t crc, const void *data, uint8_t length) {
  for (const uint8_t *byte = data; length--; byte++) crc = _crc_xmodem_update(crc, *byte);
  return crc;
}
