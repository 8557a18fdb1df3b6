package app.canopy.testing.wire;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An element or a text, as far as the server has described it. */
public final class WireNode {
    final int id;
    final List<WireNode> children = new ArrayList<>(0);

    /** Those that a script puts in place, such as the router's outlet. */
    final List<WireNode> virtualChildren = new ArrayList<>(0);

    final List<String> classes = new ArrayList<>(0);
    final Map<String, String> attributes = new HashMap<>(0);
    final Map<String, String> properties = new HashMap<>(0);
    final Set<String> events = new HashSet<>(0);
    String tag = "";
    String text = "";
    boolean visible = true;

    WireNode(int id) {
        this.id = id;
    }

    public String tag() {
        return tag;
    }

    public boolean hasClass(String name) {
        return classes.contains(name);
    }

    /** Empty if it has none. */
    public String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    /** Empty if it has none. */
    public String property(String name) {
        return properties.getOrDefault(name, "");
    }

    /** What a screen reader would call it. */
    public String name() {
        return attributes.getOrDefault("aria-label", properties.getOrDefault("accessibleName", property("label")));
    }

    public boolean listensTo(String event) {
        return events.contains(event);
    }

    public boolean isChecked() {
        return property("checked").equals("true");
    }

    public String text() {
        return shown().map(node -> node.text).collect(Collectors.joining());
    }

    /** This node and all below it that are visible. */
    public Stream<WireNode> shown() {
        var found = new ArrayList<WireNode>();
        collect(found);
        return found.stream();
    }

    private void collect(List<WireNode> found) {
        if (visible) {
            found.add(this);
            virtualChildren.forEach(child -> child.collect(found));
            children.forEach(child -> child.collect(found));
        }
    }
}
