/* Fractint's collections of L-systems: entries "Name { ... }" with prose between them. */
#ifndef FROND_GRAMMAR_FRACTINT_H
#define FROND_GRAMMAR_FRACTINT_H

#include "grammar/system.h"

/* Spans of the collection's text. */
typedef struct {
    Span name;
    Span note; /* the entry's first comment */
    Span body;
} FractintEntry;

/* Takes the next entry off the front of `rest`; false if there is none. */
bool fractint_next_entry(Span *rest, FractintEntry *entry);
/* Whether text has an entry with an Axiom line. */
bool fractint_recognise(Span text);

/* Reads an entry of `text` into an empty system, which must be freed even after a failure. */
bool fractint_read(Span text, const FractintEntry *entry, const char *source, System *system,
                   Warnings *warnings, Problem *problem);

#endif
