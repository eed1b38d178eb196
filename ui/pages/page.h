/* A page in the window: its controls, pointer, keys and readout. Each page is a subclass, whose
 * widget is its part of the sidebar. */
#pragma once

#include "core/model/scene/view.h"
#include "ui/controls/chooser.h"
#include "ui/controls/main-sliders.h"
#include "ui/plot/frame.h"
#include "ui/worker.h"

/* The parts of the window that pages share. They outlive the pages' work. */
typedef struct {
    Editor *editor;
    GtkWidget *plot; /* the area that shows the frames */
    GtkBox *notices;
    Chooser *chooser;
} PageHost;

typedef struct {
    GtkBox parent;
    PageHost host;
    PageId id;
    Worker *worker;
    Frame *frame;       /* on the screen; NULL while that is another page's */
    GtkWidget *readout; /* goes under the plot; set by `start`, or left NULL */
} Page;

/* Named "page.NAME" in menus, buttons and shortcuts. Several pages may have one of the same name,
 * and it goes to the one that is shown. It has `run` or `run_with`, and perhaps is on or off. */
typedef struct {
    const char *name;
    void (*run)(Page *page);
    void (*run_with)(Page *page, int number);
    bool (*enabled)(Page *page);
    bool (*state)(Page *page);
    bool anywhere; /* works while another page is shown, too */
} PageAction;

/* A zoom or a pan: the view is to show what lay between these fractions of its axes. */
typedef struct {
    const Scene *from; /* the scene that the fractions refer to */
    Panel panel;
    Range across, up;  /* empty for an axis that stays as it is */
    bool is_drag;      /* of the picture itself, which should not lock an axis by the way */
    bool stay_above_1; /* as for scene_reframe() */
} Move;

/* Only the title and `sliders` are needed. Positions are the plot area's. The functions from
 * `hover` to `paint` are called only while the page has a frame. */
typedef struct {
    GtkBoxClass parent;
    const char *title;         /* of its tab, untranslated */
    const PageAction *actions; /* ending in one without a name */
    MainSliderSet (*sliders)(const Scene *scene);

    void (*start)(Page *page);  /* once, when it has its host */
    void (*update)(Page *page); /* after each change of the subject, shown or not */
    void (*frame_changed)(Page *page, const Frame *old);
    /* Offered a dropped file that is no scene. True if the page takes it. */
    bool (*open_file)(Page *page, const char *path);
    /* Lets go of the place that is being read. False if there was none. */
    bool (*release)(Page *page);

    /* The position is NULL when the pointer leaves. */
    void (*hover)(Page *page, const Position *position, bool snap);
    void (*click)(Page *page, Position position);
    /* The panel, and the place across it, that the keys zoom about. */
    Spot (*focus)(Page *page);
    void (*reframe)(Page *page, Scene *scene, const Move *move);
    void (*paint)(Page *page, GtkSnapshot *snapshot); /* over the frame */
} PageClass;

GType page_get_type(void);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Page, g_object_unref)

const PageClass *page_class(const Page *page);

/* Binds its controls to the scene, and keeps it and its readout visible only while it is shown. */
Page *page_new(GType type, PageId id, PageHost host);
bool page_is_shown(const Page *page);
const Scene *page_scene(const Page *page);

/* Takes a reference if the frame is of this page, and else gives up the one it has. */
void page_set_frame(Page *page, Frame *frame);
bool page_release(Page *page);

/* Tells a screen reader what is under the crosshair; NULL for nothing. Repaints the plot. */
void page_describe(Page *page, const char *text);
