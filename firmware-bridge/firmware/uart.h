// 115200 baud, 8N1, buffered both ways. Nothing here waits.
#pragma once
#include <stdbool.h>
#include <stdint.h>

void uart_init(void);
bool uart_read(char *byte);

// The buffer holds 255 bytes. Write a batch of lines only when it is empty.
bool uart_is_idle(void);
void uart_write(char byte);
