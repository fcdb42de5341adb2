/* The parts of a file's name, and the user's own folders. */
#ifndef FROND_BASE_PATH_H
#define FROND_BASE_PATH_H

#include "base/text.h"

/* A path without its folders; that without its extension; and the extension, with its dot. */
const char *path_base(const char *path);
Span path_stem(const char *path);
const char *path_extension(const char *path);

/* Adds "$VARIABLE/frond", or else "$HOME/FALLBACK/frond". False if neither is set. */
bool path_add_user_folder(Text *path, const char *variable, const char *fallback);

#endif
