/* The formats braille and ascii. */
#include "output/cells.h"
#include "output/export.h"

static void add_row(Text *text, const Cells *cells, const Cell *row)
{
    int count = cells->columns;
    while (cells->ground == TINT_DEFAULT && count && row[count - 1].glyph == ' ')
        count--;
    Tint tint = TINT_DEFAULT;
    cells_add_ground(text, cells);
    for (int i = 0; i < count; i++)
        cells_add_cell(text, cells, row[i], &tint);
    text_add(text, tint == TINT_DEFAULT && cells->ground == TINT_DEFAULT ? "\n" : "\033[0m\n");
}

static bool write_cells(const Export *job, bool braille)
{
    Picture picture = {0};
    Cells cells = {0};
    bool ok = export_paint(job, &picture) &&
              (cells_from_picture(&cells, &picture, braille, job->colours) ||
               problem_out_of_memory(job->problem));
    Text text = {0};
    for (int row = 0; ok && row < cells.rows; row++)
        add_row(&text, &cells, &cells.cells[(size_t)row * (size_t)cells.columns]);
    cells_free(&cells);
    picture_free(&picture);
    return ok && export_text(job, &text);
}

bool write_braille(const Export *job)
{
    return write_cells(job, true);
}

bool write_ascii(const Export *job)
{
    return write_cells(job, false);
}
