#include "cli/report.h"

#include "term/environment.h"
#include "term/width.h"

#include <stdio.h>

static void report(const Problem *problem, const char *label)
{
    environment_choose_locale();
    fprintf(stderr, "frond: %s%s%s\n", problem_where(problem).text, label, problem->message);
    if (problem->line)
        fprintf(stderr, "    %s\n    %*s^\n", problem->excerpt,
                width_of((Span){problem->excerpt, problem->excerpt + problem->caret}), "");
}

void report_problem(const Problem *problem)
{
    report(problem, "");
}

void report_warnings(const Warnings *warnings)
{
    for (size_t i = 0; i < warnings->count && i < WARNINGS_KEPT; i++)
        report(&warnings->items[i], "warning: ");
    if (warnings->count > WARNINGS_KEPT)
        fprintf(stderr, "frond: and %zu more warnings\n", warnings->count - WARNINGS_KEPT);
}
