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

    assertThat(results.rows("Ratings"))
        .contains(
            "The plan lowers 8 of your 12 risks.",
            "Likely | 3 | 2 | Likely | 1 | 1",
            "Ransomware locks the box office | Possible | Unlikely | Major | Moderate | Offline backups; Multi-factor login | R1 | IT",
            "Fire backstage | Rare | Rare | Severe | Severe | R4 | Buildings");
    assertThat(results.text("Plan"))
        .contains("Ransomware locks the box office (76%) | IT | March 2027");
  }

  @Test
  void aFigureOffTheScaleSaysSoAndThePlannersWordsStay() {
    assertThat(solved(scored().read()).rows("Ratings"))
        .contains(
            "Risk | Likelihood today | Likelihood with the plan | Impact today | Impact with the plan | Lowered by | Effect | Due",
            "Side effect of a drug | 3 | about 1 | 3 | under 1 | Trial; Label | A recall | 2027-01-13",
            "1 | 1 | 1");
  }

  @Test
  void twoRatingsWithOneFigureAreBothNamed() {
    assertThat(solved(scored().set("Scales", "C4", "0.4").read()).text("Ratings"))
        .contains("Theft | 3 or 2 | 3 or 2");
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

    assertThat(results.sheetNames()).doesNotContain("Result Ratings");
    assertThat(results.text("Coverage")).contains("A recall", "Risk | Likelihood");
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
