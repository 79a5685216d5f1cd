package org.drplanner.workbook.template;

import java.util.List;

/** What a sample's Start sheet says about it. */
record Story(String organisation, String situation, List<String> thingsToTry) {}
