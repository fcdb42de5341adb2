#include "derive/derivation.h"

void derivation_free(Derivation *derivation)
{
    modules_free(&derivation->modules);
    array_free(&derivation->nodes);
    array_free(&derivation->children);
    array_free(&derivation->top);
}

size_t derivation_bytes(const Derivation *derivation)
{
    return modules_bytes(&derivation->modules) + array_bytes(&derivation->nodes) +
           array_bytes(&derivation->children) + array_bytes(&derivation->top);
}
