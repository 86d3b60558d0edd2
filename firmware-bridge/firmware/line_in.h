// Whole, undamaged lines from the computer, and their fields.
#pragma once
#include <stdbool.h>
#include <stdint.h>

// Gives the next sound line without its checksum, or NULL. It is valid until the next call.
const char *line_receive(void);

// These take the field at the cursor and move past it, or give false and leave the cursor.
bool line_take_number(const char **cursor, int64_t *value);
bool line_take_word(const char **cursor, const __flash char *word);
