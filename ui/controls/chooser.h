/* Asks for a file's name, one question at a time, and remembers the folder. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

typedef struct {
    const char *title;
    const char *suggestion; /* a name to save under; NULL to open a file */
    /* Of the files to list first. A name to save under gets it if it has none. */
    const char *suffix;
    void (*chosen)(GtkWidget *owner, const char *path);
} FileQuestion;

typedef struct Chooser Chooser;

/* Borrows the editor, and the box for its complaints. */
Chooser *chooser_new(Editor *editor, GtkBox *notices);
void chooser_free(Chooser *chooser);

/* The owner is passed to `chosen`, and must live as long as the chooser. */
void chooser_ask(Chooser *chooser, GtkWidget *owner, FileQuestion question);
bool chooser_is_open(const Chooser *chooser);
