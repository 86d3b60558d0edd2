// The protocol's words, as strings in flash.
#pragma once
#include "state.h"

const __flash char *phase_word(enum phase phase);
const __flash char *reason_word(enum reason reason);
