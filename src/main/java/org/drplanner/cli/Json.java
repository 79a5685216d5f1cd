package org.drplanner.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.app.SafeText;
import org.jspecify.annotations.Nullable;

/** A JSON object, whose fields keep their order and their nulls. */
final class Json {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** The value is a string, a boolean, a number, another object, or a list of these. */
  Json put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  /** One line of ASCII, which reads the same in every charset. */
  String toLine() {
    StringWriter text = new StringWriter();
    try {
      write(this, new JsonWriter(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    StringBuilder ascii = new StringBuilder();
    for (char next : text.toString().toCharArray()) {
      ascii.append(next > '~' ? SafeText.escape(next) : String.valueOf(next));
    }
    return ascii.toString();
  }

  // Gson's own mapping of objects is slow to load, and writes small decimals with an exponent.
  private static void write(@Nullable Object value, JsonWriter out) throws IOException {
    if (value instanceof Json object) {
      out.beginObject();
      for (var field : object.fields.entrySet()) {
        write(field.getValue(), out.name(field.getKey()));
      }
      out.endObject();
    } else if (value instanceof List<?> items) {
      out.beginArray();
      for (Object item : items) {
        write(item, out);
      }
      out.endArray();
    } else if (value instanceof BigDecimal decimal) {
      out.jsonValue(decimal.stripTrailingZeros().toPlainString());
    } else if (value instanceof Number number) {
      out.value(number);
    } else if (value instanceof Boolean flag) {
      out.value(flag);
    } else {
      out.value((String) value);
    }
  }
}
