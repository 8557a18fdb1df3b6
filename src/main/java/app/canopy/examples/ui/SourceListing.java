package app.canopy.examples.ui;

import static app.canopy.ui.widget.Css.styled;
import static java.util.Objects.requireNonNull;

import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The file that a class was compiled from, without its imports. The build packages it under {@code examples/}. */
final class SourceListing extends Div {
    private static final List<String> TOKEN_KINDS = List.of("comment", "string", "keyword", "library");
    private static final Pattern TOKEN = Pattern.compile("(?<comment>//.*|/\\*(?s:.*?)\\*/)"
            + "|(?<string>\"(?:\\\\.|[^\"\\\\])*\")"
            + "|\\b(?<keyword>case|class|else|enum|extends|final|if|implements|int|interface|new|private|record"
            + "|return|sealed|static|super|switch|this|throw|var|void)\\b"
            + "|\\b(?<library>Async|Context\\w*|Provider\\w*|Store|Suspense"
            + "|(?<=\\.)(?:async|bind|dispatch|install|keepingValueAcross|load|optimistic|pending|portal|provide|provider"
            + "|queryParameter|read|reload|select|signal|state|update|watch)(?=\\())\\b");

    SourceListing(Class<?> example) {
        String file = example.getSimpleName() + ".java";
        var listing = Translations.name(new Pre(highlighted(read(file))), "examples.source", file);
        // It scrolls, so the keyboard must be able to reach it.
        listing.getElement().setAttribute("tabindex", "0").setAttribute("role", "group");
        listing.getElement().setAttribute("translate", "no");
        addClassName("example-source");
        add(styled("example-file", new Div(file)), listing);
    }

    private static String read(String file) {
        try (InputStream in = SourceListing.class.getResourceAsStream("/examples/" + file)) {
            return new String(requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .dropWhile(line -> line.isBlank() || line.startsWith("package ") || line.startsWith("import "))
                    .collect(Collectors.joining("\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Code highlighted(String source) {
        var code = new Code();
        Matcher token = TOKEN.matcher(source);
        int end = 0;
        while (token.find()) {
            String kind = TOKEN_KINDS.stream()
                    .filter(group -> token.group(group) != null)
                    .findFirst()
                    .orElseThrow();
            code.add(new Text(source.substring(end, token.start())), styled("code-" + kind, new Span(token.group())));
            end = token.end();
        }
        code.add(new Text(source.substring(end)));
        return code;
    }
}
