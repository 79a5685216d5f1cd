package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.drplanner.analysis.RoadmapYear;
import org.drplanner.analysis.WorkOrder.Step;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.read.OwnColumn;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.OwnValues;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.style.TextSize;
import org.drplanner.workbook.wording.KeyFigure;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.Remark;
import org.drplanner.workbook.wording.Wording;

/** Result Summary: the paper for a board. It must read as well in a file of its own. */
record SummarySheet(Results results) {
  private static final String TITLE = "Disaster recovery plan";
  private static final int LONGEST_IN_TITLE = 45;

  /** Of the list of steps. With more, two pages would take print too small to read. */
  private static final int MOST_LINES = 30;

  private static final int NAME_WIDTH = 36;
  private static final int MOST_LOSSES = 6;
  private static final int OWNER_WIDTH = 24;

  private static final int TILE_WIDTH = 29;
  private static final Pattern OWNER =
      Pattern.compile(
          "(?i)(?!.*(mail|phone|date|comment|note|\\?))"
              + ".*(\\bowne(r|d)|responsib|accountable|assignee|assigned to|verantwortlich|responsable|\\b(lead|who)$).*");
  private static final Look TILE =
      Look.PLAIN.centred().wrapped().fill(Palette.PALE_GREY).lines(Look.Lines.APART);

  TableSheet sheet() {
    Wording wording = results.wording();
    String name =
        StringUtils.normalizeSpace(Objects.toString(results.settings().organisation(), ""));
    boolean inTitle = !name.isEmpty() && name.length() <= LONGEST_IN_TITLE;
    TableSheet sheet =
        TableSheet.paper(
                inTitle ? TITLE + ": " + name : TITLE,
                ((inTitle ? "" : name + "\n") + wording.decision()).strip())
            .notice(wording.isBeyondDoubt() ? Tone.GOOD : Tone.CAUTION, wording.proof())
            .cautions(results.replacedSettings())
            .table(tiles());
    addSteps(sheet);
    List<Remark> remarks = new ArrayList<>(wording.remarks());
    remarks.addAll(wording.assumptions());
    for (Remark.Topic topic : Remark.Topic.values()) {
      Table<Remark> answers =
          new Table<>(remarks.stream().filter(remark -> remark.topic() == topic).toList())
              .fixed(
                  "",
                  Entry.TEXT,
                  TILE_WIDTH,
                  remark -> Entry.of(remark.question(), Entry.TEXT.bold()))
              .fixed("", Entry.TEXT, 3 * TILE_WIDTH, remark -> Entry.of(remark.answer()));
      if (topic == Remark.Topic.LOSSES) {
        sheet.heading(topic.title(), "").table(new LossesSheet(results).largest(MOST_LOSSES));
        sheet.table(answers);
      } else {
        sheet.part(topic.title(), "", answers);
      }
    }
    return sheet.note(
        results.facts().signature()
            + InputsSheet.fingerprint(results).map(text -> " " + text).orElse(""));
  }

  private Table<?> tiles() {
    Table<Boolean> tiles = new Table<>(List.of(true, false));
    for (KeyFigure key : results.wording().keyFigures()) {
      Look large = TILE.size(key.amount().length() > 13 ? 11 : 20).bold().ink(Palette.NAVY);
      Entry amount =
          key.figure() == null ? Entry.of(key.amount(), large) : Entry.of(key.figure(), large);
      Entry context = Entry.of(key.context(), TILE.size(10).top());
      tiles.fixed(
          key.name(),
          TILE.bold().ink(Palette.MUTED),
          TILE_WIDTH,
          first -> first ? amount : context);
    }
    return tiles;
  }

  private void addSteps(TableSheet sheet) {
    List<Step> all = results.workOrder().steps();
    int shown = 0;
    for (int lines = 0; shown < all.size() && lines < MOST_LINES; shown++) {
      lines +=
          TextSize.lines(results.names().subplan(all.get(shown).subplan()), Entry.TEXT, NAME_WIDTH);
    }
    Table<Step> table =
        new Table<>(all.subList(0, shown), "Whole plan")
            .name(results.heading("Subplan"), step -> results.names().subplan(step.subplan()));
    addOwners(table);
    PlanSheet plan = new PlanSheet(results);
    plan.addFigures(table).entries("Note", OWNER_WIDTH, SummarySheet::note);
    List<String> byYear =
        RoadmapYear.of(results.valuation(), results.plan()).stream()
            .filter(year -> year.capital().signum() > 0)
            .map(year -> results.money(year.capital()) + " in " + results.names().year(year.year()))
            .toList();
    sheet
        .part("What is to be done, in order", "", table)
        .noteIf(
            shown < all.size(),
            "There is no room here for the last %s, which the totals include."
                .formatted(Phrases.count(all.size() - shown, "subplan")))
        .noteIf(
            !all.isEmpty(),
            plan.howToRead()
                + (byYear.isEmpty()
                    ? ""
                    : " The capital is paid as " + Phrases.joined(byYear) + "."));
  }

  /** A register often names the owner of a risk, and none for its actions. */
  private void addOwners(Table<Step> table) {
    Optional<OwnColumn> own = owners(results.reading().ownColumns());
    if (own.isPresent()) {
      table.text("Owner", OWNER_WIDTH, step -> owner(own.get(), List.of(step.subplan())));
    } else {
      owners(results.reading().terms().effectColumns())
          .ifPresent(
              column ->
                  table.text(
                      results.heading("Effect owner"),
                      OWNER_WIDTH,
                      step -> owner(column, results.subplan(step.subplan()).effects())));
    }
  }

  private static Optional<OwnColumn> owners(List<OwnColumn> columns) {
    return columns.stream()
        .filter(column -> OWNER.matcher(column.header()).matches())
        .min(
            Comparator.comparing(
                    (OwnColumn column) -> !Phrases.lowerCase(column.header()).contains("owner"))
                .thenComparing(column -> column.header().length()));
  }

  private static String owner(OwnColumn column, List<Integer> rows) {
    return CellText.shorten(
        rows.stream()
            .map(row -> OwnValues.entry(column.values().get(row), Entry.TEXT, Entry.TEXT).text())
            .filter(name -> !name.isBlank())
            .distinct()
            .collect(Collectors.joining("; ")),
        Table.PROSE);
  }

  private static Entry note(Step step) {
    if (!Boolean.FALSE.equals(step.pays())) {
      return Entry.BLANK;
    }
    String but = step.ifDropped().breaches() > 0 ? ", but ends breaches" : "";
    return Entry.of("Costs more than it adds to the rest" + but, Entry.TEXT.ink(Palette.AMBER));
  }
}
