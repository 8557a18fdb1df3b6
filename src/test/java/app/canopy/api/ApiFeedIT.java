package app.canopy.api;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.task.query.FeedCursor;
import app.canopy.testing.Script.Reply;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ApiFeedIT extends OnTheApi {

    @Test
    void aProgramGetsEveryTaskThenOnlyTheChanges() {
        String feed = tasks.replace("/tasks", "/changes");
        String milk = ada.post(tasks, "{'title':'Milk'}").text("id");
        String eggs = ada.post(tasks, "{'title':'Eggs'}").text("id");

        Reply first = ada.get(feed + "?limit=1").expect(200);
        Reply second = ada.get(feed + "?cursor=" + first.text("cursor")).expect(200);
        assertThat(first.json().get("more").asBoolean()).isTrue();
        assertThat(second.json().at("/tasks/0/id").asString()).isEqualTo(eggs);
        assertThat(second.json().at("/tasks/0/completedAt").isNull()).isTrue();
        assertThat(second.json().get("more").asBoolean()).isFalse();

        Reply done = ada.patch("tasks/" + milk, "{'done':true}");
        ada.send("DELETE", "tasks/" + eggs, "");
        Reply changes = ada.get(feed + "?cursor=" + second.text("cursor")).expect(200);
        assertThat(changes.json().get("tasks")).containsExactly(done.json());
        assertThat(changes.json().at("/deleted/0").asString()).isEqualTo(eggs);
        assertThat(Instant.parse(done.text("completedAt")))
                .isEqualTo(done.text("updatedAt"))
                .isAfterOrEqualTo(done.text("createdAt"));
    }

    @Test
    void aCursorThatIsNotOneGives400AndOneThatTheLogDoesNotHoldGives410() {
        String feed = tasks.replace("/tasks", "/changes");
        var unknown = new FeedCursor(1, 1, UUID.randomUUID(), Optional.empty(), Optional.empty());

        assertThat(ada.get(feed + "?cursor=nonsense").expect(400).text("detail"))
                .contains("cursor");
        ada.get(feed + "?cursor=" + unknown.asText()).expect(410);
        ada.get("lists/" + UUID.randomUUID() + "/changes").expect(404);
    }
}
