package app.canopy.context.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import org.jspecify.annotations.Nullable;

/** Takes a component's own element out of the page's layout. */
public final class NoBox {

    public static final String TAG = "context-scope";

    /** The inline {@code display} would otherwise outrank the {@code hidden} attribute that setVisible sets. */
    private static final String HIDDEN_RULE = """
            const sheet = new CSSStyleSheet();
            sheet.replaceSync('context-scope[hidden] { display: none !important }');
            document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];""";

    private NoBox() {}

    public static void wrap(Component wrapper, Component... children) {
        Element element = wrapper.getElement();
        element.getStyle().set("display", "contents");
        wrapper.addAttachListener(attach -> addHiddenRule(attach.getUI()));
        for (Component child : children) {
            element.appendChild(child.getElement());
        }
    }

    /** Makes {@code content} the only child, leaving it attached if it already is. */
    public static void show(Component wrapper, @Nullable Component content) {
        Element element = wrapper.getElement();
        if (content == null || !element.equals(content.getElement().getParent())) {
            element.removeAllChildren();
            if (content != null) {
                element.appendChild(content.getElement());
            }
        }
    }

    private static void addHiddenRule(UI ui) {
        if (ui.getSession() != null && ComponentUtil.getData(ui, TAG) == null) {
            ComponentUtil.setData(ui, TAG, true);
            ui.getPage().executeJs(HIDDEN_RULE);
        }
    }
}
