#pragma once

#include "core/model/curves/trace.h"
#include "ui/plot/canvas.h"

/* Names the library's method at each place along the axis, as fully as there is room for. */
void method_strip_draw(const Canvas *canvas, Box box, const Trace *trace);
