package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.drplanner.analysis.Analyst;
import org.drplanner.analysis.Options;
import org.drplanner.workbook.file.Packages;
import org.drplanner.workbook.read.Reading;
import org.drplanner.workbook.read.TestBook;
import org.drplanner.workbook.template.Sample;
import org.drplanner.workbook.template.Template;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The results of a risk register, in its own terms. */
class RatingsTest {
  private static final String OUR_JARGON =
      "(?is).*\\b(?:effects?|subplans?|matri(?:x|ces)|paper)\\b.*";

  private static Written solved(Reading reading) {
    return Written.of(
        reading, Analyst.analyse(reading.problem(), Options.DEFAULT), Written.FACTS, name -> name);
  }

  private static TestBook scored() {
    return new TestBook()
        .sheet(
            "Settings",
            "Setting|Value\nBudget|9000\nAllow overlap|Yes\nLosses are money|Yes\nFormat version|3")
        .sheet(
            "Risks",
            "Risk|Likelihood|Impact|Effect|Due\nSide effect of a drug|3|3|A recall|46400§yyyy-mm-dd\nTheft|2|1")
        .sheet("Actions", "Action|Implementation cost\nTrial|500\nLabel|400")
        .sheet(
            "Treatments",
            "Action|Risk|Likelihood after|Impact after\nTrial|Side effect of a drug|2|2\nLabel|Side effect of a drug|2|2")
        .sheet(
            "Scales",
            "Column|Word|Number\nLikelihood|Rare|0.02\nLikelihood|1|0.02\nLikelihood|2|0.1\nLikelihood|3|0.4\nImpact|1|5000\nImpact|2|20000\nImpact|3|200000");
  }

  @Test
  void eachRiskHasItsRatingsItsActionsAndItsOwner() {
    Written results = solved(Sample.RISKS.read());

    assertThat(results.text("Losses"))
        .contains(
            "The plan lowers 8 of 12 risks.",
            "\nLikely | 3 | 2 | Likely | 1 | 1\n",
            "| Possible → Unlikely | Major → Moderate | Offline backups (76%); Multi-factor login (60%) | R1 | IT",
            "Fire backstage | £24,000 | £24,000 | 0.0% | Rare | Severe | Left exposed");
    assertThat(results.text("Plan")).contains("| Yes | IT | March 2027");
    assertThat(results.text("Summary"))
        .contains("Offline backups | IT | £19,000 | £7,000 | £2,000");
  }

  @Test
  void withNoOwnerOfItsOwnAnActionShowsThatOfItsRisk() {
    Written results =
        solved(scored().set("Risks", "D1", "Risk owner").set("Risks", "D2", "Pharmacy").read());

    assertThat(results.text("Summary")).contains("Action | Risk owner |", "Trial | Pharmacy |");
  }

  @Test
  void anOrganisationsNameStaysWholeAndCannotBreakTheTitlesFormula() {
    Written quoted =
        solved(scored().append("Settings", "Organisation|The \"Old Vic\" Trust").read());

    assertThat(quoted.sheet("Summary").getRow(0).getCell(0).getCellFormula())
        .contains("\"Disaster recovery plan: The \"\"Old Vic\"\" Trust\"");

    String name = "The Combined Teaching Hospitals and Community Services Foundation Trust";
    assertThat(solved(scored().append("Settings", "Organisation|" + name).read()).text("Summary"))
        .contains(name + "\nDecision asked for");
  }

  @Test
  void aTolerableLossAddsNoSheet() {
    Written results = solved(scored().append("Settings", "Tolerable loss|4000").read());

    assertThat(results.sheetNames()).filteredOn(name -> !name.equals("Result Checks")).hasSize(7);
    assertThat(results.rows("Losses"))
        .containsSequence("Theft | 5k\u00a0! | 4k", "Side effect of a drug | 200k → 2k | 4k");
  }

  @Test
  void aFigureOffTheScaleSaysSoAndThePlannersWordsStay() {
    assertThat(solved(scored().read()).text("Losses"))
        .contains(
            "| Likelihood | Impact | Lowered by | Effect | Due",
            "Side effect of a drug | 80,000 | 50 | 99.9% | 3 → about 1 | 3 → under 1 |",
            "| A recall | 2027-01-13",
            "\n1 | 1 | 1\n");
  }

  @Test
  void twoRatingsWithOneFigureAreBothNamed() {
    assertThat(solved(scored().set("Scales", "C4", "0.4").read()).text("Losses"))
        .contains("| 3 or 2 | 1 |");
  }

  @Test
  void aRegisterOfFiguresHasNoHeatMapButKeepsItsColumns() {
    Written results =
        solved(
            scored()
                .remove("Scales")
                .set("Risks", "B2", "0.4|200000")
                .set("Risks", "B3", "0.1|5000")
                .set("Treatments", "C2", "0.1|")
                .set("Treatments", "C3", "0.2|")
                .read());

    assertThat(results.text("Losses"))
        .contains("A recall", "Likelihood | Average impact")
        .doesNotContain("Each square");
  }

  @Test
  void nothingInTheTemplateOrItsResultsHasOurJargon(@TempDir Path folder) throws IOException {
    Template.RISKS.writeBlank(folder.resolve("blank.xlsx"));
    Sample.RISKS.write(folder.resolve("sample.xlsx"));
    TestBook plain =
        scored()
            .replace("Side effect of a drug", "Recall")
            .set("Risks", "D1", "Must cover")
            .set("Risks", "D2", "");
    Files.write(folder.resolve("plan.xlsx"), solved(Sample.RISKS.read()).bytes());
    Files.write(folder.resolve("layers.xlsx"), solved(plain.read()).bytes());
    Files.write(
        folder.resolve("clash.xlsx"), solved(plain.set("Risks", "D3", "Yes").read()).bytes());
    Files.write(
        folder.resolve("errors.xlsx"),
        Written.of(
                plain
                    .set("Treatments", "C2", "|")
                    .append("Actions", "Fence")
                    .append("Risks", "Flood")
                    .read(),
                null,
                Written.FACTS,
                name -> name)
            .bytes());

    for (String file : Packages.filesIn(folder)) {
      Packages.parts(folder.resolve(file))
          .forEach(
              (part, xml) -> {
                if (part.matches("xl/(?:worksheets/|charts/|sharedStrings|workbook).*xml")) {
                  assertThat(new String(xml, StandardCharsets.UTF_8).split("[<>]", -1))
                      .as(file)

                      // The hidden checks look for the sheets that might be added.
                      .noneMatch(text -> text.matches(OUR_JARGON) && !text.contains("ISREF("));
                }
              });
    }
  }
}
