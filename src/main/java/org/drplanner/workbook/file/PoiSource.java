package org.drplanner.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.util.ZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's parts as POI's reader sees them. POI refuses a whole package for a slip that Excel
 * overlooks, such as a stray file or an odd date among its properties. So it is shown only the
 * workbook and what that links to, and finds those by their links, not by their content types.
 */
final class PoiSource implements ZipEntrySource {
  private static final String ANY_XML =
      """
      <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
        <Default Extension="xml" ContentType="application/xml"/>
        <Default Extension="rels"
          ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      </Types>""";

  static {
    // Parts has checked the size of the package, and Excel sets no limit on the number of sheets.
    ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
  }

  private final Parts parts;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  PoiSource(Parts parts, String workbookPart) throws IOException {
    this.parts = parts;
    show(PartNames.CONTENT_TYPES);
    show(PartNames.relationshipsOf(PartNames.ROOT));
    show(PartNames.relationshipsOf(workbookPart));
    show(workbookPart);
    parts.relationships(workbookPart).forEach(link -> show(link.target()));
  }

  private void show(String part) {
    String key = PartNames.key(part);
    if (parts.has(part) && (key.endsWith(".xml") || key.endsWith(".rels"))) {
      entries.put(key, new ZipArchiveEntry(part.replace(" ", "%20")));
    }
  }

  @Override
  public Enumeration<ZipArchiveEntry> getEntries() {
    return Collections.enumeration(entries.values());
  }

  @Override
  public @Nullable ZipArchiveEntry getEntry(String part) {
    return entries.get(PartNames.key(part));
  }

  @Override
  public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
    return entry.getName().equals(PartNames.CONTENT_TYPES)
        ? new ByteArrayInputStream(ANY_XML.getBytes(StandardCharsets.UTF_8))
        : parts.open(entry.getName());
  }

  @Override
  public void close() {}

  @Override
  public boolean isClosed() {
    return false;
  }
}
