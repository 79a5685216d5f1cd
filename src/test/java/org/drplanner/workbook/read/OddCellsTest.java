package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.B;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.F;
import static org.drplanner.workbook.read.Clinic.G;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.errors;

import java.util.List;
import java.util.Random;
import org.drplanner.model.Valuation;
import org.drplanner.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Whatever is typed, and wherever, the reader gives a problem or says what is wrong. */
class OddCellsTest {
  private static final int WORKBOOKS = Seeds.share(100);
  private static final List<String> SHEETS =
      List.of(
          "Settings",
          "Functions",
          "Disasters",
          "Effects",
          "Subplans",
          "Resources",
          "Exclusions",
          "Scales",
          "Scenarios",
          B,
          D,
          E,
          F,
          G);
  private static final List<String> ENTRIES =
      List.of(
          "",
          "-",
          "0",
          "1",
          "-3",
          "1E300",
          "1E-300",
          "X",
          "none",
          "#N/A",
          "=NOSUCH(1)",
          "=SUM(B2:B3)",
          "=SUM(2:2)→4",
          "Total",
          "All of them",
          "Unit",
          "kEUR",
          "days",
          "per 0 years",
          "1 in 0",
          "9999 in 0.0001",
          "1e99 million",
          "$%s (k$)",
          "(not used)",
          "1 = highest",
          "All amounts in $000",
          "5§0\" months\"",
          "1E300§[h]:mm",
          "1E308§0\"k\"",
          "2§\"1 in \"0",
          "0.5§0%",
          "Rare",
          "Agency",
          "Fire",
          "Budget",
          "Likelihood",
          "Impact low",
          "Needs",
          "Value",
          "Sheet",
          "Year 3",
          "Settings",
          "D",
          "TRUE");

  @Test
  void neverFailsWithoutAMessage() {
    for (int seed = 0; seed < WORKBOOKS; seed++) {
      Reading reading = spoilt(new Random(seed)).read();

      assertThat(reading.problem() == null)
          .as("seed %d", seed)
          .isEqualTo(!errors(reading).isEmpty());
      if (reading.problem() != null) {
        assertThat(new Valuation(reading.problem()).value(0)).as("seed %d", seed).isNotNegative();
        assertThat(reading.account().fingerprint()).as("seed %d", seed).isNotEmpty();
      }
    }
  }

  private static TestBook spoilt(Random random) {
    TestBook book =
        book()
            .append("Settings", "Format version|2")
            .sheet(G, "Subplan|Fire\nAgency|0.5")
            .sheet("Scales", "Column|Word|Number\nLikelihood|Rare|0.02")
            .sheet(
                "Scenarios",
                "Sheet|Item|Column|Lean\nSettings|Budget||5\nD|Agency|Power loss|0.5\nDisasters|Fire|Likelihood|Rare");
    String sheet = SHEETS.get(random.nextInt(SHEETS.size()));
    if (random.nextInt(4) == 0) {
      book.insert(sheet, 1 + random.nextInt(2), "|");
    }
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      sheet = random.nextInt(3) == 0 ? SHEETS.get(random.nextInt(SHEETS.size())) : sheet;
      book.set(
          sheet,
          CellRef.of(sheet, random.nextInt(5), random.nextInt(6)).cell(),
          ENTRIES.get(random.nextInt(ENTRIES.size())));
    }
    return random.nextInt(5) == 0
        ? book.merge(sheet, random.nextBoolean() ? "A1:B2" : "B2:C3")
        : book;
  }
}
