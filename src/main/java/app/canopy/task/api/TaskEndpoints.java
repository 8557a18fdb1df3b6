package app.canopy.task.api;

import static java.util.Objects.requireNonNull;

import app.canopy.account.token.Bearer;
import app.canopy.api.Body;
import app.canopy.api.Inputs;
import app.canopy.api.Problem;
import app.canopy.list.api.IdempotencyKey;
import app.canopy.list.idempotency.IdempotentWrites;
import app.canopy.list.idempotency.ReplyFormat;
import app.canopy.list.idempotency.ReplyPart;
import app.canopy.platform.Refusal;
import app.canopy.task.Limits;
import app.canopy.task.TaskDetails;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.query.TaskListing;
import app.canopy.task.write.TaskPatches;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Tasks")
class TaskEndpoints {
    record TaskItems(
            List<TaskJson> items,

            @Schema(nullable = true, description = "The cursor of the next page") @Nullable
            String next) {}

    record Deleted(UUID list, UUID task) {}

    private static final ReplyFormat<TaskJson> TASK = ReplyFormat.whole(TaskJson.class, TaskJson::asReplyPart);
    private static final ReplyFormat<Deleted> DELETED =
            ReplyFormat.whole(Deleted.class, deleted -> ReplyPart.ofTask(deleted, deleted.list, deleted.task));

    private final TaskPatches tasks;
    private final TaskListing listing;
    private final TaskFinder finder;
    private final IdempotentWrites writes;
    private final Clock clock;

    TaskEndpoints(TaskPatches tasks, TaskListing listing, TaskFinder finder, IdempotentWrites writes, Clock clock) {
        this.tasks = tasks;
        this.listing = listing;
        this.finder = finder;
        this.writes = writes;
        this.clock = clock;
    }

    @GetMapping("/lists/{id}/tasks")
    @Operation(summary = "A page of a list's tasks and subtasks, open and done")
    @Parameter(name = "cursor", in = ParameterIn.QUERY, schema = @Schema(type = "string"))
    @Parameter(
            name = "limit",
            in = ParameterIn.QUERY,
            schema = @Schema(type = "integer", minimum = "1", maximum = "200", defaultValue = "100"))
    TaskItems tasks(@AuthenticationPrincipal Bearer bearer, @PathVariable String id, HttpServletRequest request) {
        Map<String, String> query = Inputs.query(request, List.of("cursor", "limit"));
        TaskListing.Page page = listing.page(
                bearer.id(),
                Inputs.id(id, "list.gone"),
                Inputs.optional(
                        "cursor", query.get("cursor"), TaskEndpoints::markOf, "the value of next from the page before"),
                limitIn(query, 100));
        return new TaskItems(
                page.tasks().stream().map(TaskJson::of).toList(),
                page.next().map(mark -> mark.position() + "_" + mark.task()).orElse(null));
    }

    @PostMapping("/lists/{id}/tasks")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Add a task",
            requestBody =
                    @RequestBody(
                            required = true,
                            content = @Content(schema = @Schema(implementation = TaskFields.class))))
    ResponseEntity<TaskJson> addTask(
            @AuthenticationPrincipal Bearer bearer,
            @PathVariable String id,
            @RequestHeader(name = IdempotencyKey.HEADER, required = false) @Nullable String key,
            HttpServletRequest request)
            throws IOException {
        Body<TaskFields> body = Body.read(request, TaskFields.class);
        SentTask sent = read(bearer, body);
        Optional<UUID> member = sent.assignee().flatMap(name -> tasks.memberNamed(bearer.id(), name));
        Supplier<TaskDetails> add = () -> Problem.naming(
                sent.blame(),
                () -> tasks.add(
                        bearer.id(),
                        Inputs.id(id, "list.gone"),
                        sent.parent(),
                        list -> sent.draft(list, bearer.language()),
                        task -> sent.rest(task, member),
                        bearer.zone()));
        TaskJson added = writes.once(
                IdempotencyKey.read(key, bearer, request, body.digest()), TASK, () -> TaskJson.of(add.get()));
        return reply(
                ResponseEntity.created(URI.create(request.getContextPath() + "/api/v1/tasks/" + added.id())), added);
    }

    @GetMapping("/tasks/{id}")
    @Operation(summary = "One task, with its ETag")
    ResponseEntity<TaskJson> task(@AuthenticationPrincipal Bearer bearer, @PathVariable String id) {
        return reply(
                ResponseEntity.ok(),
                finder.details(bearer.id(), Inputs.id(id, "task.gone"))
                        .map(TaskJson::of)
                        .orElseThrow(() -> Refusal.notFound("task.gone")));
    }

    @PatchMapping("/tasks/{id}")
    @Operation(
            summary = "Change the fields that are sent, all or none",
            requestBody =
                    @RequestBody(
                            required = true,
                            content = @Content(schema = @Schema(implementation = TaskFields.class))))
    ResponseEntity<TaskJson> changeTask(
            @AuthenticationPrincipal Bearer bearer,
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestHeader(name = IdempotencyKey.HEADER, required = false) @Nullable String key,
            HttpServletRequest request)
            throws IOException {
        Body<TaskFields> body = Body.read(request, TaskFields.class);
        SentTask sent = read(bearer, body);
        Optional<UUID> member = sent.assignee().flatMap(name -> tasks.memberNamed(bearer.id(), name));
        Function<TaskDetails, TaskPatches.Patch> plan = current -> {
            requireMatch(ifMatch, current);
            return sent.patch(current, member);
        };
        Supplier<TaskDetails> change = () -> Problem.naming(
                sent.blame(), () -> tasks.change(bearer.id(), Inputs.id(id, "task.gone"), plan, bearer.zone()));
        return reply(
                ResponseEntity.ok(),
                writes.once(
                        IdempotencyKey.read(key, bearer, request, body.digest()),
                        TASK,
                        () -> TaskJson.of(change.get())));
    }

    @DeleteMapping(path = "/tasks/{id}", produces = MediaType.ALL_VALUE)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Move a task and its subtasks to the trash")
    void deleteTask(
            @AuthenticationPrincipal Bearer bearer,
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestHeader(name = IdempotencyKey.HEADER, required = false) @Nullable String key,
            HttpServletRequest request) {
        UUID task = Inputs.id(id, "task.gone");
        writes.once(IdempotencyKey.read(key, bearer, request, ""), DELETED, () -> {
            var list = new AtomicReference<UUID>();
            tasks.delete(bearer.id(), task, current -> {
                requireMatch(ifMatch, current);
                list.set(current.task().list().id());
            });
            return new Deleted(requireNonNull(list.get()), task);
        });
    }

    private SentTask read(Bearer bearer, Body<TaskFields> body) {
        return new SentTask(body, clock.instant().atZone(bearer.zone()));
    }

    private static ResponseEntity<TaskJson> reply(ResponseEntity.BodyBuilder response, TaskJson task) {
        return response.eTag(task.etag()).body(task);
    }

    /** A weak tag counts, since a proxy that compresses replies weakens the ones it passes on. */
    private static void requireMatch(@Nullable String ifMatch, TaskDetails current) {
        if (ifMatch != null
                && !ifMatch.equals("*")
                && !ifMatch.contains(TaskJson.of(current).etag())) {
            throw new Problem(HttpStatus.PRECONDITION_FAILED, "The task has changed since that ETag. Read it again.");
        }
    }

    private static TaskListing.Mark markOf(String cursor) {
        int split = Math.max(0, cursor.indexOf('_'));
        return new TaskListing.Mark(
                Long.parseLong(cursor.substring(0, split)), UUID.fromString(cursor.substring(split + 1)));
    }

    static int limitIn(Map<String, String> query, int otherwise) {
        return Inputs.parse(
                "limit",
                query.getOrDefault("limit", String.valueOf(otherwise)),
                TaskEndpoints::limitOf,
                "a number from 1 to " + Limits.TASKS_AT_ONCE);
    }

    private static int limitOf(String text) {
        int limit = Integer.parseInt(text);
        if (limit < 1 || limit > Limits.TASKS_AT_ONCE) {
            throw new IllegalArgumentException();
        }
        return limit;
    }
}
