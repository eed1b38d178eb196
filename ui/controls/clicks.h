/* Keeps GTK from losing a click that ends while the window is being laid out. */
#pragma once

/* Call it once. It covers every window and popover that is shown afterwards. */
void clicks_protect(void);
