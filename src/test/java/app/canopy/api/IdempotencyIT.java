package app.canopy.api;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.token.Access;
import app.canopy.testing.Script.Reply;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class IdempotencyIT extends OnTheApi {
    private static final String FILE = "# Trip\n- [ ] Pack\n  - [x] Socks\n- [ ] \n# Garden\n- [ ] Rake 🍂\n";

    private final String key = UUID.randomUUID().toString();

    @Test
    void aTaskIsAddedOnceHoweverTheSameFieldsAreWritten() {
        Reply first = send(key, "POST", tasks, "{'title':'Milk','tags':['shop'],'dueDate':'2031-08-01'}")
                .expect(201);
        ada.patch("tasks/" + first.text("id"), "{'title':'Oat milk'}").expect(200);

        assertSame(first, send(key, "POST", tasks, "{ 'dueDate':'2031-08-01', 'tags':['shop'], 'title':'Milk' }"));
        assertThat(titles()).containsExactly("Oat milk");
    }

    @Test
    void aRepeatingTaskMovesOnOnceThoughItsETagIsStaleByThen() {
        Reply added = ada.post(tasks, "{'title':'Rent','dueDate':'2031-08-01','repeat':'FREQ=MONTHLY'}");
        String task = "tasks/" + added.text("id");
        Supplier<Reply> tick =
                () -> ada.patch(task, "{'done':true}", "If-Match", added.header("ETag"), "Idempotency-Key", key);

        assertSame(tick.get().expect(200), tick.get());
        assertThat(ada.get(task).text("dueDate")).isEqualTo("2031-09-01");
    }

    @Test
    void aDeletionThatIsRepeatedLeavesARestoredTaskAlone() {
        String id = ada.post(tasks, "{'title':'Milk'}").text("id");
        send(key, "DELETE", "tasks/" + id, "").expect(204);
        send(key, "DELETE", "tasks/" + id, "").expect(204);
        server.services.trash().restore(server.admin, UUID.fromString(id));

        send(key, "DELETE", "tasks/" + id, "").expect(204);
        assertThat(titles()).containsExactly("Milk");
    }

    @Test
    void aListIsAddedOnce() {
        assertSame(
                send(key, "POST", "lists", "{'name':'Once'}").expect(201),
                send(key, "POST", "lists", "{'name':'Once'}"));

        assertThat(ada.get("lists").json().findValuesAsString("name")).containsOnlyOnce("Once");
    }

    @Test
    void aFileIsImportedOnceAndItsDryRunUsesNoKey() {
        String path = "imports?filename=plans.md";
        send(key, "POST", path + "&dryRun=true", FILE).expect(200);

        List<Reply> replies = atOnce(() -> send(key, "POST", path, FILE).expect(200));

        assertThat(replies.getFirst().json().findValuesAsString("title")).containsExactly("Pack", "Socks", "Rake 🍂");
        replies.forEach(reply -> assertSame(replies.getFirst(), reply));
        assertSame(replies.getFirst(), send(key, "POST", path, FILE));
        assertThat(ada.get("exports?format=markdown").response().body())
                .containsOnlyOnce("Pack")
                .containsOnlyOnce("Rake");
        send(key, "POST", path, FILE + "- [ ] Sow\n").expect(422);
    }

    @Test
    void deletionsAtTheSameMomentAllSucceed() {
        String task = "tasks/" + ada.post(tasks, "{'title':'Milk'}").text("id");

        assertThat(atOnce(() -> send(key, "DELETE", task, "")))
                .extracting(Reply::status)
                .containsOnly(204);
    }

    @Test
    void aKeyServesOneRequestOnly() {
        String task = "tasks/" + send(key, "POST", tasks, "{'title':'Milk'}").text("id");
        String other = "lists/" + ada.post("lists", "{'name':'Other'}").text("id") + "/tasks";

        assertThat(send(key, "POST", tasks, "{'title':'Bread'}").expect(422).text("code"))
                .isEqualTo("idempotency.reused");
        send(key, "POST", other, "{'title':'Milk'}").expect(422);
        send(key, "PATCH", task, "{'title':'Milk'}").expect(422);
        send(key, "DELETE", task, "").expect(422);
        assertThat(titles()).containsExactly("Milk");
    }

    @Test
    void aReadOnlyTokenGetsNoReplay() {
        send(key, "POST", tasks, "{'title':'Milk'}").expect(201);

        scriptOf(server.admin, Access.READ_ONLY)
                .send("POST", tasks, "{\"title\":\"Milk\"}", "Idempotency-Key", key)
                .expect(403);
    }

    @Test
    void aKeyHasOneTo255PrintableCharacters() {
        for (String bad : List.of("", "k".repeat(256), "a\tb")) {
            assertThat(send(bad, "POST", tasks, "{'title':'Milk'}").expect(400).text("field"))
                    .isEqualTo("Idempotency-Key");
        }
        send("k".repeat(255), "POST", tasks, "{'title':'Milk'}").expect(201);

        assertThat(titles()).containsExactly("Milk");
    }

    @Test
    void everyWriteTakesAKeyExceptThoseAboutSecrets() {
        JsonNode paths = stranger.get("openapi.json").json().get("paths");

        assertThat(paths.properties())
                .isNotEmpty()
                .allSatisfy(path -> path.getValue()
                        .forEachEntry((method, call) -> assertThat(call.path("parameters")
                                        .findValuesAsString("name")
                                        .contains("Idempotency-Key"))
                                .as("%s %s", method, path.getKey())
                                .isEqualTo(
                                        !method.equals("get") && !path.getKey().contains("/auth/"))));
    }

    private static Reply send(String key, String method, String path, String json) {
        return ada.send(method, path, json.replace('\'', '"'), "Idempotency-Key", key);
    }

    private static List<Reply> atOnce(Supplier<Reply> send) {
        return Stream.generate(() -> CompletableFuture.supplyAsync(send, Thread::startVirtualThread))
                .limit(4)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    private static void assertSame(Reply first, Reply again) {
        assertThat(again.expect(first.status()).response().body())
                .isEqualTo(first.response().body());
        for (String header : List.of("Content-Type", "ETag", "Location")) {
            assertThat(again.header(header)).as(header).isEqualTo(first.header(header));
        }
    }

    private List<String> titles() {
        return ada.get(tasks).json().findValuesAsString("title");
    }
}
