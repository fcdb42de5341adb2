/* Runs a fuzz target once on each file that is named, where libFuzzer is not linked in. */
#include "exercise.h"

#include <stdio.h>

int main(int count, char **arguments)
{
    static uint8_t data[1 << 20];
    for (int i = 1; i < count; i++) {
        FILE *file = fopen(arguments[i], "rb");
        require(file != NULL, "the input opens");
        size_t size = fread(data, 1, sizeof data, file);
        fclose(file);
        LLVMFuzzerTestOneInput(data, size);
    }
    printf("replayed %d\n", count - 1);
    return 0;
}
