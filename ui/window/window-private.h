/* For the files of this folder, and for tests. */
#pragma once

#include "core/model/scene/preferences.h"
#include "ui/window/lesson-bar.h"
#include "ui/window/plot-area.h"
#include "ui/window/save-dialog.h"

struct _ExplorerWindow {
    GtkApplicationWindow parent;
    Editor *editor;
    Pages pages;
    Appearance appearance;
    bool presenting;

    GtkWidget *header, *sidebar, *working;
    GtkProgressBar *progress;
    GMenu *lessons;
    GtkBox *tabs, *controls, *readouts; /* each has a child for a page */
    MainSliders *sliders;
    PlotArea *plot;
    LessonBar *lesson_bar;
    MainSliders *stage_sliders; /* take the sidebar's place in a presentation */
    GtkBox *notices;

    SaveDialog *save_dialog;
    Chooser *chooser;
    const Comparison *comparison; /* as last seen, only to tell when another comes */
};

void explorer_window_set_presenting(ExplorerWindow *self, bool presenting);
