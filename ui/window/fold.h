/* Two children, the content and then a sidebar, which stands beside it where there is room. In a
 * narrow window the sidebar is folded away, and lies over the content while it is revealed. Emits
 * "changed" when either state does. */
#pragma once

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(Fold, fold, UI, FOLD, GtkWidget)

bool fold_is_narrow(Fold *self);
bool fold_is_revealed(Fold *self);
void fold_reveal(Fold *self, bool revealed);
