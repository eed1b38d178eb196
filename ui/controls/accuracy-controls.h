/* The method or the user's program, the check and the tolerance, for the pages that show a check.
 */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(AccuracyControls, accuracy_controls, UI, ACCURACY_CONTROLS, GtkBox)

/* Shows only the settings that the chosen method has. */
void accuracy_controls_bind(AccuracyControls *self, Editor *editor);
