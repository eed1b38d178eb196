/* The account that a reader gives of a file: which columns it read as what, and which lines it
 * passed over. */
#pragma once

#include "core/model/table/layout.h"
#include "core/model/table/records.h"

typedef struct Account Account;

Account *account_new(void);
void account_add_layout(Account *account, const Layout *layout);
void account_pass_over(Account *account, const TextRecord *record);

/* Translated plain text, a sentence a line, with no line end after the last. */
char *account_describe(const Account *account);
/* True if nothing but comments was passed over, and nothing was inferred. */
bool account_is_plain(const Account *account);
void account_free(Account *account);
