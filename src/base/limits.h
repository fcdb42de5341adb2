/* The limits that frond(1) promises, in one place. */
#ifndef FROND_BASE_LIMITS_H
#define FROND_BASE_LIMITS_H

enum {
    LIMIT_INPUT_BYTES = 8 << 20,
    LIMIT_ITERATIONS = 10000,
    LIMIT_BRACKET_NESTING = 1000,
    LIMIT_EXPRESSION_NESTING = 200,
    LIMIT_PICTURE_SIDE = 16384,
    LIMIT_PICTURE_PIXELS = 64000000,
    LIMIT_SYMBOLS = 100000000, /* the default of --limit, */
    LIMIT_MEMORY = 1 << 30,    /* and the bytes that go with it */
};

#define LIMIT_ZOOM 1e12
#define LIMIT_EXTENT 1e300

/* As messages name those that several readers check. */
#define PAST_INPUT_LIMIT "past the limit of 8 MiB"
#define PAST_BRACKET_LIMIT "nested past the limit of 1,000 levels"

#endif
