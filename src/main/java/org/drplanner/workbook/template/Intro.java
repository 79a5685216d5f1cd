package org.drplanner.workbook.template;

import java.util.List;

/** What the Start sheet says, beside its links. */
record Intro(String title, String subtitle, List<Passage> passages) {}
