package app.canopy.testing.wire;

import com.vaadin.flow.internal.nodefeature.NodeFeatures;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** The tree that Vaadin's client would build from the server's changes. */
final class WirePage {

    /** An event that a web component fires by itself when the server sets one of its properties. */
    record Echo(WireNode node, String event) {}

    private final Map<Integer, WireNode> nodes = new HashMap<>();
    private final Set<Echo> echoes = new LinkedHashSet<>();

    WireNode body() {
        return node(1);
    }

    void apply(JsonNode changes) {
        for (JsonNode change : changes) {
            int id = change.path("node").asInt();
            int feature = change.path("feat").asInt(-1);
            switch (change.path("type").asString()) {
                case "detach" -> nodes.remove(id);
                case "put" -> put(node(id), feature, change.path("key").asString(), change.path("value"));
                case "remove" -> remove(node(id), feature, change.path("key").asString());
                case "splice", "clear" -> {
                    if (feature == NodeFeatures.ELEMENT_CHILDREN) {
                        splice(node(id).children, change, "addNodes", added -> node(added.asInt()));
                    } else if (feature == NodeFeatures.VIRTUAL_CHILDREN) {
                        splice(node(id).virtualChildren, change, "addNodes", added -> node(added.asInt()));
                    } else if (feature == NodeFeatures.CLASS_LIST) {
                        splice(node(id).classes, change, "add", JsonNode::asString);
                    }
                }
                default -> {}
            }
        }
    }

    /** Those since the last call that the server listens to. */
    List<Echo> takeEchoes() {
        List<Echo> due = echoes.stream()
                .filter(echo -> nodes.containsKey(echo.node.id) && echo.node.events.contains(echo.event))
                .toList();
        echoes.clear();
        return due;
    }

    private WireNode node(int id) {
        return nodes.computeIfAbsent(id, WireNode::new);
    }

    private void put(WireNode node, int feature, String key, JsonNode json) {
        String value = json.isString() ? json.asString() : json.toString();
        switch (feature) {
            case NodeFeatures.ELEMENT_DATA -> {
                if (key.equals("tag")) {
                    node.tag = value.intern();
                } else if (key.equals("visible")) {
                    node.visible = json.asBoolean();
                }
            }
            case NodeFeatures.ELEMENT_PROPERTIES -> {
                if (!value.equals(node.properties.put(key.intern(), value))) {
                    echoes.add(new Echo(node, key + "-changed"));
                }
            }
            case NodeFeatures.ELEMENT_ATTRIBUTES -> node.attributes.put(key.intern(), value);
            case NodeFeatures.ELEMENT_LISTENERS -> node.events.add(key.intern());
            case NodeFeatures.TEXT_NODE -> node.text = value;
            default -> {}
        }
    }

    private static void remove(WireNode node, int feature, String key) {
        switch (feature) {
            case NodeFeatures.ELEMENT_PROPERTIES -> node.properties.remove(key);
            case NodeFeatures.ELEMENT_ATTRIBUTES -> node.attributes.remove(key);
            case NodeFeatures.ELEMENT_LISTENERS -> node.events.remove(key);
            default -> {}
        }
    }

    private static <T> void splice(List<T> list, JsonNode change, String added, Function<JsonNode, T> read) {
        if (change.path("type").asString().equals("clear")) {
            list.clear();
            return;
        }
        int index = change.path("index").asInt();
        list.subList(index, index + change.path("remove").asInt(0)).clear();
        list.addAll(index, change.path(added).valueStream().map(read).toList());
    }
}
