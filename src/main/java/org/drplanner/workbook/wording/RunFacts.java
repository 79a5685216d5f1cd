package org.drplanner.workbook.wording;

import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.workbook.style.Takes;

/**
 * When and how a run was made.
 *
 * @param budgetReplaced whether the command line replaced the Budget setting
 * @param floorReplaced whether it replaced the minimum average reliability
 * @param changedTakes what the planner had changed on the last Result What if
 */
public record RunFacts(
    ZonedDateTime time,
    String version,
    boolean budgetReplaced,
    boolean floorReplaced,
    List<Takes.Changed> changedTakes) {

  public String signature() {
    String offset = time.getOffset().getId().replace("Z", "");
    return "Made on " + dayAndTime(time) + " (UTC" + offset + ") by DRP Planner " + version + ".";
  }

  /** Such as "9 March 2026 at 08:05". */
  public static String dayAndTime(ZonedDateTime time) {
    // Asking the JDK for a month's name would load the locale data, which slows a short run.
    String month = StringUtils.capitalize(Phrases.lowerCase(time.getMonth().name()));
    String day = time.getDayOfMonth() + " " + month + " " + time.getYear();
    return day + " at " + time.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
  }
}
