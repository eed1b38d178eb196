#include "ui/pages/field/field-readout.h"

#include "core/model/number/number.h"
#include "core/model/number/scaled.h"
#include "ui/plot/field/field-layout.h"
#include "ui/plot/typeset.h"

#include <glib/gi18n.h>
#include <math.h>

enum { VALUE_DIGITS = 6 };

typedef struct {
    Job job;
    Page *page;
    Scene scene;
    double r, degrees; /* of θ in a cone, negative on the left; else of φ */
    ConicalScaled u;
} Reading;

static double theta_of(const Reading *reading)
{
    return number_radians(reading->scene.shape == SHAPE_CONE ? reading->degrees
                                                             : 90 - reading->degrees);
}

static void evaluate(Job *job, G_GNUC_UNUSED GCancellable *cancellable)
{
    Reading *self = (Reading *)job;
    self->u = field_value(&self->scene, self->r, theta_of(self));
}

static char *place_markup(const Reading *reading)
{
    const Markup r = typeset_number(reading->r, 15),
                 angle = typeset_number(fabs(reading->degrees), 15);

    if (reading->scene.shape == SHAPE_CONE)
        return g_strdup_printf("<i>r</i> = %s      <i>θ</i> = %s°      <i>φ</i> = %d°", r.text,
                               angle.text, reading->degrees < 0 ? 180 : 0);
    return g_strdup_printf("<i>r</i> = %s      <i>x</i> = %s      <i>φ</i> = %s°", r.text,
                           typeset_number(field_x(&reading->scene, reading->r), 7).text,
                           angle.text);
}

static void show(Job *job)
{
    const Reading *self = (const Reading *)job;
    GtkLabel *label = GTK_LABEL(self->page->readout);
    g_autofree char *place = place_markup(self);
    g_autofree char *markup = g_strdup_printf("%s      <b><i>u</i> = %s</b>", place,
                                              typeset_scaled(self->u, VALUE_DIGITS).text);
    g_autofree char *spoken = NULL;

    gtk_label_set_markup(label, markup);
    /* Without its markup, a raised exponent would be read as more digits. */
    pango_parse_markup(place, -1, 0, NULL, &spoken, NULL, NULL);
    g_autofree char *text =
        g_strdup_printf("%s, u = %s", spoken, number_format_digits(self->u, VALUE_DIGITS).text);
    page_describe(self->page, text);
}

/* To as few decimals as tell it from a value one step away. */
static double round_to(double value, double step)
{
    const double factor = pow(10, fmax(ceil(-log10(step)), 0));
    return round(value * factor) / factor;
}

/* The place is rounded first, so that the value shown is the one at the place shown. False if it is
 * outside the region. */
static bool locate(Reading *reading, const Frame *frame, Position position)
{
    const FieldLayout layout = field_layout(&frame->canvas, &reading->scene);
    const Region region = field_region(&reading->scene);
    const double zoom = frame->canvas.zoom, pixel = 1 / (layout.scale * zoom);
    const double across = (position.x - layout.origin.x * zoom) * pixel;
    const double up = (layout.origin.y * zoom - position.y) * pixel;
    const double r = hypot(across, up), degree = G_PI / 180;
    const double angle = region.mirrored_below ? fmod(atan2(up, across) / degree + 360, 360)
                                               : atan2(across, up) / degree;

    reading->r = round_to(r, pixel);
    reading->degrees = round_to(angle, pixel / fmax(r, pixel) / degree);
    return reading->r >= region.r.from && reading->r <= region.r.to &&
           (region.mirrored_below || fabs(reading->degrees) <= reading->scene.cone_angle);
}

void field_readout_update(Page *page, Worker *worker, const Cursor *cursor)
{
    const Scene *scene = page->frame ? &page->frame->figure->subject.scene : page_scene(page);
    Reading reading = {{evaluate, show}, page, *scene};

    if (page->frame && field_exists(scene) && cursor_spot(cursor, page->frame).within &&
        locate(&reading, page->frame, cursor->at)) {
        worker_submit(worker, g_memdup2(&reading, sizeof reading));
        gtk_widget_queue_draw(page->host.plot);
        return;
    }
    worker_cancel(worker);
    gtk_label_set_text(GTK_LABEL(page->readout),
                       field_exists(scene) ? _("Point at the field to read it. Scroll to zoom.")
                                           : "");
    page_describe(page, NULL);
}
