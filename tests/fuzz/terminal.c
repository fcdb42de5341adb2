/* Fuzzes what a terminal sends: keys, replies, and pastes through to their drawing.
 * The byte 0xff stands for a pause. */
#include "exercise.h"

#include "term/abilities.h"
#include "term/decoder.h"

static void take_event(void *abilities, const Event *event)
{
    if (event->kind == EVENT_PASTE)
        exercise_file(event->text, DOCUMENT_PASTED);
    if (event->kind == EVENT_KEY)
        require(event->key <= PRESS_WORD_RIGHT, "a key is a known one");
    abilities_learn(abilities, event);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Abilities abilities = {0};
    Decoder decoder = {take_event, &abilities, .expects_reply = size % 2};
    double now = 0;
    for (Span rest = span_of_bytes(data, size); !span_empty(rest);) {
        decoder_feed(&decoder, span_split(&rest, '\xff'), now);
        now += 400;
        decoder_expire(&decoder, now);
    }
    decoder_free(&decoder);

    int width, height;
    abilities_image_size(&abilities, 80, 24, &width, &height);
    require(width > 0 && height > 0 && height % 6 == 0 && width * height <= 64000000,
            "a picture can be made");
    require(abilities.background <= COLOUR_WHITE, "the background is a colour");
    return 0;
}
