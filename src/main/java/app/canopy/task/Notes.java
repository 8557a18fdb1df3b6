package app.canopy.task;

import java.util.List;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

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

    private Notes() {}

    public static String toHtml(String markdown) {
        Document html;
        try {
            html = Jsoup.parseBodyFragment(RENDERER.render(PARSER.parse(markdown)));
        } catch (StackOverflowError nestedTooDeep) {
            html = Document.createShell("");
            html.body().appendElement("pre").text(markdown);
        }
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
}
