/* Keeps the editor's comparison true of a file: reads the file, reads it again when its settings
 * change, and follows it on disk. Rows that no longer hold are withdrawn before the new ones come.
 */
#pragma once

#include "ui/pages/page.h"

G_DECLARE_FINAL_TYPE(FileCheck, file_check, UI, FILE_CHECK, GObject)

/* The page is turned to when a file has been opened. It must stop the check before it goes. */
FileCheck *file_check_new(Page *page);
void file_check_stop(FileCheck *self);

/* Another file starts with fresh settings, and the same one keeps them. */
void file_check_open(FileCheck *self, const char *path);
void file_check_close(FileCheck *self);

/* Of the file that was last asked for, be it still on its way; NULL if there is none. */
const FileSettings *file_check_settings(FileCheck *self);
void file_check_change(FileCheck *self, const FileSettings *settings);
