package org.drplanner.workbook.write;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * When and how a run was made.
 *
 * @param budgetReplaced whether the command line replaced the Budget setting
 * @param floorReplaced whether it replaced the minimum average reliability
 */
public record RunFacts(
    ZonedDateTime time, String version, boolean budgetReplaced, boolean floorReplaced) {

  String signature() {
    String when = DateTimeFormatter.ofPattern("d MMM uuuu 'at' HH:mm", Locale.US).format(time);
    String offset = time.getOffset().getId().replace("Z", "");
    return "Made on " + when + " (UTC" + offset + ") by DRP Planner " + version + ".";
  }
}
