#include "term/environment.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

Span environment_get(const char *name)
{
    const char *value = getenv(name);
    return span_of(value ? value : "");
}

void environment_choose_locale(void)
{
    Span chosen = environment_get("LC_ALL");
    if (span_empty(chosen))
        chosen = environment_get("LC_CTYPE");
    if (span_empty(chosen))
        chosen = environment_get("LANG");
    if (!span_empty(chosen) && setlocale(LC_CTYPE, ""))
        return;

    bool names_other_encoding = span_find(chosen, ".") && !strcasestr(chosen.start, "utf");
    if (!names_other_encoding && !setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
}
