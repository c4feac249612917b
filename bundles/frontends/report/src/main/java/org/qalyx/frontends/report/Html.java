package org.qalyx.frontends.report;

import java.util.List;
import java.util.Locale;

/** Builds markup. Texts and the values of attributes are escaped; only {@link #raw} is not. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** Opens an element, whose attributes come as name, value, name, value. */
    Html open(String tag, String... attributes) {
        markup.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            raw(" " + attributes[i] + "=\"").text(attributes[i + 1]).raw("\"");
        }
        return raw(">");
    }

    Html close(String tag) {
        return raw("</" + tag + ">");
    }

    Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    Html paragraphs(List<String> sentences) {
        sentences.forEach(sentence -> element("p", sentence));
        return this;
    }

    /** Adds data for the page's scripts. */
    Html data(Object value) {
        return raw("<script type=\"application/json\">" + Json.of(value) + "</script>\n");
    }

    /** Adds a button for each format in which the enclosing figure can be saved. */
    Html saveButtons(String... formats) {
        open("span", "class", "save");
        for (String format : formats) {
            String name = format.toUpperCase(Locale.ROOT);
            element("button", name, "type", "button", "data-save", format, "title", "Save as " + name);
        }
        return close("span");
    }

    Html text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            switch (letter) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '"' -> markup.append("&quot;");
                default -> markup.append(letter < ' ' && letter != '\n' && letter != '\t' ? ' ' : letter);
            }
        }
        return this;
    }

    Html raw(String trusted) {
        markup.append(trusted);
        return this;
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
