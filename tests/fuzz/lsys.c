/* Fuzzes the reader of .lsys files, in every encoding. */
#include "exercise.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    exercise_file(span_of_bytes(data, size), "fuzz.lsys");
    return 0;
}
