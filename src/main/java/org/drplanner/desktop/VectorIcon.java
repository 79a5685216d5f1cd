package org.drplanner.desktop;

import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.Icon;
import org.drplanner.app.Summary.Tone;

/**
 * An icon drawn from shapes, so that it is sharp at any size: lines on a filled body, both on a
 * grid of 24 by 24.
 */
record VectorIcon(int size, Shape body, Color fill, List<Shape> lines, Color ink) implements Icon {
  private static final int GRID = 24;
  private static final Shape DISC = new Ellipse2D.Double(1, 1, 22, 22);
  private static final Shape TICK = line(7.8, 12, 10.8, 15, 16.2, 9);

  static VectorIcon shield(int size, Color fill, Color ink) {
    Path2D shield = new Path2D.Double();
    shield.moveTo(12, 1);
    shield.quadTo(16.5, 4, 21.5, 4);
    shield.curveTo(22, 14, 19, 20, 12, 23.2);
    shield.curveTo(5, 20, 2, 14, 2.5, 4);
    shield.quadTo(7.5, 4, 12, 1);
    return new VectorIcon(size, shield, fill, List.of(TICK), ink);
  }

  static VectorIcon workbook(int size, Color fill) {
    List<Shape> grid = List.of(line(7, 8, 17, 8), line(7, 12, 17, 12), line(7, 16, 13, 16));
    return new VectorIcon(
        size, new RoundRectangle2D.Double(3, 1, 18, 22, 5, 5), fill, grid, Color.WHITE);
  }

  /** Each tone has its own sign, so that colour is never the only clue. */
  static VectorIcon of(Tone tone, int size) {
    List<Shape> sign =
        switch (tone) {
          case GOOD -> List.of(TICK);
          case CAUTION -> List.of(line(12, 6.5, 12, 13), line(12, 17, 12, 17.2));
          case BAD -> List.of(line(8.3, 8.3, 15.7, 15.7), line(15.7, 8.3, 8.3, 15.7));
        };
    return new VectorIcon(size, DISC, Theme.colour(tone), sign, Color.WHITE);
  }

  /** Marks a button that opens a menu. */
  static VectorIcon chevron() {
    List<Shape> arrow = List.of(line(5, 9, 12, 16, 19, 9));
    return new VectorIcon(14, new Path2D.Double(), Theme.INK, arrow, Theme.INK);
  }

  private static Shape line(double... points) {
    return FlatUIUtils.createPath(false, points);
  }

  Image image() {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    paint(image.createGraphics(), size);
    return image;
  }

  @Override
  public void paintIcon(Component owner, Graphics graphics, int x, int y) {
    paint((Graphics2D) graphics.create(x, y, getIconWidth(), getIconHeight()), getIconWidth());
  }

  private void paint(Graphics2D graphics, double pixels) {
    FlatUIUtils.setRenderingHints(graphics);
    graphics.scale(pixels / GRID, pixels / GRID);
    graphics.setColor(fill);
    graphics.fill(body);
    graphics.setColor(ink);
    graphics.setStroke(new BasicStroke(2.1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    lines.forEach(graphics::draw);
    graphics.dispose();
  }

  @Override
  public int getIconWidth() {
    return Theme.px(size);
  }

  @Override
  public int getIconHeight() {
    return Theme.px(size);
  }
}
