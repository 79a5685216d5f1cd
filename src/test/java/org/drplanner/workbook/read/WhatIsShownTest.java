package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.E;
import static org.drplanner.workbook.read.Clinic.F;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameRegister;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.quietProblem;
import static org.drplanner.workbook.read.Clinic.register;

import org.drplanner.model.Effect;
import org.junit.jupiter.api.Test;

/** Merges, headers and titles, where the cells hold something other than what the planner sees. */
class WhatIsShownTest {
  @Test
  void ignoresAValueThatAMergeHides() {
    assertThat(quietProblem(book().set("Effects", "B3", "No").merge("Effects", "B2:B3")).effects())
        .extracting(Effect::mustCover)
        .containsExactly(true, true, false);
    assertSame(book().set(D, "C4", "").set(D, "B4", "|X").merge(D, "B4:C4"));
    assertSame(
        book().insert("Subplans", 2, "Technical options|0.5|Forbid").merge("Subplans", "A2:E2"));
  }

  @Test
  void aMergedFigureCountsForEachRowUnlessItCouldBeShared() {
    assertThat(quietProblem(book().merge("Subplans", "B2:B3")).subplans().get(1).reliability())
        .isEqualByComparingTo("0.97");
    assertError(book().merge("Resources", "B2:B3"), "Resources!B3", "merged");
    assertThat(
            quietProblem(book().set("Resources", "B4", "1200").merge("Resources", "B3:B4"))
                .resources()
                .get(2)
                .unitCost())
        .isEqualByComparingTo("1200");
  }

  @Test
  void joinsAListsHeaderOfTwoRows() {
    assertSame(
        book().set("Resources", "A1", "Resource|Unit|Whole").insert("Resources", 2, "|cost|units"));
    assertSame(book().set("Subplans", "D1", "hours").insert("Subplans", 1, "|||RTO"));
    assertSameRegister(
        register()
            .set("Subplans", "D1", "Implementation|Yearly")
            .insert("Subplans", 1, "|||Cost")
            .merge("Subplans", "D1:E1"));
  }

  @Test
  void joinsAMatrixsHeaderOfTwoRows() {
    assertSame(book().set(F, "B1", "1|2").insert(F, 1, "|Year").merge(F, "B1:C1"));
    assertSame(book().set(E, "C1", "Hot").insert(E, 2, "||site"));
  }

  @Test
  void aTitleMayRepeatTheHeader() {
    String effects =
        "Effect\nClinic plan 2026\n\n|Effect\n|Power loss\n|Server room lost\n|Staff absent";
    assertThat(
            quietProblem(book().sheet("Effects", effects).insert(D, 1, "Clinic plan 2026"))
                .effects())
        .extracting(Effect::name)
        .containsExactly("Power loss", "Server room lost", "Staff absent");
    assertThat(
            quietProblem(book().sheet("Disasters", "Disaster\nStorm\nDisaster\nFire")).disasters())
        .hasSize(2);
  }

  @Test
  void warnsOfALoneNameThatNoMatrixKnows() {
    assertWarning(book().append("Effects", "\nInternal"), "Effects!A6", "Internal", "no matrix");
    assertWarning(register().append("Effects", "\nInternal"), "Effects!A5", "Internal");
    assertWarning(
        book().sheet("Disasters", "Disaster\nStorm\nFire\nDraft"), "Disasters!A4", "Draft");
    assertThat(book().append("Effects", "Riot").set(D, "E1", "Riot").read().diagnostics())
        .isEmpty();
  }
}
