package org.drplanner.workbook.wording;

import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.apache.commons.lang3.StringUtils;

/**
 * When and how a run was made.
 *
 * @param budgetReplaced whether the command line replaced the Budget setting
 * @param floorReplaced whether it replaced the minimum average reliability
 */
public record RunFacts(
    ZonedDateTime time, String version, boolean budgetReplaced, boolean floorReplaced) {

  public String signature() {
    // Asking the JDK for a month's name would load the locale data, which slows a short run.
    String month = StringUtils.capitalize(Phrases.lowerCase(time.getMonth().name()));
    String day = time.getDayOfMonth() + " " + month + " " + time.getYear();
    String when = day + " at " + time.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    String offset = time.getOffset().getId().replace("Z", "");
    return "Made on " + when + " (UTC" + offset + ") by DRP Planner " + version + ".";
  }
}
