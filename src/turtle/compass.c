#include "turtle/compass.h"

#include "base/array.h"

#include <math.h>

/* Nine decimals of a degree are exact, and so are thirds, sevenths, elevenths and thirteenths. */
static const int64_t TICKS_A_DEGREE = INT64_C(1000000000) * 3 * 7 * 11 * 13;

enum { MOST_DIRECTIONS = 4000 }; /* so that two full turns fit in Ticks */

void compass_start(Compass *compass, double angle)
{
    double directions = fabs(360 / angle);
    bool divides = directions >= 0.5 && directions < MOST_DIRECTIONS &&
                   fabs(directions - round(directions)) < 1e-12 * directions;
    compass->directions = divides ? llround(directions) : 0;
    compass->full = 360 * TICKS_A_DEGREE * (divides ? compass->directions : 1);
    compass->angle = divides ? compass->full / compass->directions % compass->full
                             : compass_ticks(compass, fabs(angle));
    if (angle < 0)
        compass->angle = compass_negate(compass, compass->angle);
    for (size_t i = 0; i < COUNT_OF(compass->remembered); i++)
        compass->remembered[i] = (Bearing){0, 1, 0};
}

Ticks compass_ticks(const Compass *compass, double degrees)
{
    int64_t finer = compass->full / (360 * TICKS_A_DEGREE);
    Ticks ticks = llround(fmod(degrees, 360) * (double)TICKS_A_DEGREE) * finer % compass->full;
    return ticks < 0 ? ticks + compass->full : ticks;
}

/* Of at most a right angle. */
static double sine(Ticks ticks, Ticks quarter)
{
    if (ticks == quarter / 3)
        return 0.5;
    return sin((double)ticks / (double)quarter * M_PI_2);
}

Bearing compass_work_out(const Compass *compass, Ticks ticks)
{
    Ticks quarter = compass->full / 4;
    Bearing bearing = {ticks, sine(quarter - ticks % quarter, quarter),
                       sine(ticks % quarter, quarter)};
    for (Ticks turned = quarter; turned <= ticks; turned += quarter)
        bearing = (Bearing){ticks, -bearing.sin, bearing.cos};
    return bearing;
}
