#include "core/model/scene/subject.h"

#include "core/model/scene/scene-keys.h"

Source subject_source(const Subject *subject)
{
    Source source = scene_source(&subject->scene);

    source.program = subject->program;
    return source;
}

Check subject_check(const Subject *subject)
{
    return subject->program ? CHECK_ERROR : subject->scene.check;
}

bool subject_equal(const Subject *a, const Subject *b)
{
    return a->comparison == b->comparison && a->program == b->program &&
           scene_equal(&a->scene, &b->scene);
}

Subject subject_copy(const Subject *subject)
{
    if (subject->comparison)
        comparison_ref(subject->comparison);
    if (subject->program)
        program_ref(subject->program);
    return *subject;
}

void subject_clear(Subject *subject)
{
    g_clear_pointer(&subject->comparison, comparison_unref);
    g_clear_pointer(&subject->program, program_unref);
}
