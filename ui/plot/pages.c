#include "ui/plot/pages.h"

#include "ui/plot/curves/curves-figure.h"
#include "ui/plot/errors/errors-figure.h"
#include "ui/plot/field/field-figure.h"
#include "ui/plot/map/map-figure.h"

static const FigureClass *const CLASSES[] = {
    [PAGE_CURVES] = &CURVES_FIGURE,
    [PAGE_MAP] = &MAP_FIGURE,
    [PAGE_FIELD] = &FIELD_FIGURE,
    [PAGE_ERRORS] = &ERRORS_FIGURE,
};
G_STATIC_ASSERT(G_N_ELEMENTS(CLASSES) == N_PAGES);

bool page_can_show(PageId page, const Subject *subject)
{
    return !CLASSES[page]->can_show || CLASSES[page]->can_show(subject);
}

PageId page_of(const Subject *subject)
{
    return page_can_show(subject->scene.page, subject) ? subject->scene.page : PAGE_CURVES;
}

const FigureClass *page_figure_class(const Subject *subject)
{
    return CLASSES[page_of(subject)];
}
