/* Opening, saving, pasting and restoring systems in the explorer. */
#ifndef FROND_UI_FILES_H
#define FROND_UI_FILES_H

#include "ui/session.h"

/* These two return false, with a notice, if the name will not do. */
bool files_open(Session *session, const char *typed);
/* Asks first if the file exists. */
bool files_save(Session *session, const char *typed);
/* Starts saving to the session's `path`. */
void files_save_now(Session *session);
void files_saved(Session *session, const Problem *outcome);

/* Adds the name that saving suggests. */
void files_suggest_name(const Session *session, Text *name);
/* Notes that the draft came from the session's document. */
void files_note_origin(Session *session);

/* Takes pasted text as a whole system or, if it has only settings, as changes to the draft. */
void files_paste(Session *session, Span text);

/* Asks about edits that an earlier run kept, if there are any; and acts on the answer. */
void files_offer_recovery(Session *session);
void files_recover(Session *session, bool wanted);

#endif
