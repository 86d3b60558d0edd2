// Builds a line field by field. Spaces and the checksum are put in here.
#pragma once
#include <stdint.h>

#define TEXT(literal) ({ static const __flash char text[] = literal; text; })

void line_begin(const __flash char *word);
void line_word(const __flash char *word);
void line_text(const char *text);
void line_unsigned(uint64_t value);
void line_signed(int32_t value);
void line_hex(uint32_t value);
void line_end(void);
