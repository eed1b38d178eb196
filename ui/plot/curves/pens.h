/* How each curve looks. P is solid and R dashed. A pin has a mark of its own as well as a colour,
 * so that it can be told from the others in grey; while R is hidden, it has dashes too. */
#pragma once

#include "ui/plot/legend.h"

/* True if P, or R, or its derivative is in any panel. */
bool pens_show_solution(const Scene *scene, Quantity solution);

Pen pens_live(const Theme *theme, Quantity quantity);
Pen pens_pin(const Theme *theme, const Scene *scene, int pin, Quantity quantity);
Symbol pens_pin_mark(int pin);
/* For the true curves, behind those of a method or a program. */
Pen pens_truth(const Theme *theme);
/* For the negative stretches of a curve on a logarithmic axis. */
Pen pens_negative(Pen pen);
