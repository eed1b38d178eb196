#pragma once

/* Takes up the user's locale, and the translations that lie nearest to the program. */
void language_init(void);
