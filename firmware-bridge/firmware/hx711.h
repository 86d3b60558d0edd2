#pragma once
#include <stdbool.h>
#include <stdint.h>

void hx711_init(void);

// Gives false unless a believable conversion was waiting.
bool hx711_read(int32_t *raw);
