package org.drplanner.workbook.save;

import static org.drplanner.workbook.file.PartNames.key;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.drplanner.workbook.file.PartNames;
import org.drplanner.workbook.file.Parts;
import org.drplanner.workbook.file.Xml;
import org.w3c.dom.Element;
import org.xml.sax.helpers.DefaultHandler;

/** A package and the changes to make to it. A part that is not changed is never unpacked. */
final class PackageEdit {
  /** Parts above this size are packed quickly rather than tightly. */
  private static final long LARGE_PART_BYTES = 4L << 20;

  private final Parts original;

  /**
   * The names of the parts to be written, in order. All three maps use normalised names as keys.
   */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final Map<String, IOConsumer<OutputStream>> contents = new HashMap<>();
  private final Map<String, Element> documents = new HashMap<>();

  PackageEdit(Parts original) {
    this.original = original;
    original.names().forEach(name -> names.put(key(name), name));
  }

  boolean has(String part) {
    return names.containsKey(key(part));
  }

  /** The part's root element, only to be read. */
  Element view(String part) throws IOException {
    Element edited = documents.get(key(part));
    return edited != null ? edited : original.parse(part);
  }

  /** The part's root element. What is done to it will be saved. */
  Element edit(String part) throws IOException {
    Element root = view(part);
    put(part, root);
    return root;
  }

  void put(String part, Element root) {
    put(part, out -> out.write(Xml.toBytes(root)));
    documents.put(key(part), root);
  }

  void put(String part, byte[] content) {
    put(part, out -> out.write(content));
  }

  void put(String part, IOConsumer<OutputStream> content) {
    names.putIfAbsent(key(part), part);
    contents.put(key(part), content);
    documents.remove(key(part));
  }

  void remove(String part) {
    names.remove(key(part));
    contents.remove(key(part));
    documents.remove(key(part));
  }

  boolean isChanged(String part) {
    return contents.containsKey(key(part));
  }

  /** The first free name that differs from the model by its number alone. */
  String freeName(String model) {
    int dot = model.lastIndexOf('.');
    String stem = model.substring(0, dot).replaceFirst("\\d+$", "");
    for (int number = 1; ; number++) {
      String name = stem + number + model.substring(dot);
      // Other programs leave the links of a deleted part behind, and a new part of that name would
      // inherit them.
      if (!has(name) && !has(PartNames.relationshipsOf(name))) {
        return name;
      }
    }
  }

  List<String> names() {
    return List.copyOf(names.values());
  }

  /** A part's content after the edits. Only for parts known to be small. */
  byte[] read(String part) throws IOException {
    IOConsumer<OutputStream> content = contents.get(key(part));
    if (content == null) {
      return original.read(part);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.accept(bytes);
    return bytes.toByteArray();
  }

  /** The CRC-32 that the part will have. */
  long checksum(String part) throws IOException {
    IOConsumer<OutputStream> content = contents.get(key(part));
    if (content == null) {
      return original.stamp(part).checksum();
    }
    CRC32 checksum = new CRC32();
    content.accept(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
    return checksum.getValue();
  }

  void write(OutputStream out) throws IOException {
    try (var zip = new ZipArchiveOutputStream(CloseShieldOutputStream.wrap(out))) {
      for (String part : names.values()) {
        write(part, zip);
      }
    }
  }

  private void write(String part, ZipArchiveOutputStream zip) throws IOException {
    IOConsumer<OutputStream> content = contents.get(key(part));
    if (content == null) {
      original.copy(part, zip);
      return;
    }
    zip.setLevel(isLarge(part) ? Deflater.BEST_SPEED : Deflater.DEFAULT_COMPRESSION);
    ZipArchiveEntry entry = new ZipArchiveEntry(part);
    zip.putArchiveEntry(entry);
    content.accept(CloseShieldOutputStream.wrap(zip));
    zip.closeArchiveEntry();
  }

  private boolean isLarge(String part) throws IOException {
    return original.has(part) && original.stamp(part).size() > LARGE_PART_BYTES;
  }

  /** Checks a saved package: each part is there, and unchanged or else well formed. */
  void verify(Parts saved) throws IOException {
    if (!saved.names().equals(names())) {
      throw new IOException("parts are missing from the new file");
    }
    for (String part : names.values()) {
      if (isChanged(part)) {
        checkWellFormed(saved, part);
      } else if (!saved.stamp(part).equals(original.stamp(part))) {
        throw new IOException(part + " differs in the new file");
      }
    }
  }

  private static void checkWellFormed(Parts saved, String part) throws IOException {
    try (InputStream in = saved.open(part)) {
      Xml.scan(in, new DefaultHandler());
    }
  }
}
