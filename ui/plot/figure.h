/* A subject, computed and ready to draw, on screen and into files alike. It is immutable; refining
 * it gives another. Each page has its own kind, a struct that begins with a Figure. */
#pragma once

#include "core/model/scene/subject.h"
#include "core/model/table/csv.h"
#include "ui/plot/canvas.h"

typedef struct FigureClass FigureClass;

typedef struct {
    const FigureClass *class;
    Subject subject;
    double progress; /* from 0 to exactly 1, when there is nothing left to refine */
} Figure;

/* Where each panel lies on the canvas. A hidden one has no size; a page with one plot uses the
 * first. */
typedef struct {
    Box panel[N_PANELS];
} Panels;

typedef struct {
    CsvStyle style;
    size_t points;  /* along the axis, for a page that is sampled */
    bool with_pins; /* such a page adds the rows of its pinned curves */
} TableOptions;

/* What a page does to compute, draw and export. All of it runs on workers. */
struct FigureClass {
    size_t size; /* of the page's struct, which starts as zeros but for its Figure */
    /* False if the subject lacks what the page shows. NULL for a page that needs only a scene. */
    bool (*can_show)(const Subject *subject);

    /* A first version, soon enough for a drag. It lowers `progress` if there is more to do. Of the
     * canvas only the size counts. `previous` is the page's last figure, or NULL. */
    void (*compute)(Figure *figure, const Canvas *canvas, const Figure *previous,
                    GCancellable *cancellable);
    void (*refine)(Figure *figure, const Figure *coarser, GCancellable *cancellable);
    /* Also called after either of those was cancelled. */
    void (*clear)(Figure *figure);
    Panels (*draw)(const Figure *figure, const Canvas *canvas);
    /* The vertical axis of a shown panel. NULL for a page whose axes are not fitted to values. */
    Ordinate (*ordinate)(const Figure *figure, Panel panel);

    /* The page's numbers as CSV; NULL if it has none. */
    gboolean (*save_table)(const Subject *subject, TableOptions options, const char *path,
                           Progress *progress, GError **error);
    bool is_sampled; /* its table is of the functions, at a number of points that the user gives */
    /* For the name of a file, such as "m2-tau8". The caller frees it. */
    char *(*name)(const Scene *scene);
};

/* These give NULL if cancelled. `previous` may be NULL, or of another page. */
Figure *figure_new(const FigureClass *class, const Subject *subject, const Canvas *canvas,
                   const Figure *previous, GCancellable *cancellable);
Figure *figure_refine(const Figure *figure, GCancellable *cancellable);

/* Fills the surface, with the canvas's size and theme. */
Panels figure_draw(const Figure *figure, cairo_surface_t *surface, Canvas canvas);

void figure_free(Figure *figure);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Figure, figure_free)
