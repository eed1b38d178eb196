/* The pages. Each has a folder of its name in core/model/, ui/plot/ and ui/pages/, and a row in the
 * tables of ui/plot/pages.c and ui/pages/pages.c. The rest of the program goes through those. */
#pragma once

typedef enum { PAGE_CURVES, PAGE_MAP, PAGE_FIELD, PAGE_ERRORS, N_PAGES } PageId;

/* As scene files name them. */
#define PAGE_NAMES "curves", "map", "field", "errors"
