/* An entry for a number. It emits "apply" on Enter, or when the focus leaves it after an edit, and
 * "revert" on Escape. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

G_DECLARE_FINAL_TYPE(NumberEntry, number_entry, UI, NUMBER_ENTRY, GtkEntry)

const char *number_entry_text(NumberEntry *self);
/* True while it holds typing that has not been applied. */
bool number_entry_is_edited(NumberEntry *self);
/* With the locale's decimal mark. NaN leaves it empty. */
void number_entry_show(NumberEntry *self, double value);

/* Shows the error in the label and marks the entry; without an error, clears both. */
void number_entry_complain(NumberEntry *self, GtkLabel *label, const GError *error);

/* What a screen reader calls it. */
void number_entry_set_name(NumberEntry *self, const char *name);
