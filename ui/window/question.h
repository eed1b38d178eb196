/* A question that the user must answer before the window goes on. All text is plain. */
#pragma once

#include "ui/window/window.h"

typedef enum { ANSWER_PLAIN, ANSWER_DESTRUCTIVE, ANSWER_SUGGESTED } AnswerKind;

typedef struct {
    const char *label; /* with a mnemonic, untranslated */
    void (*run)(ExplorerWindow *window);
    AnswerKind kind;
} Answer;

/* The answers are static, and end in one without a label. Cancel is added, and is what Enter
 * chooses unless another is suggested. */
void question_ask(ExplorerWindow *window, const char *heading, const char *detail,
                  const Answer *answers);
/* As if it were cancelled, if there is one. */
void question_withdraw(ExplorerWindow *window);
