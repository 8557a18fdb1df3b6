package app.canopy.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.testing.LocalServer;
import app.canopy.testing.TestClock;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiIT {

    private static final JsonMapper JSON = JsonMapper.shared();

    private static ObjectNode served;

    @BeforeAll
    static void fetchTheDocument(@TempDir Path folder) throws IOException {
        try (var server = new LocalServer(folder, new TestClock());
                var body = server.root.resolve("api/v1/openapi.json").toURL().openStream()) {
            served = (ObjectNode) JSON.readTree(body);
            served.remove("servers");
        }
    }

    @Test
    void theApiKeepsThePromisesOfTheLastRelease() throws IOException {
        Baseline.propose("openapi.json", served.toPrettyString() + "\n");
        JsonNode released = JSON.readTree(Baseline.released("openapi.json"));

        assertThat(released.get("paths")).isNotEmpty();
        assertThat(OpenApiBreaks.between(released, served)).as(Baseline.ADVICE).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1api~1v1~1me                                             |
            /paths/~1api~1v1~1tasks~1{id}/delete                             |
            /paths/~1api~1v1~1lists/post/responses/201                       |
            /paths/~1api~1v1~1exports/get/parameters/0                       |
            /paths/~1api~1v1~1exports/get/parameters/0/required              | true
            /paths/~1api~1v1~1exports/get/parameters/0/schema/enum           | ["json"]
            /paths/~1api~1v1~1exports/get/parameters/1/schema/type           | "integer"
            /paths/~1api~1v1~1auth~1login/post/security                      | [{"token": []}]
            /components/schemas/Task/properties/title                        |
            /components/schemas/Task/properties/title/type                   | "integer"
            /components/schemas/Task/properties/title/type                   | ["string", "null"]
            /components/schemas/Task/properties/notes/type                   | ["boolean", "null"]
            /components/schemas/Task/properties/dueDate/format               | "date-time"
            /components/schemas/Task/properties/tags/items/type              | "integer"
            /components/schemas/TaskFields/properties/notes                  |
            /components/schemas/TaskFields/properties/notes/type             | "string"
            /components/schemas/TaskFields/properties/done/type              | "string"
            /components/schemas/TaskFields/required                          | ["title"]
            /components/schemas/Problem/properties/detail                    |
            """)
    void aChangeThatBreaksClientsFails(String where, String value) {
        assertThat(OpenApiBreaks.between(served, changed(where, value))).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1api~1v1~1sample                               | {"get": {"responses": {"204": {"description": "None"}}}}
            /paths/~1api~1v1~1me/get/parameters                    | [{"name": "sample", "in": "query", "schema": {"type": "string"}}]
            /paths/~1api~1v1~1me/get/summary                       | "Other words"
            /components/schemas/Task/properties/sample             | {"type": ["string", "null"]}
            /components/schemas/TaskFields/properties/sample       | {"type": "boolean"}
            /components/schemas/TaskFields/properties/done/type    | ["boolean", "null"]
            """)
    void anAdditionPasses(String where, String value) {
        assertThat(OpenApiBreaks.between(served, changed(where, value))).isEmpty();
    }

    @Test
    void aNewPermissionPasses() {
        ObjectNode document = served.deepCopy();
        ((ArrayNode) document.at("/components/schemas/Me/properties/permissions/items/enum")).add("SAMPLE");

        assertThat(OpenApiBreaks.between(served, document)).isEmpty();
    }

    /** With no value, it removes what is there. */
    private static JsonNode changed(String where, String value) {
        ObjectNode document = served.deepCopy();
        JsonPointer pointer = JsonPointer.compile(where);
        JsonNode parent = document.requiredAt(pointer.head());
        if (value != null) {
            ((ObjectNode) parent).set(pointer.last().getMatchingProperty(), JSON.readTree(value));
        } else if (parent instanceof ArrayNode array) {
            array.remove(pointer.last().getMatchingIndex());
        } else {
            ((ObjectNode) parent).remove(pointer.last().getMatchingProperty());
        }
        assertThat(document).isNotEqualTo(served);
        return document;
    }
}
