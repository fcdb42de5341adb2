#include "ui/state/zooming.h"

#include "base/limits.h"
#include "ui/state/navigate.h"
#include "zoom/follow.h"

static const char *const REASONS[] = {
    [STAY_ONE_BY_ONE] = "these rules go symbol by symbol, so more would be slow",
    [STAY_OTHER_PICTURE] = "the next one makes another picture",
    [STAY_NO_FINER] = "more would add no detail here",
    [STAY_CROWDED] = "more would only fill the view in",
    [STAY_AT_LIMIT] = "more would take too much time and memory",
};

/* Where the guide cannot look, the last frame tells where there is ink. */
static Stay zoom_unguided(Session *session, const View *view, Zoom zoom)
{
    if (zoom.kind != ZOOM_STILL)
        zoom.point = session->facts.nearest;
    session_check(session,
                  view_zoom(&session->draft.system, &view->settings, &view->viewport, zoom));
    return session->problem.kind != PROBLEM_NONE || zoom.factor < 1 ? STAY_NOT
           : session->facts.goes_one_by_one                         ? STAY_ONE_BY_ONE
                                                                    : STAY_AT_LIMIT;
}

static Stay zoom_guided(Session *session, const View *view, Zoom zoom)
{
    Guide *guide = &session->guide;
    Draft *draft = &session->draft;
    if (!session_check(session, guide_zoom(guide, view->canvas, zoom, &draft->home.course)))
        return STAY_NOT;
    bool follows = !session->holds_iterations && draft_is_replaced(draft, SETTING_ITERATIONS);
    Stay stay = follows ? follow_zoom(guide, view->canvas, &draft->home.course) : STAY_NOT;
    navigate_adopt(session);
    if (follows)
        session_check(session, draft_replace(draft, SETTING_ITERATIONS,
                                             numeral_of(draft->anchor.iterations).text));
    return stay;
}

/* Whether the iterations have followed. */
static bool apply(Session *session, const View *view, Zoom zoom)
{
    double wanted = zoom.factor;
    zoom.factor = view_allowed_factor(&view->settings, wanted);
    Stay stay = (session->is_guided ? zoom_guided : zoom_unguided)(session, view, zoom);
    if (session->holds_iterations)
        stay = STAY_NOT;
    if (stay != STAY_NOT)
        session_say(session, "Iterations stay at %d: %s", session->draft.anchor.iterations,
                    REASONS[stay]);
    else if (wanted * settings_number(&view->settings, SETTING_ZOOM) >= LIMIT_ZOOM)
        session_say(session, "The zoom is at its limit of 1e12; 0 goes back");
    return stay == STAY_NOT && session->is_guided && !session->holds_iterations;
}

void zooming_by(Session *session, double factor)
{
    View view;
    if (navigate_begin(session, RUN_ZOOM, &view))
        apply(session, &view,
              (Zoom){factor, factor > 1 ? ZOOM_STEER : ZOOM_STILL, view.viewport.centre});
}

void zooming_at(Session *session, double factor, int x, int y)
{
    View view;
    if (navigate_begin(session, RUN_ZOOM, &view))
        apply(session, &view, (Zoom){factor, ZOOM_STILL, navigate_point_at(session, &view, x, y)});
}

/* Without more iterations, it ends while there are still a few strokes to see. */
void zooming_dive(Session *session, double milliseconds)
{
    View view;
    session->is_diving = navigate_begin(session, RUN_ZOOM, &view);
    if (!session->is_diving)
        return;
    double factor = exp2(DIVE_DOUBLINGS_A_SECOND * milliseconds / 1000);
    bool follows = apply(session, &view, (Zoom){factor, ZOOM_DIVE});
    bool is_bare = session->facts.stroke * view.viewport.scale > view.canvas.height / 4.0;
    session->is_diving = (follows || !is_bare) &&
                         factor * settings_number(&view.settings, SETTING_ZOOM) < LIMIT_ZOOM;
    if (!session->is_diving && is_bare && session->holds_iterations)
        session_say(session, "The iterations are held; i lets them follow");
}

void zooming_toggle_hold(Session *session)
{
    session->holds_iterations = !session->holds_iterations;
    session_say(session, session->holds_iterations ? "The iterations are held; i lets them follow"
                                                   : "The iterations follow the zoom");
    if (!session->holds_iterations && session->draft.home.course.stroke > 0)
        zooming_by(session, 1);
}
