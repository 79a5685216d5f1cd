package org.drplanner.desktop;

import java.awt.Color;
import java.awt.Font;
import javax.swing.JTextPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import org.drplanner.app.SafeText;

/** Paragraphs that wrap, and that can be selected and copied. No markup in them is obeyed. */
@SuppressWarnings("serial")
final class WrappedText extends JTextPane {
  WrappedText(String name) {
    getAccessibleContext().setAccessibleName(name);
    setEditable(false);
    setOpaque(false);
    setBackground(new Color(0, true));
    setBorder(null);
    // A file that is dropped here is meant for the window.
    setDropTarget(null);
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
  }

  /** Starts a paragraph, this many points below the last. */
  WrappedText paragraph(int gap) {
    StyledDocument document = getStyledDocument();
    boolean first = document.getLength() == 0;
    if (!first) {
      insert("\n", new SimpleAttributeSet());
    }
    SimpleAttributeSet spacing = new SimpleAttributeSet();
    StyleConstants.setSpaceAbove(spacing, first ? 0 : Theme.px(gap));
    StyleConstants.setLineSpacing(spacing, 0.08f);
    document.setParagraphAttributes(document.getLength(), 0, spacing, false);
    return this;
  }

  WrappedText text(String text, Color colour) {
    return add(text, colour, Font.PLAIN);
  }

  WrappedText bold(String text, Color colour) {
    return add(text, colour, Font.BOLD);
  }

  private WrappedText add(String text, Color colour, int style) {
    SimpleAttributeSet look = new SimpleAttributeSet();
    StyleConstants.setForeground(look, colour);
    StyleConstants.setBold(look, style == Font.BOLD);
    insert(SafeText.of(text), look);
    return this;
  }

  private void insert(String text, SimpleAttributeSet look) {
    try {
      getDocument().insertString(getDocument().getLength(), text, look);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
