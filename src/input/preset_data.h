/* The files presets/NAME.lsys, compiled in by scripts/embed-presets. */
#ifndef FROND_INPUT_PRESET_DATA_H
#define FROND_INPUT_PRESET_DATA_H

typedef struct {
    const char *name, *text;
} PresetData;

/* Ends with a NULL name. */
extern const PresetData PRESET_DATA[];

#endif
