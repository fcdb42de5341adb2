/* Changes a guide's iterations, while the picture stays the same. */
#ifndef FROND_ZOOM_FOLLOW_H
#define FROND_ZOOM_FOLLOW_H

#include "zoom/guide.h"

/* After a zoom, sets the iterations that keep strokes as long as the course has them. */
Stay follow_zoom(Guide *guide, Canvas canvas, Course *course);
/* Sets the iterations, and keeps the view on the same nodes. False if it cannot. */
bool follow_to(Guide *guide, Canvas canvas, int iterations);

#endif
