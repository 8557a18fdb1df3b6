package app.canopy.list.api;

import app.canopy.account.token.Bearer;
import app.canopy.api.Body;
import app.canopy.api.Inputs;
import app.canopy.api.Problem;
import app.canopy.list.Colour;
import app.canopy.list.ListService;
import app.canopy.list.Tally;
import app.canopy.list.TaskList;
import app.canopy.list.idempotency.IdempotentWrites;
import app.canopy.list.idempotency.ReplyFormat;
import app.canopy.list.idempotency.ReplyPart;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/lists", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Lists")
class ListEndpoints {
    private static final Map<String, String> FIELDS = Map.of("listName", "name", "currency", "currency");

    record NewList(
            @Nullable String name,
            @Nullable String colour,

            @Schema(description = "An ISO 4217 code, which makes it a shopping list") @Nullable
            String currency) {}

    @Schema(name = "List")
    record ListJson(
            UUID id,
            String name,
            boolean inbox,
            String colour,
            @Nullable String currency,
            boolean archived,
            String role,
            int openCount,
            int doneCount) {
        static ListJson of(TaskList list, Tally tally) {
            return new ListJson(
                    list.id(),
                    Problem.inEnglish(list.title()),
                    list.isInbox(),
                    Inputs.nameOf(list.colour()),
                    list.currency().map(Currency::getCurrencyCode).orElse(null),
                    list.archived(),
                    Inputs.nameOf(list.membership()),
                    tally.open(),
                    tally.done());
        }
    }

    private static final ReplyFormat<ListJson> LIST =
            ReplyFormat.whole(ListJson.class, list -> ReplyPart.ofList(list, list.id()));

    private final ListService lists;
    private final IdempotentWrites writes;

    ListEndpoints(ListService lists, IdempotentWrites writes) {
        this.lists = lists;
        this.writes = writes;
    }

    @GetMapping
    @Operation(summary = "The user's lists, shared and archived ones included")
    List<ListJson> lists(@AuthenticationPrincipal Bearer bearer) {
        return lists.lists(bearer.id()).stream()
                .map(state -> ListJson.of(state.list(), state.tally()))
                .toList();
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Add a list",
            requestBody =
                    @RequestBody(required = true, content = @Content(schema = @Schema(implementation = NewList.class))))
    ListJson addList(
            @AuthenticationPrincipal Bearer bearer,
            @RequestHeader(name = IdempotencyKey.HEADER, required = false) @Nullable String key,
            HttpServletRequest request)
            throws IOException {
        Body<NewList> body = Body.read(request, NewList.class);
        return writes.once(
                IdempotencyKey.read(key, bearer, request, body.digest()), LIST, () -> add(bearer, body.fields()));
    }

    private ListJson add(Bearer bearer, NewList sent) {
        String name = Body.required("name", sent.name());
        Colour colour = Inputs.choice("colour", Objects.toString(sent.colour(), "green"), List.of(Colour.values()));
        Optional<Currency> currency =
                Inputs.optional("currency", sent.currency(), Currency::getInstance, "a code such as EUR");
        return ListJson.of(Problem.naming(FIELDS, () -> lists.create(bearer.id(), name, colour, currency)), Tally.NONE);
    }
}
