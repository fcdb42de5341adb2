/* Everything that frond does without the explorer: listing, printing and exporting. */
#ifndef FROND_CLI_BATCH_H
#define FROND_CLI_BATCH_H

#include "cli/options.h"

bool batch_list(const Options *options, Problem *problem);
/* Writes a loaded scene where the options say. */
bool batch_write(const Options *options, Scene *scene, Problem *problem);

#endif
