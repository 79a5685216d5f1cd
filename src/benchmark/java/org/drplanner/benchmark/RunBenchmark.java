package org.drplanner.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.drplanner.model.Problem;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.Valuation;
import org.drplanner.model.Vendor;
import org.drplanner.workbook.template.Sample;

/**
 * Whole runs on the samples: against a bare POI open-and-save, and with against without the
 * analyses.
 */
final class RunBenchmark {
  private static final int REPEATS = 7;

  private RunBenchmark() {}

  static void run(Path folder) throws IOException, InterruptedException {
    Table.header(
        "Sample",
        "Bare POI, s",
        "`--plan-only`, s",
        "Against POI",
        "With analyses, s",
        "Against `--plan-only`");
    for (Sample sample : List.of(Sample.REGIONAL_BANK, Sample.LARGE_CITY)) {
      Path workbook =
          Files.copy(
              Path.of("sample-workbooks", sample.fileName()), folder.resolve(sample.fileName()));
      double[] bare = new double[REPEATS];
      double[] planOnly = new double[REPEATS];
      double[] whole = new double[REPEATS];
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        bare[repeat] = ColdRun.barePoi(workbook).seconds();
        planOnly[repeat] = ColdRun.planner(workbook, "--plan-only").seconds();
        ColdRun run = ColdRun.planner(workbook);
        requireProofs(run.json());
        whole[repeat] = run.seconds();
      }
      Table.row(
          "%s | %.2f | %.2f | %.2f | %.2f | %.2f",
          sample.fileName(),
          median(bare),
          median(planOnly),
          median(planOnly) / median(bare),
          median(whole),
          median(whole) / median(planOnly));
    }
    lockOut();
  }

  private static void requireProofs(JsonObject report) {
    for (String analysis : List.of("budgetCurve", "alternatives")) {
      JsonArray figures = report.getAsJsonArray(analysis);
      if (figures.isEmpty()
          || !figures.asList().stream()
              .allMatch(figure -> figure.getAsJsonObject().get("proven").getAsBoolean())) {
        throw new IllegalStateException("Not all proven: " + figures);
      }
    }
  }

  private static void lockOut() {
    ProblemBuilder builder = new ProblemBuilder();
    Vendor.Customers[] customers = new Vendor.Customers[50];
    for (int region = 0; region < customers.length; region++) {
      builder.region("Region " + region, 0.1 + region / 100.0, 0.4);
      customers[region] = builder.customers("Region " + region, 40, 0.05);
    }
    Problem problem = builder.vendor("Site", 100, 42, "Region 0", 0.05, customers).build(0, 0);
    long start = System.nanoTime();
    new Valuation(problem).lockOutByCapacity(0);
    System.out.printf(
        Locale.ROOT,
        "%nLock-out for 2,000 customers in 50 regions, first call: %.2f s%n",
        (System.nanoTime() - start) / 1e9);
  }

  private static double median(double[] seconds) {
    return Arrays.stream(seconds).sorted().toArray()[seconds.length / 2];
  }
}
