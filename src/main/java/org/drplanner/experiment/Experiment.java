package org.drplanner.experiment;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Runs the paper's methods on its twelve problems. The same call always prints the same text. */
public final class Experiment {
  private static final int PROBLEMS = PaperProblem.TABLE_2.size();
  private static final int OPTIMAL_IN_THE_PAPER = 11;

  private Experiment() {}

  /** Prints our Table 3: the value that each method reaches on each problem, with seed 1. */
  public static void printTable(Appendable out) throws IOException {
    List<Trial> trials = run(1);
    TextTable table =
        new TextTable("Problem", "Subplans", "LP relaxation", "Three-phase", "BFT", "Optimum");
    for (Trial trial : trials) {
      table.add(
          trial.kind().number(),
          trial.subplans(),
          value(trial.relaxation()),
          value(trial.threePhase()),
          value(trial.bft()),
          value(trial.optimum()));
    }
    table.add(
        "Optimal in",
        "",
        "",
        timesOptimal(trials, Trial::threePhase) + " of " + PROBLEMS,
        timesOptimal(trials, Trial::bft) + " of " + PROBLEMS,
        "");
    table.print(out);
  }

  /** Prints how often each heuristic is optimal, and its mean shortfall, over seeds 1 to this. */
  public static void printRates(int seeds, Appendable out) throws IOException {
    if (seeds < 1) {
      throw new IllegalArgumentException("At least one seed is needed, not " + seeds);
    }
    List<Trial> trials = run(seeds);
    TextTable table =
        new TextTable(
            "Problem", "Three-phase optimal", "Mean shortfall", "BFT optimal", "Mean shortfall");
    for (PaperProblem kind : PaperProblem.TABLE_2) {
      addRates(table, kind.number(), trials.stream().filter(t -> t.kind().equals(kind)).toList());
    }
    addRates(table, "All", trials);
    table.print(out);
    out.append('\n')
        .append(summary("Three-phase", trials, Trial::threePhase, seeds))
        .append(summary("BFT", trials, Trial::bft, seeds));
  }

  private static List<Trial> run(int seeds) {
    return LongStream.range(0, (long) seeds * PROBLEMS)
        .parallel()
        .mapToObj(i -> Trial.run(PaperProblem.TABLE_2.get((int) (i % PROBLEMS)), 1 + i / PROBLEMS))
        .toList();
  }

  private static void addRates(TextTable table, Object label, List<Trial> trials) {
    table.add(
        label,
        percent((double) timesOptimal(trials, Trial::threePhase) / trials.size()),
        percent(meanShortfall(trials, Trial::threePhase)),
        percent((double) timesOptimal(trials, Trial::bft) / trials.size()),
        percent(meanShortfall(trials, Trial::bft)));
  }

  private static String summary(
      String name, List<Trial> trials, Function<Trial, BigDecimal> method, int seeds) {
    long seedsLikeThePaper =
        trials.stream().collect(Collectors.groupingBy(Trial::seed)).values().stream()
            .filter(twelve -> timesOptimal(twelve, method) >= OPTIMAL_IN_THE_PAPER)
            .count();
    return String.format(
        Locale.ROOT,
        "%s is optimal on %.1f of the %d problems on average, and on %d or more with %d of %d"
            + " seeds.\n",
        name,
        (double) timesOptimal(trials, method) / seeds,
        PROBLEMS,
        OPTIMAL_IN_THE_PAPER,
        seedsLikeThePaper,
        seeds);
  }

  private static long timesOptimal(List<Trial> trials, Function<Trial, BigDecimal> method) {
    return trials.stream().filter(trial -> trial.isOptimal(method.apply(trial))).count();
  }

  private static double meanShortfall(List<Trial> trials, Function<Trial, BigDecimal> method) {
    return trials.stream().mapToDouble(t -> t.shortfall(method.apply(t))).average().orElseThrow();
  }

  private static String value(Number amount) {
    return String.format(Locale.ROOT, "%.2f", amount.doubleValue());
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
