/* The unit tests: one group a file, in folders as under src. */
#ifndef FROND_TESTS_UNIT_SUITE_H
#define FROND_TESTS_UNIT_SUITE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "scene/scene.h"

/* Each runs its group, and returns the number that failed. */
int test_count(void);
int test_text(void);
int test_system(void);
int test_cursor(void);
int test_scene(void);
int test_memory(void);
int test_events(void);
int test_link(void);
int test_session(void);
int test_dive(void);

/* These fail the test if they cannot do it. */
void read_system(System *system, const char *text);
void prepare_scene(Scene *scene, const char *text);

#endif
