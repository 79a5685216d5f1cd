package org.drplanner.workbook.save;

import static org.drplanner.workbook.file.PartNames.key;
import static org.drplanner.workbook.file.PartNames.relationshipsOf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drplanner.workbook.file.PartNames;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.Relationship;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;

/** Keeps relationships and content types in step as parts come and go. */
record PartGraph(PackageEdit edit) {
  /** Declares a new part's type, links its source to it, and returns the link's id. */
  String attach(String source, String part, String kind, String contentType) throws IOException {
    declare(part, contentType);
    Element list = edit.edit(relationshipsOf(source));
    List<String> taken = links(source).stream().map(Relationship::id).toList();
    int number = 1;
    while (taken.contains("rId" + number)) {
      number++;
    }
    Element link = Xml.append(list, "Relationship");
    link.setAttribute("Id", "rId" + number);
    link.setAttribute("Type", Xml.RELATIONSHIPS + "/" + kind);
    link.setAttribute("Target", PartNames.relative(source, part));
    return "rId" + number;
  }

  /** Removes a part, with whatever only it used. */
  void detach(String source, String part) throws IOException {
    for (Element link : Xml.children(edit.edit(relationshipsOf(source)))) {
      if (key(PartNames.resolve(source, link.getAttribute("Target"))).equals(key(part))) {
        Xml.remove(link);
      }
    }
    removeUnused(reachableFrom(part));
  }

  /** Removes a part's relationships, with whatever only they used. */
  void strip(String part) throws IOException {
    if (edit.has(relationshipsOf(part))) {
      Set<String> used = reachableFrom(part);
      edit.remove(relationshipsOf(part));
      removeUnused(used);
    }
  }

  /** Gives a part copies of all that a donor's part links to, under names that are free. */
  void copyLinks(Parts donor, String donorPart, String part) throws IOException {
    if (!donor.has(relationshipsOf(donorPart))) {
      return;
    }
    Element list = donor.parse(relationshipsOf(donorPart));
    for (Element link : Xml.children(list)) {
      if (!link.getAttribute("TargetMode").equals("External")) {
        String original = PartNames.resolve(donorPart, link.getAttribute("Target"));
        String copy = edit.freeName(original);
        edit.put(copy, donor.read(original));
        declare(copy, donor.contentType(original));
        link.setAttribute("Target", PartNames.relative(part, copy));
        copyLinks(donor, original, copy);
      }
    }
    edit.put(relationshipsOf(part), list);
    if (rules("Extension", "rels").isEmpty()) {
      declare(relationshipsOf(part), donor.contentType(relationshipsOf(donorPart)));
    }
  }

  private void removeUnused(Set<String> candidates) throws IOException {
    candidates.removeAll(reachableFrom(PartNames.ROOT));
    for (String part : candidates) {
      for (String gone : List.of(part, relationshipsOf(part))) {
        edit.remove(gone);
        rules("PartName", gone).forEach(Xml::remove);
      }
    }
  }

  /** The keys of the part and of all that it uses. */
  Set<String> reachableFrom(String start) throws IOException {
    Set<String> seen = new HashSet<>(List.of(key(start)));
    Deque<String> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      for (Relationship link : links(waiting.remove())) {
        if (!link.external() && seen.add(key(link.target()))) {
          waiting.add(link.target());
        }
      }
    }
    return seen;
  }

  Optional<String> related(String source, String kind) throws IOException {
    return links(source).stream()
        .filter(link -> link.kind().equals(kind))
        .map(Relationship::target)
        .findFirst();
  }

  private List<Relationship> links(String part) throws IOException {
    String list = relationshipsOf(part);
    return edit.has(list) ? Parts.relationships(part, edit.view(list)) : List.of();
  }

  private void declare(String part, String contentType) throws IOException {
    rules("PartName", part).forEach(Xml::remove);
    Element rule = Xml.append(edit.edit(PartNames.CONTENT_TYPES), "Override");
    rule.setAttribute("PartName", "/" + part);
    rule.setAttribute("ContentType", contentType);
  }

  private List<Element> rules(String attribute, String value) throws IOException {
    return Xml.children(edit.edit(PartNames.CONTENT_TYPES)).stream()
        .filter(rule -> key(rule.getAttribute(attribute)).equals(key(value)))
        .toList();
  }
}
