/* Writing a file so that a failure leaves the old one whole, and finding the user's folders. */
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

/* Adds "$VARIABLE/frond", or else "$HOME/FALLBACK/frond". False if neither is set. */
bool file_user_folder(Text *path, const char *variable, const char *fallback);
/* Makes a private folder, with any parents that it lacks. */
bool file_make_folder(const char *path, Problem *problem);

/* A path without its folders; that without its extension; and the extension, with its dot. */
const char *path_base(const char *path);
Span path_stem(const char *path);
const char *path_extension(const char *path);

#endif
