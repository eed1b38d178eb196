/* For the files of this folder, and for tests. */
#pragma once

#include "core/model/scene/preferences.h"
#include "ui/controls/sidebar.h"
#include "ui/view/readout.h"
#include "ui/view/row-list.h"
#include "ui/window/chooser.h"
#include "ui/window/lesson-bar.h"
#include "ui/window/save-dialog.h"
#include "ui/worker.h"

struct _ExplorerWindow {
    GtkApplicationWindow parent;
    Editor *editor;
    Worker *worker; /* for actions that have to compute */
    Appearance appearance;
    bool presenting;

    GtkWidget *header, *rows_tab, *working;
    GtkProgressBar *progress;
    GMenu *lessons;
    Sidebar *sidebar;
    PlotArea *plot;
    Readout *readout;
    RowList *row_list;
    LessonBar *lesson_bar;
    MainSliders *stage_sliders; /* take the sidebar's place in a presentation */
    GtkBox *notices;

    SaveDialog *save_dialog;
    GtkNativeDialog *chooser;
    Question question;
    guint n_comparisons; /* asked for so far: only the last one counts */
    GFile *folder;       /* of the last file chosen */
};

void explorer_window_set_presenting(ExplorerWindow *self, bool presenting);
