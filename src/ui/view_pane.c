#include "ui/view_pane.h"

#include <string.h>

enum { SHORT_GAP = 3 }; /* unchanged cells that take fewer bytes to write again than to step over */

static void add_move(Text *bytes, int x, int y)
{
    text_printf(bytes, "\033[%d;%dH", y + 1, x + 1);
}

static bool is_shown(const Cells *old, const Cells *cells, int column, int row)
{
    Cell cell = cells->cells[row * cells->columns + column];
    if (old->ground != cells->ground && (old->cells || cells->ground != TINT_DEFAULT))
        return false;
    Cell was = old->cells ? old->cells[row * old->columns + column] : (Cell){' ', TINT_DEFAULT};
    return was.glyph == cell.glyph && was.tint == cell.tint;
}

static void add_changed_cells(Text *bytes, const Cells *old, const Cells *cells, Rect place)
{
    Tint tint = TINT_DEFAULT;
    size_t start = bytes->size;
    for (int row = 0; row < cells->rows; row++)
        for (int column = 0, cursor = -1; column < cells->columns; column++) {
            if (is_shown(old, cells, column, row))
                continue;
            if (bytes->size == start)
                cells_add_ground(bytes, cells);
            const Cell *line = &cells->cells[(size_t)row * (size_t)cells->columns];
            while (cursor >= 0 && cursor < column && column - cursor <= SHORT_GAP &&
                   line[cursor].glyph == ' ')
                cells_add_cell(bytes, cells, line[cursor++], &tint);
            if (cursor < 0)
                add_move(bytes, place.x + column, place.y + row);
            else if (cursor < column)
                text_printf(bytes, "\033[%dC", column - cursor);
            cells_add_cell(bytes, cells, line[column], &tint);
            cursor = column + 1;
        }
}

static void update_cells(Text *bytes, ViewPane *pane, Rect place, const Cells *cells)
{
    size_t size = (size_t)cells->columns * (size_t)cells->rows * sizeof(Cell);
    Cell *copy = pane->cells.cells ? pane->cells.cells : malloc(size);
    if (!copy) {
        bytes->failed = true;
        return;
    }
    if (!pane->cells.cells)
        pane->cells.ground = TINT_DEFAULT;
    add_changed_cells(bytes, &pane->cells, cells, place);
    pane->cells = *cells;
    pane->cells.cells = memcpy(copy, cells->cells, size);
}

/* A picture smaller than the pane, because the terminal takes no larger, goes in its middle. */
static void update_sixel(Text *bytes, ViewPane *pane, Rect place, const Frame *frame,
                         const Abilities *abilities)
{
    uint64_t hash = hash_bytes(1, frame->sixel.bytes, frame->sixel.size);
    if (hash == pane->sixel_hash)
        return;
    bool erases = frame->needs_erasing && pane->sixel_hash;
    if (erases)
        text_add(bytes, "\033[?2026h"); /* where it is known, this keeps the blank from showing */
    /* Where a picture ends within a row of cells, xterm would keep scraps of the last below. */
    for (int row = erases ? 0 : place.height - 1; pane->sixel_hash && row < place.height; row++) {
        add_move(bytes, place.x, place.y + row);
        text_printf(bytes, "\033[%dX", place.width);
    }
    int width = abilities_cell_width(abilities), height = abilities_cell_height(abilities);
    add_move(bytes, place.x + (place.width * width - frame->medium.canvas.width) / width / 2,
             place.y + (place.height * height - frame->medium.canvas.height) / height / 2);
    text_add_span(bytes, text_span(&frame->sixel));
    if (erases)
        text_add(bytes, "\033[?2026l");
    pane->sixel_hash = hash;
}

void view_pane_add_update(Text *bytes, ViewPane *pane, Rect place, const Frame *frame,
                          const Abilities *abilities)
{
    if (frame->medium.graphics == GRAPHICS_SIXEL)
        update_sixel(bytes, pane, place, frame, abilities);
    else
        update_cells(bytes, pane, place, &frame->cells);
}

void view_pane_forget(ViewPane *pane)
{
    cells_free(&pane->cells);
    pane->sixel_hash = 0;
}
