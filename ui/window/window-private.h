/* For the files of this folder, and for tests. */
#pragma once

#include "core/model/scene/lesson-draft.h"
#include "core/model/scene/preferences.h"
#include "ui/window/fold.h"
#include "ui/window/lesson-bar.h"
#include "ui/window/lesson-editor.h"
#include "ui/window/plot-area.h"
#include "ui/window/window.h"

/* What the user had asked for when a question came up. */
typedef struct Sequel Sequel;
struct Sequel {
    void (*run)(ExplorerWindow *window, const Sequel *sequel);
    char *path;
    int number;
};

struct _ExplorerWindow {
    GtkApplicationWindow parent;
    Editor *editor;
    Pages pages;
    Appearance appearance;
    bool presenting, editing;

    GtkWidget *header, *unfold, *redo, *sidebar, *working;
    GtkMenuButton *page_menu;
    GtkLabel *file_name;
    Fold *fold;
    GtkProgressBar *progress;
    GMenu *shipped, *recent;
    GtkBox *tabs, *controls, *readouts; /* each has a child for a page */
    MainSliders *sliders;
    PlotArea *plot;
    LessonBar *lesson_bar;
    LessonEditor *lesson_editor;
    MainSliders *stage_sliders; /* for when the sidebar is away */
    GtkBox *notices;

    Chooser *chooser;
    GtkWindow *question;
    Sequel sequel;
    char *target; /* the file that a question is about */
    GStrv recent_paths;

    /* For following.c. */
    char *followed;
    GFileMonitor *monitor;
    guint reread_timeout;

    /* For closing.c. */
    Draft *draft;
    Lesson *drafted; /* what the draft holds, or soon will */
    guint draft_timeout, closing_timeout;
};

/* Shows what suits the window's width, what it is doing, and the state of its file. */
void explorer_window_arrange(ExplorerWindow *self);
/* Those that are in use. */
MainSliders *explorer_window_sliders(ExplorerWindow *self);
