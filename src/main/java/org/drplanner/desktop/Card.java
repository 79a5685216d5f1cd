package org.drplanner.desktop;

import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.LayoutManager;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JPanel;

/** A panel with rounded corners. A dashed edge invites the user to drop a file on it. */
@SuppressWarnings("serial")
final class Card extends JPanel {
  private boolean dashed;

  Card(LayoutManager layout, Color fill) {
    super(layout);
    setOpaque(false);
    setBackground(fill);
  }

  void setDashed(boolean dashed) {
    this.dashed = dashed;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = (Graphics2D) graphics.create();
    FlatUIUtils.setRenderingHints(pen);
    float width = Theme.px(1);
    int arc = Theme.px(12);
    Shape edge =
        new RoundRectangle2D.Float(
            width / 2, width / 2, getWidth() - width, getHeight() - width, arc, arc);
    pen.setColor(getBackground());
    pen.fill(edge);
    float[] dashes = dashed ? new float[] {5 * width, 4 * width} : null;
    pen.setStroke(
        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    pen.setColor(dashed ? Theme.BLUE : Theme.LINE);
    pen.draw(edge);
    pen.dispose();
  }
}
