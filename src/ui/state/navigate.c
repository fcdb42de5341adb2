#include "ui/state/navigate.h"

#include "zoom/follow.h"

#include <string.h>

/* The last frame's settings, with the draft's view. */
static Settings present_settings(const Session *session)
{
    Settings settings = session->facts.settings;
    for (int id = 0; id < SETTING_COUNT; id++) {
        System alone = {0};
        Settings read;
        Problem typo;
        if ((SETTINGS[id].is_view || id == SETTING_STEP) &&
            system_take(&alone, &session->draft.system, id) && settings_read(&alone, &read, &typo))
            settings.values[id] = read.values[id];
        system_free(&alone);
    }
    return settings;
}

View navigate_view(const Session *session)
{
    View view = {present_settings(session), session_medium(session).canvas};
    view.viewport = viewport_find(&session->draft.anchor.projection, &view.settings, view.canvas);
    return view;
}

static bool is_moved(const Settings *settings)
{
    return settings_numbers(settings, SETTING_CENTER) ||
           settings_number(settings, SETTING_ZOOM) != 1;
}

/* The draft's own iterations if they are a plain number, else -1. */
static int given_iterations(const Draft *draft)
{
    const char *text = system_get(&draft->system, SETTING_ITERATIONS);
    size_t digits = strspn(text, "0123456789");
    return digits && digits < 6 && !text[digits] ? (int)strtol(text, NULL, 10) : -1;
}

static bool look_at(Session *session, int iterations)
{
    System system = {0};
    bool ok = system_copy(&system, &session->draft.system) &&
              system_set(&system, SETTING_ITERATIONS, numeral_of(iterations).text) &&
              guide_look(&session->guide, &system);
    system_free(&system);
    return ok;
}

static void take_anchor(Session *session)
{
    Anchor anchor = anchor_of(guide_scene(&session->guide));
    session->lineage += anchor.iterations != session->draft.anchor.iterations;
    session->draft.anchor = anchor;
}

/* A centre belongs to one iteration, so `auto` is held from the first move on. */
bool navigate_begin(Session *session, int run, View *view)
{
    Draft *draft = &session->draft;
    if (!draft->anchor.is_known || !session_medium(session).canvas.width ||
        !session_will_change(session, run))
        return false;
    Settings settings = present_settings(session);
    int given = given_iterations(draft), iterations = given < 0 ? draft->anchor.iterations : given;
    if (!draft_is_replaced(draft, SETTING_ITERATIONS)) {
        draft->home.course = (Course){iterations};
        if (given >= 0 || draft_has_automatic_iterations(draft))
            session_check(session,
                          draft_replace(draft, SETTING_ITERATIONS, numeral_of(iterations).text));
    }
    session->is_guided = (iterations == draft->anchor.iterations || !is_moved(&settings)) &&
                         look_at(session, iterations);
    if (session->is_guided)
        take_anchor(session);
    *view = navigate_view(session);
    return true;
}

void navigate_adopt(Session *session)
{
    static const SettingId moved[] = {SETTING_CENTER, SETTING_ZOOM, SETTING_HUES},
                           replaced[] = {SETTING_HEADING, SETTING_CAMERA, SETTING_STEP};
    const System *guided = &guide_scene(&session->guide)->system;
    Draft *draft = &session->draft;
    bool ok = true;
    for (size_t i = 0; i < COUNT_OF(moved); i++)
        ok = ok && system_take(&draft->system, guided, moved[i]);
    for (size_t i = 0; i < COUNT_OF(replaced); i++)
        ok = ok && draft_replace(draft, replaced[i], system_get(guided, replaced[i]));
    session_check(session, ok);
    take_anchor(session);
}

/* In pixels. */
static Vec cell_size(const Session *session, const View *view)
{
    CellSize cell = abilities_cell(&session->abilities);
    return view->canvas.is_text ? (Vec){CELL_DOTS_ACROSS, CELL_DOTS_DOWN, 0}
                                : (Vec){cell.width, cell.height, 0};
}

Vec navigate_point_at(const Session *session, const View *view, int x, int y)
{
    Vec cell = cell_size(session, view);
    return viewport_point_at(&view->viewport, (x + 0.5) * cell.x, (y + 0.5) * cell.y);
}

static void set_centre(Session *session, Vec centre, double scale)
{
    session_check(session, view_set_centre(&session->draft.system, centre, scale));
}

void navigate_pan(Session *session, double right, double down)
{
    View view;
    if (!navigate_begin(session, RUN_PAN, &view))
        return;
    const Viewport *viewport = &view.viewport;
    Vec cell = cell_size(session, &view);
    set_centre(session,
               viewport_point_at(viewport, viewport->middle.x - right * cell.x,
                                 viewport->middle.y - down * cell.y),
               viewport->scale);
}

void navigate_fit(Session *session)
{
    static const SettingId fitted[] = {SETTING_CENTER, SETTING_ZOOM, SETTING_HUES, SETTING_STEP};
    Draft *draft = &session->draft;
    bool changes = draft_is_replaced(draft, SETTING_ITERATIONS);
    for (size_t i = 0; i < COUNT_OF(fitted); i++)
        changes |= system_count(&draft->system, fitted[i]) > 0;
    if (!changes || !session_will_change(session, RUN_NONE))
        return;
    int fewest = draft_is_replaced(draft, SETTING_ITERATIONS) ? draft->home.course.fewest : -1;
    session_check(session, draft_restore(draft));
    for (size_t i = 0; i < COUNT_OF(fitted); i++)
        system_set(&draft->system, fitted[i], "");
    /* A key that comes before the next frame must not find the iterations of the deep view. */
    if (fewest >= 0 && fewest != draft->anchor.iterations && look_at(session, fewest))
        take_anchor(session);
}

void navigate_place_start(Session *session, int x, int y)
{
    View view;
    if (navigate_begin(session, RUN_NONE, &view))
        set_centre(session,
                   vec_subtract(view.viewport.centre, navigate_point_at(session, &view, x, y)),
                   view.viewport.scale);
}

void navigate_orbit(Session *session, double yaw, double pitch)
{
    View view;
    if (!navigate_begin(session, RUN_ORBIT, &view))
        return;
    const double *camera = settings_numbers(&view.settings, SETTING_CAMERA);
    const Projection *projection = &session->draft.anchor.projection;
    session_check(
        session, view_set_camera(&session->draft.system,
                                 remainder((camera ? camera[0] : projection->yaw) + yaw, 360),
                                 clamp((camera ? camera[1] : projection->pitch) + pitch, -90, 90)));
}

/* One iteration more or fewer in a deep view is one more or fewer at home, too. Any other number is
 * the user's own. */
static bool step_home(Draft *draft, int before, int iterations)
{
    Home *home = &draft->home;
    int fewest = home->course.fewest + iterations - before;
    bool steps = home->replaced[SETTING_ITERATIONS] && abs(iterations - before) == 1 && fewest >= 0;
    home->replaced[SETTING_ITERATIONS] = 0;
    home->course = (Course){fewest};
    return !steps || (draft_replace(draft, SETTING_ITERATIONS, numeral_of(iterations).text) &&
                      system_set(&home->settings, SETTING_ITERATIONS, numeral_of(fewest).text));
}

void navigate_settle(Session *session)
{
    Draft *draft = &session->draft;
    int iterations = given_iterations(draft), before = draft->anchor.iterations;
    if (!draft->anchor.is_known || iterations < 0 || iterations == before)
        return;
    View view = navigate_view(session);
    if (!is_moved(&view.settings) || !view.canvas.width || !look_at(session, before) ||
        !follow_to(&session->guide, view.canvas, iterations))
        return;
    navigate_adopt(session);
    session_check(session, step_home(draft, before, iterations));
}

void navigate_follow(Session *session, const Anchor *anchor)
{
    Settings settings = present_settings(session);
    Vec centre;
    if (anchor_carry(&session->draft.anchor, anchor, settings_numbers(&settings, SETTING_CENTER),
                     &centre))
        set_centre(session, centre, INFINITY);
    session->draft.anchor = *anchor;
}
