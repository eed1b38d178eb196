#pragma once

#include "ui/plot/figure.h"

extern const FigureClass ERRORS_FIGURE;
