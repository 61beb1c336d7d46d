package io.github.binancefutures.cli;

import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.mock.MockReport;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The mock's verdict as JUnit XML: a test for each finding that there can be, and one for the command. */
final class MockJUnitFile {
    private static final String SUITE = "mock-exchange";
    private static final Pattern NOT_XML = Pattern.compile("[^\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private final Path file;

    /** One test, with the element that tells its result; none if there is nothing to tell. */
    private record Case(String name, String element, String message, String details) {}

    /** Empties the file, so that a bad path fails before the run and an old verdict cannot pass for this one. */
    MockJUnitFile(Path file) {
        this.file = file;
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(file, new byte[0]);
        } catch (IOException e) {
            throw new UsageException(
                    "Cannot write --junit " + file + ". Name a file in a folder that may be written to.");
        }
    }

    void write(MockReport report, Optional<MockedProgram.Ending> ending) {
        List<Case> cases = new ArrayList<>();
        ending.ifPresent(
                end -> cases.add(new Case("command", end.succeeded() ? "" : "failure", end.description(), "")));
        for (String id : MockReport.findingIds()) {
            cases.add(report.findings().stream()
                    .filter(finding -> finding.id().equals(id))
                    .map(finding -> new Case(id, elementFor(finding), finding.summary(), finding.toString()))
                    .findFirst()
                    .orElse(new Case(id, "", "", "")));
        }
        try {
            Files.writeString(file, toXml(cases));
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException("Cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    private static String elementFor(MockReport.Finding finding) {
        if (finding.isAllowed()) {
            return "skipped";
        }
        return finding.isError() ? "failure" : "system-out";
    }

    private static String toXml(List<Case> cases) throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", SUITE);
        xml.writeAttribute("tests", Integer.toString(cases.size()));
        xml.writeAttribute("failures", count(cases, "failure"));
        xml.writeAttribute("errors", "0");
        xml.writeAttribute("skipped", count(cases, "skipped"));
        for (Case test : cases) {
            xml.writeCharacters("\n  ");
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", SUITE);
            xml.writeAttribute("name", test.name());
            if (!test.element().isEmpty()) {
                xml.writeStartElement(test.element());
                if (!test.element().equals("system-out")) {
                    xml.writeAttribute("message", test.message());
                }
                xml.writeCharacters(NOT_XML.matcher(test.details()).replaceAll("?"));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.close();
        return text + "\n";
    }

    private static String count(List<Case> cases, String element) {
        return Long.toString(
                cases.stream().filter(test -> test.element().equals(element)).count());
    }
}
