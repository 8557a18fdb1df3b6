package app.canopy.compatibility;

import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.BackwardIncompatibleProp;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedOperation;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;
import org.openapitools.openapidiff.core.output.ConsoleRender;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** openapi-diff's verdict, and three things that it lets pass: a lost field, a change of null, a newly needed token. */
final class OpenApiBreaks {

    /** Replies may gain permissions and roles. */
    private static final OpenApiDiffOptions OPTIONS = OpenApiDiffOptions.builder()
            .configProperty(BackwardIncompatibleProp.RESPONSE_ENUM_INCREASED.getPropertyName(), "false")
            .build();

    private final Set<Changed> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> found = new TreeSet<>();

    private OpenApiBreaks() {}

    static Set<String> between(JsonNode before, JsonNode after) {
        var breaks = new OpenApiBreaks();
        ChangedOpenApi diff = OpenApiCompare.fromContents(asVersion30(before), asVersion30(after), null, OPTIONS);
        if (diff.isIncompatible()) {
            var report = new ByteArrayOutputStream();
            new ConsoleRender().render(diff, new OutputStreamWriter(report, StandardCharsets.UTF_8));
            breaks.found.add(report.toString(StandardCharsets.UTF_8));
        }
        for (ChangedOperation call : diff.getChangedOperations()) {
            breaks.checkSchemas(call, call.getHttpMethod() + " " + call.getPathUrl());
        }
        breaks.checkOpenCalls(before.get("paths"), after.get("paths"));
        return breaks.found;
    }

    private void checkSchemas(Changed change, String call) {
        if (!(change instanceof ComposedChanged composed) || !seen.add(change)) {
            return;
        }
        if (change instanceof ChangedSchema schema) {
            schema.getMissingProperties().keySet().forEach(field -> found.add(call + " has lost the field " + field));
            schema.getChangedProperties().forEach((name, field) -> {
                boolean was = Boolean.TRUE.equals(field.getOldSchema().getNullable());
                boolean is = Boolean.TRUE.equals(field.getNewSchema().getNullable());
                if (was != is && is == field.getContext().isResponse()) {
                    found.add(call + (is ? " may now give null for " : " no longer takes null for ") + name);
                }
            });
        }
        composed.getChangedElements().forEach(part -> checkSchemas(part, call));
    }

    private void checkOpenCalls(JsonNode before, JsonNode after) {
        before.forEachEntry((path, calls) -> calls.forEachEntry((method, call) -> {
            if (isOpen(call) && !isOpen(after.path(path).path(method))) {
                found.add(method + " " + path + " is no longer open without a token");
            }
        }));
    }

    private static boolean isOpen(JsonNode call) {
        return call.get("security") instanceof ArrayNode needed && needed.isEmpty();
    }

    /** In a document of version 3.1, openapi-diff sees no types at all. */
    private static String asVersion30(JsonNode document) {
        ObjectNode copy = ((ObjectNode) document).deepCopy().put("openapi", "3.0.3");
        spellOutNull(copy);
        return copy.toString();
    }

    private static void spellOutNull(JsonNode node) {
        if (node instanceof ObjectNode schema && schema.get("type") instanceof ArrayNode types) {
            schema.put(
                    "nullable",
                    types.valueStream().anyMatch(type -> type.asString().equals("null")));
            schema.put(
                    "type",
                    String.join(
                            " ",
                            types.valueStream()
                                    .map(JsonNode::asString)
                                    .filter(type -> !type.equals("null"))
                                    .toList()));
        }
        node.forEach(OpenApiBreaks::spellOutNull);
    }
}
