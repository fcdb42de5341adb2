/* Arithmetic in parameters, conditions, weights and settings: compiled once, evaluated often. */
#ifndef FROND_GRAMMAR_EXPRESSION_H
#define FROND_GRAMMAR_EXPRESSION_H

#include "base/arena.h"
#include "base/table.h"
#include "grammar/scanner.h"

typedef struct {
    const struct Instruction *code;
    uint32_t size; /* 0 where a rule has no such expression */
    bool varies;   /* it uses a parameter */
} Expression;

typedef struct {
    Span name; /* borrowed */
    double value;
} Name;

/* Constants with their values, or a rule's parameters in order. Zeroed, it is empty. */
typedef struct {
    ARRAY(Name) list;
    Table index;
} Names;

/* The place of a name, or -1. */
int names_find(const Names *names, Span name);
double names_value(const Names *names, int place);
bool names_add(Names *names, Span name, double value);
void names_free(Names *names);

/* What names mean in an expression. A parameter hides a constant; `parameters` may be NULL. */
typedef struct {
    const Names *constants, *parameters;
} Scope;

/* Reads as much as makes an expression. Its code lives in `arena`. */
bool expression_read(Scanner *scanner, Scope scope, Arena *arena, Expression *expression);
/* Reads and evaluates one that has no parameters. */
bool expression_read_constant(Scanner *scanner, const Names *constants, double *value);

/* NaN if any step on the way is not finite. */
double expression_value(Expression expression, const double *parameters);

/* Reads a system's `define`s, of which a later one may use or replace an earlier one. */
bool expression_read_defines(const System *system, Names *constants, Problem *problem);

#endif
