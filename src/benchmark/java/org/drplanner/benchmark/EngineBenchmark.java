package org.drplanner.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.drplanner.workbook.template.Template;

/** Our proof beside HiGHS's and plain Choco's attempt, on the same seeded models. */
final class EngineBenchmark {
  // The engine was tuned on other seeds.
  private static final int FIRST_SEED = 9001;

  private EngineBenchmark() {}

  static void upToFiveCities(Path folder) throws IOException, InterruptedException {
    run(folder, EnumSet.range(Size.PAPER, Size.FIVE_CITIES), 5);
  }

  // One seed, since HiGHS is slow here.
  static void tenCities(Path folder) throws IOException, InterruptedException {
    run(folder, EnumSet.range(Size.TEN_CITIES_FEW, Size.TEN_CITIES), 1);
  }

  private static void run(Path folder, Set<Size> sizes, int seeds)
      throws IOException, InterruptedException {
    Table.header(
        "Subplans × resources",
        "Ours, s",
        "HiGHS, s",
        "Ratio",
        "Our slowest, s",
        "HiGHS's slowest, s",
        "Our peak, MB",
        "HiGHS's peak, MB",
        "Plain Choco",
        "Its peak, MB");
    for (Size size : sizes) {
      List<ColdRun> ours = new ArrayList<>();
      List<ColdRun> highs = new ArrayList<>();
      for (int seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++) {
        Path workbook = folder.resolve(size + "-" + seed + ".xlsx");
        Template.write(size.problem(seed), workbook);
        ColdRun own = ColdRun.planner(workbook, "--plan-only", "--time-limit", "600");
        ColdRun peer = ColdRun.peer(HighsPeer.class, size, seed);
        if (!own.optimal() || differ(own, peer, "value") || differ(own, peer, "cost")) {
          throw new IllegalStateException(
              "Seed " + seed + ": " + own.json() + " against " + peer.json());
        }
        ours.add(own);
        highs.add(peer);
      }
      ColdRun choco = ColdRun.peer(PlainChocoPeer.class, size, FIRST_SEED);
      Table.row(
          "%s | %.2f | %.2f | %.2f | %.2f | %.2f | %.0f | %.0f | %s | %.0f",
          size.label,
          mean(ours),
          mean(highs),
          mean(ours) / mean(highs),
          most(ours, run -> run.number("solveSeconds")),
          most(highs, run -> run.number("solveSeconds")),
          most(ours, ColdRun::peakMegabytes),
          most(highs, ColdRun::peakMegabytes),
          verdict(choco, ours.get(0).number("value")),
          choco.peakMegabytes());
    }
  }

  private static boolean differ(ColdRun one, ColdRun other, String field) {
    return Math.abs(one.number(field) - other.number(field)) > 1e-7 * Math.abs(one.number(field));
  }

  private static String verdict(ColdRun choco, double optimum) {
    return choco.optimal()
        ? String.format(Locale.ROOT, "proven in %.1f s", choco.number("solveSeconds"))
        : String.format(
            Locale.ROOT,
            "%.0f%% short, no proof",
            Math.max(0, 100 * (1 - choco.number("value") / optimum)));
  }

  // The geometric mean shifted by a second, as is usual for integer programs.
  private static double mean(List<ColdRun> runs) {
    return Math.expm1(
        runs.stream()
            .mapToDouble(run -> Math.log1p(run.number("solveSeconds")))
            .average()
            .orElseThrow());
  }

  private static double most(List<ColdRun> runs, ToDoubleFunction<ColdRun> figure) {
    return runs.stream().mapToDouble(figure).max().orElseThrow();
  }
}
