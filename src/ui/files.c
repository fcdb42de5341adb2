#include "ui/files.h"

#include "base/file.h"
#include "base/path.h"
#include "grammar/lsys.h"
#include "grammar/override.h"
#include "ui/browser.h"
#include "ui/completion.h"
#include "ui/recovery.h"

#include <ctype.h>
#include <string.h>
#include <unistd.h>

void files_note_origin(Session *session)
{
    const char *source = text_string(&session->document.source);
    if (!session->document.is_file)
        text_add(&session->preset, source);
    else if (format_of_path(source) == format_named("lsys"))
        text_add(&session->file, source);
}

static bool has_several_entries(const Document *document)
{
    Entry entry;
    Span rest = text_span(&document->text);
    return document->is_collection && collection_next_entry(&rest, &entry) &&
           collection_next_entry(&rest, &entry);
}

/* A system with a typo in a rule is taken, so that it can be mended in the form. */
static bool take_system(Session *session, const Document *document, bool is_safe, Problem *problem)
{
    System system = {0};
    bool ok = document_read(document, NULL, &system, NULL, problem);
    if (ok && system_has_grammar(&system)) {
        session_replace(session, &system, is_safe);
    } else if (ok && is_safe) {
        ok = problem_set(problem, "%s: there is no axiom and no rule in it",
                         text_string(&document->source));
    } else if (ok) {
        system_set(&system, SETTING_NAME, "");
        if (system_difference(&system, &(System){0}, true) == STAGE_NONE)
            ok = problem_set(problem, "There is no system in what was pasted");
        else if (session_will_change(session, RUN_NONE))
            session_check(session, override_apply(&session->draft.system, &system));
    }
    system_free(&system);
    return ok;
}

/* Takes the document, which has been opened if `ok`. */
static bool take_document(Session *session, Document *document, bool ok, bool is_safe,
                          Problem *problem)
{
    bool offers_entries = ok && has_several_entries(document);
    if (!ok || (!offers_entries && !take_system(session, document, is_safe, problem))) {
        session_complain(session, problem);
        document_free(document);
        return false;
    }
    catalogue_free(&session->browser.catalogue);
    document_free(&session->document);
    session->document = *document;
    session->overrides = NULL;
    session->focus = FOCUS_VIEW;
    if (offers_entries)
        browser_show_entries(session);
    else if (is_safe)
        files_note_origin(session);
    return true;
}

bool files_open(Session *session, const char *typed)
{
    Text path = {0};
    Document document = {0};
    Problem problem;
    text_add(&path, strcmp(typed, "-") == 0 ? "./" : ""); /* standard input is the keyboard */
    completion_expand(&path, typed);
    bool ok = path.failed ? problem_out_of_memory(&problem)
                          : document_open(&document, text_string(&path), &problem);
    text_free(&path);
    return take_document(session, &document, ok, true, &problem);
}

void files_paste(Session *session, Span text)
{
    Document document = {0};
    Problem problem;
    take_document(session, &document,
                  document_from_bytes(&document, text, DOCUMENT_PASTED, &problem), false, &problem);
}

void files_suggest_name(const Session *session, Text *name)
{
    text_add(name, text_string(&session->file));
    if (name->size)
        return;
    for (const char *at = system_get(&session->draft.system, SETTING_NAME); *at && name->size < 40;
         at++) {
        bool is_plain = (unsigned char)*at < 0x80 && isalnum((unsigned char)*at);
        bool parts_words = *at == ' ' || *at == '-';
        if (is_plain || (parts_words && name->size && name->bytes[name->size - 1] != '-'))
            text_add_character(name, is_plain ? (uint32_t)tolower(*at) : '-');
    }
    text_add(name, name->size ? ".lsys" : "system.lsys");
}

bool files_save(Session *session, const char *typed)
{
    Text *path = &session->path;
    Problem problem;
    text_free(path);
    completion_expand(path, typed);
    if (!*path_extension(text_string(path)) && *path_base(text_string(path)))
        text_add(path, ".lsys");
    const Format *format = format_of_path(text_string(path));
    if (!format) {
        Text extensions = {0};
        formats_list(&extensions, true);
        problem_set(&problem, "The name must end in one of: %s", text_string(&extensions));
        text_free(&extensions);
    }
    if (!format || !format_check(format, &problem)) {
        session_complain(session, &problem);
        return false;
    }
    if (access(text_string(path), F_OK) == 0)
        session->focus = FOCUS_OVERWRITE;
    else
        files_save_now(session);
    return true;
}

void files_save_now(Session *session)
{
    session->focus = FOCUS_VIEW;
    SaveRequest *request = calloc(1, sizeof *request);
    if (!request) {
        session_check(session, false);
        return;
    }
    request->format = format_of_path(text_string(&session->path));
    request->canvas = format_canvas(
        request->format, request->format->traits & FORMAT_IN_CELLS ? 0 : session->export_width,
        session->export_height);
    request->limit = session->limit;
    text_add_span(&request->path, text_span(&session->path));
    if (!session_check(session, !request->path.failed &&
                                    system_copy(&request->system, &session->draft.system))) {
        SAVING.free_job(request);
        return;
    }
    session->to_save = request;
    session->is_saving = true;
    session->saving_hash =
        request->format->traits & FORMAT_REOPENS ? draft_hash(&session->draft) : 0;
}

void files_saved(Session *session, const Problem *outcome)
{
    const char *path = text_string(&session->path);
    session->is_saving = false;
    if (outcome->kind != PROBLEM_NONE) {
        Problem problem;
        problem_set(&problem, "Not saved: %s", outcome->message);
        session_complain(session, &problem);
        session->quit_presses = 0; /* the user must get to see this */
        return;
    }
    session_say(session, "Saved %s", path);
    if (session->saving_hash)
        session_mark_safe(session, session->saving_hash);
    if (format_of_path(path) != format_named("lsys"))
        return;
    text_set(&session->file, span_of(path));
}

void files_offer_recovery(Session *session)
{
    if (recovery_find(&session->path))
        session->focus = FOCUS_RESTORE;
}

void files_recover(Session *session, bool wanted)
{
    Document document = {0};
    System system = {0};
    Problem problem;
    const char *path = text_string(&session->path);
    session->focus = FOCUS_VIEW;
    if (wanted && !(document_open(&document, path, &problem) &&
                    lsys_read(text_span(&document.text), path, &system, NULL, &problem))) {
        session_complain(session, &problem);
    } else {
        if (wanted)
            session_replace(session, &system, false);
        unlink(path);
    }
    system_free(&system);
    document_free(&document);
}
