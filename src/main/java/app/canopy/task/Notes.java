package app.canopy.task;

import java.util.List;
import java.util.Optional;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;
import org.jspecify.annotations.Nullable;

/** Formats notes. Typed HTML stays text, and an image becomes a link, so reading a note loads nothing from anywhere. */
public final class Notes {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(AutolinkExtension.create())).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().escapeHtml(true).softbreak("<br>").build();
    private static final Safelist ALLOWED = new Safelist()
            .addTags("p", "br", "hr", "em", "strong", "code", "pre", "blockquote", "ul", "ol", "li", "h4")
            .addAttributes("ol", "start")
            .addAttributes("a", "href")
            .addProtocols("a", "href", "http", "https", "mailto", "tel")
            .addEnforcedAttribute("a", "rel", "noopener noreferrer")
            .addEnforcedAttribute("a", "target", "_blank");

    private static final int MAX_DEPTH = 40;

    private Notes() {}

    /** A note that is nested too deep, or that would swell too much, is shown as it was typed. */
    public static String toHtml(String markdown) {
        Document html = formatted(markdown).map(Jsoup::parseBodyFragment).orElseGet(() -> {
            Document plain = Document.createShell("");
            plain.body().appendElement("pre").text(markdown);
            return plain;
        });
        html.select("img")
                .forEach(image -> image.tagName("a")
                        .attr("href", image.attr("src"))
                        .text(image.attr("alt").isEmpty() ? image.attr("src") : image.attr("alt")));
        // A note's headings rank below the page's own.
        html.select("h1, h2, h3, h5, h6").tagName("h4");
        Document clean = new Cleaner(ALLOWED).clean(html);
        clean.outputSettings().prettyPrint(false);
        return clean.body().html();
    }

    private static Optional<String> formatted(String markdown) {
        try {
            Node note = PARSER.parse(markdown);
            return addressLength(note, 0) > 2L * Limits.NOTES_LENGTH
                    ? Optional.empty()
                    : Optional.of(RENDERER.render(note));
        } catch (StackOverflowError nestedTooDeep) {
            return Optional.empty();
        }
    }

    /** A reference repeats its whole address at each use. Past the deepest level, the length counts as endless. */
    private static long addressLength(Node node, int depth) {
        if (depth > MAX_DEPTH) {
            return Integer.MAX_VALUE;
        }
        long length = switch (node) {
            case Link link -> length(link.getDestination()) + length(link.getTitle());
            case Image image -> length(image.getDestination()) + length(image.getTitle());
            default -> 0;
        };
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            length += addressLength(child, depth + 1);
        }
        return length;
    }

    private static long length(@Nullable String text) {
        return text == null ? 0 : text.length();
    }
}
