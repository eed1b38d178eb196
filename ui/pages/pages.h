/* All the pages of one window. */
#pragma once

#include "ui/pages/page.h"

typedef struct {
    Page *page[N_PAGES];
} Pages;

/* Each page is floating, for the caller to put into the sidebar. */
Pages pages_new(PageHost host);
Page *pages_shown(const Pages *pages);

/* The pages' actions, as a group for the window to insert under the name "page". Their states
 * follow the editor for as long as the group lives, which the pages must outlast. */
GSimpleActionGroup *pages_actions_new(const Pages *pages);
