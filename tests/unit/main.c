#include "unit/suite.h"

#include "base/limits.h"
#include "lsys/lsys.h"

void read_system(System *system, const char *text)
{
    Problem problem;
    if (!lsys_read(span_of(text), "test", system, NULL, &problem))
        fail_msg("%s", problem.message);
}

void prepare_scene(Scene *scene, const char *text)
{
    System system = {0};
    Problem problem;
    Work work = work_limited(LIMIT_SYMBOLS);
    read_system(&system, text);
    if (!scene_load(scene, &system, NULL, &problem) ||
        !scene_prepare(scene, (Need){STAGE_PICTURE, {100, 80}}, &work, &problem))
        fail_msg("%s", problem.message);
    system_free(&system);
}

int main(void)
{
    return test_count() + test_text() + test_system() + test_cursor() + test_scene() +
               test_memory() + test_events() + test_link() + test_session() + test_dive() >
           0;
}
