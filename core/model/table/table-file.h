/* What is known so far of a file that is being read. */
#pragma once

#include "core/model/table/account.h"

typedef struct {
    int n_roles;
    ReadOptions options;
    Records *records;
    Account *account;
    Layout *layout;  /* NULL until the first preamble has been read */
    char *numbering; /* a header such as 0,1,2,3, which would pass for a row if it came again */
    Constant stated[POINT_ROLES];
} TableFile;
