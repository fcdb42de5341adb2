#include "input/presets.h"

#include "base/path.h"

#include <dirent.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

const Preset *presets_find_built_in(const char *name)
{
    for (const Preset *preset = BUILT_IN_PRESETS; preset->name; preset++)
        if (strcasecmp(preset->name, name) == 0)
            return preset;
    return NULL;
}

static bool add_folder(Text *path)
{
    if (!path_add_user_folder(path, "XDG_DATA_HOME", ".local/share"))
        return false;
    text_add(path, "/presets");
    return !path->failed;
}

bool presets_find_own(Text *path, const char *name)
{
    struct stat status;
    if (!add_folder(path))
        return false;
    text_printf(path, "/%s.lsys", name);
    return !path->failed && stat(text_string(path), &status) == 0 && !S_ISDIR(status.st_mode);
}

bool presets_visit(bool (*visit)(void *visitor, Span name), void *visitor)
{
    for (const Preset *preset = BUILT_IN_PRESETS; preset->name; preset++)
        if (!visit(visitor, span_of(preset->name)))
            return false;

    Text path = {0};
    DIR *folder = add_folder(&path) ? opendir(text_string(&path)) : NULL;
    text_free(&path);
    if (!folder)
        return true;
    bool ok = true;
    for (const struct dirent *file; ok && (file = readdir(folder));)
        if (strcmp(path_extension(file->d_name), ".lsys") == 0)
            ok = visit(visitor, path_stem(file->d_name));
    closedir(folder);
    return ok;
}
