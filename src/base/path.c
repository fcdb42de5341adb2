#include "base/path.h"

#include <stdlib.h>
#include <string.h>

const char *path_base(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path)
{
    const char *base = path_base(path);
    const char *dot = strrchr(base, '.');
    return dot && dot > base ? dot : base + strlen(base);
}

Span path_stem(const char *path)
{
    return (Span){path_base(path), path_extension(path)};
}

bool path_add_user_folder(Text *path, const char *variable, const char *fallback)
{
    const char *chosen = getenv(variable);
    const char *home = getenv("HOME");
    if (chosen && *chosen)
        text_printf(path, "%s/frond", chosen);
    else if (home && *home)
        text_printf(path, "%s/%s/frond", home, fallback);
    return path->size && !path->failed;
}
