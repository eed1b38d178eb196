#include "ui/pages/pages.h"

#include "ui/pages/curves/curves-page.h"
#include "ui/pages/errors/errors-page.h"
#include "ui/pages/field/field-page.h"
#include "ui/pages/map/map-page.h"
#include "ui/plot/pages.h"

static GType (*const TYPES[])(void) = {
    [PAGE_CURVES] = curves_page_get_type,
    [PAGE_MAP] = map_page_get_type,
    [PAGE_FIELD] = field_page_get_type,
    [PAGE_ERRORS] = errors_page_get_type,
};
G_STATIC_ASSERT(G_N_ELEMENTS(TYPES) == N_PAGES);

Pages pages_new(PageHost host)
{
    Pages pages;

    for (PageId id = 0; id < N_PAGES; id++)
        pages.page[id] = page_new(TYPES[id](), id, host);
    return pages;
}

Page *pages_shown(const Pages *pages)
{
    const Subject subject = editor_subject(pages->page[0]->host.editor);
    return pages->page[page_of(&subject)];
}
