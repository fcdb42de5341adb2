/* Reads the string from a derivation, starting anywhere, without writing it out. */
#ifndef FROND_DERIVE_CURSOR_H
#define FROND_DERIVE_CURSOR_H

#include "derive/derivation.h"

/* Borrows its derivation. */
typedef struct {
    const Derivation *derivation;
    ARRAY(RefSpan) path; /* what is left to read at each level */
    bool failed;         /* memory ran out, and reading ended there */
} Cursor;

Cursor cursor_at_start(const Derivation *derivation);
void cursor_free(Cursor *cursor);

/* The next module or node; false at the end. A node is passed over unless cursor_enter follows. */
bool cursor_next(Cursor *cursor, Ref *ref);
void cursor_enter(Cursor *cursor, Ref node);

/* The next module, entering any nodes on the way. */
bool cursor_next_module(Cursor *cursor, Ref *module);
/* Passes over this many symbols, in time that depends only on the depth. */
void cursor_skip(Cursor *cursor, Wide symbols);

#endif
