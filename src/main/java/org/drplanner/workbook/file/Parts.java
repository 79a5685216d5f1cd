package org.drplanner.workbook.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.drplanner.workbook.file.RefusedFileException.Reason;
import org.w3c.dom.Element;

/** The parts of a zip package. Several threads may read them at once. */
public final class Parts {
  static final long MOST_UNPACKED_BYTES = 1L << 30;

  private final Snapshot snapshot;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  Parts(Snapshot snapshot) throws IOException {
    this.snapshot = snapshot;
    try {
      zip = ZipFile.builder().setSeekableByteChannel(snapshot.channel()).get();
    } catch (IOException e) {
      throw new RefusedFileException(Reason.CUT_SHORT, e);
    }
    long room = MOST_UNPACKED_BYTES;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      // Only the size is limited, not the ratio: a matrix of zeros packs like a zip bomb.
      room -= entry.getSize();
      if (room < 0) {
        throw new RefusedFileException(Reason.TOO_LARGE);
      }
      if (!entry.isDirectory() && entries.put(PartNames.key(entry.getName()), entry) != null) {
        throw RefusedFileException.damaged(new ZipException(entry.getName() + " is there twice"));
      }
    }
  }

  void close() throws IOException {
    snapshot.close();
  }

  /** In the zip's order. */
  public List<String> names() {
    return entries.values().stream().map(Parts::nameOf).toList();
  }

  /** Some programs put backslashes between folders, which the format forbids. */
  private static String nameOf(ZipArchiveEntry entry) {
    return entry.getName().replace('\\', '/');
  }

  public boolean has(String part) {
    return entries.containsKey(PartNames.key(part));
  }

  /** The part's content. A missing or damaged part gives a {@link RefusedFileException}. */
  public InputStream open(String part) throws IOException {
    ZipArchiveEntry entry = entry(part);
    try {
      return new PartStream(zip.getInputStream(entry), entry);
    } catch (IOException e) {
      throw RefusedFileException.damaged(e);
    }
  }

  /** For a part that is known to be small. */
  public byte[] read(String part) throws IOException {
    try (InputStream in = open(part)) {
      return in.readAllBytes();
    }
  }

  public Element parse(String part) throws IOException {
    try (InputStream in = open(part)) {
      return Xml.parse(in);
    }
  }

  /** The unpacked size and the CRC-32 that the zip declares. */
  public Stamp stamp(String part) throws IOException {
    ZipArchiveEntry entry = entry(part);
    return new Stamp(entry.getSize(), entry.getCrc());
  }

  /** The last bytes of the zip, which is where its comment is. */
  public String tail(int length) throws IOException {
    return snapshot.text(Math.max(0, snapshot.size() - length), length);
  }

  /** Copies the part as it is packed, byte for byte. */
  public void copy(String part, ZipArchiveOutputStream out) throws IOException {
    ZipArchiveEntry entry = entry(part);
    ZipArchiveEntry copy = new ZipArchiveEntry(nameOf(entry));
    copy.setMethod(entry.getMethod());
    copy.setTime(entry.getTime());
    copy.setCrc(entry.getCrc());
    copy.setSize(entry.getSize());
    copy.setCompressedSize(entry.getCompressedSize());
    try (InputStream packed = zip.getRawInputStream(entry)) {
      out.addRawArchiveEntry(copy, packed);
    }
  }

  public List<Relationship> relationships(String part) throws IOException {
    String list = PartNames.relationshipsOf(part);
    return has(list) ? relationships(part, parse(list)) : List.of();
  }

  /** The relationships of a part, from the root element of their list. */
  public static List<Relationship> relationships(String part, Element list) {
    List<Relationship> found = new ArrayList<>();
    for (Element link : Xml.children(list)) {
      String type = link.getAttribute("Type");
      String target = link.getAttribute("Target");
      boolean external = link.getAttribute("TargetMode").equals("External");
      found.add(
          new Relationship(
              link.getAttribute("Id"),
              type.substring(type.lastIndexOf('/') + 1),
              external ? target : PartNames.resolve(part, target),
              external));
    }
    return found;
  }

  /** The first part of this kind that the given part links to. */
  public Optional<String> related(String part, String kind) throws IOException {
    return allRelated(part, kind).stream().findFirst();
  }

  public List<String> allRelated(String part, String kind) throws IOException {
    return relationships(part).stream()
        .filter(link -> link.kind().equals(kind) && !link.external() && has(link.target()))
        .map(Relationship::target)
        .toList();
  }

  /** Empty if the package gives the part no type. */
  public String contentType(String part) throws IOException {
    String key = PartNames.key(part);
    String byExtension = "";
    for (Element rule : Xml.children(parse(PartNames.CONTENT_TYPES))) {
      if (PartNames.key(rule.getAttribute("PartName")).equals(key)) {
        return rule.getAttribute("ContentType");
      }
      if (key.endsWith("." + PartNames.key(rule.getAttribute("Extension")))) {
        byExtension = rule.getAttribute("ContentType");
      }
    }
    return byExtension;
  }

  private ZipArchiveEntry entry(String part) throws RefusedFileException {
    ZipArchiveEntry entry = entries.get(PartNames.key(part));
    if (entry == null) {
      throw RefusedFileException.damaged(new ZipException(part + " is missing"));
    }
    return entry;
  }
}
