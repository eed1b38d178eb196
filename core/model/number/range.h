#pragma once

typedef struct {
    double from, to;
} Range;
