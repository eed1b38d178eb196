#include "ui/plot/navigate.h"

#include "core/model/curves/heights.h"

#include <math.h>

Box frame_box(const Frame *frame, Panel panel)
{
    const Box box = frame->layout.panel[panel];
    const double zoom = frame->canvas.zoom;
    return (Box){box.x * zoom, box.y * zoom, box.width * zoom, box.height * zoom};
}

Spot frame_locate(const Frame *frame, Position point)
{
    Spot spot = {0};
    double least = INFINITY;

    for (Panel panel = 0; panel <= PANEL_CHECK; panel++) {
        const Box box = frame_box(frame, panel);
        const double distance = fmax(box.y - point.y, point.y - box.y - box.height);
        if (box.height > 0 && distance < least) {
            least = distance;
            spot = (Spot){true, box_contains(box, point),      panel,
                          box,  (point.x - box.x) / box.width, 1 - (point.y - box.y) / box.height};
        }
    }
    return spot;
}

void navigate_across(Scene *scene, Range fractions, bool stop_at_pole)
{
    const bool along_tau = scene->abscissa == ABSCISSA_TAU && scene->page == PAGE_CURVES;
    const Abscissa abscissa = along_tau ? ABSCISSA_TAU : scene_x_abscissa(scene);
    const Range range = along_tau ? scene->tau_range : scene_x_range(scene, abscissa);
    Range limits = abscissa_limits(abscissa);

    if (stop_at_pole && !along_tau && range.from >= 1)
        limits.from = fmax(limits.from, 1);
    *(along_tau ? &scene->tau_range : &scene->x) =
        abscissa_reframe(abscissa, range, fractions, limits);
}

static void navigate_map_up(Scene *scene, Range fractions)
{
    const bool over_m = scene->map_over == MAP_OVER_M;
    const Range range = abscissa_reframe(ABSCISSA_TAU, over_m ? scene->m_range : scene->tau_range,
                                         fractions, abscissa_limits(ABSCISSA_TAU));

    if (!over_m)
        scene->tau_range = range;
    else if (fractions.to - fractions.from > 1.001)
        scene->m_range = (Range){floor(range.from) + 0.0, ceil(range.to) + 0.0};
    else if (round(range.from) < round(range.to))
        scene->m_range = (Range){round(range.from) + 0.0, round(range.to) + 0.0};
}

void navigate_up(Scene *scene, const Frame *frame, Panel panel, Range fractions)
{
    if (frame->figure.map) {
        navigate_map_up(scene, fractions);
    } else if (frame->figure.curves) {
        scene->ordinate[panel] = ordinate_reframe(
            scene->locked[panel] ? scene->ordinate[panel] : frame->figure.curves->ordinate[panel],
            fractions);
        scene->locked[panel] = true;
    }
}

Range zoom_about(double fraction, double factor)
{
    fraction = CLAMP(fraction, 0, 1);
    return (Range){fraction * (1 - factor), fraction + (1 - fraction) * factor};
}
