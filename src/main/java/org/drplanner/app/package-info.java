/** What the product does, for both of its fronts. Start at {@link org.drplanner.app.Planner}. */
@NullMarked
package org.drplanner.app;

import org.jspecify.annotations.NullMarked;
