#include "uart.h"
#include <avr/interrupt.h>
#include <util/atomic.h>

#define BAUD 115200UL

// The indices wrap by themselves.
struct ring {
  char bytes[256];
  uint8_t head, tail;
};

static volatile struct ring received, to_send;

ISR(USART_RX_vect) {
  char byte = UDR0;
  // A byte that does not fit is lost, and its line then fails the checksum.
  if ((uint8_t)(received.head + 1) != received.tail) received.bytes[received.head++] = byte;
}

ISR(USART_UDRE_vect) {
  UDR0 = to_send.bytes[to_send.tail++];
  if (to_send.tail == to_send.head) UCSR0B &= ~_BV(UDRIE0);
}

void uart_init(void) {
  UCSR0A = _BV(U2X0);
  UBRR0 = (F_CPU / 4 / BAUD - 1) / 2;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
}

bool uart_read(char *byte) {
  if (received.tail == received.head) return false;
  *byte = received.bytes[received.tail];
  received.tail++;
  return true;
}

bool uart_is_idle(void) { return to_send.tail == to_send.head; }

void uart_write(char byte) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    if (uart_is_idle()) UCSR0B |= _BV(UDRIE0);
    to_send.bytes[to_send.head++] = byte;
  }
}
