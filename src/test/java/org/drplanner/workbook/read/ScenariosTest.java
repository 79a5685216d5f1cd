package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.B;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.G;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.problem;
import static org.drplanner.workbook.read.Clinic.register;

import java.util.List;
import java.util.Map;
import org.drplanner.model.Problem;
import org.drplanner.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosTest {
  private static TestBook with(TestBook book, String rows) {
    return book.sheet("Scenarios", "Sheet|Item|Column|Lean|Notes\n" + rows);
  }

  private static TestBook clinic() {
    return book().append("Settings", "Format version|2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Settings|Budget||30k;Settings;B2;30000",
            "Settings|Discount rate|Value|5%;Settings;A5;Discount rate|0.05",
        "Disasters|storm|Likelihood|1 in 2;Disasters;B2;0.5",
            "Subplans|Generator|Decision|-;Subplans;C2;-",
        "Subplans|Agency|Vendor|North site;Subplans;E4;North site",
            "Resources|Diesel|Limit|none;Resources;D2;-",
        "Exclusions|One site|Subplan 2|Generator;Exclusions;C2;Generator",
            "Vendors|North site|Capacity|9;Vendors;B2;9",
        "D Subplan-Effect|Agency|Power loss|40%;D Subplan-Effect;B4;0.4",
            "D|Hot site|Power loss|-;D Subplan-Effect;B3;-",
        "E Resource-Subplan|Diesel|Agency|2;E Resource-Subplan;D2;2",
            "E Resource-Subplan|Agency|Diesel|2;E Resource-Subplan;D2;2",
        "F Subplan-Year|Generator|Year 2|0;F Subplan-Year;C2;0"
      })
  void aScenarioIsTheWorkbookWithThatCellRetyped(
      String row, String sheet, String address, String cell) {
    Reading reading = with(clinic(), row).read();

    assertSame(reading);
    assertThat(reading.scenarios())
        .containsExactly(new Scenario("Lean", problem(clinic().set(sheet, address, cell))));
  }

  @Test
  void itMayFillAColumnOrAMatrixThatIsLeftOut() {
    TestBook retyped =
        clinic()
            .set("Subplans", "F1", "Needs")
            .set("Subplans", "F4", "Generator")
            .sheet(G, "Subplan|Fire\nAgency|0.5");

    assertThat(
            with(clinic(), "Subplans|Agency|Needs|Generator\n" + G + "|Agency|Fire|50%")
                .read()
                .scenarios())
        .containsExactly(new Scenario("Lean", problem(retyped)));
  }

  @Test
  void itsFiguresTakeTheUnitAndTheScaleOfTheCellsThatTheyReplace() {
    TestBook book =
        register()
            .set("Subplans", "D1", "Implementation cost (k$)")
            .set("Subplans", "D2", "12")
            .set("Subplans", "D3", "4")
            .sheet("Scales", "Column|Word|Number\nLikelihood|Often|2");

    Problem lean =
        with(book, "Subplans|Backup|Implementation cost|20\nEffects|Flood|Likelihood|Often")
            .read()
            .scenarios()
            .get(0)
            .problem();

    assertThat(lean.subplans().get(0).implementationCost()).isEqualByComparingTo("20000");
    assertThat(lean.effects().get(1).likelihood()).isEqualByComparingTo("2");
  }

  @Test
  void saysWhatEachScenarioChanges() {
    Reading reading =
        register()
            .sheet(
                "Scenarios",
                """
        Sheet            | Item   | Column | Lean  | As now | Worse | Scenario 4
        Settings         | Budget |        | 30000
        D Subplan-Effect | Backup | Flood  |       |        | -
        Subplans         | Spare
        """)
            .read();

    assertThat(reading.scenarios())
        .extracting(Scenario::name)
        .containsExactly("Lean", "As now", "Worse");
    assertThat(reading.scenarios().get(1).problem()).isEqualTo(reading.problem());
    assertThat(reading.scenarioChanges())
        .isEqualTo(
            Map.of(
                "Lean",
                    List.of(
                        new ScenarioChange(
                            "Budget", "60,000", "30,000", new CellRef("Scenarios", "D2"))),
                "As now", List.of(),
                "Worse",
                    List.of(
                        new ScenarioChange(
                            "Backup and Flood in " + D,
                            "0.3",
                            "blank",
                            new CellRef("Scenarios", "F3")))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Efects|Flood|Impact|5;A2;Did you mean \"Effects\"",
        "Effects|Flod|Impact|5;B2;Did you mean \"Flood\"",
        "Effects|Flood|Impakt|5;C2;Did you mean \"Impact\"",
        "Effects|Flood||5;C2;blank",
        "Effects|Flood|Effect|Rain;C2;not a column",
        "Settings|Format version||1;B2;not a setting",
        "Settings|Budget|Impact|5;C2;no column",
        "Settings|Budget||less;D2;less",
        "Settings|Budget||-;D2;no Budget",
        "Effects|Flood|Likelihood|-;D2;no Likelihood",
        "Subplans|Backup|Reliability|95;D2;95%",
        "Subplans|Backup|Needs|Tape;D2;Tape",
        "Subplans|Backup|Value|5;D2;overlap",
        "D|Backup|Flood|85;D2;85%",
        "Effects|Flood|Impact low|5;D2;In the scenario \"Lean\"",
        "Resources|Diesel|Limit|5;B2;Resources"
      })
  void anErrorNamesTheCellOnScenarios(String row, String address, String words) {
    assertError(with(register(), row), "Scenarios!" + address, words);
  }

  @Test
  void refusesWhatIsThereTwice() {
    assertError(
        with(register(), "Settings|Budget||5\nSettings|budget||6"), "Scenarios!D3", "row 2");
    assertError(
        with(register(), "Settings|Budget||5|6").set("Scenarios", "E1", "LEAN"),
        "Scenarios!E1",
        "duplicate");
    assertError(
        with(clinic(), "Vendor customers|North site|Customers|5"), "Scenarios!B2", "several rows");
  }

  @Test
  void aScenarioMayNotNeedASheetThatIsMissing() {
    TestBook valued =
        clinic()
            .remove(B)
            .set("Subplans", "F1", "Value")
            .set("Subplans", "F2", "5")
            .set("Subplans", "F3", "6")
            .set("Subplans", "F4", "7");

    assertError(with(valued, "Subplans|Agency|Value|-"), "Scenarios!D2", B, "missing");
  }

  @Test
  void aFaultOfTheWorkbookIsNotRepeatedForEachScenario() {
    assertError(
        with(register().set("Effects", "C3", "TBD"), "Settings|Budget||5"), "Effects!C3", "TBD");
  }
}
