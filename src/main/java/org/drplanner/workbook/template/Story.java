package org.drplanner.workbook.template;

import java.util.List;

/** What a sample's Start sheet says about it, and the sign of the money that it is told in. */
record Story(String organisation, String situation, List<String> thingsToTry, String currency) {
  Story(String organisation, String situation, List<String> thingsToTry) {
    this(organisation, situation, thingsToTry, "$");
  }
}
