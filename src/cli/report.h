/* Messages on standard error. */
#ifndef FROND_CLI_REPORT_H
#define FROND_CLI_REPORT_H

#include "base/problem.h"

/* Prints the message and, if it has a place, the line with a caret under that. */
void report_problem(const Problem *problem);
void report_warnings(const Warnings *warnings);

#endif
