#include "base/file.h"

#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static size_t folder_size(const Text *path)
{
    return (size_t)(path_base(text_string(path)) - text_string(path));
}

/* Saving through a link replaces what it points to, even if that does not exist yet. */
static void follow_links(Text *path)
{
    char link[PATH_MAX];
    for (int hops = 0; hops < 40; hops++) {
        ssize_t size = readlink(text_string(path), link, sizeof link);
        if (size <= 0)
            return;
        text_truncate(path, link[0] == '/' ? 0 : folder_size(path));
        text_add_span(path, (Span){link, link + size});
    }
}

static int create_beside(SafeFile *file)
{
    text_add(&file->target, file->path);
    follow_links(&file->target);
    for (int attempt = 0;; attempt++) {
        text_truncate(&file->temporary, 0);
        text_printf(&file->temporary, "%.*s.frond-%ld-%d", (int)folder_size(&file->target),
                    text_string(&file->target), (long)getpid(), attempt);
        errno = ENOMEM;
        if (file->target.failed || file->temporary.failed)
            break;
        int descriptor =
            open(text_string(&file->temporary), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0)
            return descriptor;
        if (errno != EEXIST)
            break;
    }
    text_truncate(&file->temporary, 0);
    return -1;
}

static int open_descriptor(SafeFile *file)
{
    struct stat old;
    if (stat(file->path, &old) != 0)
        return errno == ENOENT ? create_beside(file) : -1;

    Span path = span_of(file->path);
    bool names_descriptor = span_starts(path, "/dev/std") || span_starts(path, "/dev/fd/");
    if (!S_ISREG(old.st_mode) || names_descriptor)
        return open(file->path, O_WRONLY | O_APPEND | O_CLOEXEC);
    if (access(file->path, W_OK) != 0)
        return -1;

    int descriptor = create_beside(file);
    if (descriptor >= 0)
        (void)fchmod(descriptor, old.st_mode & 0777); /* not every file system can */
    return descriptor;
}

static bool give_up(SafeFile *file, Problem *problem)
{
    problem_from_errno(problem, errno ? errno : EIO, "write", file->path);
    file_abandon(file);
    return false;
}

bool file_open(SafeFile *file, const char *path, Problem *problem)
{
    *file = (SafeFile){.path = path};
    int descriptor = open_descriptor(file);
    if (descriptor < 0)
        return give_up(file, problem);
    file->stream = fdopen(descriptor, "w");
    if (file->stream)
        return true;
    give_up(file, problem);
    close(descriptor);
    return false;
}

bool file_commit(SafeFile *file, Problem *problem)
{
    bool renames = file->temporary.size > 0;
    if (fflush(file->stream) != 0 || ferror(file->stream) ||
        (renames && fsync(fileno(file->stream)) != 0 && errno != EINVAL))
        return give_up(file, problem);
    int closed = fclose(file->stream);
    file->stream = NULL;
    if (closed != 0 ||
        (renames && rename(text_string(&file->temporary), text_string(&file->target)) != 0))
        return give_up(file, problem);
    text_free(&file->temporary);
    text_free(&file->target);
    return true;
}

void file_abandon(SafeFile *file)
{
    if (file->stream)
        fclose(file->stream);
    file->stream = NULL;
    if (file->temporary.size)
        unlink(text_string(&file->temporary));
    text_free(&file->temporary);
    text_free(&file->target);
}

bool file_is_same(const char *a, const char *b)
{
    struct stat first, second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool file_is_pipe(FILE *stream)
{
    struct stat status;
    return fstat(fileno(stream), &status) == 0 &&
           (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode));
}

bool file_make_folder(const char *path, Problem *problem)
{
    char part[PATH_MAX];
    size_t size = strlen(path);
    if (size >= sizeof part)
        return problem_from_errno(problem, ENAMETOOLONG, "create", path);
    for (size_t i = 1; i <= size; i++) {
        if (path[i] && path[i] != '/')
            continue;
        snprintf(part, i + 1, "%s", path);
        if (mkdir(part, 0700) != 0 && errno != EEXIST)
            return problem_from_errno(problem, errno, "create", part);
    }
    return true;
}
