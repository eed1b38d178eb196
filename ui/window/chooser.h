/* Asking for a file's name. */
#pragma once

#include "ui/window/window.h"

typedef struct {
    const char *title;
    const char *suggestion; /* a name to save under; NULL to open a file */
    const char
        *suffix; /* of the files to list first; a name to save under gets it if it has none */
    void (*chosen)(ExplorerWindow *window, const char *path);
} Question;

void chooser_ask(ExplorerWindow *window, Question question);
