#pragma once

#include "ui/plot/figure.h"

extern const FigureClass FIELD_FIGURE;
