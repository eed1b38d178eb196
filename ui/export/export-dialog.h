/* What the export dialogs share: the subject as it was when the export was asked for, a label for
 * errors, the buttons, and the file chooser. A subclass's template fills the internal child "body".
 * A window has one dialog of each kind, which remembers its answers. */
#pragma once

#include "ui/controls/number-entry.h"
#include "ui/pages/page.h"

typedef struct {
    GtkWindow parent;
    PageHost host;
    Subject subject; /* its own copy */
    GtkWidget *body;
    GtkLabel *message;
} ExportDialog;

typedef struct {
    GtkWindowClass parent;
    /* Reads the controls, and gives the file's suffix; or complains, and gives NULL. */
    const char *(*read)(ExportDialog *dialog);
    void (*save)(ExportDialog *dialog, const char *path);
} ExportDialogClass;

GType export_dialog_get_type(void);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ExportDialog, g_object_unref)

/* Stops what is playing, and gives the window's dialog of this type, holding the present subject.
 */
ExportDialog *export_dialog_for(GType type, PageHost host);
void export_dialog_present(ExportDialog *dialog);

/* Shows the error against the entry, or clears both if there is none. True if there is none. */
bool export_dialog_judge(ExportDialog *dialog, NumberEntry *entry, const GError *error);
/* Reads the entry's number, or complains. */
bool export_dialog_number(ExportDialog *dialog, NumberEntry *entry, double *value);
