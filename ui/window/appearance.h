#pragma once

#include "core/model/scene/preferences.h"

/* Makes every window light or dark, or lets them follow the desktop from now on. */
void appearance_set(Appearance appearance);
