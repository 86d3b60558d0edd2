// The start button, and every reason to stop that is not a result.
#pragma once

void supervisor_heard_host(void);

// Call every millisecond.
void supervisor_tick(void);
