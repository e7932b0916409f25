package navshed.internal.io.files;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of an XML document. DTDs are not processed, so no entity is ever resolved. */
public final class XmlWalk {
    private XmlWalk() {}

    /** Receives the elements in order, named without their namespace prefix. A missing attribute is empty. */
    public interface Visitor {
        void start(String element, Function<String, String> attributes, int line);

        void end(String element, String parent, String text);
    }

    /**
     * Passes every element to the visitor.
     *
     * @param format the format's name, for a refusal
     * @param endsAtRoot whether whatever follows the root element is ignored
     */
    public static void walk(Source source, String document, String format, boolean endsAtRoot, Visitor visitor) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The depth is checked below, with a message that names it.
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(document.stripLeading()));
            StringBuilder text = new StringBuilder();
            Deque<String> open = new ArrayDeque<>(List.of(""));
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement()) {
                    text.setLength(0);
                    Limit.NESTING.check(open.size(), source, 0);
                    open.push(xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1));
                    visitor.start(
                            open.element(),
                            name -> Objects.toString(xml.getAttributeValue(null, name), "")
                                    .strip(),
                            xml.getLocation().getLineNumber());
                } else if (xml.isEndElement()) {
                    visitor.end(open.pop(), open.element(), text.toString().strip());
                    text.setLength(0);
                    if (endsAtRoot && open.size() == 1) {
                        return;
                    }
                } else if (xml.isCharacters()) {
                    Limit.VALUE_LETTERS.check((long) text.length() + xml.getTextLength(), source, 0);
                    text.append(xml.getText());
                }
            }
        } catch (XMLStreamException e) {
            throw source.refusal(
                    (e.getLocation() == null ? "" : "Line " + e.getLocation().getLineNumber() + ": ")
                            + "it is not sound " + format + ". Correct it, or export it again.");
        }
    }
}
