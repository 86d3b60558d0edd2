// Every status has a stamp. A start must name a recent one, sent since anything last happened.
#pragma once
#include <stdbool.h>
#include <stdint.h>

void stamps_init(void);
uint32_t stamps_next(void);
uint32_t stamps_latest(void);

// Makes every status sent so far unfit as the ground for a start.
void stamps_spend(void);

bool stamps_is_fresh(uint32_t stamp);
