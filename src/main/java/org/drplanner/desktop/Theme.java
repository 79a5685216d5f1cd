package org.drplanner.desktop;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.LayoutManager;
import java.util.Locale;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.border.Border;
import org.drplanner.app.Summary.Tone;
import org.drplanner.workbook.style.Palette;

/** The window's look, in the colours of the workbook. Sizes grow with the screen's density. */
final class Theme {
  static final Color INK = colour(Palette.INK);
  static final Color MUTED = colour(Palette.MUTED);
  static final Color NAVY = colour(Palette.NAVY);
  static final Color BLUE = colour(Palette.BLUE);
  static final Color PALE_BLUE = colour(Palette.PALE_BLUE);
  static final Color PALE_AMBER = colour(Palette.PALE_AMBER);
  static final Color GREY = colour(Palette.GREY);
  static final Color LINE = colour(Palette.LINE);

  private Theme() {}

  static void install() {
    // The jar is pure Java, so FlatLaf's native helpers are not in it.
    System.setProperty(FlatSystemProperties.USE_NATIVE_LIBRARY, "false");
    System.setProperty(FlatSystemProperties.USE_WINDOW_DECORATIONS, "false");
    // With a font of our own, the text that fits on one system fits on all.
    FlatInterFont.installBasic();
    FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
    JComponent.setDefaultLocale(Locale.ENGLISH);
    FlatLaf.setGlobalExtraDefaults(
        Map.of(
            "@accentColor", "#" + Palette.BLUE.hex(),
            "@background", "#" + Palette.PALE_GREY.hex(),
            "@foreground", "#" + Palette.INK.hex(),
            "Button.arc", "8",
            "Button.margin", "5,12,5,12",
            "Component.focusWidth", "2",
            "Button.default.background", "#" + Palette.BLUE.hex(),
            "Button.default.foreground", "#" + Palette.WHITE.hex(),
            "Button.default.focusedBackground", "#" + Palette.BLUE.hex(),
            "ScrollBar.thumbArc", "999"));
    FlatLightLaf.setup();
  }

  static Color colour(Tone tone) {
    return switch (tone) {
      case GOOD -> colour(Palette.GREEN);
      case CAUTION -> colour(Palette.AMBER);
      case BAD -> colour(Palette.RED);
    };
  }

  private static Color colour(Palette colour) {
    return new Color(Integer.parseInt(colour.hex(), 16));
  }

  /** Gives a component a font relative to the system's, such as {@code +2 bold}. */
  static <T extends JComponent> T withFont(T component, String font) {
    component.putClientProperty(FlatClientProperties.STYLE, "font: " + font);
    return component;
  }

  /** Swing would otherwise render a name that starts with an html tag, and fetch its pictures. */
  static <T extends JComponent> T plainText(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  static JLabel label(String text, String font, Color colour) {
    JLabel label = withFont(plainText(new JLabel()), font);
    label.setText(text);
    label.setForeground(colour);
    return label;
  }

  static JPanel clearPanel(LayoutManager layout) {
    JPanel panel = new JPanel(layout);
    panel.setOpaque(false);
    return panel;
  }

  static Border padding(int top, int sides, int bottom) {
    return BorderFactory.createEmptyBorder(px(top), px(sides), px(bottom), px(sides));
  }

  static int px(int points) {
    return UIScale.scale(points);
  }
}
