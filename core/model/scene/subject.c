#include "core/model/scene/subject.h"

#include "core/model/scene/scene-keys.h"

bool subject_equal(const Subject *a, const Subject *b)
{
    return a->comparison == b->comparison && scene_equal(&a->scene, &b->scene);
}

Subject subject_copy(const Subject *subject)
{
    if (subject->comparison)
        comparison_ref(subject->comparison);
    return *subject;
}

void subject_clear(Subject *subject)
{
    g_clear_pointer(&subject->comparison, comparison_unref);
}
