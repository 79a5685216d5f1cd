package org.drplanner.workbook.save;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.drplanner.workbook.file.HiddenNames;
import org.drplanner.workbook.file.Xml;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The list of tabs, and what depends on their positions: scoped names, and the active tab. */
final class WorkbookXml {
  private static final List<String> ORDER =
      List.of(
          "fileVersion",
          "fileSharing",
          "workbookPr",
          "AlternateContent",
          "revisionPtr",
          "workbookProtection",
          "bookViews",
          "sheets",
          "functionGroups",
          "externalReferences",
          "definedNames",
          "calcPr");
  private static final String SCOPE = "localSheetId";

  /** How many tabs to the left of the active one stay in sight. */
  private static final int TABS_IN_SIGHT = 2;

  private final Element root;
  private final Element sheets;
  private int lastSheetId;

  WorkbookXml(Element root) {
    this.root = root;
    sheets = Xml.ensure(root, "sheets", ORDER);
    lastSheetId = Xml.largest(Xml.children(sheets), "sheetId");
  }

  int count() {
    return Xml.children(sheets).size();
  }

  List<String> sheetNames() {
    return Xml.children(sheets).stream().map(sheet -> sheet.getAttribute("name")).toList();
  }

  /** -1 if there is no such sheet. */
  int position(String sheetName) {
    return sheetNames().indexOf(sheetName);
  }

  void rename(String before, String after) {
    for (Element name : names(before)) {
      name.setTextContent(References.renamed(name.getTextContent(), before, after));
    }
    Xml.children(sheets).get(position(before)).setAttribute("name", after);
  }

  void hideSheet(String sheetName) {
    Xml.children(sheets).get(position(sheetName)).setAttribute("state", "hidden");
  }

  void insert(int position, String sheetName, String relationshipId) {
    Element next = position < count() ? Xml.children(sheets).get(position) : null;
    Element sheet = Xml.append(sheets, "sheet");
    sheets.insertBefore(sheet, next);
    sheet.setAttribute("name", sheetName);
    sheet.setAttribute("sheetId", Integer.toString(++lastSheetId));
    String prefix = Optional.ofNullable(root.lookupPrefix(Xml.RELATIONSHIPS)).orElse("r");
    sheet.setAttributeNS(Xml.RELATIONSHIPS, prefix + ":id", relationshipId);
    shift(position, 1);
  }

  void remove(String sheetName) {
    int position = position(sheetName);
    Element sheet = Xml.children(sheets).get(position);
    names(sheetName).forEach(Xml::remove);
    Xml.remove(sheet);
    shift(Math.max(1, position), -1);
    for (Element view : Xml.items(root, "customWorkbookViews")) {
      if (view.getAttribute("activeSheetId").equals(sheet.getAttribute("sheetId"))) {
        view.setAttribute("activeSheetId", Xml.children(sheets).get(0).getAttribute("sheetId"));
      }
    }
  }

  /** Moves a sheet to stand just after another, which must be to its right. */
  void moveAfter(String sheetName, String other) {
    int from = position(sheetName);
    int to = position(other);
    List<Element> scoped = names(sheetName);
    List<Element> tabs = Xml.children(sheets);
    sheets.insertBefore(tabs.get(from), tabs.get(to).getNextSibling());
    shift(from + 1, -1);
    shift(to, 1);
    scoped.forEach(name -> Xml.set(name, SCOPE, to));
  }

  private void shift(int from, int by) {
    Xml.items(root, "definedNames").forEach(name -> shift(name, SCOPE, from, by));
    for (Element view : Xml.items(root, "bookViews")) {
      shift(view, "activeTab", from, by);
      shift(view, "firstSheet", from, by);
    }
  }

  private static void shift(Element element, String attribute, int from, int by) {
    int position = NumberUtils.toInt(element.getAttribute(attribute), -1);
    if (position >= from) {
      element.setAttribute(attribute, Integer.toString(position + by));
    }
  }

  /** The defined names of this sheet's own scope. */
  List<Element> names(String sheetName) {
    String scope = Integer.toString(position(sheetName));
    return names().stream().filter(name -> name.getAttribute(SCOPE).equals(scope)).toList();
  }

  List<Element> names() {
    return Xml.items(root, "definedNames");
  }

  /** Defines a name for one sheet, or for the whole workbook if no sheet is given. */
  void define(String name, @Nullable String sheetName, String formula, boolean hidden) {
    Element defined = Xml.append(Xml.ensure(root, "definedNames", ORDER), "definedName");
    defined.setAttribute("name", name);
    if (sheetName != null) {
      defined.setAttribute(SCOPE, Integer.toString(position(sheetName)));
    }
    if (hidden) {
      defined.setAttribute("hidden", "1");
    }
    defined.setTextContent(formula);
  }

  /** Keeps a short text for a later run, in a hidden name of the whole workbook. */
  void defineHidden(String name, String text) {
    define(name, null, HiddenNames.quote(text), true);
  }

  /** Removes the defined names that have this prefix. */
  void removeNames(String start) {
    names().stream().filter(n -> n.getAttribute("name").startsWith(start)).forEach(Xml::remove);
  }

  void openOn(String sheetName) {
    int position = position(sheetName);
    Xml.children(sheets).get(position).removeAttribute("state");
    Element views = Xml.ensure(root, "bookViews", ORDER);
    Xml.ensure(views, "workbookView", List.of("workbookView"));
    for (Element view : Xml.children(views)) {
      view.setAttribute("activeTab", Integer.toString(position));
      view.setAttribute("firstSheet", Integer.toString(Math.max(0, position - TABS_IN_SIGHT)));
    }
  }

  void recalculateOnLoad() {
    Xml.ensure(root, "calcPr", ORDER).setAttribute("fullCalcOnLoad", "1");
  }
}
