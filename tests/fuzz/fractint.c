/* Fuzzes the reader of Fractint collections. */
#include "exercise.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    exercise_file(span_of_bytes(data, size), "fuzz.l");
    return 0;
}
