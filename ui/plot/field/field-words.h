/* What the Field page says about its picture. All but the title are markup, to be freed. */
#pragma once

#include "ui/plot/text.h"

/* Plain text. */
const char *field_title(Shape shape);
char *field_parameters(const Scene *scene);
/* Its indices line up at the given size only. The field must exist. */
char *field_formula(const Scene *scene, TextSize size, bool define_x);
/* Whether the field vanishes on the outer boundary, and where τ stands among the modes. */
char *field_status(const Scene *scene);
/* Names the parts of the boundary on which the field vanishes, or those on which it does not. */
char *field_boundary(const Scene *scene, bool vanishing);
