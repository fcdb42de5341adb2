/* Files: above all, writing one so that a failure leaves the old one whole. */
#ifndef FROND_BASE_FILE_H
#define FROND_BASE_FILE_H

#include "base/problem.h"

#include <stdio.h>

/* Written beside its target and renamed over it. A device or a pipe is written directly. */
typedef struct {
    FILE *stream;
    const char *path; /* borrowed */
    Text target, temporary;
} SafeFile;

/* After a successful open, end with exactly one of commit and abandon. */
bool file_open(SafeFile *file, const char *path, Problem *problem);
bool file_commit(SafeFile *file, Problem *problem);
void file_abandon(SafeFile *file);

/* Whether two paths, which may be NULL, name one file that exists. */
bool file_is_same(const char *a, const char *b);
bool file_is_pipe(FILE *stream);

/* Makes a private folder, with any parents that it lacks. */
bool file_make_folder(const char *path, Problem *problem);

#endif
